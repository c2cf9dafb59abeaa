// tailwind-clamp's classes and theme variables, with its results, so that its users can switch.
import type { Rules } from "../internal/rules.js";
import { formatStops } from "../fluid/stops.js";
import { nearest } from "../internal/nearest.js";
import { attempt, refuse } from "./context.js";
import type { Context } from "./context.js";
import { createFixedCourse, formatValues, relativeToContainer } from "./course.js";
import type { Course } from "./course.js";
import { declare } from "./declare.js";
import { registerBracketed } from "./register.js";
import type { Scale, Value } from "./scales.js";
import { declareText, readExtra, scaleExtra, toLengths } from "./text.js";
import type { TextExtras } from "./theme.js";
import { listUtilities, pixels } from "./utilities.js";
import type { Utility } from "./utilities.js";
import { resolveListedWidth } from "./widths.js";

const VARIABLE_NAME = /^--[\w-]+$/;
const VARIABLE_SCALE: Scale = { sections: [], units: ["px", "em", "%", ""] };

export function registerClampClasses(context: Context): void {
  const textStroke = {
    name: "text-stroke",
    properties: ["-webkit-text-stroke-width"],
    scale: pixels("strokeWidth"),
  };
  const utilities = new Map<string, Utility>(
    [...listUtilities(), textStroke].map((utility) => [utility.name, utility]),
  );

  function findUtility(name: string): Utility {
    if (VARIABLE_NAME.test(name)) return { name, properties: [name], scale: VARIABLE_SCALE };
    return (
      utilities.get(name) ??
      refuse(`"${name}" is not a property. The nearest is "${nearest(name, utilities.keys())}"`)
    );
  }

  registerBracketed(context, "clamp", (text, className) => {
    const [name = "", ...items] = splitList(text);
    const utility = findUtility(name);
    const [values, course] = readItems(context, utility.scale, items);
    const rules = declare(context, utility, formatValues(values, course));
    if (utility.form !== "text") return rules;
    return { ...rules, ...declareText(className, values, course, scaleSharedExtra) };
  });
}

/** Works out each `--clamp-name: 1rem, 2rem` in the theme, to override it under the same name. */
export function declareClampVariables(context: Context): Rules {
  const rules: Rules = {};
  for (const key of context.theme.keys("clamp")) {
    const text = context.theme.get("clamp", key);
    // One that is a finished value already is the project's own.
    if (!text?.includes(",") || text.includes("(")) continue;

    const name = `--clamp-${key}`;
    const value = attempt(context, name, () =>
      formatValues(...readItems(context, VARIABLE_SCALE, splitList(text))),
    );
    if (value !== undefined) rules[name] = value;
  }
  return rules;
}

function splitList(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}

function readItems(context: Context, scale: Scale, items: readonly string[]): [Value[], Course] {
  const [start, end, minWidth, maxWidth] = items;
  if (!start || !end || items.length > 4) {
    refuse("it needs a start and an end, and then at most two widths");
  }
  const { readItem } = context.getReader(scale);
  const values = [readItem(start), readItem(end)];

  const min = minWidth ? resolveListedWidth(context, minWidth) : undefined;
  const max = maxWidth ? resolveListedWidth(context, maxWidth) : undefined;
  const widths = [min?.width ?? context.clampWidths[0], max?.width ?? context.clampWidths[1]];

  let { settings } = context;
  if (min?.isContainer || max?.isContainer) settings = relativeToContainer(settings);
  if (values.every((value) => value.wasPx)) settings = { ...settings, usePx: true };
  return [values, treatEmAsRem(createFixedCourse(widths, settings))];
}

/** tailwind-clamp draws the line for em as it does for rem, so it ends early in larger text. */
function treatEmAsRem(course: Course): Course {
  return {
    ...course,
    format(points, unit) {
      if (unit !== "em") return course.format(points, unit);
      const inRem = { ...course.settings, usePx: false, rootFontSize: 16 };
      const inPx = points.map(([width, amount]) => [width, amount * 16] as const);
      return formatStops(inPx, inRem).replaceAll("rem", "em");
    },
  };
}

/** tailwind-clamp sets no weight, needs an extra at both ends, and makes line heights lengths. */
function scaleSharedExtra(
  extra: keyof TextExtras,
  sizes: readonly Value[],
  course: Course,
): string | undefined {
  const values = sizes.map((size) => readExtra(extra, size, course));
  if (extra === "fontWeight" || !values.every((value) => value !== undefined)) return undefined;
  const lengths = extra === "lineHeight" && toLengths(values, sizes);
  return lengths ? formatValues(lengths, course) : scaleExtra(extra, sizes, course);
}
