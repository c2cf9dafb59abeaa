import { readConfig } from "../internal/config.js";
import { splitDimension } from "../internal/dimension.js";
import { show } from "../internal/errors.js";
import type { Length, OneOrMany } from "../internal/read.js";
import { readArguments } from "./arguments.js";
import type { FluidArguments } from "./arguments.js";
import { MAX_RATIO, readEnds } from "./ends.js";
import { formatClamp } from "./line.js";
import { formatPlaces } from "./places.js";
import { LINE_KEYS, readSettings, warn, warnOfWidths } from "./settings.js";
import type { FluidSettings, Settings } from "./settings.js";

/** The config of {@link calculateClamp}. */
export interface ClampConfig extends FluidSettings {
  /** The size at `minWidth` and below. */
  minSize: Length;
  /** The size at `maxWidth` and above. It may be the smaller of the two. */
  maxSize: Length;
}

export const CLAMP_KEYS = ["minSize", "maxSize", ...LINE_KEYS];

/**
 * A size that grows with the viewport.
 *
 * @example
 * calculateClamp({ minSize: 16, maxSize: 48 }); // "clamp(1rem, 0.3043rem + 3.4783vw, 3rem)"
 */
export function calculateClamp(config: ClampConfig): string {
  const settings = readSettings("calculateClamp", readConfig("calculateClamp", config, CLAMP_KEYS));
  warnOfWidths(settings);
  const [from, to, unit] = readEnds(settings, config.minSize, config.maxSize, config);
  return formatClamp(from, to, settings, unit);
}

/**
 * A CSS `clamp()` that grows from one size to another as the viewport widens, by default from
 * 320px to 1240px. The sizes are px or rem, or both are em. They may be followed by two widths,
 * a unit to grow with, and options.
 *
 * @param minSize The size at `minWidth` and below, or a list of them.
 * @param maxSize The size at `maxWidth` and above, or a list of as many.
 * @example
 * fluid("1rem", "2rem", 400, "75rem"); // "clamp(1rem, 0.5rem + 2vw, 2rem)"
 * fluid(16, 24, "cqi", { usePx: true });
 * fluid([16, 0], [32, 0]); // "clamp(…) 0"
 */
export function fluid(
  minSize: OneOrMany<Length>,
  maxSize: OneOrMany<Length>,
  ...rest: FluidArguments
): string;
// `Parameters<typeof fluid>` reads the last signature, so this one stays last. It has as many
// places as the first, or else a wrapper's `...args` would be `unknown` in the others.
/**
 * A CSS `clamp()` that grows from one size to another as the viewport widens, by default from
 * 320px to 1240px.
 *
 * @example
 * fluid(16, 32, { minWidth: 400, maxWidth: 1200 }); // "clamp(1rem, 0.5rem + 2vw, 2rem)"
 */
export function fluid(
  minSize: OneOrMany<Length>,
  maxSize: OneOrMany<Length>,
  options?: FluidSettings | null,
  ...none: [never?, never?, never?]
): string;
export function fluid(minSize: unknown, maxSize: unknown, ...rest: unknown[]): string {
  const config = readConfig("fluid", readArguments("fluid", rest), LINE_KEYS);
  const settings = readSettings("fluid", config);
  warnOfWidths(settings);
  if (Array.isArray(minSize) || Array.isArray(maxSize)) {
    return formatPlaces(minSize, maxSize, settings, config);
  }

  const [from, to, unit] = readEnds(settings, minSize, maxSize, config);
  warnOfRatios(settings, minSize, maxSize);
  return formatClamp(from, to, settings, unit);
}

/** Small bare numbers with decimals are far more often a line height, or rem, than px. */
export function warnOfRatios(settings: Settings, minSize: unknown, maxSize: unknown): void {
  const [from, fromUnit] = splitDimension(minSize);
  const [to, toUnit] = splitDimension(maxSize);
  if (
    fromUnit === "" &&
    toUnit === "" &&
    from >= 0 &&
    to >= 0 &&
    Math.max(from, to) < MAX_RATIO &&
    (from % 1 !== 0 || to % 1 !== 0)
  ) {
    warn(
      settings,
      `${show(from)} and ${show(to)} are read as px. Give them a unit, or use interpolate() for a ratio.`,
    );
  }
}
