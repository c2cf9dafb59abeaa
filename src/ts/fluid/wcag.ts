// Browsers zoom to 500% at most, and zooming narrows the viewport, which shrinks fluid text.
// WCAG 1.4.4 asks for text at twice its size, so a size f fails at width w if 5·f(w/5) < 2·f(w).
import { readConfig } from "../internal/config.js";
import { fail, FluidFadeError } from "../internal/errors.js";
import { EPSILON, formatNumber, roundTo } from "../internal/number.js";
import type { Length } from "../internal/read.js";
import { findEm, readSizeAmong } from "./ends.js";
import type { KeptUnit } from "./ends.js";
import { readSettings } from "./settings.js";
import type { FluidSettings, Settings } from "./settings.js";
import type { Point } from "./stops.js";

/** The config of {@link checkWCAG}. */
export interface WCAGConfig extends FluidSettings {
  /** The font size at `minWidth` and below. */
  min: Length;
  /** The font size at `maxWidth` and above. */
  max: Length;
}

/** The first and last viewport widths, in px, at which text cannot be zoomed to 200%. */
export type WidthRange = [from: number, to: number];

const KEYS = ["minWidth", "maxWidth", "rootFontSize", "precision", "min", "max"];

export const MAX_ZOOM = 5;
export const REQUIRED_ZOOM = 2;

/**
 * The widths at which a fluid font size fails WCAG 1.4.4, or null if it passes at all of them.
 *
 * @example
 * checkWCAG({ min: 16, max: 48 }); // [1010, 2060]
 */
export function checkWCAG(config: WCAGConfig): WidthRange | null {
  const settings = readSettings("checkWCAG", readConfig("checkWCAG", config, KEYS));
  const unit = findEm([config.min, config.max]);
  const min = readFontSize(settings, "min", config.min, unit);
  const max = readFontSize(settings, "max", config.max, unit);

  const range = findZoomFailure(pointsBetween(min, max, settings));
  return range && [roundTo(range[0], settings.precision), roundTo(range[1], settings.precision)];
}

/** The two points of a size that goes from one value to another between the settings' widths. */
export function pointsBetween(from: number, to: number, settings: Settings): Point[] {
  return [
    [settings.minWidth, from],
    [settings.maxWidth, to],
  ];
}

/** Where a size fails that runs straight between points, narrowest first, and is flat outside. */
export function findZoomFailure(points: readonly Point[]): WidthRange | null {
  let smallest = Infinity;
  let largest = 0;
  for (const [, size] of points) {
    smallest = Math.min(smallest, size);
    largest = Math.max(largest, size);
  }
  // A negative size is not text, and a modest spread passes whatever the widths.
  if (smallest < 0 || largest * REQUIRED_ZOOM <= smallest * MAX_ZOOM) return null;

  // The margin runs straight between these widths, and is never negative at the first or last.
  const corners = points.flatMap(([width]) => [width, width * MAX_ZOOM]).toSorted((a, b) => a - b);

  let range: WidthRange | null = null;
  let lastWidth = 0;
  let lastMargin = 0;
  for (const width of corners) {
    const margin =
      MAX_ZOOM * sizeAt(points, width / MAX_ZOOM) - REQUIRED_ZOOM * sizeAt(points, width);
    if (margin < -EPSILON !== lastMargin < -EPSILON) {
      const crossing = lastWidth + ((width - lastWidth) * lastMargin) / (lastMargin - margin);
      range = [range ? range[0] : crossing, crossing];
    }
    lastWidth = width;
    lastMargin = margin;
  }
  return range;
}

/** Warns or fails, as the `wcag` setting says, if the text called `name` cannot be zoomed. */
export function enforceZoom(settings: Settings, name: string, points: readonly Point[]): void {
  const range = settings.wcag === "ignore" ? null : findZoomFailure(points);
  if (!range) return;

  const message =
    `${settings.caller}: ${name} fails WCAG 1.4.4: it cannot be zoomed to 200% at widths ` +
    `from ${formatNumber(range[0], 0)}px to ${formatNumber(range[1], 0)}px. ` +
    "A largest size of up to 2.5 times the smallest always passes.";
  if (settings.wcag === "error")
    throw Object.assign(new FluidFadeError(message), { caller: settings.caller });
  (settings.onWarning ?? console.warn)(message);
}

/** The size in px at one width. */
export function sizeAt(points: readonly Point[], width: number): number {
  let last: Point | undefined;
  for (const point of points) {
    if (point[0] - width > EPSILON) {
      if (!last) return point[1];
      return last[1] + ((point[1] - last[1]) * (width - last[0])) / (point[0] - last[0]);
    }
    last = point;
  }
  return last?.[1] ?? 0;
}

function readFontSize(settings: Settings, option: string, value: unknown, unit: KeptUnit): number {
  const size = readSizeAmong(settings, option, value, unit);
  return size < 0 ? fail(settings.caller, option, "a font size of 0 or more", value) : size;
}
