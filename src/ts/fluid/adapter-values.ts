// Values that only the adapters print, so this file has no Sass twin.
import { formatNumber, MAX_PRECISION } from "../internal/number.js";
import { formatChange, formatMix, formatProgress } from "./interpolate.js";
import { calculateLine, formatSize } from "./line.js";
import type { Settings } from "./settings.js";
import { formatSum, listStretches } from "./stops.js";
import type { Point } from "./stops.js";
import { formatBounded, formatProportion } from "./to-viewport.js";

/** Prints the middle of a clamp alone, in px, for a caller that has ends of its own. */
export function formatSlope(from: number, to: number, settings: Settings): string {
  const { precision, relativeTo } = settings;
  const [base, slope] = calculateLine(from, to, settings.minWidth, settings.maxWidth);
  return `${formatNumber(base, precision)}px + ${formatNumber(slope, precision)}${relativeTo}`;
}

/** `formatStops` for the amounts that `clamp()` cannot scale, such as plain numbers. */
export function formatMixedStops(
  points: readonly Point[],
  unit: string,
  settings: Settings,
): string {
  return formatSum(
    listStretches(points, settings).map(([from, to, stretch]) =>
      formatMix(from, to, unit, formatProgress(stretch), settings.precision),
    ),
  );
}

/** Prints a length that is 0 at the settings' `minWidth`, and 1rem (or 1px) at their `maxWidth`. */
export function formatRise(settings: Settings): string {
  const { minWidth, maxWidth, relativeTo } = settings;
  const start = formatSize(minWidth, { ...settings, precision: MAX_PRECISION });
  const span = formatNumber(toPrintedUnit(maxWidth - minWidth, settings), MAX_PRECISION);
  return `(100${relativeTo} - ${start}) / ${span}`;
}

/** Prints a clamp whose widths are unknown until the page runs. `rise` stands for them. */
export function formatRisingClamp(
  from: number,
  to: number,
  rise: string,
  settings: Settings,
): string {
  const start = formatSize(from, settings);
  const end = formatSize(to, settings);
  const { precision } = settings;
  const change = formatChange(
    toPrintedUnit(from, settings),
    toPrintedUnit(to, settings),
    precision,
  );
  const middle = `${start} + ${change} * ${rise}`;
  return from < to ? formatBounded(middle, start, end) : formatBounded(middle, end, start);
}

/** How a size in a design follows the viewport. */
export interface Proportion {
  designWidth: number;
  unit: string;
  precision: number;
  /** The widths beyond which the size stops changing: 0 and Infinity for none. */
  widths: readonly [min: number, max: number];
  /** The least and the most that the size may be multiplied by. */
  factors: readonly [min: number, max: number];
}

/** Prints a size as a share of a design's width, with a bound in px wherever it stops changing. */
export function formatLimitedProportion(size: number, proportion: Proportion): string {
  const { designWidth, unit, precision, widths } = proportion;
  const narrow = formatLimit(size, widths[0], proportion);
  const wide = formatLimit(size, widths[1], proportion);
  const share = formatProportion(size, designWidth, unit, precision);
  return size < 0 ? formatBounded(share, wide, narrow) : formatBounded(share, narrow, wide);
}

/** The px that a size stops at on its way to a width, or null if nothing stops it. */
function formatLimit(size: number, width: number, proportion: Proportion): string | null {
  const { designWidth, precision, factors } = proportion;
  const factor = Math.min(Math.max(width / designWidth, factors[0]), factors[1]);
  return factor === 0 || factor === Infinity ? null : `${formatNumber(size * factor, precision)}px`;
}

/**
 * Prints a size that is `full` from the settings' `maxWidth` up, and below that shrinks in
 * proportion until it reaches `limit`. Returns null if a proportion can never reach `limit`.
 */
export function formatShrinking(limit: number, full: number, settings: Settings): string | null {
  if (full === 0 || limit / full > 1) return null;
  return formatBounded(
    formatProportion(full, settings.maxWidth, settings.relativeTo, settings.precision),
    formatSize(Math.min(limit, full), settings),
    formatSize(Math.max(limit, full), settings),
  );
}

function toPrintedUnit(px: number, settings: Settings): number {
  return settings.usePx ? px : px / settings.rootFontSize;
}
