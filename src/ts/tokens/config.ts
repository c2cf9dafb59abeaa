import {
  DEFAULTS,
  fail,
  FluidFadeError,
  formatUnknownKey,
  isMap,
  nearest,
  readSettings,
  splitDimension,
} from "../core.js";
import type { FluidSettings } from "../core.js";
import { parseJson } from "./json.js";
import type { TextFile } from "./text-file.js";

export const CONFIG_FILE = "fluid-fade.config.json";

/** The parts of a config that make tokens, in the order that they are printed. */
export const SECTIONS = ["type", "space", "tokens", "textStyles", "stepped"] as const;

export type Section = (typeof SECTIONS)[number];

/** A config whose settings are checked. Each section is checked as its tokens are made. */
export type Config = FluidSettings & { [Key in Section | "breakpoints"]?: unknown };

const KEYS = ["$schema", "version", ...Object.keys(DEFAULTS), ...SECTIONS, "breakpoints"];

/** Reads a config's text. */
export function parseConfig(file: TextFile, warn: (message: string) => void): Config {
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
      warn(formatUnknownKey(path, key, nearest(key, KEYS)));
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
