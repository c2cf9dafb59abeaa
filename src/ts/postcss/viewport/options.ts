import { fail, isMap, readCount, readFlag, show, splitDimension } from "../../core.js";
import type { Optional } from "../../core.js";
import { PRECISION, readDesignWidth, readOptions } from "../shared/options.js";
import { matchFile, matchProperty, matchText, readPatterns } from "../shared/patterns.js";
import type { Matcher, Patterns } from "../shared/patterns.js";
import { listDirectives } from "./directives.js";
import type { Directives } from "./directives.js";

/** A design's width in px, or a function of the file's path that returns it, or nothing to skip. */
type DesignWidth = number | `${number}` | ((file: string) => number | false | null | undefined);

/** Settings for the files that match a pattern. */
interface TargetOptions {
  /** The files: a part of their path, or a RegExp. */
  fileMatch: Patterns;
  /** The width of their design. Defaults to the plugin's `viewportWidth`. */
  viewportWidth?: DesignWidth | null | undefined;
  /** A media query to put their rules in, such as `"(max-width: 992px)"`. */
  wrapMediaQuery?: string | null | undefined;
}

/** The options of `fluid-fade/postcss/px-to-viewport`. */
export type PxToViewportOptions = Optional<{
  /** The unit to convert, matched by case. Defaults to `"px"`. */
  unitToConvert: string;
  /** The width of the design. Defaults to 320. */
  viewportWidth: DesignWidth;
  /** A file's design width, as cnjm-postcss-px-to-viewport takes it. It beats `viewportWidth`. */
  customFun: (context: { file: string }) => number | false | null | undefined;
  /** Accepted and unused. */
  viewportHeight: number | string;
  /** The decimals to print. Defaults to 5. */
  unitPrecision: number;
  /** The properties to convert, with `*` at either end and `!` to exclude. Defaults to `["*"]`. */
  propList: Patterns;
  /** `propList`, as some forks name it. Here an empty list means every property. */
  propWhiteList: Patterns;
  /** Properties to leave alone, written as in `propList`. */
  propertyBlacklist: Patterns;
  /** The unit to print. Defaults to `"vw"`. */
  viewportUnit: string;
  /** The unit to print in properties with `font` in their name. Defaults to `"vw"`. */
  fontViewportUnit: string;
  /** Rules to leave alone: a part of their selector, or a RegExp. */
  selectorBlackList: Patterns;
  /** A size at or below this stays as it is. Defaults to 1. */
  minPixelValue: number;
  /** Convert inside `@media` too. Defaults to false. */
  mediaQuery: boolean;
  /** With false, the converted line is added after the original. Defaults to true. */
  replace: boolean;
  /** Convert only these files. */
  include: Patterns;
  /** Never convert these files. */
  exclude: Patterns;
  /** Add rules for `@media (orientation: landscape)`. Defaults to false. */
  landscape: boolean;
  /** The unit to print in landscape. Defaults to `"vw"`. */
  landscapeUnit: string;
  /** The width of the design in landscape. Defaults to 568. */
  landscapeWidth: DesignWidth;
  /** Settings by file. The first match wins. Other files convert only if `viewportWidth` is set. */
  targets: readonly TargetOptions[];
  /** The viewport width below which sizes stop shrinking. */
  minViewportWidth: number;
  /** The viewport width above which sizes stop growing. */
  maxViewportWidth: number;
  /** Keep font sizes and line heights between 0.75 and 1.5 times their px. Defaults to false. */
  fontClamp: boolean;
  /** Leave each original size in a comment beside the new one. Defaults to false. */
  keepOriginal: boolean;
  /** Keep no originals, whatever `keepOriginal` says. Defaults to false. */
  compress: boolean;
  /** Obey the `px-to-vw-ignore` comment. Defaults to true. */
  enableInlineDirectives: boolean;
  /** The comment that forces a declaration to convert. Defaults to `"on"`. */
  enableConvertComment: string;
  /** The comment that skips a declaration. Defaults to `"off"`. */
  disableConvertComment: string;
}>;

/** A file's design width, or null if it has none. */
type WidthOf = (file: string) => number | null;

/** A target once checked. */
export interface Target {
  matches: Matcher;
  widthOf: WidthOf;
  query: string | null;
}

/** The options once checked. */
export interface ViewportSettings {
  unitToConvert: string;
  /** Matches the end of a size in that unit. The unit alone is in any long data URL too. */
  sizeToConvert: RegExp;
  unitPrecision: number;
  viewportUnit: string;
  fontViewportUnit: string;
  landscapeUnit: string;
  /** Matches any of the three units above. */
  printedUnits: RegExp;
  minPixelValue: number;
  minViewportWidth: number;
  maxViewportWidth: number;
  mediaQuery: boolean;
  replace: boolean;
  landscape: boolean;
  fontClamp: boolean;
  keepOriginal: boolean;
  takesFile: Matcher;
  takesProperty: Matcher;
  /** Whether `propList` is empty, which converts nothing. */
  listsNoProperty: boolean;
  /** Null if there is no `selectorBlackList`. */
  skipsSelector: Matcher | null;
  directives: Directives;
  /** The user's targets, and last the one for all other files. */
  targets: Target[];
  landscapeWidthOf: WidthOf;
}

export const NAME = "fluid-fade/postcss/px-to-viewport";

const DEFAULT_WIDTH = 320;
const MAX_UNIT_PRECISION = 20;
const DEFAULTS = {
  unitToConvert: "px",
  viewportWidth: null,
  customFun: null,
  viewportHeight: null,
  unitPrecision: PRECISION,
  propList: null,
  propWhiteList: null,
  propertyBlacklist: [],
  viewportUnit: "vw",
  fontViewportUnit: "vw",
  selectorBlackList: [],
  minPixelValue: 1,
  mediaQuery: false,
  replace: true,
  include: [],
  exclude: [],
  landscape: false,
  landscapeUnit: "vw",
  landscapeWidth: 568,
  targets: [],
  minViewportWidth: null,
  maxViewportWidth: null,
  fontClamp: false,
  keepOriginal: false,
  compress: false,
  enableInlineDirectives: true,
  enableConvertComment: "on",
  disableConvertComment: "off",
};

type Key = keyof typeof DEFAULTS;

/** Checks every option, and compiles the patterns. */
export function readViewportOptions(options: unknown): ViewportSettings {
  const config = readOptions(NAME, options, DEFAULTS);
  const flag = (key: Key): boolean => readFlag(NAME, key, config[key]);
  const unit = (key: Key): string => readUnitName(key, config[key]);
  const patterns = (key: Key): (string | RegExp)[] => readPatterns(NAME, key, config[key]);
  const limit = (key: Key, none: number): number =>
    config[key] === null ? none : readDesignWidth(NAME, key, config[key]);

  const minViewportWidth = limit("minViewportWidth", 0);
  const maxViewportWidth = limit("maxViewportWidth", Infinity);
  if (maxViewportWidth < minViewportWidth) {
    const expected = `at least minViewportWidth (${show(minViewportWidth)})`;
    fail(NAME, "maxViewportWidth", expected, config.maxViewportWidth);
  }

  const unitToConvert = unit("unitToConvert");
  const viewportUnit = unit("viewportUnit");
  const fontViewportUnit = unit("fontViewportUnit");
  const landscapeUnit = unit("landscapeUnit");
  const include = patterns("include");
  const isIncluded = matchFile(include);
  const isExcluded = matchFile(patterns("exclude"));
  const properties = readPropertyList(config);
  const isListed = matchProperty(properties);
  const selectors = patterns("selectorBlackList");
  const isBlacklisted = matchProperty(patterns("propertyBlacklist"));

  return {
    unitToConvert,
    sizeToConvert: new RegExp(unitToConvert === "%" ? "\\d%" : `\\d${unitToConvert}\\b`),
    unitPrecision: readCount(NAME, "unitPrecision", config.unitPrecision, MAX_UNIT_PRECISION),
    viewportUnit,
    fontViewportUnit,
    landscapeUnit,
    printedUnits: new RegExp(`${viewportUnit}|${fontViewportUnit}|${landscapeUnit}`),
    minPixelValue: readThreshold(config.minPixelValue),
    minViewportWidth,
    maxViewportWidth,
    mediaQuery: flag("mediaQuery"),
    replace: flag("replace"),
    landscape: flag("landscape"),
    fontClamp: flag("fontClamp"),
    keepOriginal: flag("keepOriginal") && !flag("compress"),
    takesFile: (file) => (include.length === 0 || isIncluded(file)) && !isExcluded(file),
    takesProperty: (name) => isListed(name) && !isBlacklisted(name),
    listsNoProperty: properties.length === 0,
    skipsSelector: selectors.length > 0 ? matchText(selectors) : null,
    directives: readDirectives(config),
    targets: readTargets(config),
    landscapeWidthOf: readWidthOf("landscapeWidth", config.landscapeWidth),
  };
}

function readPropertyList(config: Record<Key, unknown>): (string | RegExp)[] {
  if (config.propList !== null && config.propWhiteList !== null) {
    fail(NAME, "propWhiteList", "left out when propList is set", config.propWhiteList);
  }
  const key = config.propWhiteList === null ? "propList" : "propWhiteList";
  const list = readPatterns(NAME, key, config[key] ?? "*");

  // The forks that have `propWhiteList` or `targets` take an empty list for every property.
  const isFromFork = key === "propWhiteList" || config.targets !== DEFAULTS.targets;
  return list.length === 0 && isFromFork ? ["*"] : list;
}

function readDirectives(config: Record<Key, unknown>): Directives {
  function readWord(key: Key): string {
    const word = config[key];
    if (typeof word === "string" && word.trim() !== "") return word.trim();
    return fail(NAME, key, "the text of a comment", word);
  }

  const on = readWord("enableConvertComment");
  const off = readWord("disableConvertComment");
  if (on === off) fail(NAME, "disableConvertComment", "other than enableConvertComment", off);
  const isInline = readFlag(NAME, "enableInlineDirectives", config.enableInlineDirectives);
  return listDirectives(on, off, isInline);
}

function readTargets(config: Record<Key, unknown>): Target[] {
  const widthOf = readUsualWidth(config);
  const targets = [config.targets].flat().map((item, index): Target => {
    const path = `targets[${index}]`;
    if (!isMap(item)) fail(NAME, path, "a map with a fileMatch", item);
    const target = readOptions(`${NAME}: ${path}`, item, {
      fileMatch: null,
      viewportWidth: null,
      wrapMediaQuery: null,
    });
    return {
      matches: matchFile(readPatterns(NAME, `${path}.fileMatch`, target.fileMatch)),
      widthOf:
        target.viewportWidth === null
          ? widthOf
          : readWidthOf(`${path}.viewportWidth`, target.viewportWidth),
      query: readQuery(`${path}.wrapMediaQuery`, target.wrapMediaQuery),
    };
  });

  // Someone who lists targets and gives no other width has not asked for a 320px design.
  if (targets.length > 0 && (config.viewportWidth ?? config.customFun) === null) return targets;
  return [...targets, { matches: () => true, widthOf, query: null }];
}

/** The width of a file that no target gives one for. */
function readUsualWidth({ viewportWidth, customFun }: Record<Key, unknown>): WidthOf {
  const widthOf = readWidthOf("viewportWidth", viewportWidth ?? DEFAULT_WIDTH);
  if (customFun === null) return widthOf;
  if (typeof customFun !== "function") fail(NAME, "customFun", "a function", customFun);
  return readWidthOf("customFun", (file: string) => {
    const width: unknown = customFun({ file });
    return width ?? widthOf(file);
  });
}

function readWidthOf(option: string, value: unknown): WidthOf {
  if (typeof value !== "function") {
    const width = readDesignWidth(NAME, option, value);
    return () => width;
  }
  return (file) => {
    const width: unknown = value(file) ?? false;
    if (width === false || width === 0) return null;
    return readDesignWidth(NAME, `what ${option} returns`, width);
  };
}

/** Any unit will do: some projects print rem, and some convert rpx. */
function readUnitName(option: string, value: unknown): string {
  if (typeof value === "string" && /^([a-z]+|%)$/i.test(value)) return value;
  return fail(NAME, option, "the name of a unit, such as px or vw", value);
}

function readThreshold(value: unknown): number {
  const [amount, unit] = splitDimension(value);
  if (amount >= 0 && (unit === "" || unit === "px")) return amount;
  return fail(NAME, "minPixelValue", "a number of 0 or more", value);
}

/** Reads a media query, with or without its `@media`, and a lone feature without its brackets. */
function readQuery(option: string, value: unknown): string | null {
  if (value === null) return null;

  const query = typeof value === "string" ? value.replace(/^\s*@media\b/i, "").trim() : "";
  const isBalanced = query.split("(").length === query.split(")").length;
  if (!/^[\w\s().,:<>=+*/-]+$/.test(query) || query.includes("/*") || !isBalanced) {
    fail(NAME, option, "a media query, such as (max-width: 992px)", value);
  }
  return /^[^(]*[:<>=]/.test(query) ? `(${query})` : query;
}
