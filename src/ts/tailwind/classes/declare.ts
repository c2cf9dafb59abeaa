// Writes a value as Tailwind's own class would, so that the two combine and override each other.
import type { Rules } from "../../core.js";
import { isTailwind3 } from "../api/api.js";
import type { PluginContext } from "../context.js";
import type { Utility } from "./utilities.js";

const TAILWIND_3_TRANSFORM =
  "translate(var(--tw-translate-x), var(--tw-translate-y)) rotate(var(--tw-rotate)) " +
  "skewX(var(--tw-skew-x)) skewY(var(--tw-skew-y)) " +
  "scaleX(var(--tw-scale-x)) scaleY(var(--tw-scale-y))";

const FILTERS = "blur brightness contrast grayscale hue-rotate invert saturate sepia drop-shadow";
const TAILWIND_3_SHADOWS = "ring-offset-shadow ring-shadow shadow";
const SHADOWS = `inset-shadow inset-ring-shadow ${TAILWIND_3_SHADOWS}`;

export function declare(context: PluginContext, utility: Utility, value: string): Rules {
  const inTailwind3 = isTailwind3(context.api);
  const useDefaults = (group: string): Rules => (inTailwind3 ? { [`@defaults ${group}`]: {} } : {});
  const rules: Rules = {};
  for (const property of utility.properties) rules[property] = value;

  switch (utility.form) {
    case "space":
      return declareSpace(utility, value, inTailwind3);
    case "text-extra":
      return { ...rules, [`--tw-${utility.name}`]: value };
    case "translate":
      return inTailwind3
        ? { ...useDefaults("transform"), ...rules, transform: TAILWIND_3_TRANSFORM }
        : { ...rules, translate: "var(--tw-translate-x) var(--tw-translate-y)" };
    case "table":
      return {
        ...useDefaults("border-spacing"),
        ...rules,
        "border-spacing": "var(--tw-border-spacing-x, 0) var(--tw-border-spacing-y, 0)",
      };
    case "blur":
      return {
        ...useDefaults("filter"),
        "--tw-blur": `blur(${value})`,
        filter: listVariables(FILTERS, "").join(" "),
      };
    case "ring":
      return { ...useDefaults("ring-width"), ...declareRing(context, value) };
    default:
      return rules;
  }
}

/** A ring is a shadow that spreads past the ring's offset, in one list with the other shadows. */
function declareRing({ api, theme }: PluginContext, width: string): Rules {
  const offset = "var(--tw-ring-offset-width, 0px)";
  const color = `var(--tw-ring-color, ${theme.getRingColor() ?? "currentcolor"})`;
  const shadows = isTailwind3(api) ? TAILWIND_3_SHADOWS : SHADOWS;
  const start = "var(--tw-ring-inset, ) 0 0 0";
  return {
    // In Tailwind 4, `ring-offset-*` sets this itself.
    ...(isTailwind3(api) && {
      "--tw-ring-offset-shadow": `${start} ${offset} var(--tw-ring-offset-color)`,
    }),
    "--tw-ring-shadow": `${start} calc(${width} + ${offset}) ${color}`,
    "box-shadow": listVariables(shadows, "0 0 #0000").join(", "),
  };
}

function listVariables(names: string, fallback: string): string[] {
  return names.split(" ").map((name) => `var(--tw-${name}, ${fallback})`);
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
