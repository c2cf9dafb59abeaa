import type { PluginCreator } from "postcss";
import { formatClamp } from "../fluid/line.js";
import { readRootFontSize, readSettings } from "../fluid/settings.js";
import type { Settings } from "../fluid/settings.js";
import { formatBounded } from "../fluid/to-viewport.js";
import { enforceZoom, pointsBetween } from "../fluid/wcag.js";
import type { Optional } from "../internal/config.js";
import { splitDimension } from "../internal/dimension.js";
import { fail } from "../internal/errors.js";
import { isInRange } from "../internal/number.js";
import { readFlag, readWidth } from "../internal/read.js";
import type { Width } from "../internal/read.js";
import { expandSyntax } from "./shared/expand.js";
import type { Syntax } from "./shared/expand.js";
import { isFontSize } from "./shared/font-size.js";
import { PRECISION, readOptions } from "./shared/options.js";
import { readArguments, splitTokens } from "./shared/tokens.js";
import type { Token } from "./shared/tokens.js";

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

const isMarker = (token: Token): boolean => token.name === "@fluid";

// A marker outside clamp() matches too, so that it is reported rather than printed.
const SYNTAX: Syntax = {
  hint: /@fluid\(/i,
  matches: (token) =>
    isMarker(token) || (token.name === "clamp" && !!token.children?.some(isMarker)),
};

const create: PluginCreator<FluidClampOptions> = (options) => {
  const config = readOptions(NAME, options, DEFAULTS);
  const project = readRange(NAME, [config.minWidth, config.maxWidth, config.baseFontSize]);
  const warns = readFlag(NAME, "warnings", config.warnings);

  return {
    postcssPlugin: NAME,
    Declaration(declaration, { result }) {
      expandSyntax(declaration, SYNTAX, (call, outer) => {
        const [from, to, settings] = readClamp(call, project);
        if (warns && isFontSize(declaration, call, outer)) {
          settings.onWarning = (message) => declaration.warn(result, message, { word: call.text });
          enforceZoom(settings, "font-size", pointsBetween(from[1], to[1], settings));
        }

        // The ends stay as they were written, so only the middle of the core's clamp is wanted.
        const [, line = ""] = formatClamp(from[1], to[1], settings).split(", ");
        const [lower, upper] = from[1] <= to[1] ? [from, to] : [to, from];
        return formatBounded(line, lower[0], upper[0]);
      });
    },
  };
};
create.postcss = true;

/**
 * Replaces fluid-clamp. In `clamp(1rem, @fluid(320, 1024), 2rem)`, the middle becomes the line
 * from one size to the other. As with fluid-clamp, `require(…).default` is the plugin too.
 */
const fluidClamp = Object.assign(create, { default: create });

function readClamp(call: Token, project: Settings): [from: End, to: End, settings: Settings] {
  const [, [marker, ...extra] = [], ...rest] = splitTokens(call.children ?? [], ",");
  if (isMarker(call) || !marker || !isMarker(marker) || extra.length > 0 || rest.length !== 1) {
    fail(CALLER, "the value", "clamp(size, @fluid(), size)", call.text);
  }

  const items = readArguments(marker);
  if (items.length === 1 || items.length > 3) {
    fail(CALLER, "the arguments", "nothing, two widths, or two widths and a font size", items);
  }
  const defaults = [project.minWidth, project.maxWidth, project.rootFontSize];
  const settings = readRange(CALLER, [...items, ...defaults.slice(items.length)]);

  const [from = "", , to = ""] = readArguments(call);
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
