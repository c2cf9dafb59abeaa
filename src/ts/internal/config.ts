import { fail } from "./errors.js";
import { nearest } from "./nearest.js";

/** What every config may carry. */
export interface WarningOptions {
  /** Receives each warning. Defaults to `console.warn`. */
  onWarning?: ((message: string) => void) | null | undefined;
}

/** Makes every key optional, with `null` and `undefined` meaning "use the default". */
export type Optional<Options> = { [Key in keyof Options]?: Options[Key] | null | undefined };

/** The keys of every function. People share one config, so each function lets all of them by. */
const KEYS = /* @__PURE__ */ new Set([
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

/** Checks that a config is a map, and warns of each key that no function takes. */
export function readConfig<Config extends WarningOptions>(caller: string, config: Config): Config {
  if (!isMap(config)) fail(caller, "the config", "a map, such as (minWidth: 320)", config);

  const warn = config.onWarning ?? console.warn;
  if (typeof warn !== "function") fail(caller, "onWarning", "a function", warn);

  for (const key in config) {
    if (!KEYS.has(key)) {
      warn(`${caller}: unknown option "${key}". Did you mean "${nearest(key, KEYS)}"?`);
    }
  }
  return config;
}
