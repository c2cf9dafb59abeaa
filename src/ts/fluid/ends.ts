import { isMap } from "../internal/config.js";
import { splitDimension } from "../internal/dimension.js";
import { fail, show } from "../internal/errors.js";
import { isInRange } from "../internal/number.js";
import { LINE_KEYS, readSize, warn } from "./settings.js";
import type { Settings } from "./settings.js";

/** A bare number below this looks like a ratio, and one above it like px. */
export const MAX_RATIO = 4;

/** `em` for sizes that were given in em. Other sizes print in the settings' unit. */
export type KeptUnit = "em" | undefined;

/** Both ends of one value, in px. */
export type Ends = readonly [from: number, to: number, unit: KeptUnit];

/** What an error calls the two ends. */
type EndOptions = readonly [min: string, max: string];

/** Reads both ends of one value. `config` is where they came from. */
export function readEnds(
  settings: Settings,
  minSize: unknown,
  maxSize: unknown,
  config: object,
  options: EndOptions = ["minSize", "maxSize"],
): Ends {
  const [start, startUnit] = splitDimension(minSize);
  const [end, endUnit] = splitDimension(maxSize);
  const from = convertEnd(start, startUnit, endUnit, settings);
  const to = convertEnd(end, endUnit, startUnit, settings);
  if (from !== null && to !== null) {
    return [from, to, startUnit === "em" || endUnit === "em" ? "em" : undefined];
  }

  const [option, value, otherUnit] =
    from === null ? [options[0], minSize, endUnit] : [options[1], maxSize, startUnit];
  const expected =
    otherUnit === "em"
      ? "0 or in em, like the other size"
      : "a number, or a length in px, rem or em";
  const hint = adviseOnKeys(value, config) ?? adviseInterpolate(minSize, maxSize, config);
  return fail(settings.caller, option, expected, value, hint);
}

/** One end as px, or null if it is no size, or does not suit the other end's unit. */
function convertEnd(
  amount: number,
  unit: string,
  otherUnit: string | undefined,
  settings: Settings,
): number | null {
  const isRelative = unit === "rem" || unit === "em";
  const px = isRelative ? amount * settings.rootFontSize : amount;
  const isSize = (isRelative || unit === "px" || unit === "") && isInRange(px);
  return isSize && (otherUnit !== "em" || unit === "em" || amount === 0) ? px : null;
}

/** The unit that the sizes of one value keep: `em` if any of them is in em. */
export function findEm(sizes: readonly unknown[]): KeptUnit {
  return sizes.some((size) => splitDimension(size)[1] === "em") ? "em" : undefined;
}

/** Reads one of a value's sizes as px, by the rule of {@link readEnds}. */
export function readSizeAmong(
  settings: Settings,
  option: string,
  value: unknown,
  keptUnit: KeptUnit,
): number {
  const [amount, unit] = splitDimension(value);
  const expected = keptUnit
    ? "0 or in em, since another size is in em"
    : "a number, or a length in px, rem or em";
  return (
    convertEnd(amount, unit, keptUnit, settings) ?? fail(settings.caller, option, expected, value)
  );
}

/** What to write, for sizes that are missing because they were given in some other shape. */
function adviseOnKeys(value: unknown, config: object): string | null {
  const sizes = value ?? config;
  if (isMap(sizes) && ("min" in sizes || "max" in sizes)) {
    return "Write fluid(min, max), or the keys minSize and maxSize.";
  }
  return isMap(value) ? "fluidStops() takes a map of widths to sizes." : null;
}

/** The same call for `interpolate`, if each end is a number or a CSS function. */
function adviseInterpolate(minSize: unknown, maxSize: unknown, config: object): string | null {
  const args: unknown[] = [];
  for (const size of [minSize, maxSize]) {
    const [amount, unit] = splitDimension(size);
    const isFunction = typeof size === "string" && size.includes("(");
    if (!isFunction && !isInRange(amount)) return null;
    // For `interpolate`, a bare number is not px.
    args.push(!isFunction && unit === "" && amount !== 0 ? `${amount}px` : size);
  }

  const values = new Map<string, unknown>(Object.entries(config));
  const given: Record<string, unknown> = {};
  for (const key of LINE_KEYS) {
    if (key !== "onWarning" && (values.get(key) ?? null) !== null) given[key] = values.get(key);
  }
  // This cannot know which entry is loaded, so it only says where the two names are.
  return (
    `Write interpolate${show(Object.keys(given).length === 0 ? args : [...args, given])}, ` +
    'and add generateInterpolationRoot once. Both come from "fluid-fade" in Sass or TypeScript, not from "fluid-fade/clamp".'
  );
}

/** Reads one end of a size in a scale, as px. A scale takes no em. */
export function readEnd(
  settings: Settings,
  option: string,
  value: unknown,
  config: object = {},
): number {
  const [, unit] = splitDimension(value);
  const hint = unit === "%" ? "For a percentage, use interpolate()." : adviseOnKeys(value, config);
  return readSize(settings, option, value, hint);
}

/** Warns of a font size below 0. */
export function warnOfNegative(settings: Settings, option: string, value: unknown): void {
  if (splitDimension(value)[0] < 0) {
    warn(settings, `${option} is ${show(value)}, but a font size cannot be negative.`);
  }
}
