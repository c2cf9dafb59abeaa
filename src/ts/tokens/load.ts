// A config's path → all that it stands for. It is synchronous, as Tailwind's plugins are.
import { resolve } from "node:path";
import { readSettings } from "../core.js";
import type { FluidSettings } from "../core.js";
import { parseConfig, pickSettings } from "./config.js";
import { readTextFile } from "./read-file.js";
import { makeTokens } from "./tokens.js";
import type { Token } from "./tokens.js";

export interface LoadOptions {
  warn: (message: string) => void;
  /** Settings that win over those at the top of the config. Other keys are ignored. */
  overrides?: FluidSettings;
  /** Hears of each file just before it is read, so that a broken one can be watched too. */
  onFile?: (absolutePath: string) => void;
}

export interface LoadedConfig {
  /** The settings that were given, once checked. No default is filled in. */
  settings: FluidSettings;
  /** There are none if the config holds only settings. */
  tokens: Token[];
  /** The absolute path of each file that was read, the config first. */
  files: string[];
}

/** Reads a config, and the files that it names. */
export function loadConfig(path: string, { warn, overrides, onFile }: LoadOptions): LoadedConfig {
  onFile?.(resolve(path));
  const config = { ...parseConfig(readTextFile(path), warn), ...pickSettings(overrides ?? {}) };
  readSettings(path, config);
  return {
    settings: pickSettings(config),
    tokens: makeTokens(path, config, warn),
    files: [resolve(path)],
  };
}
