import { splitDimension } from "./dimension.js";
import { formatNumber, MAX_PRECISION } from "./number.js";

/** A value in a message is cut short beyond these, so that even a circular one can be shown. */
const MAX_SHOWN_DEPTH = 3;
const MAX_SHOWN_ITEMS = 20;

/**
 * Thrown for bad input. The message names the function, the option and the value, and the fields
 * hold the same facts, where they apply.
 */
export class FluidFadeError extends Error {
  override name = "FluidFadeError";

  /** The function that was called, then any entry that it was reading: `"generateTokens: gap"`. */
  declare readonly caller?: string;
  /** The option or argument at fault, such as `"maxWidth"`. */
  declare readonly option?: string;
  /** What would have been right, in words. */
  declare readonly expected?: string;
  /** The value at fault, as it was given. */
  declare readonly received?: unknown;
  /** @internal `option` as the message words it, such as `"each item in pairs"`. */
  declare readonly subject?: string;
  /** @internal What to do about it, as the sentences that end the message. */
  declare readonly hint?: string | null;
}

/** Stops with the one error sentence that both languages use, and then any hint. */
export function fail(
  caller: string,
  subject: string,
  expected: string,
  received: unknown,
  hint: string | null = null,
): never {
  const option = subject.replace(/^each (\w+ in|of) /, "");
  const problem = { caller, option, expected, received, subject, hint };
  const message = `${caller}: ${formatProblem(problem)}.${hint ? ` ${hint}` : ""}`;
  throw Object.assign(new FluidFadeError(message), problem);
}

/** The error sentence without its caller, for an adapter that words the start in its own way. */
export function formatProblem(problem: Omit<FluidFadeError, keyof Error>): string {
  return `${problem.subject} must be ${problem.expected}, but got ${show(problem.received)}`;
}

/** Writes a value as Sass source would, so that a message reads the same in both languages. */
export function show(value: unknown, depth = 0): string {
  if (value === undefined || value === null) return "nothing";
  if (typeof value === "object") return showItems(value, depth);

  const [amount, unit] = splitDimension(value);
  if (Number.isFinite(amount)) return formatNumber(amount, MAX_PRECISION) + unit;
  // oxlint-disable-next-line typescript/no-base-to-string -- objects have returned above
  return typeof value === "string" ? `"${value.replaceAll(/\n */g, " ")}"` : String(value);
}

function showItems(value: object, depth: number): string {
  // A DOM node, a Map or a Date says more by its kind than by its keys.
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (kind !== "Object" && kind !== "Array") return kind;
  if (depth === MAX_SHOWN_DEPTH) return "(...)";

  const entries = Object.entries(value);
  const items = entries
    .slice(0, MAX_SHOWN_ITEMS)
    .map(([key, item]) => (kind === "Array" ? "" : `${key}: `) + show(item, depth + 1));
  return `(${items.join(", ")}${entries.length > MAX_SHOWN_ITEMS ? ", ..." : ""})`;
}
