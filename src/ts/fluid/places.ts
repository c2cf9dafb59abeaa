// A value from two lists, for a shorthand property such as `padding`.
import { fail } from "../internal/errors.js";
import { EPSILON } from "../internal/number.js";
import { MAX_STEPS } from "../internal/read.js";
import { readEnds } from "./ends.js";
import type { Ends } from "./ends.js";
import { formatClamp, formatSize } from "./line.js";
import type { Settings } from "./settings.js";

/** Reads two lists as the two ends of each place. */
export function readPlaces(
  settings: Settings,
  minSize: unknown,
  maxSize: unknown,
  minOption: string,
  maxOption: string,
): [start: unknown, end: unknown][] {
  const starts: unknown[] = [minSize].flat();
  const ends: unknown[] = [maxSize].flat();
  const { caller } = settings;
  if (starts.length === 0 || starts.length > MAX_STEPS) {
    fail(caller, minOption, `from 1 to ${MAX_STEPS} sizes`, minSize);
  }
  if (maxSize === undefined || maxSize === null) {
    fail(caller, maxOption, "given", maxSize, "A comma may be missing after the first size.");
  }
  if (ends.length !== starts.length) {
    fail(caller, maxOption, `as many sizes as ${minOption} (${starts.length})`, maxSize);
  }
  return starts.map((start, index) => [start, ends[index]]);
}

/** Prints one size for each place in two lists, joined by spaces. */
export function formatPlaces(
  minSize: unknown,
  maxSize: unknown,
  settings: Settings,
  config: object,
): string {
  const options = ["each size in minSize", "each size in maxSize"] as const;
  const places = readPlaces(settings, minSize, maxSize, "minSize", "maxSize");
  const values = places.map(([start, end]) => {
    if (start === "auto" && end === "auto") return start;
    return formatPlace(settings, ...readEnds(settings, start, end, config, options));
  });
  return values.join(" ");
}

function formatPlace(settings: Settings, ...[from, to, unit]: Ends): string {
  if (Math.abs(to - from) > EPSILON) return formatClamp(from, to, settings, unit);
  return Math.abs(from) > EPSILON ? formatSize(from, settings, unit) : "0";
}
