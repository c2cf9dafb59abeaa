import { readConfig } from "../internal/config.js";
import type { CustomProperties, PrefixOption } from "../internal/css-text.js";
import { fail } from "../internal/errors.js";
import { formatNumber, MAX_PRECISION } from "../internal/number.js";
import { MAX_ITEMS, readList, readPair } from "../internal/read.js";
import type { Length, OneOrMany } from "../internal/read.js";
import { CLAMP_KEYS } from "./clamp.js";
import type { ClampConfig } from "./clamp.js";
import { readEnds } from "./ends.js";
import type { Ends } from "./ends.js";
import { formatClamp } from "./line.js";
import { readNamePrefix } from "./names.js";
import { LINE_KEYS, readSettings, warnOfWidths } from "./settings.js";
import type { FluidSettings, Settings } from "./settings.js";

/** The size at `minWidth`, then the size at `maxWidth`. */
export type SizePair = readonly [minSize: Length, maxSize: Length];

/** The config of {@link calculateClamps}. */
export interface ClampsConfig extends FluidSettings {
  /** The sizes to go between. */
  pairs: OneOrMany<SizePair | readonly Length[]>;
}

/** One result of {@link calculateClamps}. */
export interface LabelledClamp {
  /** The two sizes in px, such as `"16-48"`, or in em, such as `"1em-2em"`. */
  label: string;
  /** The value in rem, or in px under `usePx`. Sizes in em stay in em. */
  clamp: string;
  /** The value in px. Sizes in em stay in em. */
  clampPx: string;
}

type Pair = [label: string, ...ends: Ends];

const KEYS = [...LINE_KEYS, "pairs"];

/**
 * Several fluid sizes over the same widths.
 *
 * @example
 * calculateClamps({ pairs: [[16, 48]] }); // [{ label: "16-48", clamp: "…", clampPx: "…" }]
 */
export function calculateClamps(config: ClampsConfig): LabelledClamp[] {
  const settings = readSettings("calculateClamps", readConfig("calculateClamps", config, KEYS));
  return readPairs(settings, config).map((pair) => describePair(pair, settings));
}

/**
 * One custom property, named after its sizes in px or em. `prefix` defaults to `"space-"`.
 *
 * @example
 * generateClamp({ minSize: 16, maxSize: 48 }); // { "--space-16-48": "clamp(…)" }
 */
export function generateClamp(config: ClampConfig & PrefixOption): CustomProperties {
  const keys = [...CLAMP_KEYS, "prefix"];
  const settings = readSettings("generateClamp", readConfig("generateClamp", config, keys));
  warnOfWidths(settings);
  const ends = readEnds(settings, config.minSize, config.maxSize, config);
  return declarePairs([labelPair(settings, ...ends)], config, settings);
}

/**
 * One custom property for each pair, named after its sizes in px or em. `prefix` defaults to `"space-"`.
 *
 * @example
 * generateClamps({ pairs: [[12.5, 16]] }); // { "--space-12_5-16": "clamp(…)" }
 */
export function generateClamps(config: ClampsConfig & PrefixOption): CustomProperties {
  const keys = [...KEYS, "prefix"];
  const settings = readSettings("generateClamps", readConfig("generateClamps", config, keys));
  return declarePairs(readPairs(settings, config), config, settings);
}

function readPairs(settings: Settings, config: ClampsConfig): Pair[] {
  warnOfWidths(settings);
  const { caller } = settings;
  const value: unknown = config.pairs;
  if (value === undefined || value === null) fail(caller, "pairs", "a list of (min, max)", value);

  const items = readList(caller, "pairs", value, MAX_ITEMS);
  const isBarePair = items.length > 0 && !Array.isArray(items[0]);
  return (isBarePair ? [value] : items).map((item) => readSizePair(settings, item, config));
}

function readSizePair(settings: Settings, item: unknown, config: ClampsConfig): Pair {
  const [from, to] = readPair(settings.caller, "each item in pairs", item, "(min, max)");
  const options = ["each size in pairs", "each size in pairs"] as const;
  return labelPair(settings, ...readEnds(settings, from, to, config, options));
}

/** Labels keep every decimal, whatever the precision, and any em, so that two pairs never share one. */
function labelPair(settings: Settings, ...[from, to, unit]: Ends): Pair {
  const pxPerUnit = unit ? settings.rootFontSize : 1;
  const start = formatNumber(from / pxPerUnit, MAX_PRECISION);
  const end = formatNumber(to / pxPerUnit, MAX_PRECISION);
  return [unit ? `${start}em-${end}em` : `${start}-${end}`, from, to, unit];
}

function describePair([label, from, to, unit]: Pair, settings: Settings): LabelledClamp {
  return {
    label,
    clamp: formatClamp(from, to, settings, unit),
    clampPx: formatClamp(from, to, settings, unit ?? "px"),
  };
}

function declarePairs(pairs: Pair[], config: PrefixOption, settings: Settings): CustomProperties {
  const prefix = readNamePrefix(settings, config, "space-");

  const properties: CustomProperties = {};
  for (const [label, from, to, unit] of pairs) {
    // A point is not allowed in a name. An underscore is, and needs no escaping in var().
    properties[`--${prefix}${label.replaceAll(".", "_")}`] = formatClamp(from, to, settings, unit);
  }
  return properties;
}
