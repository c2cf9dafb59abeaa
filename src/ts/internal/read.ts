// Each reader checks one option and returns it as a plain value, or fails.
import { isMap } from "./config.js";
import { splitDimension } from "./dimension.js";
import { fail } from "./errors.js";
import { isInRange } from "./number.js";

/**
 * A number of px, or a string in px or rem, such as `"1.125rem"`. Two ends or stops may all be em,
 * except in a scale or a grid.
 */
export type Length = number | string;

/** A viewport width: a number of px, or a string in px, rem or em. As in a media query, a rem or an em is always 16px. */
export type Width = number | string;

/** A list, or one bare item in its place. */
export type OneOrMany<Item> = Item | readonly Item[];

/** The most steps on one side of a scale, and the most stops in one value. */
export const MAX_STEPS = 100;

/** The most pairs or tokens in one call. */
export const MAX_ITEMS = 10_000;

/** Reads a length as px. `hint` ends the error, and an em has a hint of its own. */
export function readLength(
  caller: string,
  option: string,
  value: unknown,
  rem: number,
  hint: string | null = null,
): number {
  const [amount, unit] = splitDimension(value);
  if (isInRange(amount)) {
    if (unit === "" || unit === "px") return amount;
    if (unit === "rem" && isInRange(amount * rem)) return amount * rem;
  }
  const emHint =
    unit === "em"
      ? "This size must be known in px, and an em differs for each element. Use rem here, or fluid() for a size in em."
      : null;
  return fail(caller, option, "a number, or a length in px or rem", value, hint ?? emHint);
}

/** Reads a viewport width as px. */
export function readWidth(caller: string, option: string, value: unknown): number {
  const [amount, unit] = splitDimension(value);
  if (isInRange(amount) && amount >= 0) {
    if (unit === "" || unit === "px") return amount;
    if (unit === "rem" || unit === "em") return amount * 16;
  }
  return fail(caller, option, "a width of 0 or more, in px, rem or em", value);
}

/** Reads a whole number from `least` to `limit`. */
export function readCount(
  caller: string,
  option: string,
  value: unknown,
  limit: number,
  least = 0,
): number {
  const [amount, unit] = splitDimension(value);
  if (unit === "" && amount >= least && amount <= limit && amount % 1 === 0) return amount;
  return fail(caller, option, `a whole number from ${least} to ${limit}`, value);
}

/** Reads `true` or `false`. */
export function readFlag(caller: string, option: string, value: unknown): boolean {
  return typeof value === "boolean" ? value : fail(caller, option, "true or false", value);
}

/** Reads one of a few keywords. */
export function readChoice<Choice extends string>(
  caller: string,
  option: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  return (
    choices.find((choice) => choice === value) ??
    fail(caller, option, `one of ${choices.join(", ")}`, value)
  );
}

/** Reads a list. One bare item counts as a list, and a map as a list of its entries. */
export function readList(
  caller: string,
  option: string,
  value: unknown,
  limit: number,
): readonly unknown[] {
  if (value === undefined || value === null) return [];
  const items: readonly unknown[] = isMap(value) ? Object.entries(value) : [value].flat();
  if (items.length > limit) fail(caller, option, `${limit} items at most`, items.length);
  return items;
}

/** Reads a list of exactly two items. `shape` names them for the error. */
export function readPair(
  caller: string,
  option: string,
  value: unknown,
  shape: string,
): readonly unknown[] {
  return Array.isArray(value) && value.length === 2 ? value : fail(caller, option, shape, value);
}
