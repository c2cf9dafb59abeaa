// Users' text ends up inside a declaration. These readers make sure that it stays there.
import { isMap } from "./config.js";
import { splitDimension } from "./dimension.js";
import { fail } from "./errors.js";
import { formatNumber, isInRange } from "./number.js";
import { MAX_ITEMS, readList } from "./read.js";
import { joinLines, listWords, maskEscapes } from "./words.js";

/** Custom properties by name, in the order that Sass emits them. */
export type CustomProperties = Record<string, string>;

/** The option that every `generate*` function adds. */
export interface PrefixOption {
  /** What each name starts with, after its two dashes. */
  prefix?: string | null | undefined;
}

const NAME = /^[\w\u0080-\uffff-]*$/;
const VALUE = /^[\w\u0080-\uffff ().,%+*/-]+$/;

/** Reads the start of a custom property's name. */
export function readPrefix(caller: string, value: unknown, fallback: string): string {
  if (value === undefined || value === null) return fallback;
  if (typeof value === "string" && NAME.test(value)) return value;
  return fail(caller, "prefix", "a string of letters, digits, - and _", value);
}

/** Reads a map whose keys will end custom properties' names, as a list of its entries. */
export function readNamed(caller: string, option: string, value: unknown): [string, unknown][] {
  if (!isMap(value)) fail(caller, option, "a map of names to sizes", value);
  readList(caller, option, value, MAX_ITEMS);

  return Object.entries(value).map(([name, item]) => {
    if (name === "" || !NAME.test(name)) {
      fail(caller, `each name in ${option}`, "made of letters, digits, - and _", name);
    }
    return [name, item];
  });
}

/**
 * Reads a number, or an expression such as `var(--gap)`, as CSS text.
 * A number with no unit gets `bareUnit`.
 */
export function readCssValue(
  caller: string,
  option: string,
  value: unknown,
  bareUnit: string,
  precision: number,
): string {
  const [amount, unit] = splitDimension(value);
  if (isInRange(amount)) return formatNumber(amount, precision) + (unit || bareUnit);
  const line = typeof value === "string" && joinLines(value);
  if (line && isContained(line)) return readExpression(caller, option, line);
  return fail(caller, option, "a number, or a CSS value such as var(--name)", value);
}

/** Reads a line that {@link isContained} has passed, and checks the name in each `var()`. */
export function readExpression(caller: string, option: string, line: string): string {
  const words = listWords(line);
  if (words.some((word, index) => word === "var(" && !namesProperty(words, index + 1))) {
    const expected = "a value whose var() has a name such as --gap or --size-1\\.5";
    fail(caller, option, expected, line);
  }
  return line;
}

/** Whether the word at an index is a custom property's name, and all of its argument. */
function namesProperty(words: readonly string[], index: number): boolean {
  const [name = "", next] = words.slice(index, index + 2);
  return (
    name.startsWith("--") && name !== "--" && NAME.test(name) && (next === "," || next === ")")
  );
}

/** Whether text is a whole value: it cannot end its declaration, open a comment or hang open. */
export function isContained(text: string): boolean {
  const masked = maskEscapes(text);
  if (!VALUE.test(masked) || masked.includes("/*") || masked.trim() === "") return false;

  let depth = 0;
  for (const character of masked) {
    if (character === "(") depth += 1;
    if (character === ")") depth -= 1;
    if (depth < 0) return false;
  }
  return depth === 0;
}
