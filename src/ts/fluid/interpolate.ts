// clamp() cannot add a number to a length. So the root turns the width into a plain number,
// and each value does its arithmetic on that.
import { readConfig } from "../internal/config.js";
import { splitDimension } from "../internal/dimension.js";
import { fail, show } from "../internal/errors.js";
import { formatNumber, isInRange, MAX_PRECISION, roundTo } from "../internal/number.js";
import { printRules, registerProperties } from "../internal/rules.js";
import type { Rules } from "../internal/rules.js";
import { LINE_KEYS, readSettings } from "./settings.js";
import type { FluidSettings, Settings } from "./settings.js";

/** A plain number, or a string in em, % or deg. */
export type Amount = number | string;

const UNITS = ["", "em", "%", "deg"];

/**
 * What `clamp()` cannot do: a unitless, em, % or deg value that follows the viewport.
 * It stays at `from` unless the page has the CSS of {@link generateInterpolationRoot}.
 *
 * @param from The value at `minWidth` and below.
 * @param to The value at `maxWidth` and above, in the same unit.
 * @example
 * interpolate(1.5, 1.2); // a line height that tightens as the viewport widens
 */
export function interpolate(from: Amount, to: Amount, options?: FluidSettings | null): string {
  const caller = "interpolate";
  const settings = readSettings(caller, readConfig(caller, options ?? {}, LINE_KEYS));
  const [start, startUnit] = readAmount(caller, "from", from);
  const [end, endUnit] = readAmount(caller, "to", to);

  // A bare zero suits any unit.
  if (startUnit !== endUnit && (start !== 0 || startUnit) && (end !== 0 || endUnit)) {
    fail(caller, "to", `in the same unit as from (${show(from)})`, to);
  }
  const unit = startUnit || endUnit;

  return formatMix(start, end, unit, formatProgress(settings), settings.precision);
}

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

function readAmount(caller: string, option: string, value: unknown): [number, string] {
  const [amount, unit] = splitDimension(value);
  if (isInRange(amount) && UNITS.includes(unit)) return [amount, unit];
  return fail(caller, option, "a number, or in em, % or deg (fluid() takes px and rem)", value);
}
