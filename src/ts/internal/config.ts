import { fail } from "./errors.js";
import { suggest } from "./nearest.js";

/** What every config may carry. */
export interface WarningOptions {
  /** Receives each warning. Defaults to `console.warn`. */
  onWarning?: ((message: string) => void) | null | undefined;
}

/** Makes every key optional, with `null` and `undefined` meaning "use the default". */
export type Optional<Options> = { [Key in keyof Options]?: Options[Key] | null | undefined };

/** The keys of every function. People share one config, so each function lets all of them by. */
export const CONFIG_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "minWidth",
  "maxWidth",
  "relativeTo",
  "usePx",
  "rootFontSize",
  "precision",
  "wcag",
  "onWarning",
  "minSize",
  "maxSize",
  "pairs",
  "prefix",
  "minFontSize",
  "maxFontSize",
  "minTypeScale",
  "maxTypeScale",
  "positiveSteps",
  "negativeSteps",
  "labelStyle",
  "customSizes",
  "allPairs",
  "minGutter",
  "maxGutter",
  "columnMaxWidth",
  "columns",
  "tokens",
  "stops",
  "styles",
  "lineHeight",
  "letterSpacing",
  "fontWeight",
  "min",
  "max",
  "designWidth",
  "unit",
  "edges",
  "size",
  "easing",
]);

/** Whether a value is a map of keys to values, as opposed to a list or a scalar. */
export function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * Checks that a config is a map, and warns of each key that no function takes. The warning may
 * suggest one of `keys`, which are those that the caller uses.
 * A config that stands inside another takes `onWarning` from that `outer` one.
 */
export function readConfig<Config extends WarningOptions>(
  caller: string,
  config: Config,
  keys: readonly string[],
  outer: WarningOptions = {},
): Config {
  if (!isMap(config)) fail(caller, "the config", "a map, such as (minWidth: 320)", config);

  const warn = config.onWarning ?? outer.onWarning ?? console.warn;
  if (typeof warn !== "function") fail(caller, "onWarning", "a function", warn);

  for (const key in config) {
    if (!isConfigKey(key)) warn(formatUnknownKey(caller, key, suggest(key, keys)));
  }
  return config;
}

/** Whether some function takes a key. */
export function isConfigKey(key: string): boolean {
  return CONFIG_KEYS.has(key);
}

/** The warning for a key that is not taken. */
export function formatUnknownKey(caller: string, key: string, meant?: string): string {
  return `${caller}: unknown option "${key}".${meant ? ` Did you mean "${meant}"?` : ""}`;
}

/** A key as CSS, Sass keywords and command-line flags spell it. */
export function toKebabCase(key: string): string {
  return key.replaceAll(/[A-Z]/g, "-$&").toLowerCase();
}
