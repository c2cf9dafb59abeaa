// Tells the design tokens that are sizes from all the others.
import { fail, isMap, splitDimension } from "../../core.js";
import type { Entry, TokenDocument } from "./document.js";

/** The format's two types, then those that Tokens Studio exports. */
const SIZE_TYPE = /^(?:dimension|number|fontSizes?|spacing|sizing|borderRadius|borderWidth)$/i;

/** Design tools export every number alike, so only its name or scope shows that one is no length. */
const NOT_A_LENGTH =
  /\b(?:opacit(?:y|ies)|font ?(?:weight|style)s?|z ?index|durations?|ratios?)\b|\bcolumns$/m;

/** A line height below this is a multiple of the font size, and a weight from this up is a font's. */
const [LEAST_LINE_HEIGHT, LEAST_FONT_WEIGHT] = [4, 100];

/** A size as a config would have it, such as `16` or `"1rem"`. Null for a token of another type. */
export function readTokenSize(document: TokenDocument, entry: Entry): number | string | null {
  if (isOtherType(entry.type)) return null;
  const target = document.follow(entry);
  const type = entry.type ?? target.type;
  if (isOtherType(type)) return null;

  const [amount, unit] = splitValue(target.value);
  if (!Number.isFinite(amount)) {
    if (type === undefined) return null;
    fail(document.source, entry.path, "a number, or a length in px or rem", target.value);
  }
  if (unit !== "") return `${amount}${unit}`;
  return type === "dimension" || isLength(entry, amount) ? amount : null;
}

/** Whether a token's path or scope marks it as the size of some text. */
export function isFontSize(entry: Entry): boolean {
  return /^text\b|\bfont ?sizes?\b/.test(describe(entry));
}

function isOtherType(type: unknown): boolean {
  return typeof type === "string" && !SIZE_TYPE.test(type);
}

function splitValue(value: unknown): [amount: number, unit: string] {
  if (!isMap(value)) return splitDimension(value);
  const [amount, ownUnit] = splitDimension(value.value);
  return ownUnit === "" && typeof value.unit === "string"
    ? [amount, value.unit.toLowerCase()]
    : [Number.NaN, ""];
}

function isLength(entry: Entry, amount: number): boolean {
  const words = describe(entry);
  if (/\b(?:line ?heights?|leading)\b/.test(words)) return amount >= LEAST_LINE_HEIGHT;
  if (/\bweights?\b/.test(words) && amount >= LEAST_FONT_WEIGHT) return false;
  return !NOT_A_LENGTH.test(words);
}

/** Its path and its scope in plain words, a line each: `fontSize.body.min` → `font size body`. */
function describe({ names, scope }: Entry): string {
  return `${names.join(" ")}\n${scope}`
    .replaceAll(/(?<=[a-z])(?=[A-Z])|[-_]/g, " ")
    .toLowerCase()
    .replace(/ (?:min|max)$/m, "");
}
