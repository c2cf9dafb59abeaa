// The page shows what the code gives. With few decimals, that is far from the sizes in the fields.
import { checkWCAG, readSize, sizeAt } from "../../../src/ts/core.js";
import type { Point, Settings } from "../../../src/ts/core.js";

/** The first and last widths at which text cannot be zoomed to 200%, or null. */
export type Failure = ReturnType<typeof checkWCAG>;

/** The px by which rounding may take a size past the zoom limit, since nobody could see it. */
const TOLERANCE = 0.02;

/** The points, in px, between which one of the library's `clamp()` values runs. */
export function readPrinted(clamp: string, settings: Settings): Point[] {
  const [lowerText, baseText, slopeText = "", upperText] = clamp.match(/-?[\d.]+[a-z]+/g) ?? [];
  const lower = readSize(settings, "clamp", lowerText);
  const base = readSize(settings, "clamp", baseText);
  const upper = readSize(settings, "clamp", upperText);
  const slope = Number.parseFloat(slopeText) / 100;
  if (slope === 0) return [[0, Math.min(Math.max(lower, base), upper)]];

  const ends = slope > 0 ? [lower, upper] : [upper, lower];
  return ends.map((size) => [(size - base) / slope, size]);
}

/** Where printed text cannot be zoomed to 200%. The library checks sizes before it rounds them. */
export function findRoundingFailure(points: Point[]): Failure {
  const [minWidth = 0, maxWidth = 0] = points.map(([width]) => Math.max(0, width));
  if (maxWidth - minWidth < 1) return null;
  const min = sizeAt(points, minWidth) + TOLERANCE;
  const max = sizeAt(points, maxWidth);
  return checkWCAG({ minWidth, maxWidth, min, max, precision: 0 });
}

/** The size at one width, as the page writes it. */
export function formatSizeAt(points: Point[], width: number): string {
  return `${sizeAt(points, width).toFixed(1)}px`;
}
