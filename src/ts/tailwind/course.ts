// A course is the widths that a class's values are pinned to, and the CSS that runs between them.
import { formatChange, formatMix, formatProgress } from "../fluid/interpolate.js";
import { formatSize } from "../fluid/line.js";
import type { Settings } from "../fluid/settings.js";
import { formatStops } from "../fluid/stops.js";
import type { Point } from "../fluid/stops.js";
import { EPSILON, formatNumber, MAX_PRECISION } from "../internal/number.js";
import { refuse } from "./context.js";
import { findSharedUnit } from "./scales.js";
import type { Unit, Value } from "./scales.js";

export interface Course {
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
export function formatValues(values: readonly Value[], course: Course): string {
  const unit = findSharedUnit(values) ?? refuse("its values must share a unit, or be px and rem");
  const amount = values[0]?.amount ?? 0;
  if (values.some((value) => value.amount !== amount)) {
    return course.format(pinValues(values, course), unit);
  }
  const { settings } = course;
  return unit === "px"
    ? formatSize(amount, settings)
    : formatNumber(amount, settings.precision) + unit;
}

/** Pairs each value with its width, narrowest first. */
export function pinValues(values: readonly Value[], course: Course): Point[] {
  return values
    .map((value, index): Point => [course.widths[index] ?? 0, value.amount])
    .toSorted((a, b) => a[0] - b[0]);
}

/** A course through widths that the class names itself. */
export function createFixedCourse(widths: readonly number[], settings: Settings): Course {
  widths.forEach((width, index) => {
    if (widths.some((other, at) => at < index && Math.abs(other - width) < EPSILON)) {
      refuse(`it has two values at ${formatNumber(width, settings.precision)}px`);
    }
  });
  return {
    settings,
    widths,
    format: (points, unit) =>
      unit === "px" ? formatStops(points, settings) : formatMixes(points, unit, settings),
  };
}

/**
 * A course over the settings' range, unless a range class has set `variables`. Since the range is
 * unknown until the page runs, a length cannot be folded into the core's slope and intercept.
 */
export function createOpenCourse(variables: Position, settings: Settings): Course {
  const fallback = formatPosition(settings);
  const rise = `var(${variables.rise}, ${fallback.rise})`;
  const progress = `var(${variables.progress}, ${fallback.progress})`;
  const { precision } = settings;
  const pxPerUnit = settings.usePx ? 1 : settings.rootFontSize;

  function format(points: readonly Point[], unit: Unit): string {
    const from = points[0]?.[1] ?? 0;
    const to = points[1]?.[1] ?? 0;
    if (unit !== "px") return formatMix(from, to, unit, progress, precision);

    const start = formatSize(from, settings);
    const end = formatSize(to, settings);
    const change = formatChange(from / pxPerUnit, to / pxPerUnit, precision);
    const line = `${start} + ${change} * ${rise}`;
    return from < to ? `clamp(${start}, ${line}, ${end})` : `clamp(${end}, ${line}, ${start})`;
  }
  return { settings, widths: [settings.minWidth, settings.maxWidth], format };
}

/** The {@link Position} along the settings' range. */
export function formatPosition(settings: Settings): Position {
  const { minWidth, maxWidth, relativeTo } = settings;
  const exact = { ...settings, precision: MAX_PRECISION };
  const span = (maxWidth - minWidth) / (settings.usePx ? 1 : settings.rootFontSize);
  return {
    rise: `(100${relativeTo} - ${formatSize(minWidth, exact)}) / ${formatExactly(span)}`,
    progress: formatProgressBetween(minWidth, maxWidth, settings),
  };
}

/** The settings for a class that follows its container, in the project's container unit if any. */
export function relativeToContainer(settings: Settings): Settings {
  return settings.relativeTo.startsWith("cq") ? settings : { ...settings, relativeTo: "cqi" };
}

/** `formatStops` for what `clamp()` cannot do: each stretch after the first adds its own change. */
function formatMixes(points: readonly Point[], unit: Unit, settings: Settings): string {
  const terms = points.flatMap(([width, amount], index) => {
    const last = points[index - 1];
    if (!last) return [];
    const reached = index === 1 ? 0 : last[1];
    const progress = formatProgressBetween(last[0], width, settings);
    return formatMix(last[1] - reached, amount - reached, unit, progress, settings.precision);
  });
  return terms.length > 1 ? `calc(${terms.join(" + ")})` : terms.join("");
}

function formatProgressBetween(minWidth: number, maxWidth: number, settings: Settings): string {
  return formatProgress(formatExactly(minWidth), formatExactly(maxWidth - minWidth), settings);
}

function formatExactly(value: number): string {
  return formatNumber(value, MAX_PRECISION);
}
