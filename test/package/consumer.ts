// Compiled in a project that has installed the package. Each expected error must occur.
import "fluid-fade/fade.css";
import {
  calculateClamp,
  calculateTypeScale,
  createFluid,
  fluid,
  generateTextStyles,
  generateTokens,
  getClamp,
  interpolate,
} from "fluid-fade";
import type { Amount, FluidSettings } from "fluid-fade";
import { scrollFade } from "fluid-fade/dom";
import postcssFluid from "fluid-fade/postcss";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import type { PxToViewportOptions } from "fluid-fade/postcss/px-to-viewport";
import { useScrollFade } from "fluid-fade/react";
import tailwindFluid, { withFluid } from "fluid-fade/tailwind";
import * as utopia from "fluid-fade/utopia";

const shared = { minWidth: 360, minSize: 16, maxSize: "2rem", positiveSteps: 2 } as const;

// Hoisted values lose their literal types, and a theme's helper returns a plain string.
const tokens = {
  gutter: [16, 32],
  gap: {
    stops: [
      [320, 8],
      [900, 16],
    ],
  },
};
const styles = { h1: [32, 64, [1.3, 1.1]], body: [16, "1.125rem", 1.5] };
const spacing = (count: number): string => `${count * 8}px`;
const padding: readonly number[] = [16, 0];

export const properties = [generateTokens({ tokens }), generateTextStyles({ styles })];
export const values: string[] = [
  calculateClamp(shared),
  fluid("1rem", 24, { maxWidth: "90em", relativeTo: "cqw", usePx: null }),
  fluid(spacing(2), spacing(4), spacing(50), "75rem", "cqi", { precision: 2 }),
  fluid(16, 32, spacing(50), spacing(150)),
  fluid(16, 32, undefined, null, "cqi"),
  createFluid().fluid(padding, [32, 0], "container"),
  interpolate("var(--a)", "2rem", 400, "75rem", "cqi", { precision: 2 }),
  createFluid().interpolate([0, "1em"], [0, "2em"], "cqi"),
  getClamp(createFluid().calculateSpaceScale(shared), "s-m"),
  createFluid().getClamp(utopia.calculateClamps({ minWidth: 1, maxWidth: 2, pairs: [] }), -2),
  createFluid({ minWidth: 360 }).toViewport(24, { min: 16 }),
  ...Object.values(generateTokens({ tokens: { a: [1, 2], b: { stops: { 320: 1, "60rem": 2 } } } })),
];

// Wrappers that take their types from the function.
const bound = createFluid().fluid;
export const wrappers = [
  (...args: Parameters<typeof fluid>) => fluid(...args),
  (...args: Parameters<typeof bound>) => bound(...args),
  (options?: Parameters<typeof fluid>[2]) => fluid(1, 2, options),
  (options?: Parameters<typeof bound>[2]) => bound(1, 2, { ...options, usePx: true }),
];
export const standIns: (typeof fluid)[] = [
  (min, max, options) => fluid(min, max, options),
  (...args) => fluid(...args),
];
export const boundStandIn: typeof bound = (min, max, options) => bound(min, max, options);

export const mixes: (typeof interpolate)[] = [
  (from, to, options) => interpolate(from, to, options),
  (from: Amount, to: Amount, options?: FluidSettings | null) => interpolate(from, to, options),
  (...args: Parameters<typeof interpolate>) => interpolate(...args),
];

export const steps = (config: utopia.UtopiaTypeConfig): utopia.UtopiaStep[] =>
  utopia.calculateTypeScale(config);
export const pairs = (config: utopia.UtopiaSpaceConfig): utopia.UtopiaSize[] =>
  utopia.calculateSpaceScale(config).oneUpPairs;
export const adapters = [
  postcssFluid(),
  pxToViewport({} satisfies PxToViewportOptions),
  tailwindFluid,
  withFluid,
  useScrollFade,
];
export const hasMore: boolean = scrollFade(document.body, { axis: "y" }).state.bottom;

// @ts-expect-error: a misspelt key
calculateClamp({ minSize: 16, maxSize: 24, minWidht: 400 });
// @ts-expect-error: a misspelt key in a shorthand
fluid(16, 24, { usepx: true });
// @ts-expect-error: a misspelt key in a token
generateTokens({ tokens: { a: { minSize: 1, maxSize: 2, maxwidth: 900 } } });
// @ts-expect-error: a misspelt key after the widths
fluid(16, 24, 400, 1200, { usepx: true });
// @ts-expect-error: a misspelt key for interpolate
interpolate(1, 2, { usePx: true, minwidth: 0 });
// @ts-expect-error: a unit that is not relative
fluid(16, 24, 400, 1200, "px");
// @ts-expect-error: an unknown ratio
calculateTypeScale({ minFontSize: 16, maxFontSize: 20, minTypeScale: 1.2, maxTypeScale: "gold" });
