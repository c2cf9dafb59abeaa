import { readConfig } from "../internal/config.js";
import type { CustomProperties, PrefixOption } from "../internal/css-text.js";
import { splitDimension } from "../internal/dimension.js";
import { fail } from "../internal/errors.js";
import { EPSILON, isInRange, roundTo } from "../internal/number.js";
import { MAX_STEPS, readChoice, readCount } from "../internal/read.js";
import type { Length } from "../internal/read.js";
import { readEnd, warnOfNegative } from "./ends.js";
import { LABEL_STYLES, typeLabel } from "./labels.js";
import type { LabelStyle } from "./labels.js";
import { formatClamp } from "./line.js";
import { readNamePrefix } from "./names.js";
import { LINE_KEYS, readSettings, warnOfWidths } from "./settings.js";
import type { FluidSettings, Settings } from "./settings.js";
import { enforceZoom, findZoomFailure, pointsBetween } from "./wcag.js";

export const RATIOS = {
  "minor-second": 1.067,
  "major-second": 1.125,
  "minor-third": 1.2,
  "major-third": 1.25,
  "perfect-fourth": 1.333,
  "augmented-fourth": 1.414,
  "perfect-fifth": 1.5,
  "minor-sixth": 1.6,
  golden: 1.618,
  "major-sixth": 1.667,
  "minor-seventh": 1.778,
  "major-seventh": 1.875,
  octave: 2,
};

/** How much larger each step is than the last: a number, or a name such as `"major-third"`. */
export type Ratio = number | keyof typeof RATIOS;

/** The config of {@link calculateTypeScale}. */
export interface TypeScaleConfig extends FluidSettings {
  /** The size of step 0 at `minWidth`. */
  minFontSize: Length;
  /** The size of step 0 at `maxWidth`. */
  maxFontSize: Length;
  /** The ratio between steps at `minWidth`. */
  minTypeScale: Ratio;
  /** The ratio between steps at `maxWidth`. */
  maxTypeScale: Ratio;
  /** How many steps lie above step 0, up to 100. Defaults to 0. */
  positiveSteps?: number | null | undefined;
  /** How many steps lie below step 0, up to 100. Defaults to 0. */
  negativeSteps?: number | null | undefined;
  /** How steps are named. Defaults to `"utopia"`. */
  labelStyle?: LabelStyle | null | undefined;
}

/** One step of a type scale. */
export interface TypeStep {
  /** The distance from the base size, such as -1, 0 or 2. */
  step: number;
  /** The step's name in the chosen `labelStyle`. */
  label: string;
  /** The size in px at `minWidth`. */
  minFontSize: number;
  /** The size in px at `maxWidth`. */
  maxFontSize: number;
  /** `minFontSize` again, as utopia-core-scss names it. */
  minSize: number;
  /** `maxFontSize` again, as utopia-core-scss names it. */
  maxSize: number;
  /** The CSS value. */
  clamp: string;
  /** The widths, in whole px, at which the step cannot be zoomed to 200%, or null. */
  wcagViolation: { from: number; to: number } | null;
}

type Step = [step: number, label: string, from: number, to: number];

const KEYS = [
  ...LINE_KEYS,
  "minFontSize",
  "maxFontSize",
  "minTypeScale",
  "maxTypeScale",
  "positiveSteps",
  "negativeSteps",
  "labelStyle",
];

/**
 * A fluid type scale, smallest step first.
 *
 * @example
 * calculateTypeScale({
 *   minFontSize: 18, maxFontSize: 20, minTypeScale: 1.2, maxTypeScale: "major-third",
 *   positiveSteps: 5, negativeSteps: 2,
 * });
 */
export function calculateTypeScale(config: TypeScaleConfig): TypeStep[] {
  const settings = readSettings(
    "calculateTypeScale",
    readConfig("calculateTypeScale", config, KEYS),
  );

  return readSteps(settings, config).map(([step, label, from, to]) => {
    const minSize = roundTo(from, settings.precision);
    const maxSize = roundTo(to, settings.precision);
    const range = findZoomFailure(pointsBetween(from, to, settings));
    return {
      step,
      label,
      minFontSize: minSize,
      maxFontSize: maxSize,
      minSize,
      maxSize,
      clamp: formatClamp(from, to, settings),
      wcagViolation: range && { from: roundTo(range[0], 0), to: roundTo(range[1], 0) },
    };
  });
}

/**
 * A type scale as custom properties, checked against WCAG 1.4.4. `prefix` defaults to `"step-"`.
 *
 * @example
 * generateTypeScale(config); // { "--step--1": "clamp(…)", "--step-0": "clamp(…)", … }
 */
export function generateTypeScale(config: TypeScaleConfig & PrefixOption): CustomProperties {
  return declareTypeScale("generateTypeScale", config);
}

/** {@link generateTypeScale}, for an adapter whose messages start with a name of its own. */
export function declareTypeScale(
  caller: string,
  config: TypeScaleConfig & PrefixOption,
): CustomProperties {
  const settings = readSettings(caller, readConfig(caller, config, [...KEYS, "prefix", "wcag"]));
  const prefix = readNamePrefix(settings, config, "step-");

  const properties: CustomProperties = {};
  for (const [, label, from, to] of readSteps(settings, config)) {
    enforceZoom(settings, `--${prefix}${label}`, pointsBetween(from, to, settings));
    properties[`--${prefix}${label}`] = formatClamp(from, to, settings);
  }
  return properties;
}

function readSteps(settings: Settings, config: TypeScaleConfig): Step[] {
  warnOfWidths(settings);
  const { caller } = settings;
  const minSize = readBaseSize(settings, "minFontSize", config.minFontSize);
  const maxSize = readBaseSize(settings, "maxFontSize", config.maxFontSize);
  const minRatio = readRatio(caller, "minTypeScale", config.minTypeScale);
  const maxRatio = readRatio(caller, "maxTypeScale", config.maxTypeScale);
  const above = readCount(caller, "positiveSteps", config.positiveSteps ?? 0, MAX_STEPS);
  const below = readCount(caller, "negativeSteps", config.negativeSteps ?? 0, MAX_STEPS);
  const style = readChoice(caller, "labelStyle", config.labelStyle ?? "utopia", LABEL_STYLES);

  // One ratio at a time, since pow() differs in its last bit from one runtime to another.
  const steps: Step[] = [[0, typeLabel(0, style), minSize, maxSize]];
  let from = minSize;
  let to = maxSize;
  for (let step = -1; step >= -below; step -= 1) {
    from /= minRatio;
    to /= maxRatio;
    steps.unshift([step, typeLabel(step, style), from, to]);
  }
  checkReach(caller, "negativeSteps", below, from, to);

  from = minSize;
  to = maxSize;
  for (let step = 1; step <= above; step += 1) {
    from *= minRatio;
    to *= maxRatio;
    steps.push([step, typeLabel(step, style), from, to]);
  }
  checkReach(caller, "positiveSteps", above, from, to);
  return steps;
}

function readBaseSize(settings: Settings, option: string, value: unknown): number {
  const size = readEnd(settings, option, value);
  warnOfNegative(settings, option, value);
  return size;
}

/** Reads a ratio, which may be a name. */
export function readRatio(caller: string, option: string, value: unknown): number {
  const [amount, unit] = splitDimension(value);
  if (unit === "" && amount > EPSILON && isInRange(amount)) return amount;

  const named = Object.entries(RATIOS).find(([name]) => name === value);
  if (named) return named[1];
  return fail(
    caller,
    option,
    `a number above 0, or one of ${Object.keys(RATIOS).join(", ")}`,
    value,
  );
}

function checkReach(caller: string, option: string, count: number, from: number, to: number): void {
  if (!isInRange(from) || !isInRange(to)) {
    fail(caller, option, "few enough that sizes stay finite at these ratios", count);
  }
}
