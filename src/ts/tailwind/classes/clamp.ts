// tailwind-clamp's classes and theme variables, with its results, so that its users can switch.
import { formatStops, nearest } from "../../core.js";
import type { Rules } from "../../core.js";
import { addBracketedFamily } from "../api/families.js";
import { readConfigTheme } from "../api/theme.js";
import type { TextExtras } from "../api/theme.js";
import type { PluginContext } from "../context.js";
import { attempt, refuse } from "../refusal.js";
import type { Value, ValueKind } from "../values/reader.js";
import { createFixedScaling, formatValues, relativeToContainer } from "../values/scaling.js";
import type { Scaling } from "../values/scaling.js";
import { resolveListedWidth } from "../values/widths.js";
import { declare } from "./declare.js";
import { declareText, readExtra, scaleExtra, toLengths } from "./text.js";
import { listUtilities, pixels } from "./utilities.js";
import type { Utility } from "./utilities.js";

const PX_PER_EM = 16;
const VARIABLE_NAME = /^--[\w-]+$/;
const ANY_VALUE: ValueKind = { sections: [], units: ["px", "em", "%", ""] };

export function addClampClasses(context: PluginContext): void {
  const textStroke = {
    name: "text-stroke",
    properties: ["-webkit-text-stroke-width"],
    kind: pixels("strokeWidth"),
  };
  const utilities = new Map<string, Utility>(
    [...listUtilities(), textStroke].map((utility) => [utility.name, utility]),
  );

  function findUtility(name: string): Utility {
    if (VARIABLE_NAME.test(name)) return { name, properties: [name], kind: ANY_VALUE };
    return (
      utilities.get(name) ??
      refuse(`"${name}" is not a property. The nearest is "${nearest(name, utilities.keys())}"`)
    );
  }

  const shortcuts = Object.fromEntries(listThemeLists(context).filter(namesProperty));
  addBracketedFamily(context, "clamp", shortcuts, (text, className) => {
    const [name = "", ...items] = splitList(text);
    const utility = findUtility(name);
    const [values, scaling] = readItems(context, utility.kind, items);
    const rules = declare(context, utility, formatValues(values, scaling));
    if (utility.form !== "text") return rules;
    return { ...rules, ...declareText(className, values, scaling, scaleSharedExtra) };
  });
}

/** Works out each `--clamp-name: 1rem, 2rem` in the theme, to override it under the same name. */
export function declareClampVariables(context: PluginContext): Rules {
  const rules: Rules = {};
  for (const [key, text] of listThemeLists(context).filter((entry) => !namesProperty(entry))) {
    const name = `--clamp-${key}`;
    const value = attempt(context.warn, name, () =>
      formatValues(...readItems(context, ANY_VALUE, splitList(text))),
    );
    if (value !== undefined) rules[name] = value;
  }
  return rules;
}

/** The theme's `--clamp-*` lists. Any other value is the project's own CSS, and stays as it is. */
function listThemeLists({ api }: PluginContext): [key: string, text: string][] {
  // These are read as the plugin loads, when only the config theme has an @config file's.
  const theme = readConfigTheme(api);
  return theme.keys("clamp").flatMap((key): [string, string][] => {
    const text = theme.get("clamp", key);
    return text?.includes(",") && !text.includes("(") ? [[key, text]] : [];
  });
}

/** Whether a list is a class's, as in `--clamp-card: p, 1rem, 2rem`, and not a variable's. */
function namesProperty([, text]: [key: string, text: string]): boolean {
  return /^\s*(--|[a-z])/i.test(text);
}

function splitList(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}

function readItems(
  context: PluginContext,
  kind: ValueKind,
  items: readonly string[],
): [Value[], Scaling] {
  const [start, end, minWidth, maxWidth] = items;
  if (!start || !end || items.length > 4) {
    refuse("it needs a start and an end, and then at most two widths");
  }
  const { readItem } = context.getReader(kind);
  const values = [readItem(start), readItem(end)];

  const min = minWidth ? resolveListedWidth(context.theme, minWidth) : undefined;
  const max = maxWidth ? resolveListedWidth(context.theme, maxWidth) : undefined;
  const widths = [min?.width ?? context.clampWidths[0], max?.width ?? context.clampWidths[1]];

  let { settings } = context;
  if (min?.isContainer || max?.isContainer) settings = relativeToContainer(settings);
  if (values.every((value) => value.wasPx)) settings = { ...settings, usePx: true };
  return [values, treatEmAsRem(createFixedScaling(widths, settings))];
}

/** tailwind-clamp draws the line for em as it does for rem, so it ends early in larger text. */
function treatEmAsRem(scaling: Scaling): Scaling {
  return {
    ...scaling,
    format(points, unit) {
      if (unit !== "em") return scaling.format(points, unit);
      const settings = { ...scaling.settings, rootFontSize: PX_PER_EM };
      const inPx = points.map(([width, amount]) => [width, amount * PX_PER_EM] as const);
      return formatStops(inPx, settings, "em");
    },
  };
}

/** tailwind-clamp sets no weight, needs an extra at both ends, and makes line heights lengths. */
function scaleSharedExtra(
  extra: keyof TextExtras,
  sizes: readonly Value[],
  scaling: Scaling,
): string | undefined {
  const values = sizes.map((size) => readExtra(extra, size, scaling));
  if (extra === "fontWeight" || !values.every((value) => value !== undefined)) return undefined;
  const lengths = extra === "lineHeight" && toLengths(values, sizes);
  return lengths ? formatValues(lengths, scaling) : scaleExtra(extra, sizes, scaling);
}
