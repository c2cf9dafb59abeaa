// The arithmetic under every fluid size: the straight line through two points, as a clamp().
import { formatNumber } from "../internal/number.js";
import type { Settings } from "./settings.js";

/** A size in px at a width of 0, and its growth in hundredths of the width. */
export type Line = readonly [base: number, slope: number];

/** What a size is printed in. An em counts as a rem. */
export type SizeUnit = "px" | "rem" | "em";

/** The line from one size to another between two widths, all in px. */
export function calculateLine(from: number, to: number, minWidth: number, maxWidth: number): Line {
  // The span divides a finished product, so whole-pixel input carries no float noise into it.
  const span = maxWidth - minWidth;
  return [(from * maxWidth - to * minWidth) / span, ((to - from) * 100) / span];
}

/** Prints a number of px in the settings' unit, by the same steps as the ends of a clamp. */
export function formatSize(
  size: number,
  settings: Settings,
  unit: SizeUnit = settings.usePx ? "px" : "rem",
): string {
  const perPx = unit === "px" ? 1 : 1 / settings.rootFontSize;
  return `${formatNumber(size * perPx, settings.precision)}${unit}`;
}

/** Prints the value that goes from one size to another, in px, between the settings' widths. */
export function formatClamp(
  from: number,
  to: number,
  settings: Settings,
  unit: SizeUnit = settings.usePx ? "px" : "rem",
): string {
  const { precision } = settings;
  const perPx = unit === "px" ? 1 : 1 / settings.rootFontSize;
  const line = calculateLine(from, to, settings.minWidth, settings.maxWidth);

  const base = formatNumber(line[0] * perPx, precision);
  const slope = formatNumber(line[1], precision);
  const lower = formatNumber(Math.min(from, to) * perPx, precision);
  const upper = formatNumber(Math.max(from, to) * perPx, precision);
  const middle = `${base}${unit} + ${slope}${settings.relativeTo}`;
  return `clamp(${lower}${unit}, ${middle}, ${upper}${unit})`;
}
