import { readConfig } from "../internal/config.js";
import type { CustomProperties, PrefixOption } from "../internal/css-text.js";
import { fail } from "../internal/errors.js";
import { formatNumber, MAX_PRECISION } from "../internal/number.js";
import { MAX_ITEMS, readList, readPair } from "../internal/read.js";
import type { Length, OneOrMany } from "../internal/read.js";
import { CLAMP_KEYS } from "./clamp.js";
import type { ClampConfig } from "./clamp.js";
import { readEnd } from "./ends.js";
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
  /** The two sizes in px, such as `"16-48"`. */
  label: string;
  /** The value in rem, or in px under `usePx`. */
  clamp: string;
  /** The value in px. */
  clampPx: string;
}

type Pair = [label: string, from: number, to: number];

const KEYS = [...LINE_KEYS, "pairs"];

/**
 * Several fluid sizes over the same widths.
 *
 * @example
 * calculateClamps({ pairs: [[16, 48]] }); // [{ label: "16-48", clamp: "…", clampPx: "…" }]
 */
export function calculateClamps(config: ClampsConfig): LabelledClamp[] {
  const settings = readSettings("calculateClamps", readConfig("calculateClamps", config, KEYS));
  return readPairs(settings, config.pairs).map((pair) => describePair(pair, settings));
}

/**
 * One custom property, named after its sizes in px. `prefix` defaults to `"space-"`.
 *
 * @example
 * generateClamp({ minSize: 16, maxSize: 48 }); // { "--space-16-48": "clamp(…)" }
 */
export function generateClamp(config: ClampConfig & PrefixOption): CustomProperties {
  const keys = [...CLAMP_KEYS, "prefix"];
  const settings = readSettings("generateClamp", readConfig("generateClamp", config, keys));
  warnOfWidths(settings);
  const from = readEnd(settings, "minSize", config.minSize, config);
  const to = readEnd(settings, "maxSize", config.maxSize, config);
  return declarePairs([labelPair(from, to)], config, settings);
}

/**
 * One custom property for each pair, named after its sizes in px. `prefix` defaults to `"space-"`.
 *
 * @example
 * generateClamps({ pairs: [[12.5, 16]] }); // { "--space-12_5-16": "clamp(…)" }
 */
export function generateClamps(config: ClampsConfig & PrefixOption): CustomProperties {
  const keys = [...KEYS, "prefix"];
  const settings = readSettings("generateClamps", readConfig("generateClamps", config, keys));
  return declarePairs(readPairs(settings, config.pairs), config, settings);
}

function readPairs(settings: Settings, value: unknown): Pair[] {
  warnOfWidths(settings);
  const { caller } = settings;
  if (value === undefined || value === null) fail(caller, "pairs", "a list of (min, max)", value);

  const items = readList(caller, "pairs", value, MAX_ITEMS);
  const isBarePair = items.length > 0 && !Array.isArray(items[0]);
  return (isBarePair ? [value] : items).map((item) => readSizePair(settings, item));
}

function readSizePair(settings: Settings, item: unknown): Pair {
  const [from, to] = readPair(settings.caller, "each item in pairs", item, "(min, max)");
  return labelPair(
    readEnd(settings, "each size in pairs", from),
    readEnd(settings, "each size in pairs", to),
  );
}

/** Labels keep every decimal, whatever the precision, so that two pairs never share one. */
function labelPair(from: number, to: number): Pair {
  return [`${formatNumber(from, MAX_PRECISION)}-${formatNumber(to, MAX_PRECISION)}`, from, to];
}

function describePair([label, from, to]: Pair, settings: Settings): LabelledClamp {
  return {
    label,
    clamp: formatClamp(from, to, settings),
    clampPx: formatClamp(from, to, settings, "px"),
  };
}

function declarePairs(pairs: Pair[], config: PrefixOption, settings: Settings): CustomProperties {
  const prefix = readNamePrefix(settings, config, "space-");

  const properties: CustomProperties = {};
  for (const [label, from, to] of pairs) {
    // A point is not allowed in a name. An underscore is, and needs no escaping in var().
    properties[`--${prefix}${label.replaceAll(".", "_")}`] = formatClamp(from, to, settings);
  }
  return properties;
}
