// clamp() cannot add a number to a length. So the root turns the width into a plain number,
// and each value does its arithmetic on that.
import { readConfig } from "../internal/config.js";
import { isContained, readExpression } from "../internal/css-text.js";
import { splitDimension } from "../internal/dimension.js";
import { fail, show } from "../internal/errors.js";
import { formatNumber, isInRange, MAX_PRECISION, roundTo } from "../internal/number.js";
import { printRules, registerProperties } from "../internal/rules.js";
import type { Rules } from "../internal/rules.js";
import { joinLines } from "../internal/words.js";
import { readArguments } from "./arguments.js";
import type { FluidArguments } from "./arguments.js";
import { readPlaces } from "./places.js";
import { LINE_KEYS, readSettings, readSize, warnOfWidths } from "./settings.js";
import type { FluidSettings, Settings } from "./settings.js";
import { canAdd, findUnit, isLengthUnit } from "./units.js";

/** A plain number, or a string that holds a length, an angle in deg, a `var()` or a `calc()`. */
export type Amount = number | string;

/** The CSS functions that an end may be. */
const END_FUNCTION = /^(?:var|env|calc|min|max|clamp)\((.*)\)$/;

// The overloads are laid out as those of `fluid` are. They are methods, since TypeScript then
// accepts a wrapper that takes only options as a `typeof interpolate`.
interface Overloads {
  /**
   * A `calc()` that goes from one end to the other as the viewport widens. The ends may be followed
   * by two widths, a unit to grow with, and options.
   *
   * @param from The value at `minWidth` and below, or a list of them.
   * @param to The value at `maxWidth` and above, or a list of as many.
   * @example
   * interpolate("var(--small)", "2rem", 400, 900, "cqi");
   */
  call(
    from: Amount | readonly Amount[],
    to: Amount | readonly Amount[],
    ...rest: FluidArguments
  ): string;
  /**
   * A `calc()` that goes from one end to the other as the viewport widens.
   *
   * @example
   * interpolate(1.5, 1.2); // a line height that tightens as the viewport widens
   */
  call(
    from: Amount,
    to: Amount,
    options?: FluidSettings | null,
    ...none: [never?, never?, never?]
  ): string;
}

/**
 * What `fluid` cannot do: a value that follows the viewport between plain numbers, angles, or
 * ends that only the page knows, such as `var(--small)` or `50%`.
 * It stays at `from` unless the page has the CSS of {@link generateInterpolationRoot}.
 */
export const interpolate: Overloads["call"] = (from: unknown, to: unknown, ...rest: unknown[]) => {
  const config = readConfig("interpolate", readArguments("interpolate", rest), LINE_KEYS);
  const settings = readSettings("interpolate", config);
  warnOfWidths(settings);
  if (!Array.isArray(from) && !Array.isArray(to)) return formatBetween(from, to, settings);

  const values = readPlaces(settings, from, to, "from", "to").map(([start, end]) => {
    if (start === "auto" && end === "auto") return start;
    return isBareZero(start) && isBareZero(end) ? "0" : formatBetween(start, end, settings);
  });
  return values.join(" ");
};

/**
 * The CSS that {@link interpolate} needs, once on each page. It measures vw, vi and cqi,
 * and the unit that `relativeTo` names.
 */
export function generateInterpolationRoot(options?: FluidSettings | null): string {
  const caller = "generateInterpolationRoot";
  const settings = readSettings(caller, readConfig(caller, options ?? {}, ["relativeTo"]));
  return printRules(buildInterpolationRoot(settings.relativeTo));
}

/** The root as data, which is how the Tailwind plugin needs it. */
export function buildInterpolationRoot(relativeTo: string): Rules {
  // WebKit gets atan2() of a relative length wrong, unless a registered property resolves it first.
  // On the root it takes a rem for 16px whatever the font size, but it gets an em right.
  const lengths: Record<string, string> = { rem: "1em", vw: "100vw", vi: "100vi" };
  const containerUnits = ["cqi"];
  if (relativeTo.startsWith("cq")) containerUnits.push(relativeTo);
  else lengths[relativeTo] = `100${relativeTo}`;

  const root: Rules = {};
  for (const [name, length] of Object.entries(lengths)) {
    root[`--fluid-${length}`] = length;
    root[`--fluid-${name}`] = `tan(atan2(var(--fluid-${length}), 1px))`;
  }

  // A container differs for each element, so these stay unresolved until they are used.
  // WebKit can divide by a length instead. Firefox cannot, but its atan2() is right.
  const byDivision: Rules = {};
  for (const unit of containerUnits) {
    root[`--fluid-${unit}`] = `tan(atan2(100${unit}, 1px))`;
    byDivision[`--fluid-${unit}`] = `(100${unit} / 1px)`;
  }

  const registered = Object.values(lengths).map((length) => `--fluid-${length}`);
  return {
    ...registerProperties(registered, "<length>", "0px"),
    ":root": root,
    "@supports (opacity: calc(1px / 1px))": { ":root": byDivision },
  };
}

/** Prints how far the width is along the settings' range, from 0 to 1. */
export function formatProgress(settings: Settings): string {
  const start = settings.minWidth;
  const span = formatNumber(settings.maxWidth - start, MAX_PRECISION);
  let width = `var(--fluid-${settings.relativeTo}, 0)`;
  if (!settings.usePx) {
    // A clamp() in rem moves its range when the reader changes the font size. This keeps in step.
    const rem = formatNumber(settings.rootFontSize, MAX_PRECISION);
    width = `${width} * ${rem} / var(--fluid-rem, ${rem})`;
  }
  // The bracket is multiplied out, since cssnano cannot read one around a var() here.
  return `clamp(0, ${width} / ${span} - ${formatNumber(start, MAX_PRECISION)} / ${span}, 1)`;
}

/** Prints the value that is `progress` of the way from one amount to another. */
export function formatMix(
  start: number,
  end: number,
  unit: string,
  progress: string,
  precision: number,
): string {
  const change = formatChange(start, end, precision);
  return `calc(${formatNumber(start, precision)}${unit} + ${change}${unit} * ${progress})`;
}

/** Prints the change between two rounded ends, so that a value built on it lands on both. */
export function formatChange(start: number, end: number, precision: number): string {
  return formatNumber(roundTo(end, precision) - roundTo(start, precision), precision);
}

function formatBetween(from: unknown, to: unknown, settings: Settings): string {
  const { precision } = settings;
  const progress = formatProgress(settings);
  const [start, startUnit] = readAmount(settings, "from", from);
  const [end, endUnit] = readAmount(settings, "to", to);

  const areNumbers = typeof start === "number" && typeof end === "number";
  // A bare zero suits any unit.
  const hasZero = isBareZero(from) || isBareZero(to);
  // Only a conic gradient can use such a sum, so it is far more often a slip.
  const isPercentAndAngle =
    areNumbers && [startUnit, endUnit].includes("%") && [startUnit, endUnit].includes("deg");
  if (isPercentAndAngle || (!hasZero && !canAdd(startUnit, endUnit))) {
    const expected = `of the same kind as from (${show(from)}): a plain number, a length or an angle`;
    const hint =
      startUnit === "" || endUnit === ""
        ? "A bare number is not px here, so give it a unit."
        : null;
    fail(settings.caller, "to", expected, to, hint);
  }
  if (areNumbers && (hasZero || startUnit === endUnit)) {
    return formatMix(start, end, startUnit || endUnit || "", progress, precision);
  }
  return formatPageMix(
    formatAmount(start, startUnit, precision),
    formatAmount(end, endUnit, precision),
    progress,
  );
}

/** {@link formatMix} for ends that only the browser can subtract. */
function formatPageMix(start: string, end: string, progress: string): string {
  // CSS cannot add a bare zero to a length, so a zero is left out.
  if (start === "0") return `calc(${end} * ${progress})`;
  if (end === "0") return `calc(${start} - ${start} * ${progress})`;
  return `calc(${start} + (${end} - ${start}) * ${progress})`;
}

function formatAmount(amount: Amount, unit: string | null, precision: number): string {
  return typeof amount === "number" ? `${formatNumber(amount, precision)}${unit}` : amount;
}

/**
 * Reads an end as an amount and a unit, where the amount may be the text of a CSS function. Its
 * unit is null if only the page knows it.
 */
function readAmount(settings: Settings, option: string, value: unknown): [Amount, string | null] {
  const [amount, unit] = splitDimension(value);
  // These print in the same unit as in `fluid`, so that the two keep in step.
  if (unit === "px" || unit === "rem") {
    const px = readSize(settings, option, value);
    return settings.usePx ? [px, "px"] : [px / settings.rootFontSize, "rem"];
  }
  if (isInRange(amount) && (unit === "" || unit === "deg" || isLengthUnit(unit))) {
    return [amount, unit];
  }
  const line = typeof value === "string" && joinLines(value);
  if (line && isOneFunction(line))
    return [readExpression(settings.caller, option, line), findUnit(line)];
  const expected = "a number, a length, an angle in deg, or one var() or calc()";
  return fail(settings.caller, option, expected, value);
}

function isBareZero(value: unknown): boolean {
  const [amount, unit] = splitDimension(value);
  return amount === 0 && unit === "";
}

/** Whether text is one call and nothing more, and so stays one term in a sum. */
function isOneFunction(text: string): boolean {
  const inside = END_FUNCTION.exec(text)?.[1];
  return inside !== undefined && isContained(inside);
}
