import { isMap, readConfig } from "../internal/config.js";
import type { CustomProperties, PrefixOption } from "../internal/css-text.js";
import { fail } from "../internal/errors.js";
import { readPair } from "../internal/read.js";
import type { Length } from "../internal/read.js";
import { CLAMP_KEYS } from "./clamp.js";
import type { ClampConfig } from "./clamp.js";
import type { SizePair } from "./clamps.js";
import { readEnd } from "./ends.js";
import { formatClamp } from "./line.js";
import { readNamePrefix, readNames } from "./names.js";
import { LINE_KEYS, readSettings, warnOfWidths } from "./settings.js";
import type { FluidSettings, Settings } from "./settings.js";
import { formatStops, readStops } from "./stops.js";
import type { Stops } from "./stops.js";

/** A token that passes through several points. */
export interface StopsConfig extends FluidSettings {
  /** The size at each width. */
  stops: Stops;
}

/** The config of {@link generateTokens}. */
export interface TokensConfig extends FluidSettings, PrefixOption {
  /** Each token by name: `[min, max]`, or a config, which may have settings of its own. */
  tokens: Record<string, SizePair | readonly Length[] | ClampConfig | StopsConfig>;
}

/**
 * Named fluid sizes as custom properties. `prefix` defaults to none.
 *
 * @example
 * generateTokens({ tokens: { gutter: [16, 32] } }); // { "--gutter": "clamp(…)" }
 */
export function generateTokens(config: TokensConfig): CustomProperties {
  return declareTokens("generateTokens", config);
}

/** {@link generateTokens}, for an adapter whose messages start with a name of its own. */
export function declareTokens(caller: string, config: TokensConfig): CustomProperties {
  const settings = readSettings(
    caller,
    readConfig(caller, config, [...LINE_KEYS, "tokens", "prefix"]),
  );
  const prefix = readNamePrefix(settings, config, "");

  const properties: CustomProperties = {};
  for (const [name, token] of readNames(settings, "tokens", config.tokens)) {
    properties[`--${prefix}${name}`] = formatToken(name, token, settings);
  }
  return properties;
}

function formatToken(name: string, value: unknown, shared: Settings): string {
  const caller = `${shared.caller}: ${name}`;
  const token = readConfig(caller, readToken(caller, value), [...CLAMP_KEYS, "stops"], shared);
  const settings = readSettings(caller, token, shared);

  if (token.stops === undefined || token.stops === null) {
    warnOfWidths(settings);
    const from = readEnd(settings, "minSize", token.minSize, token);
    const to = readEnd(settings, "maxSize", token.maxSize, token);
    return formatClamp(from, to, settings);
  }

  const size = token.minSize ?? token.maxSize ?? null;
  if (size !== null) fail(caller, "minSize and maxSize", "left out beside stops", size);
  return formatStops(readStops(settings, token.stops), settings);
}

function readToken(caller: string, value: unknown): Record<string, unknown> {
  if (isMap(value)) return value;
  const [minSize, maxSize] = readPair(caller, "the token", value, "(min, max) or a map of options");
  return { minSize, maxSize };
}
