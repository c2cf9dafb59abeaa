// A config's path → all that it stands for. It is synchronous, as Tailwind's plugins are.
import { readSettings } from "../../core.js";
import type { FluidSettings } from "../../core.js";
import { declareDesigns, mergeSettings } from "../design/index.js";
import { readDesign } from "../design/read.js";
import { openSources } from "../design/sets.js";
import { listFiles, readSources } from "../design/sources.js";
import type { Source } from "../design/sources.js";
import { parseJson } from "../files/json.js";
import { readTextFile } from "../files/read-file.js";
import type { TokenSet } from "../write/whole-file.js";
import { parseConfig, pickSettings } from "./config.js";
import type { Config, Warn } from "./config.js";
import { declareSections } from "./sections.js";

export interface LoadOptions {
  warn: Warn;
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
  const sources = readDesignSources(source, given);
  const paths = listFiles(sources);
  const roots = paths.map((path) => {
    onFile?.(toAbsolute(path));
    return [path, parseJson(readTextFile(path))] as const;
  });
  const rootFontSize = overrides.rootFontSize ?? given.rootFontSize;
  const opened = openSources(sources, new Map(roots), rootFontSize);
  const designs = opened.map((design) => readDesign(design, warn));

  const settings = {
    ...mergeSettings(source, pickSettings(given), designs, warn),
    ...pickSettings(overrides),
  };
  readSettings(source, settings);
  const own = declareSections(source, { ...given, ...settings }, warn);
  const imported = declareDesigns(designs, own.tokens, settings, warn);

  return {
    source,
    settings,
    tokens: [...own.tokens, ...imported.tokens],
    pairs: [...own.pairs, ...imported.pairs],
    warn,
    files: paths.map(toAbsolute),
  };
}

/** A config's `designTokens`, with paths that hold from the current folder. */
export function readDesignSources(configPath: string, config: Config): Source[] {
  return readSources(configPath, config.designTokens, (path) =>
    resolveFromConfig(configPath, path),
  );
}

/** Where a path in a config leads: it is relative to the config. */
export function resolveFromConfig(configPath: string, path: string): string {
  const paths = process.getBuiltinModule("node:path");
  return paths.isAbsolute(path) ? path : paths.join(paths.dirname(configPath), path);
}

function toAbsolute(path: string): string {
  return process.getBuiltinModule("node:path").resolve(path);
}
