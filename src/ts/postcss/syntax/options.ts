import type { Result } from "postcss";
import { fail, FluidFadeError, isMap, readConfig, readSettings, SETTING_KEYS } from "../../core.js";
import type { FluidSettings, Settings } from "../../core.js";
import { loadConfig } from "../../tokens/config/load.js";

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

  // The file is read for each stylesheet, so that a dev server sees an edit. It warns only once.
  const warned = new Set<string>();
  return (result) => {
    function warn(message: string): void {
      if (warned.has(message)) return;
      warned.add(message);
      if (own.onWarning) own.onWarning(message);
      else result.warn(message, { plugin: NAME });
    }

    let lastFile: string | undefined;
    function onFile(file: string): void {
      lastFile = file;
      result.messages.push({ type: "dependency", plugin: NAME, file, parent: result.opts.from });
    }

    try {
      const { settings } = loadConfig(path, { warn, overrides: own, onFile });
      return readSettings(NAME, { ...settings, onWarning: own.onWarning });
    } catch (error) {
      // A failed build has no messages, so webpack watches the error's file instead.
      throw error instanceof FluidFadeError ? Object.assign(error, { file: lastFile }) : error;
    }
  };
}
