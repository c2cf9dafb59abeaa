// Which ends of `interpolate` a browser can add together.
import { listWords } from "../internal/words.js";
import { isRelativeUnit } from "./settings.js";

/** With the viewport and container units, these are the units that `calc()` can add together. */
const LENGTH_UNIT = /^(px|%|r?(em|ex|ch|cap|ic|lh)|cm|mm|q|in|pt|pc)$/;

/** The words that pass on the unit of the numbers around them. */
const ARITHMETIC = ["calc(", "min(", "max(", "clamp(", "(", ")", ",", "+", "-", "*", "/"];

export function isLengthUnit(unit: string): boolean {
  return LENGTH_UNIT.test(unit) || isRelativeUnit(unit);
}

/** Whether a sum of two units can be valid. A plain number's unit is "", and null is unknown. */
export function canAdd(first: string | null, second: string | null): boolean {
  if (first === null || second === null || first === second) return true;
  if (first === "" || second === "") return false;
  // A percentage may stand for an angle, as in a conic gradient.
  return first === "%" || second === "%" || isLengthUnit(first) === isLengthUnit(second);
}

/** A unit that an expression is sure to have: "" for a plain number, or null if only the page knows. */
export function findUnit(line: string): string | null {
  let unit = "";
  let isAllKnown = true;
  let last: string | undefined;
  for (const word of hideOtherCalls(listWords(line))) {
    const own = readWordUnit(word);
    // Division may cancel a unit, as in `1rem / 1px`.
    if (last === "/" && own !== "") return null;
    unit ||= own ?? "";
    isAllKnown &&= own !== null || ARITHMETIC.includes(word);
    last = word;
  }
  return unit !== "" || isAllKnown ? unit : null;
}

/** Words with "?" for each call such as `var(--a, 1px)` or `sign(1px)`, whose units may not count. */
function hideOtherCalls(words: readonly string[]): string[] {
  const shown: string[] = [];
  let depth = 0;
  for (const word of words) {
    if (word.endsWith("(") && (depth > 0 || !ARITHMETIC.includes(word))) depth += 1;
    shown.push(depth > 0 ? "?" : word);
    if (word === ")" && depth > 0) depth -= 1;
  }
  return shown;
}

/** What follows the last digit of a number, or null for any other word. */
function readWordUnit(word: string): string | null {
  return /^[+.-]*\d/.test(word) ? word.replace(/.*\d/, "") : null;
}
