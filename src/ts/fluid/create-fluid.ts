// Sass has no twin for this file: there, `@use … with` sets the project's defaults.
import { isMap, readConfig } from "../internal/config.js";
import { readArguments } from "./arguments.js";
import { calculateClamp, fluid } from "./clamp.js";
import { calculateClamps, generateClamp, generateClamps } from "./clamps.js";
import { getClamp } from "./get-clamp.js";
import { calculateGrid, generateGrid } from "./grid.js";
import { generateInterpolationRoot, interpolate } from "./interpolate.js";
import { readSettings, SETTING_KEYS } from "./settings.js";
import type { FluidSettings } from "./settings.js";
import { calculateSpaceScale, generateSpaceScale } from "./space-scale.js";
import { fluidStops } from "./stops.js";
import { generateTextStyles } from "./text-styles.js";
import { toViewport } from "./to-viewport.js";
import { generateTokens } from "./tokens.js";
import { calculateTypeScale, generateTypeScale } from "./type-scale.js";
import { checkWCAG } from "./wcag.js";

/** The fluid functions, with a project's defaults. */
export interface Fluid {
  calculateClamp: typeof calculateClamp;
  calculateClamps: typeof calculateClamps;
  calculateTypeScale: typeof calculateTypeScale;
  calculateSpaceScale: typeof calculateSpaceScale;
  calculateGrid: typeof calculateGrid;
  generateClamp: typeof generateClamp;
  generateClamps: typeof generateClamps;
  generateTypeScale: typeof generateTypeScale;
  generateSpaceScale: typeof generateSpaceScale;
  generateGrid: typeof generateGrid;
  generateTokens: typeof generateTokens;
  generateTextStyles: typeof generateTextStyles;
  getClamp: typeof getClamp;
  checkWCAG: typeof checkWCAG;
  /**
   * A CSS `clamp()` that grows from one size to another, between the project's two widths.
   *
   * @example
   * createFluid({ minWidth: 400, maxWidth: 1200 }).fluid(16, 32); // "clamp(1rem, 0.5rem + 2vw, 2rem)"
   */
  fluid: typeof fluid;
  fluidStops: typeof fluidStops;
  toViewport: typeof toViewport;
  interpolate: typeof interpolate;
  generateInterpolationRoot: typeof generateInterpolationRoot;
}

/**
 * The fluid functions with a project's own defaults. Any call can still override them.
 *
 * @example
 * const { fluid } = createFluid({ minWidth: 360 });
 */
export function createFluid(settings?: FluidSettings | null): Fluid {
  const project = readConfig("createFluid", settings ?? {}, SETTING_KEYS);
  readSettings("createFluid", project);
  const defaults = Object.entries(project).filter(([key]) => SETTING_KEYS.includes(key));

  function withDefaults<Config>(config: Config): Config {
    // A bad config goes through untouched, for the function to refuse under its own name.
    if (!isMap(config)) return config;
    const gaps = defaults.filter(([key]) => config[key] === undefined || config[key] === null);
    return { ...config, ...Object.fromEntries(gaps) };
  }

  return {
    calculateClamp: (config) => calculateClamp(withDefaults(config)),
    calculateClamps: (config) => calculateClamps(withDefaults(config)),
    calculateTypeScale: (config) => calculateTypeScale(withDefaults(config)),
    calculateSpaceScale: (config) => calculateSpaceScale(withDefaults(config)),
    calculateGrid: (config) => calculateGrid(withDefaults(config)),
    generateClamp: (config) => generateClamp(withDefaults(config)),
    generateClamps: (config) => generateClamps(withDefaults(config)),
    generateTypeScale: (config) => generateTypeScale(withDefaults(config)),
    generateSpaceScale: (config) => generateSpaceScale(withDefaults(config)),
    generateGrid: (config) => generateGrid(withDefaults(config)),
    generateTokens: (config) => generateTokens(withDefaults(config)),
    generateTextStyles: (config) => generateTextStyles(withDefaults(config)),
    getClamp,
    checkWCAG: (config) => checkWCAG(withDefaults(config)),
    fluid: (minSize, maxSize, ...rest: unknown[]) =>
      fluid(minSize, maxSize, withDefaults(readArguments("fluid", rest))),
    fluidStops: (stops, options) => fluidStops(stops, withDefaults(options ?? {})),
    toViewport: (size, options) => toViewport(size, withDefaults(options ?? {})),
    interpolate: (from, to, ...rest: unknown[]) =>
      interpolate(from, to, withDefaults(readArguments("interpolate", rest))),
    generateInterpolationRoot: (options) => generateInterpolationRoot(withDefaults(options ?? {})),
  };
}
