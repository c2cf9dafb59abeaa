import {
  fail,
  formatUnknownKey,
  isConfigKey,
  isMap,
  suggest,
  readSettings,
  splitDimension,
} from "../core.js";
import type { FluidSettings, Optional, Ratio, Settings } from "../core.js";
import { loadConfig } from "../tokens/config/load.js";
import { toThemeTokens } from "../tokens/write/theme.js";
import type { Token } from "../tokens/config/tokens.js";
import type { Theme } from "./api/theme.js";
import { RATIO_PREFIX, readRatios } from "./ratios.js";
import type { Ratios } from "./ratios.js";
import { CALLER } from "./refusal.js";

interface CamelCaseOptions
  extends
    Omit<FluidSettings, "minWidth" | "maxWidth">,
    Optional<{
      /** The width or breakpoint where scaling starts. Defaults to 320, and 375 in `clamp-[…]`. */
      minWidth: number | string;
      /** The width or breakpoint where scaling stops. Defaults to 1240, and 1440 in `clamp-[…]`. */
      maxWidth: number | string;
      /** tailwind-clamp's name for `minWidth`. */
      minSize: number | string;
      /** tailwind-clamp's name for `maxWidth`. */
      maxSize: number | string;
      /** A class with one value starts at that value divided by this. Defaults to 1.618. */
      ratio: Ratio;
      /** `ratio` for `fl-text-*`. Defaults to 1.125. */
      textRatio: Ratio;
      /** `ratio` for a family or for one class: `{ p: 2, "text-4xl": 1.5 }`. */
      ratios: Readonly<Record<string, Ratio>>;
      /** The path of a fluid-fade.config.json, for its settings and tokens. Other options win. */
      config: string;
    }> {}

type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : Name;

/** The plugin's options, in camelCase or kebab-case. */
export type FluidPluginOptions = CamelCaseOptions & {
  [Name in keyof CamelCaseOptions as KebabCase<Name>]: CamelCaseOptions[Name];
} & Record<`ratio-${string}`, Ratio>;

/** Options once checked. */
export interface Options {
  settings: Settings;
  /** Where `clamp-[…]` starts and stops, in px. */
  clampWidths: readonly [min: number, max: number];
  ratios: Ratios;
  /** The config's tokens, under their names in the theme. */
  tokens: Token[];
  /** Gives each distinct message once, however many variants a class is used under. */
  warn: (message: string) => void;
}

const NAMES = [
  "minWidth",
  "maxWidth",
  "minSize",
  "maxSize",
  "relativeTo",
  "usePx",
  "rootFontSize",
  "precision",
  "wcag",
  "ratio",
  "textRatio",
  "ratios",
  "config",
  "onWarning",
];
const ALIASES: Record<string, string> = { minSize: "minWidth", maxSize: "maxWidth" };
const WIDTH_UNITS = ["", "px", "rem", "em"];
const TAILWIND_CLAMP_WIDTHS = [375, 1440] as const;

export function readPluginOptions(input: unknown, theme: Theme): Options {
  if (!isMap(input)) fail(CALLER, "the options", "a map", input);
  const { given, otherKeys } = sortOptions(input);

  const onWarning = given.onWarning ?? console.warn;
  if (typeof onWarning !== "function") fail(CALLER, "onWarning", "a function", onWarning);
  const seen = new Set<string>();
  const warn = (message: string): void => {
    if (!seen.has(message)) onWarning(message);
    seen.add(message);
  };

  // People share one config, so a key that another function takes is no mistake.
  for (const key of otherKeys) {
    if (!isConfigKey(key)) warn(formatUnknownKey(CALLER, key, suggest(key, NAMES)));
  }

  const overrides = {
    ...given,
    ...resolveBreakpoint(given, "minWidth", theme),
    ...resolveBreakpoint(given, "maxWidth", theme),
  };
  const path = given.config;
  if (path !== undefined && typeof path !== "string") fail(CALLER, "config", "a path", path);
  const project = path === undefined ? undefined : loadConfig(path, { warn, overrides });
  const chosen = project?.settings ?? overrides;
  const settings = readSettings(CALLER, { ...chosen, onWarning: warn });
  return {
    settings,
    clampWidths: [
      "minWidth" in chosen ? settings.minWidth : TAILWIND_CLAMP_WIDTHS[0],
      "maxWidth" in chosen ? settings.maxWidth : TAILWIND_CLAMP_WIDTHS[1],
    ],
    ratios: readRatios(given, warn),
    tokens: toThemeTokens(project?.tokens ?? [], warn),
    warn,
  };
}

type Given = Record<string, unknown>;

/** Files each option under its camelCase name. Case is ignored, since Prettier lowers it in CSS. */
function sortOptions(input: Given): { given: Given; otherKeys: string[] } {
  const given: Given = {};
  const otherKeys: string[] = [];
  for (const [key, value] of Object.entries(input)) {
    const letters = key.replaceAll("-", "").toLowerCase();
    const spelling = NAMES.find((name) => name.toLowerCase() === letters);
    if (key.startsWith(RATIO_PREFIX)) {
      given[key] = value;
    } else if (spelling === undefined) {
      otherKeys.push(key);
    } else if (value !== undefined && value !== null) {
      const name = ALIASES[spelling] ?? spelling;
      if (name in given) fail(CALLER, key, `left out when ${name} is already set`, value);
      given[name] = value;
    }
  }
  return { given, otherKeys };
}

function resolveBreakpoint(given: Given, name: string, theme: Theme): Given {
  const value = given[name];
  const [amount, unit] = splitDimension(value);
  if (typeof value !== "string" || (!Number.isNaN(amount) && WIDTH_UNITS.includes(unit))) return {};

  const width = theme.get("screens", value);
  if (width !== undefined) return { [name]: width };
  if (theme.lacksMin(value)) fail(CALLER, name, "a width, or a screen that has a min", value);
  // The core says what is wrong with a length such as 10vw. A name such as 3xl only looks like one.
  if (!Number.isNaN(amount) && !unit.startsWith("x")) return {};
  const names = theme.keys("screens").filter((key) => theme.get("screens", key));
  return fail(CALLER, name, `a width, or a breakpoint (${names.join(", ")})`, value);
}
