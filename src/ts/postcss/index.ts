import type { PluginCreator } from "postcss";
import { readConfig, readSettings } from "../core.js";
import type { FluidSettings } from "../core.js";
import { expandCalls } from "./syntax/calls.js";
import { expandScale } from "./syntax/scales.js";

const NAME = "fluid-fade/postcss";

/**
 * Expands `fluid()`, `@fluid-type` and `@fluid-space` in plain CSS.
 *
 * @example
 * postcss([fluid({ minWidth: 360 })]).process("h1 { font-size: fluid(24px, 40px) }");
 */
const fluid: PluginCreator<FluidSettings> = (options) => {
  const settings = readSettings(NAME, readConfig(NAME, options ?? {}));

  // Visitors let other plugins fill in their variables and mixins first.
  return {
    postcssPlugin: NAME,
    Declaration: (declaration, { result }) => expandCalls(declaration, settings, result),
    AtRuleExit: (atRule, helpers) => expandScale(atRule, settings, helpers),
  };
};
fluid.postcss = true;

export { fluid as default, fluid as "module.exports" };
