import type { PluginCreator } from "postcss";
import { fail, formatNumber, isInRange, MAX_PRECISION, splitDimension } from "../core.js";
import { NAME, readPxvOptions } from "./pxv/options.js";
import type { PxvOptions, SiteSettings } from "./pxv/options.js";
import { writeVariables } from "./pxv/variables.js";
import { visitSyntax } from "./shared/expand.js";
import type { Syntax } from "./shared/expand.js";

const SYNTAX: Syntax = {
  hint: /\dpxv/i,
  matches: (part) => splitDimension(part.text)[1] === "pxv",
};

/**
 * Replaces postcss-pxv: version 1 with no options, and version 2 with any. A `pxv` is 1px at the
 * design's width, and scales with the viewport.
 */
const pxv: PluginCreator<PxvOptions> = (options) => {
  const site = readPxvOptions(options);
  return {
    postcssPlugin: NAME,
    prepare(result) {
      const visitors = visitSyntax(result, SYNTAX, ({ part }) => expand(part.text, site));
      return {
        ...visitors,
        OnceExit(root, helpers) {
          visitors.OnceExit();
          if (site?.writeVars) writeVariables(root, site, helpers);
        },
      };
    },
  };
};
pxv.postcss = true;

function expand(text: string, site: SiteSettings | null): string {
  const [amount] = splitDimension(text);
  if (!isInRange(amount)) fail("pxv", "a size", "finite", text);

  const size = formatNumber(Math.abs(amount), MAX_PRECISION);
  // A bare 0 is not a length inside calc().
  if (size === "0") return "0px";
  if (site) return `calc(${formatNumber(amount, MAX_PRECISION)} * var(${site.names.unit}))`;

  const scaled = `calc(${size}vw * (100 / var(--siteBasis)))`;
  const largest = `calc(${size}px * var(--siteMax) / var(--siteBasis))`;
  const value = `clamp(1px, ${scaled}, ${largest})`;
  return amount < 0 ? `calc(-1 * ${value})` : value;
}

export type { PxvOptions };
export { pxv as default, pxv as "module.exports" };
