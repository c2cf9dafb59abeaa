// A config's sizes as designers see them: a narrow and a wide one under each name.
import {
  calculateSpaceScale,
  calculateTypeScale,
  isMap,
  MAX_PRECISION,
  readNamed,
  readSettings,
  readStops,
  splitDimension,
} from "../../core.js";
import { pickSettings, readSection, SECTIONS } from "./config.js";
import type { Config, Options, Section } from "./config.js";
import { readBreakpoints } from "./stepped.js";

export interface Pair {
  /** The token's name, without its two dashes. */
  name: string;
  /** A number of px, or a length in px or rem. */
  min: number | string;
  max: number | string;
  /** All else that it takes to make the token again: its `kind`, `stops`, and options of its own. */
  details: Options;
}

type Lister = (options: Options, config: Config) => Pair[];

const LISTERS: Record<Section, Lister> = {
  type: listTypeSteps,
  space: listSpaces,
  grid: listGutter,
  tokens: listTokens,
  textStyles: listTextStyles,
  stepped: listStepped,
};

const CALLER = "the config";

/** The pairs of a config whose tokens have been made, so that nothing in it is left to check. */
export function listPairs(config: Config): Pair[] {
  return SECTIONS.flatMap((section) => {
    const options = readSection(CALLER, config, section);
    return options ? LISTERS[section](options, config) : [];
  });
}

function listTypeSteps(options: Options, config: Config): Pair[] {
  const details = { kind: "text", ...pickSettings(options) };
  return calculateTypeScale(toScaleConfig(options, config)).map(({ label, minSize, maxSize }) =>
    toPair(prefixOf(options, "step-") + label, minSize, maxSize, details),
  );
}

function listSpaces(options: Options, config: Config): Pair[] {
  const scale = calculateSpaceScale(toScaleConfig(options, config));
  const spaces = [...scale.sizes, ...(scale.allPairs ?? scale.oneUpPairs), ...scale.customPairs];
  // A custom pair may repeat one that the scale already has.
  const byLabel = new Map(spaces.map((space) => [space.label, space]));
  return Array.from(byLabel, ([label, { minSize, maxSize }]) =>
    toPair(prefixOf(options, "space-") + label, minSize, maxSize, pickSettings(options)),
  );
}

function listGutter(options: Options): Pair[] {
  const { minGutter, maxGutter, columnMaxWidth, columns } = options;
  const details = { kind: "grid", columnMaxWidth, columns, ...pickSettings(options) };
  return [toPair(`${prefixOf(options, "grid-")}gutter`, minGutter, maxGutter, details)];
}

function listTokens(options: Options, config: Config): Pair[] {
  return readEntries(options, "tokens", "").map(([name, token, own]) => {
    if (!token.stops) return toPair(name, token.minSize, token.maxSize, own);
    const stops = readStops(readSettings(CALLER, { ...config, ...own }), token.stops);
    return toPair(name, stops[0]?.[1], stops.at(-1)?.[1], { ...own, stops });
  });
}

function listTextStyles(options: Options): Pair[] {
  return readEntries(options, "styles", "text-").map(([name, style, own]) => {
    const { minSize, maxSize, lineHeight, letterSpacing, fontWeight } = style;
    const details = { kind: "text", ...own, lineHeight, letterSpacing, fontWeight };
    return toPair(name, minSize, maxSize, details);
  });
}

function listStepped(options: Options, config: Config): Pair[] {
  const breakpoints = readBreakpoints(CALLER, config.breakpoints);
  const places = [{ name: "base", length: 0 }, ...breakpoints];

  return Object.entries(options).map(([name, given]) => {
    const sizes = new Map(readNamed(CALLER, name, given));
    const stops = places
      .map((place) => [place.length, sizes.get(place.name) ?? null])
      .filter(([, size]) => size !== null);
    return toPair(`space-${name}`, stops[0]?.[1], stops.at(-1)?.[1], { kind: "stepped", stops });
  });
}

/** Each token or style: its full name, its options, and the settings that it or its section sets. */
function readEntries(section: Options, key: string, prefix: string): [string, Options, Options][] {
  return readNamed(CALLER, key, section[key]).map(([name, value]) => {
    const [minSize, maxSize, lineHeight] = [value].flat();
    const entry = isMap(value) ? value : { minSize, maxSize, lineHeight };
    const own = { ...pickSettings(section), ...pickSettings(entry) };
    return [prefixOf(section, prefix) + name, entry, own];
  });
}

function toScaleConfig(options: Options, config: Config): never {
  const settings = { ...pickSettings(config), ...pickSettings(options) };
  // Every decimal is kept, or the clamp made from these sizes could differ in its last digit.
  const whole = { ...options, ...settings, precision: MAX_PRECISION, onWarning() {} };
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the core has checked it
  return whole as never;
}

function prefixOf({ prefix }: Options, fallback: string): string {
  return typeof prefix === "string" ? prefix : fallback;
}

function toPair(name: string, min: unknown, max: unknown, details: object): Pair {
  // The kind is always given, or a reader would guess it from the name.
  return { name, min: toSize(min), max: toSize(max), details: { kind: "size", ...details } };
}

function toSize(value: unknown): number | string {
  const [amount, unit] = splitDimension(value);
  return unit === "rem" ? `${amount}rem` : amount;
}
