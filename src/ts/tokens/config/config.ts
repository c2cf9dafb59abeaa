import {
  DEFAULTS,
  fail,
  FluidFadeError,
  formatUnknownKey,
  isMap,
  readSettings,
  splitDimension,
  suggest,
} from "../../core.js";
import type {
  FluidSettings,
  GridConfig,
  SpaceScaleConfig,
  TextStylesConfig,
  TokensConfig,
  TypeScaleConfig,
} from "../../core.js";
import { parseJson } from "../files/json.js";
import type { TextFile } from "../files/text-file.js";

export const CONFIG_FILE = "fluid-fade.config.json";

/** The parts of a config that make tokens, in the order that they are printed. */
export const SECTIONS = ["type", "space", "grid", "tokens", "textStyles", "stepped"] as const;

export type Section = (typeof SECTIONS)[number];

/** The keys that make no token themselves, besides the settings. */
const OTHER_KEYS = ["breakpoints", "designTokens", "outputs"] as const;

/** A config whose settings are checked. Each other part is checked as it is used. */
export type Config = FluidSettings & { [Key in Section | (typeof OTHER_KEYS)[number]]?: unknown };

/** An object from a config, which only the core can check. */
export type Options = Record<string, unknown>;

/** What each section should hold. Only the core's function for it checks that it does. */
export interface Sections {
  type: TypeScaleConfig & { prefix?: string };
  space: SpaceScaleConfig & { prefix?: string };
  grid: GridConfig & { prefix?: string };
  tokens: TokensConfig;
  textStyles: TextStylesConfig;
  stepped: Options;
}

export type Warn = (message: string) => void;

const KEYS = ["$schema", "version", ...Object.keys(DEFAULTS), ...SECTIONS, ...OTHER_KEYS];

/** The sections that may be a bare map of names, and the option that holds that map otherwise. */
const NAMES_OPTION: Partial<Record<Section, string>> = { tokens: "tokens", textStyles: "styles" };

/** Reads a config's text. */
export function parseConfig(file: TextFile, warn: Warn): Config {
  const { path } = file;
  const config = parseJson(file);
  if (!isMap(config)) fail(path, "the config", "an object", config);

  const [version, unit] = splitDimension(config.version);
  if (version > 1 && unit === "") {
    throw new FluidFadeError(
      `${path} is a version ${version} config, and this release reads version 1. ` +
        "Update fluid-fade.",
    );
  }
  if (version !== 1 || unit !== "") fail(path, '"version"', "1", config.version);

  for (const key of Object.keys(config)) {
    if (!KEYS.includes(key)) {
      warn(formatUnknownKey(path, key, suggest(key, KEYS)));
    }
  }
  readSettings(path, config);
  return config;
}

/** The settings that an object gives. A null counts as not given. */
export function pickSettings(options: object): FluidSettings {
  return Object.fromEntries(
    Object.entries(options).filter(
      ([key, value]) => Object.hasOwn(DEFAULTS, key) && value !== undefined && value !== null,
    ),
  );
}

/** Each section that a config has, as the options of its function. */
export function readSections(source: string, config: Config): Partial<Sections> {
  const sections: Options = {};
  for (const section of SECTIONS) {
    const given = config[section];
    if (given === undefined || given === null) continue;
    if (!isMap(given)) fail(source, section, "an object", given);
    const option = NAMES_OPTION[section];
    sections[section] = option && !holdsNames(given[option]) ? { [option]: given } : given;
  }
  return sections;
}

/** Tells the option `tokens` or `styles` from one token that happens to have that name. */
export function holdsNames(value: unknown): boolean {
  return isMap(value) && !("minSize" in value || "maxSize" in value || "stops" in value);
}
