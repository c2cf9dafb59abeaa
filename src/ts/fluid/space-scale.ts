import { readConfig } from "../internal/config.js";
import type { CustomProperties, PrefixOption } from "../internal/css-text.js";
import { splitDimension } from "../internal/dimension.js";
import { fail } from "../internal/errors.js";
import { roundTo } from "../internal/number.js";
import { MAX_ITEMS, MAX_STEPS, readFlag, readList } from "../internal/read.js";
import type { Length, OneOrMany } from "../internal/read.js";
import { readEnd } from "./ends.js";
import { spaceLabel } from "./labels.js";
import { formatClamp } from "./line.js";
import { readNamePrefix } from "./names.js";
import { LINE_KEYS, readSettings, warnOfWidths } from "./settings.js";
import type { FluidSettings, Settings } from "./settings.js";

/** The config of {@link calculateSpaceScale}. */
export interface SpaceScaleConfig extends FluidSettings {
  /** The base size, `s`, at `minWidth`. */
  minSize: Length;
  /** The base size, `s`, at `maxWidth`. */
  maxSize: Length;
  /** Multipliers of 1 or more, in any order, for `m`, `l`, `xl`, `2xl` and so on. */
  positiveSteps?: OneOrMany<number> | null | undefined;
  /** Multipliers from 0 to 1, in any order, for `xs`, `2xs` and so on. */
  negativeSteps?: OneOrMany<number> | null | undefined;
  /** Extra pairs, such as `"s-l"`: from `s` at `minWidth` to `l` at `maxWidth`. */
  customSizes?: OneOrMany<string> | null | undefined;
  /** Pair every size with every other, in both directions. Defaults to false. */
  allPairs?: boolean | null | undefined;
}

/** A space that goes from one size of the scale to another. */
export interface SpacePair {
  /** The name, such as `"s"` or `"s-l"`. */
  label: string;
  /** The size at `minWidth`, in whole px. */
  minSize: number;
  /** The size at `maxWidth`, in whole px. */
  maxSize: number;
  /** The value in rem, or in px under `usePx`. */
  clamp: string;
  /** The value in px. */
  clampPx: string;
}

/** One size of a space scale. */
export interface SpaceSize extends SpacePair {
  /** How many times the base size this is. */
  multiplier: number;
}

/** The result of {@link calculateSpaceScale}. */
export interface SpaceScale {
  /** The sizes, smallest first. */
  sizes: SpaceSize[];
  /** Each size paired with the next. */
  oneUpPairs: SpacePair[];
  /** The pairs that `customSizes` names, in its order. */
  customPairs: SpacePair[];
  /** Every pair. Present only when `allPairs` asks for it. */
  allPairs?: SpacePair[];
}

type Space = [label: string, from: number, to: number];
type Size = [...Space, multiplier: number];

interface Spaces {
  sizes: Size[];
  oneUpPairs: Space[];
  customPairs: Space[];
  allPairs: Space[] | null;
}

const KEYS = [
  ...LINE_KEYS,
  "minSize",
  "maxSize",
  "positiveSteps",
  "negativeSteps",
  "customSizes",
  "allPairs",
];

/** Far beyond any design, and small enough that no size overflows. */
const MAX_MULTIPLIER = 1_000_000;

/**
 * A fluid space scale: t-shirt sizes, and pairs that go from one size to another.
 *
 * @example
 * calculateSpaceScale({
 *   minSize: 18, maxSize: 20, positiveSteps: [1.5, 2], negativeSteps: 0.75, customSizes: "s-l",
 * });
 */
export function calculateSpaceScale(config: SpaceScaleConfig): SpaceScale {
  const settings = readSettings(
    "calculateSpaceScale",
    readConfig("calculateSpaceScale", config, KEYS),
  );
  const spaces = readSpaces(settings, config);
  const describe = (space: Space | Size): SpacePair => describeSpace(space, settings);

  const scale: SpaceScale = {
    sizes: spaces.sizes.map((size) => Object.assign(describe(size), { multiplier: size[3] })),
    oneUpPairs: spaces.oneUpPairs.map(describe),
    customPairs: spaces.customPairs.map(describe),
  };
  if (spaces.allPairs) scale.allPairs = spaces.allPairs.map(describe);
  return scale;
}

/**
 * A space scale as custom properties. `prefix` defaults to `"space-"`.
 *
 * @example
 * generateSpaceScale(config); // { "--space-s": "clamp(…)", …, "--space-s-l": "clamp(…)" }
 */
export function generateSpaceScale(config: SpaceScaleConfig & PrefixOption): CustomProperties {
  return declareSpaceScale("generateSpaceScale", config);
}

/** {@link generateSpaceScale}, for an adapter whose messages start with a name of its own. */
export function declareSpaceScale(
  caller: string,
  config: SpaceScaleConfig & PrefixOption,
): CustomProperties {
  const settings = readSettings(caller, readConfig(caller, config, [...KEYS, "prefix"]));
  const prefix = readNamePrefix(settings, config, "space-");
  const { sizes, oneUpPairs, customPairs, allPairs } = readSpaces(settings, config);

  const properties: CustomProperties = {};
  for (const [label, from, to] of [...sizes, ...(allPairs ?? oneUpPairs), ...customPairs]) {
    properties[`--${prefix}${label}`] = formatClamp(from, to, settings);
  }
  return properties;
}

function readSpaces(settings: Settings, config: SpaceScaleConfig): Spaces {
  warnOfWidths(settings);
  const { caller } = settings;
  const minSize = readEnd(settings, "minSize", config.minSize, config);
  const maxSize = readEnd(settings, "maxSize", config.maxSize, config);
  const above = readMultipliers(caller, "positiveSteps", config.positiveSteps, 1, MAX_MULTIPLIER);
  const below = readMultipliers(caller, "negativeSteps", config.negativeSteps, 0, 1);

  const sizes = [...below, 1, ...above].map((multiplier, index): Size => [
    spaceLabel(index - below.length),
    roundTo(minSize * multiplier, 0),
    roundTo(maxSize * multiplier, 0),
    multiplier,
  ]);

  return {
    sizes,
    oneUpPairs: pairNeighbours(sizes),
    customPairs: pairNamed(caller, sizes, config.customSizes),
    allPairs: readFlag(caller, "allPairs", config.allPairs ?? false)
      ? pairAll(caller, sizes)
      : null,
  };
}

function readMultipliers(
  caller: string,
  option: string,
  value: unknown,
  least: number,
  most: number,
): number[] {
  return readList(caller, option, value, MAX_STEPS)
    .map((item) => {
      const [amount, unit] = splitDimension(item);
      if (unit === "" && amount >= least && amount <= most) return amount;
      return fail(caller, `each item in ${option}`, `a multiplier from ${least} to ${most}`, item);
    })
    .toSorted((a, b) => a - b);
}

function pair(start: Size, end: Size): Space {
  return [`${start[0]}-${end[0]}`, start[1], end[2]];
}

function pairNeighbours(sizes: Size[]): Space[] {
  const pairs: Space[] = [];
  let last: Size | undefined;
  for (const size of sizes) {
    if (last) pairs.push(pair(last, size));
    last = size;
  }
  return pairs;
}

function pairNamed(caller: string, sizes: Size[], value: unknown): Space[] {
  const names = readList(caller, "customSizes", value, MAX_ITEMS);
  return names.map((name) => pairByName(caller, name, sizes));
}

function pairByName(caller: string, name: unknown, sizes: Size[]): Space {
  const labels = typeof name === "string" ? name.split("-") : [];
  const [start, end] = labels.map((label) => sizes.find((size) => size[0] === label));
  if (start && end && labels.length === 2) return pair(start, end);

  const valid = sizes.map(([label]) => label).join(", ");
  return fail(caller, "each item in customSizes", `two of ${valid}, joined by a dash`, name);
}

function pairAll(caller: string, sizes: Size[]): Space[] {
  const count = sizes.length * (sizes.length - 1);
  if (count > MAX_ITEMS) fail(caller, "allPairs", `${MAX_ITEMS} pairs at most`, count);

  return sizes.flatMap((start) =>
    sizes.filter((end) => end !== start).map((end) => pair(start, end)),
  );
}

function describeSpace([label, from, to]: Space | Size, settings: Settings): SpacePair {
  return {
    label,
    minSize: from,
    maxSize: to,
    clamp: formatClamp(from, to, settings),
    clampPx: formatClamp(from, to, settings, "px"),
  };
}
