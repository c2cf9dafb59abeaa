// Which widths a class's values belong to, and which of the core's formats prints them.
import {
  EPSILON,
  formatMix,
  formatMixedStops,
  formatNumber,
  formatProgress,
  formatRise,
  formatRisingClamp,
  formatSize,
  formatStops,
} from "../../core.js";
import type { Point, Settings } from "../../core.js";
import { refuse } from "../refusal.js";
import { findSharedUnit } from "./reader.js";
import type { Unit, Value } from "./reader.js";

/** How a class gets from one value to the next as the width changes. */
export interface Scaling {
  settings: Settings;
  /** One for each value, in px and in any order. */
  widths: readonly number[];
  /** Prints amounts that differ. The points come narrowest first. */
  format: (points: readonly Point[], unit: Unit) => string;
}

/** How far the width is along a range, in the two forms that classes multiply. */
export interface Position {
  /** A length that is 0 at the range's start and 1rem at its end (1px under `usePx`). */
  rise: string;
  /** A number from 0 to 1. */
  progress: string;
}

/** The variables that hold a {@link Position}, for an element and for what it sets on children. */
export const OWN_POSITION: Position = { rise: "--fl-rise", progress: "--fl-progress" };
export const PARENT_POSITION: Position = {
  rise: "--fl-parent-rise",
  progress: "--fl-parent-progress",
};

/** Prints the CSS that takes each value at its width. */
export function formatValues(values: readonly Value[], scaling: Scaling): string {
  const unit = findSharedUnit(values) ?? refuse("its values must share a unit, or be px and rem");
  const amount = values[0]?.amount ?? 0;
  if (values.some((value) => value.amount !== amount)) {
    return scaling.format(pinValues(values, scaling), unit);
  }
  const { settings } = scaling;
  return unit === "px"
    ? formatSize(amount, settings)
    : formatNumber(amount, settings.precision) + unit;
}

/** Pairs each value with its width, narrowest first. */
export function pinValues(values: readonly Value[], scaling: Scaling): Point[] {
  return values
    .map((value, index): Point => [scaling.widths[index] ?? 0, value.amount])
    .toSorted((a, b) => a[0] - b[0]);
}

/** A scaling through widths that the class names itself. */
export function createFixedScaling(widths: readonly number[], settings: Settings): Scaling {
  widths.forEach((width, index) => {
    if (widths.some((other, at) => at < index && Math.abs(other - width) < EPSILON)) {
      refuse(`it has two values at ${formatNumber(width, settings.precision)}px`);
    }
  });
  return {
    settings,
    widths,
    format: (points, unit) =>
      unit === "px" ? formatStops(points, settings) : formatMixedStops(points, unit, settings),
  };
}

/**
 * A scaling over the settings' range, unless a range class has set `variables`. Since the range is
 * unknown until the page runs, a length cannot be folded into the core's slope and intercept.
 */
export function createOpenScaling(variables: Position, settings: Settings): Scaling {
  const fallback = formatPosition(settings);
  const rise = `var(${variables.rise}, ${fallback.rise})`;
  const progress = `var(${variables.progress}, ${fallback.progress})`;

  function format(points: readonly Point[], unit: Unit): string {
    const from = points[0]?.[1] ?? 0;
    const to = points[1]?.[1] ?? 0;
    return unit === "px"
      ? formatRisingClamp(from, to, rise, settings)
      : formatMix(from, to, unit, progress, settings.precision);
  }
  return { settings, widths: [settings.minWidth, settings.maxWidth], format };
}

/** The {@link Position} along the settings' range. */
export function formatPosition(settings: Settings): Position {
  return { rise: formatRise(settings), progress: formatProgress(settings) };
}

/** The settings for a class that follows its container, in the project's container unit if any. */
export function relativeToContainer(settings: Settings): Settings {
  return settings.relativeTo.startsWith("cq") ? settings : { ...settings, relativeTo: "cqi" };
}
