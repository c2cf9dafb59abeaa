import { isMap, readConfig } from "../internal/config.js";
import { readNamed, readPrefix } from "../internal/css-text.js";
import type { CustomProperties, PrefixOption } from "../internal/css-text.js";
import { fail } from "../internal/errors.js";
import { readPair } from "../internal/read.js";
import type { ClampConfig } from "./clamp.js";
import type { SizePair } from "./clamps.js";
import { formatClamp } from "./line.js";
import { readSettings, readSize } from "./settings.js";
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
  tokens: Record<string, SizePair | ClampConfig | StopsConfig>;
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
  const settings = readSettings(caller, readConfig(caller, config));
  const prefix = readPrefix(settings.caller, config.prefix, "");

  const properties: CustomProperties = {};
  for (const [name, token] of readNamed(settings.caller, "tokens", config.tokens)) {
    properties[`--${prefix}${name}`] = formatToken(name, token, settings);
  }
  return properties;
}

function formatToken(name: string, value: unknown, shared: Settings): string {
  const caller = `${shared.caller}: ${name}`;
  const token = readConfig(caller, readToken(caller, value), shared);
  const settings = readSettings(caller, token, shared);

  if (token.stops === undefined || token.stops === null) {
    const from = readSize(settings, "minSize", token.minSize);
    const to = readSize(settings, "maxSize", token.maxSize);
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
