import { readConfig } from "../internal/config.js";
import type { Length } from "../internal/read.js";
import { formatClamp } from "./line.js";
import { readSettings, readSize } from "./settings.js";
import type { FluidSettings } from "./settings.js";

/** The config of {@link calculateClamp}. */
export interface ClampConfig extends FluidSettings {
  /** The size at `minWidth` and below. */
  minSize: Length;
  /** The size at `maxWidth` and above. It may be the smaller of the two. */
  maxSize: Length;
}

/**
 * A size that grows with the viewport.
 *
 * @example
 * calculateClamp({ minSize: 16, maxSize: 48 }); // "clamp(1rem, 0.3043rem + 3.4783vw, 3rem)"
 */
export function calculateClamp(config: ClampConfig): string {
  const settings = readSettings("calculateClamp", readConfig("calculateClamp", config));
  const from = readSize(settings, "minSize", config.minSize);
  const to = readSize(settings, "maxSize", config.maxSize);
  return formatClamp(from, to, settings);
}

/**
 * {@link calculateClamp} in short.
 *
 * @param minSize The size at `minWidth` and below.
 * @param maxSize The size at `maxWidth` and above.
 * @example
 * fluid(16, 24, { maxWidth: "90rem" }); // "clamp(1rem, 0.8571rem + 0.7143vw, 1.5rem)"
 */
export function fluid(minSize: Length, maxSize: Length, options?: FluidSettings | null): string {
  const settings = readSettings("fluid", readConfig("fluid", options ?? {}));
  const from = readSize(settings, "minSize", minSize);
  const to = readSize(settings, "maxSize", maxSize);
  return formatClamp(from, to, settings);
}
