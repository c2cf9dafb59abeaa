import type { AtRule, PluginCreator } from "postcss";
import { visitSyntax } from "./shared/expand.js";
import { CALLS, checkPrelude, expandCall } from "./syntax/calls.js";
import { NAME, readFluidOptions } from "./syntax/options.js";
import type { FluidPostcssOptions } from "./syntax/options.js";
import { expandScale } from "./syntax/scales.js";

/**
 * Expands `fluid()`, `@fluid-type` and `@fluid-space` in plain CSS.
 *
 * @example
 * postcss([fluid({ minWidth: 360 })]).process("h1 { font-size: fluid(24px, 40px) }");
 */
const fluid: PluginCreator<FluidPostcssOptions> = (options) => {
  const getSettings = readFluidOptions(options ?? {});

  // Visitors let other plugins fill in their variables and mixins first.
  return {
    postcssPlugin: NAME,
    prepare(result) {
      const settings = getSettings(result);
      // PostCSS visits an at-rule again whenever something in it changes.
      const checked = new WeakSet<AtRule>();
      return {
        ...visitSyntax(result, CALLS, (use) => expandCall(use, settings)),
        AtRuleExit(atRule, helpers) {
          if (!checked.has(atRule)) checkPrelude(atRule, result);
          checked.add(atRule);
          expandScale(atRule, settings, helpers);
        },
      };
    },
  };
};
fluid.postcss = true;

export type { FluidPostcssOptions };
export { fluid as default, fluid as "module.exports" };
