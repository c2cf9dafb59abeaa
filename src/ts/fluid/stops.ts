import { readConfig } from "../internal/config.js";
import { fail } from "../internal/errors.js";
import { EPSILON } from "../internal/number.js";
import { MAX_STEPS, readList, readPair, readWidth } from "../internal/read.js";
import type { Length, Width } from "../internal/read.js";
import { findEm, readSizeAmong } from "./ends.js";
import type { KeptUnit } from "./ends.js";
import { formatClamp } from "./line.js";
import type { SizeUnit } from "./line.js";
import { PRINT_KEYS, readSettings } from "./settings.js";
import type { FluidSettings, Settings } from "./settings.js";

/**
 * Sizes at two or more widths, in any order: as `[width, size]` pairs, or by width. The sizes are
 * px or rem, or all are em.
 */
export type Stops =
  | readonly (readonly [width: Width, size: Length] | readonly Length[])[]
  | { readonly [width: string]: Length };

/** A stop once checked, in px. */
export type Point = readonly [width: number, size: number];

type Stop = readonly [width: number, size: unknown];
type Stretch = readonly [from: number, to: number, settings: Settings];

/**
 * A size that passes through several points, up or down, as one expression with no media query.
 *
 * @example
 * fluidStops([[320, 16], [768, 24], [1440, 20]]); // "calc(clamp(…) + clamp(…))"
 */
export function fluidStops(stops: Stops, options?: FluidSettings | null): string {
  const settings = readSettings("fluidStops", readConfig("fluidStops", options ?? {}, PRINT_KEYS));
  const [points, unit] = readPoints(settings, stops);
  return formatStops(points, settings, unit);
}

/** Reads stops as points, narrowest first. `unit` is `em` if they were given in em. */
export function readPoints(settings: Settings, value: unknown): [points: Point[], unit: KeptUnit] {
  const stops = listStops(settings, value);
  const unit = findEm(stops.map(([, size]) => size));
  const points = stops.map(([width, size]): Point => [
    width,
    readSizeAmong(settings, "each size in stops", size, unit),
  ]);
  return [points, unit];
}

/** Reads stops, narrowest first. The widths are px, and the sizes are as given. */
export function listStops(settings: Settings, value: unknown): Stop[] {
  const { caller } = settings;
  const items = readList(caller, "stops", value, MAX_STEPS);
  if (items.length < 2) fail(caller, "stops", "two or more (width, size) pairs", items);

  const stops = items
    .map((item): Stop => {
      const [width, size] = readPair(caller, "each item in stops", item, "(width, size)");
      return [readWidth(caller, "each width in stops", width), size];
    })
    .toSorted((a, b) => a[0] - b[0]);

  let lastWidth = -1;
  for (const [width] of stops) {
    if (width - lastWidth < EPSILON) fail(caller, "each width in stops", "used once", width);
    lastWidth = width;
  }
  return stops;
}

/** Prints a size through points as a sum of clamps. */
export function formatStops(points: readonly Point[], settings: Settings, unit?: SizeUnit): string {
  const stretches = listStretches(points, settings);
  return formatSum(stretches.map(([from, to, stretch]) => formatClamp(from, to, stretch, unit)));
}

/**
 * The lines that add up to a size through points. The first is the size itself. Each later one is
 * only the change over its own widths, so it starts from zero.
 */
export function listStretches(points: readonly Point[], settings: Settings): Stretch[] {
  const stretches: Stretch[] = [];
  let last: Point | undefined;
  for (const [width, size] of points) {
    if (last) {
      const reached = stretches.length === 0 ? 0 : last[1];
      const stretch = { ...settings, minWidth: last[0], maxWidth: width };
      stretches.push([last[1] - reached, size - reached, stretch]);
    }
    last = [width, size];
  }
  return stretches;
}

export function formatSum(terms: readonly string[]): string {
  const sum = terms.join(" + ");
  return terms.length > 1 ? `calc(${sum})` : sum;
}
