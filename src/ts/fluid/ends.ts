import { isMap } from "../internal/config.js";
import { splitDimension } from "../internal/dimension.js";
import { fail } from "../internal/errors.js";
import { readSize } from "./settings.js";
import type { Settings } from "./settings.js";

/** A bare number below this looks like a ratio, and one above it like px. */
export const MAX_RATIO = 4;

/**
 * Reads one end of a fluid size as px. For the mistakes that people often make, the error says
 * what does work. `config` is where the value came from.
 */
export function readEnd(
  settings: Settings,
  option: string,
  value: unknown,
  config: object = {},
): number {
  const advice = advise(value, config);
  if (advice)
    fail(settings.caller, option, `a number, or a length in px or rem (${advice})`, value);
  return readSize(settings, option, value);
}

function advise(value: unknown, config: object): string | null {
  const [, unit] = splitDimension(value);
  if (unit === "em" || unit === "%") return "interpolate() takes em and %";

  const sizes = value ?? config;
  if (isMap(sizes) && ("min" in sizes || "max" in sizes)) {
    return "write fluid(min, max), or the keys minSize and maxSize";
  }
  return isMap(value) ? "fluidStops() takes a map of widths to sizes" : null;
}
