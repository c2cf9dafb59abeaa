// The sizes in a project's config, which take no em. Sass reads no config, so this file has no twin.
import { fail } from "../internal/errors.js";
import { findEm, readEnd } from "./ends.js";
import type { Settings } from "./settings.js";
import { listStops } from "./stops.js";
import type { Point } from "./stops.js";

const EM_HINT =
  "A config takes no em, since design-token files have only px and rem. Use rem here, or fluid() for a size in em.";

/** Reads a config's stops as points, narrowest first. */
export function readStops(settings: Settings, value: unknown): Point[] {
  return listStops(settings, value).map(([width, size]) => [
    width,
    readConfigSize(settings, "each size in stops", size),
  ]);
}

/** Checks the two ends of a config's token or text style. */
export function checkConfigEnds(settings: Settings, entry: Record<string, unknown>): void {
  readConfigSize(settings, "minSize", entry.minSize, entry);
  readConfigSize(settings, "maxSize", entry.maxSize, entry);
}

function readConfigSize(settings: Settings, option: string, value: unknown, entry = {}): number {
  if (findEm([value])) {
    fail(settings.caller, option, "a number, or a length in px or rem", value, EM_HINT);
  }
  return readEnd(settings, option, value, entry);
}
