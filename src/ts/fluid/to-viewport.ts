import { readConfig } from "../internal/config.js";
import { fail, show } from "../internal/errors.js";
import { EPSILON, formatNumber } from "../internal/number.js";
import { readWidth } from "../internal/read.js";
import type { Length, Width } from "../internal/read.js";
import { formatSize } from "./line.js";
import { DEFAULTS, PRINT_KEYS, readSettings, readSize, readUnit } from "./settings.js";
import type { FluidSettings, RelativeTo } from "./settings.js";

/** The options of {@link toViewport}. Here `precision` defaults to 5. */
export interface ViewportOptions extends FluidSettings {
  /** The width of the design that the size was measured in. Defaults to 375. */
  designWidth?: Width | null | undefined;
  /** The least that the result may be. */
  min?: Length | null | undefined;
  /** The most that the result may be. */
  max?: Length | null | undefined;
  /** The unit to print. Defaults to `relativeTo`, and so to vw. */
  unit?: RelativeTo | null | undefined;
}

const KEYS = [...PRINT_KEYS, "designWidth", "min", "max", "unit"];

/** Here the viewport unit carries the whole size, so it gets one more decimal. */
const VIEWPORT_PRECISION = 5;

/**
 * A size in proportion to a design's width, optionally bounded.
 * Text sized this way does not grow with browser zoom: use `fluid` for that.
 *
 * @example
 * toViewport(24); // "6.4vw"
 * toViewport(24, { min: 16, max: 32 }); // "clamp(1rem, 6.4vw, 2rem)"
 */
export function toViewport(size: Length, options?: ViewportOptions | null): string {
  const caller = "toViewport";
  const config = readConfig(caller, options ?? {}, KEYS);
  const settings = readSettings(caller, config, { ...DEFAULTS, precision: VIEWPORT_PRECISION });
  const unit = readUnit(caller, "unit", config.unit ?? settings.relativeTo);
  const designWidth = readWidth(caller, "designWidth", config.designWidth ?? 375);
  if (designWidth < EPSILON) fail(caller, "designWidth", "more than 0", config.designWidth);

  const px = readSize(settings, "size", size);
  const min = (config.min ?? null) === null ? null : readSize(settings, "min", config.min);
  const max = (config.max ?? null) === null ? null : readSize(settings, "max", config.max);
  if (min !== null && max !== null && min - max > EPSILON) {
    fail(caller, "max", `at least min (${show(config.min)})`, config.max);
  }

  return formatBounded(
    formatProportion(px, designWidth, unit, settings.precision),
    min === null ? null : formatSize(min, settings),
    max === null ? null : formatSize(max, settings),
  );
}

/** Prints a size as a share of a design's width, both in px. */
export function formatProportion(
  size: number,
  designWidth: number,
  unit: string,
  precision: number,
): string {
  return formatNumber((size * 100) / designWidth, precision) + unit;
}

/** Keeps a value within whichever bounds are given. */
export function formatBounded(value: string, min: string | null, max: string | null): string {
  if (min !== null && max !== null) return `clamp(${min}, ${value}, ${max})`;
  if (min !== null) return `max(${min}, ${value})`;
  if (max !== null) return `min(${value}, ${max})`;
  return value;
}
