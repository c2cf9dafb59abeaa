// The arithmetic under every fluid size: the straight line through two points, as a clamp().
import { formatNumber } from "../internal/number.js";
import type { Settings } from "./settings.js";

/** Prints a number of px in the settings' unit. */
export function formatSize(size: number, settings: Settings): string {
  return settings.usePx
    ? `${formatNumber(size, settings.precision)}px`
    : `${formatNumber(size / settings.rootFontSize, settings.precision)}rem`;
}

/** Prints the value that goes from one size to another, in px, between the settings' widths. */
export function formatClamp(from: number, to: number, settings: Settings): string {
  const { minWidth, maxWidth } = settings;

  // One division each, and last, so that whole-pixel input carries no float noise into it.
  const slope = ((to - from) * 100) / (maxWidth - minWidth);
  const intercept = (from * maxWidth - to * minWidth) / (maxWidth - minWidth);

  const lower = formatSize(Math.min(from, to), settings);
  const upper = formatSize(Math.max(from, to), settings);
  const growth = formatNumber(slope, settings.precision) + settings.relativeTo;
  return `clamp(${lower}, ${formatSize(intercept, settings)} + ${growth}, ${upper})`;
}
