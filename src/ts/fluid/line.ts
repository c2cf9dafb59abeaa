// The arithmetic under every fluid size: the straight line through two points, as a clamp().
import { formatNumber } from "../internal/number.js";
import type { Settings } from "./settings.js";

/** Prints a number of px in the settings' unit, by the same steps as the ends of a clamp. */
export function formatSize(size: number, settings: Settings): string {
  return settings.usePx
    ? `${formatNumber(size, settings.precision)}px`
    : `${formatNumber(size * (1 / settings.rootFontSize), settings.precision)}rem`;
}

/** Prints the value that goes from one size to another, in px, between the settings' widths. */
export function formatClamp(
  from: number,
  to: number,
  settings: Settings,
  usePx: boolean = settings.usePx,
): string {
  const { minWidth, maxWidth, precision } = settings;
  const perPx = usePx ? 1 : 1 / settings.rootFontSize;
  const span = maxWidth - minWidth;

  // The span divides a finished product, so whole-pixel input carries no float noise into it.
  const slope = formatNumber(((to - from) * 100) / span, precision) + settings.relativeTo;
  const base = formatNumber(((from * maxWidth - to * minWidth) / span) * perPx, precision);
  const lower = formatNumber(Math.min(from, to) * perPx, precision);
  const upper = formatNumber(Math.max(from, to) * perPx, precision);

  // Joining the pieces is much of a clamp's cost, and a unit in the template is not a piece.
  return usePx
    ? `clamp(${lower}px, ${base}px + ${slope}, ${upper}px)`
    : `clamp(${lower}rem, ${base}rem + ${slope}, ${upper}rem)`;
}
