// The names, results and order of utopia-core, over this package's arithmetic and checks.
import * as core from "./fluid/index.js";
import { show } from "./internal/errors.js";
import { MAX_PRECISION } from "./internal/number.js";
import { isMap } from "./internal/config.js";

interface Widths {
  minWidth: number;
  maxWidth: number;
  relativeTo?: "viewport" | "viewport-width" | "container";
}

/** The config of {@link calculateClamp}. */
export interface UtopiaClampConfig extends Widths {
  minSize: number;
  maxSize: number;
  usePx?: boolean;
}

/** The config of {@link calculateClamps}. */
export interface UtopiaClampsConfig extends Widths {
  pairs: [number, number][];
}

/** One result of {@link calculateClamps}. */
export interface UtopiaClamp {
  label: string;
  clamp: string;
}

/** The config of {@link calculateTypeScale}. */
export interface UtopiaTypeConfig extends Widths {
  minFontSize: number;
  maxFontSize: number;
  minTypeScale: number;
  maxTypeScale: number;
  positiveSteps?: number;
  negativeSteps?: number;
  labelStyle?: core.LabelStyle;
}

/** One step of a type scale. */
export interface UtopiaStep {
  step: number;
  label: string;
  minFontSize: number;
  maxFontSize: number;
  wcagViolation?: { from: number; to: number } | null;
  clamp: string;
}

/** The config of {@link calculateSpaceScale}. */
export interface UtopiaSpaceConfig extends Widths {
  minSize: number;
  maxSize: number;
  positiveSteps?: number[];
  negativeSteps?: number[];
  customSizes?: string[];
}

/** A size or a pair in a space scale. As in Utopia, a pair's `multiplier` is typed but not set. */
export type UtopiaSize = core.SpaceSize;

/** The result of {@link calculateSpaceScale}. */
export interface UtopiaSpaceScale {
  sizes: UtopiaSize[];
  oneUpPairs: UtopiaSize[];
  customPairs: UtopiaSize[];
}

/** A size that grows with the viewport. */
export const calculateClamp: (config: UtopiaClampConfig) => string = core.calculateClamp;

/** Several fluid sizes over the same widths. */
export function calculateClamps(config: UtopiaClampsConfig): UtopiaClamp[] {
  return core.calculateClamps(override(config, { usePx: false, pairs: config?.pairs ?? [] }));
}

/** A fluid type scale, largest step first. */
export function calculateTypeScale(config: UtopiaTypeConfig): UtopiaStep[] {
  return core
    .calculateTypeScale(override(config, { usePx: false }))
    .map(({ step, label, minFontSize, maxFontSize, wcagViolation, clamp }) => ({
      step,
      label,
      minFontSize,
      maxFontSize,
      wcagViolation,
      clamp,
    }))
    .toReversed();
}

/** A fluid space scale. A custom pair that names no size is skipped, with a warning. */
export function calculateSpaceScale(config: UtopiaSpaceConfig): UtopiaSpaceScale {
  const changes = { usePx: false, allPairs: false, customSizes: keepKnownPairs(config) };
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- see UtopiaSize
  return core.calculateSpaceScale(override(config, changes)) as UtopiaSpaceScale;
}

/** The first and last widths at which a font size fails WCAG 1.4.4, or `[]` if it passes. */
export function checkWCAG(config: {
  min: number;
  max: number;
  minWidth: number;
  maxWidth: number;
}): number[] {
  return core.checkWCAG(override(config, { precision: MAX_PRECISION })) ?? [];
}

/** A bad config goes through untouched, for the core to refuse. */
function override<Config>(config: Config, changes: object): Config {
  return isMap(config) ? { ...config, ...changes } : config;
}

function keepKnownPairs(config: UtopiaSpaceConfig & core.FluidSettings): string[] {
  if (!config?.customSizes) return [];
  const { positiveSteps, negativeSteps, customSizes, onWarning } = config;
  const { sizes } = core.calculateSpaceScale({
    minSize: 0,
    maxSize: 0,
    positiveSteps,
    negativeSteps,
  });
  const labels = sizes.map(({ label }) => label);

  return [customSizes].flat().filter((name) => {
    const ends = typeof name === "string" ? name.split("-") : [];
    if (ends.length === 2 && ends.every((end) => labels.includes(end))) return true;
    (onWarning ?? console.warn)(
      `calculateSpaceScale: skipped ${show(name)} in customSizes, since the sizes are ${labels.join(", ")}.`,
    );
    return false;
  });
}
