// `fluid()` over two lists, for a shorthand property such as `padding`.
import { fail } from "../internal/errors.js";
import { EPSILON } from "../internal/number.js";
import { MAX_STEPS } from "../internal/read.js";
import { formatClamp, formatSize } from "./line.js";
import { readSize } from "./settings.js";
import type { Settings } from "./settings.js";

/** Prints one value for each place in two lists, joined by spaces. `read` reads each size. */
export function formatPlaces(
  minSize: unknown,
  maxSize: unknown,
  settings: Settings,
  read = readSize,
): string {
  const starts: unknown[] = [minSize].flat();
  const ends: unknown[] = [maxSize].flat();
  if (starts.length === 0 || starts.length > MAX_STEPS) {
    fail(settings.caller, "minSize", `from 1 to ${MAX_STEPS} sizes`, minSize);
  }
  if (ends.length !== starts.length) {
    fail(settings.caller, "maxSize", `as many sizes as minSize (${starts.length})`, maxSize);
  }

  const values = starts.map((start, index) => {
    const end = ends[index];
    if (start === "auto" && end === "auto") return start;
    const from = read(settings, "each size in minSize", start);
    const to = read(settings, "each size in maxSize", end);
    return formatPlace(from, to, settings);
  });
  return values.join(" ");
}

function formatPlace(from: number, to: number, settings: Settings): string {
  if (Math.abs(to - from) > EPSILON) return formatClamp(from, to, settings);
  return Math.abs(from) > EPSILON ? formatSize(from, settings) : "0";
}
