import type { PluginCreator } from "postcss";
import { fail, formatClamp, formatShrinking, readSettings, readSize } from "../core.js";
import type { Optional } from "../core.js";
import { visitSyntax } from "./shared/expand.js";
import type { Syntax } from "./shared/expand.js";
import { isAllPx, PRECISION, readDesignWidth, readOptions } from "./shared/options.js";
import { listArguments } from "./shared/parts.js";

/** The options of `fluid-fade/postcss/res-val`. */
export type ResValOptions = Optional<{
  /** The width from which a size is full, for calls that name none. Defaults to 769. */
  breakpoint: number | string;
}>;

const NAME = "fluid-fade/postcss/res-val";
const CALLER = "res-val";
const SYNTAX: Syntax = { hint: /res-val\(/i, matches: (part) => part.name === "res-val" };

/**
 * Replaces postcss-responsive-css-values.
 * `res-val(32, 60, 1200)` is 60px from a 1200px viewport up,
 * and shrinks in proportion to no less than 32px.
 */
const resVal: PluginCreator<ResValOptions> = (options) => {
  const config = readOptions(NAME, options, { breakpoint: 769 });
  const breakpoint = readDesignWidth(NAME, "breakpoint", config.breakpoint);
  return {
    postcssPlugin: NAME,
    prepare: (result) =>
      visitSyntax(result, SYNTAX, ({ part }) => expand(listArguments(part), breakpoint)),
  };
};
resVal.postcss = true;

function expand(items: string[], defaultBreakpoint: number): string {
  if (items.length !== 2 && items.length !== 3) {
    fail(CALLER, "the arguments", "two sizes and an optional breakpoint", items);
  }
  const [min, max, width = defaultBreakpoint] = items;
  const breakpoint = readDesignWidth(CALLER, "the breakpoint", width);
  const settings = readSettings(CALLER, {
    minWidth: 0,
    maxWidth: breakpoint,
    usePx: isAllPx(min, max),
    precision: PRECISION,
  });
  const limit = readSize(settings, "the first size", min);
  const full = readSize(settings, "the second size", max);

  // A proportion only shrinks towards 0, so a size that must grow instead takes a straight line.
  return formatShrinking(limit, full, settings) ?? formatClamp(limit, full, settings);
}

export { resVal as default, resVal as "module.exports" };
