import type { Result } from "postcss";
import { fail, isMap, readConfig, readSettings, SETTING_KEYS } from "../../core.js";
import type { FluidSettings, Settings } from "../../core.js";
import { followConfig } from "./config.js";

/** The options of `fluid-fade/postcss`. */
export interface FluidPostcssOptions extends FluidSettings {
  /** The path of a fluid-fade.config.json, for its settings. The other options win over it. */
  config?: string | null | undefined;
}

export const NAME = "fluid-fade/postcss";

/** Checks the options, and returns the function that gives each stylesheet its settings. */
export function readFluidOptions(options: FluidPostcssOptions): (result: Result) => Settings {
  if (!isMap(options)) fail(NAME, "the config", "a map", options);
  const { config: path = null, ...rest } = options;
  const own: FluidSettings = readConfig(NAME, rest, [...SETTING_KEYS, "config"]);
  if (path === null) {
    const settings = readSettings(NAME, own);
    return () => settings;
  }
  if (typeof path !== "string" || path === "") fail(NAME, "config", "a path", path);

  return followConfig(NAME, path, own);
}
