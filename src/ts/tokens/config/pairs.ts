// A section's sizes as designers see them: a narrow and a wide one under each name. Each function
// takes options that the core has accepted, and the settings that the section itself gives.
import {
  calculateSpaceScale,
  calculateTypeScale,
  isMap,
  MAX_PRECISION,
  readSettings,
  readStops,
  splitDimension,
} from "../../core.js";
import type { FluidSettings } from "../../core.js";
import { pickSettings } from "./config.js";
import type { Options, Sections } from "./config.js";

export interface Pair {
  /** The token's name, without its two dashes. */
  name: string;
  /** A number of px, or a length in px or rem. */
  min: number | string;
  max: number | string;
  /** All else that it takes to make the token again: its `kind`, `stops`, and options of its own. */
  details: Options;
}

/** Every decimal is kept, or the clamp made from a pair could differ in its last digit. */
const EXACT = { precision: MAX_PRECISION, onWarning() {} };

export function listTypeSteps(options: Sections["type"], own: FluidSettings): Pair[] {
  return calculateTypeScale({ ...options, ...EXACT }).map(({ label, minSize, maxSize }) =>
    toPair((options.prefix ?? "step-") + label, minSize, maxSize, { kind: "text", ...own }),
  );
}

export function listSpaces(options: Sections["space"], own: FluidSettings): Pair[] {
  const scale = calculateSpaceScale({ ...options, ...EXACT });
  const spaces = [...scale.sizes, ...(scale.allPairs ?? scale.oneUpPairs), ...scale.customPairs];
  // A custom pair may repeat one that the scale already has.
  const byLabel = new Map(spaces.map((space) => [space.label, space]));
  return Array.from(byLabel, ([label, { minSize, maxSize }]) =>
    toPair((options.prefix ?? "space-") + label, minSize, maxSize, own),
  );
}

export function listGutter(options: Sections["grid"], own: FluidSettings): Pair[] {
  const { prefix, minGutter, maxGutter, columnMaxWidth, columns } = options;
  const details = { kind: "grid", columnMaxWidth, columns, ...own };
  return [toPair(`${prefix ?? "grid-"}gutter`, minGutter, maxGutter, details)];
}

export function listTokens(options: Sections["tokens"], own: FluidSettings): Pair[] {
  return Object.entries(options.tokens).map(([key, value]) => {
    const name = (options.prefix ?? "") + key;
    const token = toOptions(value);
    const settings = { ...own, ...pickSettings(token) };
    if (!token.stops) return toPair(name, token.minSize, token.maxSize, settings);
    const stops = readStops(readSettings(name, { ...options, ...settings }), token.stops);
    return toPair(name, stops[0]?.[1], stops.at(-1)?.[1], { ...settings, stops });
  });
}

export function listTextStyles(options: Sections["textStyles"], own: FluidSettings): Pair[] {
  return Object.entries(options.styles).map(([key, value]) => {
    const { minSize, maxSize, lineHeight, letterSpacing, fontWeight, ...rest } = toOptions(value);
    const details = { ...own, ...pickSettings(rest), lineHeight, letterSpacing, fontWeight };
    const name = (options.prefix ?? "text-") + key;
    return toPair(name, minSize, maxSize, { kind: "text", ...details });
  });
}

export function toPair(name: string, min: unknown, max: unknown, details: object): Pair {
  // The kind is always given, or a reader would guess it from the name.
  return { name, min: toSize(min), max: toSize(max), details: { kind: "size", ...details } };
}

/** A token or a style, which may be a list for short. */
function toOptions(value: unknown): Options {
  const [minSize, maxSize, lineHeight] = [value].flat();
  return isMap(value) ? value : { minSize, maxSize, lineHeight };
}

function toSize(value: unknown): number | string {
  const [amount, unit] = splitDimension(value);
  return unit === "rem" ? `${amount}rem` : amount;
}
