// Writes a value as Tailwind's own class would, so that the two combine and override each other.
import type { Rules } from "../../core.js";
import { isTailwind3 } from "../api/api.js";
import type { PluginContext } from "../context.js";
import type { Utility } from "./utilities.js";

const TAILWIND_3_TRANSFORM =
  "translate(var(--tw-translate-x), var(--tw-translate-y)) rotate(var(--tw-rotate)) " +
  "skewX(var(--tw-skew-x)) skewY(var(--tw-skew-y)) " +
  "scaleX(var(--tw-scale-x)) scaleY(var(--tw-scale-y))";

export function declare({ api }: PluginContext, utility: Utility, value: string): Rules {
  if (utility.form === "space") return declareSpace(utility, value, isTailwind3(api));

  const rules: Rules = {};
  for (const property of utility.properties) rules[property] = value;

  if (utility.form === "text-extra") rules[`--tw-${utility.name}`] = value;
  if (utility.form === "translate") {
    return isTailwind3(api)
      ? { "@defaults transform": {}, ...rules, transform: TAILWIND_3_TRANSFORM }
      : { ...rules, translate: "var(--tw-translate-x) var(--tw-translate-y)" };
  }
  return rules;
}

/** In Tailwind 4, a border's or an outline's width also turns its style on. */
export function declareLineStyle({ api }: PluginContext, utility: Utility): Rules {
  const [property] = utility.properties;
  if (utility.form !== "line" || isTailwind3(api) || !property) return {};
  const line = utility.name === "outline" ? "outline" : "border";
  return { [property.replace(/width$/, "style")]: `var(--tw-${line}-style)` };
}

/** Tailwind 3 puts the space before each child but the first, and 4 after each but the last. */
function declareSpace({ name, properties }: Utility, value: string, inTailwind3: boolean): Rules {
  const reverse = `var(--tw-${name}-reverse, 0)`;
  const usual = `calc(${value} * (1 - ${reverse}))`;
  const reversed = `calc(${value} * ${reverse})`;
  if (inTailwind3) {
    const [before, after] = name === "space-x" ? ["left", "right"] : ["top", "bottom"];
    const margins = { [`margin-${before}`]: usual, [`margin-${after}`]: reversed };
    return { "& > :not([hidden]) ~ :not([hidden])": margins };
  }
  const margins = { [`${properties[0]}-start`]: reversed, [`${properties[0]}-end`]: usual };
  return { ":where(& > :not(:last-child))": margins };
}
