import { isMap, readConfig } from "../internal/config.js";
import type { CustomProperties, PrefixOption } from "../internal/css-text.js";
import { fail } from "../internal/errors.js";
import { readPair } from "../internal/read.js";
import type { Length } from "../internal/read.js";
import { CLAMP_KEYS } from "./clamp.js";
import type { ClampConfig } from "./clamp.js";
import type { SizePair } from "./clamps.js";
import { checkConfigEnds, readStops } from "./config-sizes.js";
import { readEnds } from "./ends.js";
import { formatClamp } from "./line.js";
import { readNamePrefix, readNames } from "./names.js";
import { LINE_KEYS, readSettings, warnOfWidths } from "./settings.js";
import type { FluidSettings, Settings } from "./settings.js";
import { formatStops, readPoints } from "./stops.js";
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
  return declareTokens("generateTokens", config, true);
}

/** {@link generateTokens}, for a project's config, which has its own name in messages and takes no em. */
export function declareTokens(
  caller: string,
  config: TokensConfig,
  takesEm = false,
): CustomProperties {
  const settings = readSettings(
    caller,
    readConfig(caller, config, [...LINE_KEYS, "tokens", "prefix"]),
  );
  const prefix = readNamePrefix(settings, config, "");

  const properties: CustomProperties = {};
  for (const [name, token] of readNames(settings, "tokens", config.tokens)) {
    properties[`--${prefix}${name}`] = formatToken(name, token, settings, config, takesEm);
  }
  return properties;
}

function formatToken(
  name: string,
  value: unknown,
  shared: Settings,
  config: TokensConfig,
  takesEm: boolean,
): string {
  const caller = `${shared.caller}: ${name}`;
  const token = readConfig(caller, readToken(caller, value), [...CLAMP_KEYS, "stops"], shared);
  const settings = readSettings(caller, token, shared);

  if (token.stops === undefined || token.stops === null) {
    warnOfWidths(settings);
    if (!takesEm) checkConfigEnds(settings, token);
    const [from, to, unit] = readEnds(settings, token.minSize, token.maxSize, {
      ...config,
      ...token,
    });
    return formatClamp(from, to, settings, unit);
  }

  const size = token.minSize ?? token.maxSize ?? null;
  if (size !== null) fail(caller, "minSize and maxSize", "left out beside stops", size);
  const [points, unit] = takesEm
    ? readPoints(settings, token.stops)
    : [readStops(settings, token.stops)];
  return formatStops(points, settings, unit);
}

function readToken(caller: string, value: unknown): Record<string, unknown> {
  if (isMap(value)) return value;
  const [minSize, maxSize] = readPair(caller, "the token", value, "(min, max) or a map of options");
  return { minSize, maxSize };
}
