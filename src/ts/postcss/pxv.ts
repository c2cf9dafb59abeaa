import type { PluginCreator } from "postcss";
import { fail, formatNumber, isInRange, MAX_PRECISION, splitDimension } from "../core.js";
import { expandSyntax } from "./shared/expand.js";
import type { Syntax } from "./shared/expand.js";
import { readOptions } from "./shared/options.js";
import type { ValuePart } from "./shared/parts.js";

const NAME = "fluid-fade/postcss/pxv";
const SYNTAX: Syntax = {
  hint: /\dpxv/i,
  matches: (part) => splitDimension(part.text)[1] === "pxv",
};

/**
 * Replaces postcss-pxv. A `pxv` is 1px when the viewport is `--siteBasis` px wide, and grows with
 * it up to `--siteMax`.
 */
const pxv: PluginCreator<Record<string, never>> = (options) => {
  readOptions(NAME, options, {});
  return {
    postcssPlugin: NAME,
    Declaration: (declaration) => expandSyntax(declaration, SYNTAX, expand),
  };
};
pxv.postcss = true;

function expand({ text }: ValuePart): string {
  const [amount] = splitDimension(text);
  if (!isInRange(amount)) fail("pxv", "a size", "finite", text);

  const size = formatNumber(Math.abs(amount), MAX_PRECISION);
  // A bare 0 is not a length inside calc().
  if (size === "0") return "0px";

  const scaled = `calc(${size}vw * (100 / var(--siteBasis)))`;
  const largest = `calc(${size}px * var(--siteMax) / var(--siteBasis))`;
  const value = `clamp(1px, ${scaled}, ${largest})`;
  return amount < 0 ? `calc(-1 * ${value})` : value;
}

export { pxv as default, pxv as "module.exports" };
