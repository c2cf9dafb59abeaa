// A config's path → all that it stands for. It is synchronous, as Tailwind's plugins are.
import { fail, isMap, readSettings, readWidth } from "../../core.js";
import type { FluidSettings } from "../../core.js";
import { parseConfig, pickSettings } from "./config.js";
import type { Config } from "./config.js";
import { declarePair } from "../design/declare.js";
import { parseDocument } from "../design/document.js";
import { readDesignTokens } from "../design/read.js";
import type { DesignTokens } from "../design/read.js";
import { listPairs } from "./pairs.js";
import { readTextFile } from "../files/read-file.js";
import { makeTokens } from "./tokens.js";
import type { TokenSet } from "../write/whole-file.js";

export interface LoadOptions {
  warn: (message: string) => void;
  /** Settings that win over those at the top of the config. Other keys are ignored. */
  overrides?: FluidSettings;
  /** Hears of each file just before it is read, so that a broken one can be watched too. */
  onFile?: (absolutePath: string) => void;
}

export interface LoadedConfig extends TokenSet {
  /** The absolute path of each file that was read, the config first. */
  files: string[];
}

/** Reads a config, and the files that it names. */
export function loadConfig(path: string, options: LoadOptions): LoadedConfig {
  options.onFile?.(toAbsolute(path));
  const loaded = resolveConfig(path, parseConfig(readTextFile(path), options.warn), options);
  return { ...loaded, files: [toAbsolute(path), ...loaded.files] };
}

/** {@link loadConfig} for a config that is already in hand. `files` does not list it. */
export function resolveConfig(source: string, given: Config, options: LoadOptions): LoadedConfig {
  const { warn, overrides = {}, onFile } = options;
  const paths = listDesignFiles(source, given.designTokens).map((path) => locate(source, path));
  const [narrow, wide] = paths.map((path) => {
    onFile?.(toAbsolute(path));
    return parseDocument(readTextFile(path), warn);
  });
  const design = narrow && readDesignTokens(narrow, wide, warn);
  if (design) compareWidths(source, given, design, warn);

  const settings = { ...design?.settings, ...pickSettings(given), ...pickSettings(overrides) };
  readSettings(source, settings);
  const config = { ...given, ...settings };
  const own = makeTokens(source, config, warn);
  const imported = design?.pairs.flatMap((pair) =>
    declarePair(design.source, pair, { ...settings, onWarning: warn }),
  );

  return {
    source,
    settings,
    tokens: [...own, ...(imported ?? [])],
    listPairs: () => [...listPairs(config), ...(design?.pairs ?? [])],
    files: paths.map(toAbsolute),
  };
}

/** Where a path in a config leads: it is relative to the config. */
export function locate(configPath: string, path: string): string {
  const paths = process.getBuiltinModule("node:path");
  return paths.isAbsolute(path) ? path : paths.join(paths.dirname(configPath), path);
}

function toAbsolute(path: string): string {
  return process.getBuiltinModule("node:path").resolve(path);
}

export function listDesignFiles(source: string, value: unknown): string[] {
  if (value === undefined || value === null) return [];
  const isModes = isMap(value) && Object.keys(value).length === 2;
  const paths = isModes ? [value.min, value.max] : [value];
  if (paths.every((path): path is string => typeof path === "string" && path !== "")) return paths;
  return fail(source, "designTokens", 'a path, or { "min": PATH, "max": PATH }', value);
}

/** The designer chose each size for a width, so losing that width should not go unseen. */
function compareWidths(
  source: string,
  config: Config,
  design: DesignTokens,
  warn: LoadOptions["warn"],
): void {
  for (const key of ["minWidth", "maxWidth"] as const) {
    const widths = [config[key], design.settings[key]];
    if (widths.some((width) => width === undefined || width === null)) continue;
    const [ours, theirs] = widths.map((width) => readWidth(source, key, width));
    if (ours !== theirs) {
      warn(`${source}: ${key} is ${ours}px, which wins over the ${theirs}px in ${design.source}.`);
    }
  }
}
