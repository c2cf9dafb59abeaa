import { readConfig } from "../internal/config.js";
import { fail } from "../internal/errors.js";
import { EPSILON } from "../internal/number.js";
import { MAX_STEPS, readList, readPair, readWidth } from "../internal/read.js";
import type { Length, Width } from "../internal/read.js";
import { formatClamp } from "./line.js";
import { readSettings, readSize } from "./settings.js";
import type { FluidSettings, Settings } from "./settings.js";

/** Sizes at two or more widths, in any order: as `[width, size]` pairs, or by width. */
export type Stops =
  readonly (readonly [width: Width, size: Length])[] | { [width: string]: Length };

/** A stop once checked, in px. */
export type Point = readonly [width: number, size: number];

/**
 * A size that passes through several points, up or down, as one expression with no media query.
 *
 * @example
 * fluidStops([[320, 16], [768, 24], [1440, 20]]); // "calc(clamp(…) + clamp(…))"
 */
export function fluidStops(stops: Stops, options?: FluidSettings | null): string {
  const settings = readSettings("fluidStops", readConfig("fluidStops", options ?? {}));
  return formatStops(readStops(settings, stops), settings);
}

/** Reads stops as points, narrowest first. */
export function readStops(settings: Settings, value: unknown): Point[] {
  const { caller } = settings;
  const items = readList(caller, "stops", value, MAX_STEPS);
  if (items.length < 2) fail(caller, "stops", "two or more (width, size) pairs", items);

  const points = items
    .map((item): Point => {
      const [width, size] = readPair(caller, "each item in stops", item, "(width, size)");
      return [
        readWidth(caller, "each width in stops", width),
        readSize(settings, "each size in stops", size),
      ];
    })
    .toSorted((a, b) => a[0] - b[0]);

  let lastWidth = -1;
  for (const [width] of points) {
    if (width - lastWidth < EPSILON) fail(caller, "each width in stops", "used once", width);
    lastWidth = width;
  }
  return points;
}

/** The first stretch is a plain clamp. Each later one adds its own change, starting from zero. */
export function formatStops(points: readonly Point[], settings: Settings): string {
  const terms: string[] = [];
  let last: Point | undefined;
  for (const point of points) {
    if (last) {
      const reached = terms.length === 0 ? 0 : last[1];
      const stretch = { ...settings, minWidth: last[0], maxWidth: point[0] };
      terms.push(formatClamp(last[1] - reached, point[1] - reached, stretch));
    }
    last = point;
  }
  const sum = terms.join(" + ");
  return terms.length > 1 ? `calc(${sum})` : sum;
}
