// Reads a candidate's tokens as sizes, or says why they are none.
import { isInRange, isMap, show } from "../../core.js";
import { explainLeftOut } from "../config/names.js";
import type { Origin } from "../config/tokens.js";
import { splitValue } from "./aliases.js";
import type { Resolved, Resolver } from "./aliases.js";
import type { Entry } from "./entries.js";
import { holdsMaths } from "./maths.js";
import { judgeNumbers, MAX_RATIO, toWords } from "./numbers.js";
import type { Found } from "./shapes/index.js";

export interface Sizes {
  /** Each as a config would have it, such as `16` or `"1rem"`. */
  sizes: (number | string)[];
  /** Whether a type, and not only a name, says that it is a font size. */
  hasFontSizeType: boolean;
  rank: Origin["rank"];
  conflicts: string[];
}

/** No type, the format's two, then those that Tokens Studio exports. */
const MAIN_TYPE = /^(?:|dimension|number|fontsizes?|spacing|sizing|borderradius|borderwidth)$/;
/** What other tools call those. */
const OTHER_SPELLING = /^(?:float|size|space|paragraphspacing|paragraphindent)$/;
/** Tokens of these types are lengths only now and then, so the rest need no warning. */
const SOMETIMES_LENGTH = /^(?:lineheights?|letterspacings?)$/;

/** The sizes, or why they are left out. Null for a colour, or anything else that is plainly no size. */
export function readSizes(found: Found, resolve: Resolver): Sizes | string | null {
  const { names, ends, flaw, shape } = found;
  const tokens = ends.map((entry) => ({ entry, ...resolve(entry) }));
  const [first] = tokens.filter(mayBeSize);
  if (!first) return null;

  const type = spell(first.type);
  const path = names.join(".");
  const values = tokens.map(({ value }) => splitValue(value));
  const amounts = listSuspects(values);
  // The name of a text style, such as body.font-weight.bold, says nothing of its size.
  const words = first.isTypography
    ? ""
    : toWords(names.filter((name) => name !== "$root").join(" "));
  const numbers = { words, scope: toWords(first.entry.scope), type, amounts };
  const verdict = amounts.length > 0 ? judgeNumbers(numbers) : "length";
  if (verdict === "other") return null;

  const cause =
    flaw ??
    tokens.map(findProblem).find(Boolean) ??
    (verdict === "doubt" && `${path} may be no length (${amounts.join(" → ")}, with no unit)`);
  if (cause) return explainLeftOut(first.entry.set.label, cause);

  const isTypography = type === "typography" || tokens.some((token) => token.isTypography);
  const isDerived = found.isDerived || tokens.some((token) => token.isDerived);
  const hasMainType = tokens.every((token) => MAIN_TYPE.test(spell(token.type)));
  return {
    sizes: values.map(([amount, unit]) => (unit === "" ? amount : `${amount}${unit}`)),
    hasFontSizeType: /^(?:fontsize|typography)/.test(type),
    rank: [isDerived ? 1 : 0, isTypography ? 1 : 0, shape, hasMainType ? 0 : 1],
    conflicts: tokens.flatMap(({ conflicts }) => conflicts),
  };
}

/** One token as a width, which may be in em too. The settings check it. */
export function readWidthToken(entry: Entry, resolve: Resolver): unknown {
  const token = { entry, ...resolve(entry) };
  if (!mayBeSize(token)) return null;
  const [amount, unit] = splitValue(token.value);
  if (!isInRange(amount)) return token.value ?? entry.value;
  return unit === "" ? amount : `${amount}${unit}`;
}

/** Whether a token is of a kind that may be a size, unlike a colour. */
export function isSize(entry: Entry, resolve: Resolver): boolean {
  return mayBeSize({ entry, ...resolve(entry) });
}

type Token = Resolved & { entry: Entry };

/** The numbers with no unit. Beside an end that has one, only what may be a ratio is in question. */
function listSuspects(values: readonly [amount: number, unit: string][]): number[] {
  const bare = values.flatMap(([amount, unit]) => (unit === "" && isInRange(amount) ? amount : []));
  const hasUnit = values.some(([, unit]) => unit !== "");
  return hasUnit ? bare.filter((amount) => amount % 1 !== 0 && amount < MAX_RATIO) : bare;
}

function mayBeSize({ entry, type: given, value, broken }: Token): boolean {
  const type = spell(given);
  const [amount, unit] = splitValue(value);
  if (SOMETIMES_LENGTH.test(type)) return isInRange(amount) && /^(?:px|rem|)$/.test(unit);
  // What is left as a map is a text style that has no font size.
  if (type === "typography") return !isMap(value) || "unit" in value;
  if (type !== "") return MAIN_TYPE.test(type) || OTHER_SPELLING.test(type);
  if (broken) return !/colou?r|palette/i.test(`${entry.path} ${broken.alias}`);
  return isInRange(amount) || holdsMaths(value);
}

function findProblem(token: Token): string | undefined {
  const { entry, value, broken } = token;
  const { path } = entry;
  if (!mayBeSize(token)) return `${path} is no size in ${entry.set.label}`;
  if (broken) {
    const place = broken.holder.path === path ? "" : ` in ${broken.holder.path}`;
    return `${path}: the alias {${broken.alias}}${place} ${broken.problem}`;
  }
  if (holdsMaths(value)) {
    return `${path} holds maths, ${quote(value)}, that gives no size. Only + - * / on numbers, px and rem is worked out`;
  }

  const [amount, unit] = splitValue(value);
  if (!isInRange(amount))
    return `${path} must be a number, or a length in px or rem, but got ${quote(value)}`;
  return /^(?:px|rem|)$/.test(unit)
    ? undefined
    : `${path} is ${amount}${unit}, which is not in px or rem`;
}

/** A type in one spelling: `font-size` and `FONT_SIZE` → `fontsize`. */
function spell(type: unknown): string {
  return typeof type === "string" ? type.toLowerCase().replaceAll(/[-_ ]/g, "") : "";
}

function quote(value: unknown): string {
  return show(value).replace(/(?<=^.{40}).{4,}(?=.)/, "…");
}
