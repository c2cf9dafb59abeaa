import type { PluginCreator } from "postcss";
import {
  enforceZoom,
  fail,
  formatBounded,
  formatSlope,
  isInRange,
  pointsBetween,
  readFlag,
  readRootFontSize,
  readSettings,
  readWidth,
  splitDimension,
} from "../core.js";
import type { Optional, Settings, Width } from "../core.js";
import { visitSyntax } from "./shared/expand.js";
import type { Syntax, Use } from "./shared/expand.js";
import { isFontSize } from "./shared/font-size.js";
import { PRECISION, readOptions } from "./shared/options.js";
import { listArguments, splitParts } from "./shared/parts.js";
import type { ValuePart } from "./shared/parts.js";

/** The options of `fluid-fade/postcss/fluid-clamp`. */
export type FluidClampOptions = Optional<{
  /** The width where scaling starts. Defaults to 768. */
  minWidth: Width;
  /** The width where scaling stops. Defaults to 1536. */
  maxWidth: Width;
  /** The px in one rem or em. Defaults to 16. */
  baseFontSize: number;
  /** Warn of a font size that fails WCAG 1.4.4. Defaults to false. */
  warnings: boolean;
}>;

/** One end of a clamp: as it is printed, and in px. */
type End = [text: string, size: number];

const NAME = "fluid-fade/postcss/fluid-clamp";
const CALLER = "@fluid";
const DEFAULTS = { minWidth: 768, maxWidth: 1536, baseFontSize: 16, warnings: false };

const isMarker = (part: ValuePart): boolean => part.name === "@fluid";

// A marker outside clamp() matches too, so that it is reported rather than printed.
const SYNTAX: Syntax = {
  hint: /@fluid\(/i,
  matches: (part) => isMarker(part) || (part.name === "clamp" && !!part.children?.some(isMarker)),
};

const create: PluginCreator<FluidClampOptions> = (options) => {
  const config = readOptions(NAME, options, DEFAULTS);
  const project = readRange(NAME, [config.minWidth, config.maxWidth, config.baseFontSize]);
  const warns = readFlag(NAME, "warnings", config.warnings);

  function expand(use: Use): string {
    const [from, to, settings] = readClamp(use.part, project);
    if (warns && isFontSize(use)) {
      const points = pointsBetween(from[1], to[1], settings);
      enforceZoom({ ...settings, onWarning: use.warn }, "font-size", points);
    }

    // The ends stay as they were written.
    const [lower, upper] = from[1] <= to[1] ? [from, to] : [to, from];
    return formatBounded(formatSlope(from[1], to[1], settings), lower[0], upper[0]);
  }

  return { postcssPlugin: NAME, prepare: (result) => visitSyntax(result, SYNTAX, expand) };
};
create.postcss = true;

/**
 * Replaces fluid-clamp. In `clamp(1rem, @fluid(320, 1024), 2rem)`, the middle becomes the line
 * from one size to the other. As with fluid-clamp, `require(…).default` is the plugin too.
 */
const fluidClamp = Object.assign(create, { default: create });

function readClamp(call: ValuePart, project: Settings): [from: End, to: End, settings: Settings] {
  const [, [marker, ...extra] = [], ...rest] = splitParts(call.children ?? [], ",");
  if (isMarker(call) || !marker || !isMarker(marker) || extra.length > 0 || rest.length !== 1) {
    fail(CALLER, "the value", "clamp(size, @fluid(), size)", call.text);
  }

  const items = listArguments(marker);
  if (items.length === 1 || items.length > 3) {
    fail(CALLER, "the arguments", "nothing, two widths, or two widths and a font size", items);
  }
  const defaults = [project.minWidth, project.maxWidth, project.rootFontSize];
  const settings = readRange(CALLER, [...items, ...defaults.slice(items.length)]);

  const [from = "", , to = ""] = listArguments(call);
  return [readEnd(from, settings), readEnd(to, settings), settings];
}

function readRange(caller: string, [minWidth, maxWidth, baseFontSize]: unknown[]): Settings {
  const rootFontSize = readRootFontSize(caller, "baseFontSize", baseFontSize);
  return readSettings(caller, {
    minWidth: readWidth(caller, "minWidth", minWidth),
    maxWidth: readWidth(caller, "maxWidth", maxWidth),
    rootFontSize,
    usePx: true,
    precision: PRECISION,
  });
}

function readEnd(text: string, settings: Settings): End {
  const [amount, unit] = splitDimension(text);
  // A bare 0 is not a length inside clamp().
  if (amount === 0 && unit === "") return ["0px", 0];
  if (isInRange(amount) && unit === "px") return [text, amount];
  if (isInRange(amount) && (unit === "rem" || unit === "em")) {
    return [text, amount * settings.rootFontSize];
  }
  return fail(CALLER, "each size", "a length in px, rem or em", text);
}

export { fluidClamp as default, fluidClamp as "module.exports" };
