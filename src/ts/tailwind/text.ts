// A theme's font size brings a line height, a letter spacing and a weight. They scale with it.
import type { Rules } from "../internal/rules.js";
import { enforceZoom } from "../fluid/wcag.js";
import type { Context } from "./context.js";
import { formatValues, pinValues } from "./course.js";
import type { Course } from "./course.js";
import { findSharedUnit, parseValue } from "./scales.js";
import type { Value } from "./scales.js";
import type { TextExtras } from "./theme.js";

type Extra = keyof TextExtras;

/** Each extra's property, and the class and variable that override it. */
const EXTRAS = [
  ["lineHeight", "line-height", "leading", "--tw-leading"],
  ["letterSpacing", "letter-spacing", "tracking", "--tw-tracking"],
  ["fontWeight", "font-weight", "font", "--tw-font-weight"],
] as const;

/** Checks that the text called `name` can be zoomed, and declares what goes with its sizes. */
export function declareText(
  name: string,
  sizes: readonly Value[],
  course: Course,
  formatExtra: (extra: Extra, sizes: readonly Value[], course: Course) => string | undefined,
): Rules {
  enforceZoom(course.settings, name, pinValues(sizes, course));

  const rules: Rules = {};
  for (const [extra, property, , override] of EXTRAS) {
    const value = formatExtra(extra, sizes, course);
    if (value !== undefined) rules[property] = `var(${override}, ${value})`;
  }
  return rules;
}

/** Scales an extra if any size has it. Ratios stay ratios, so children inherit them as usual. */
export function scaleExtra(
  extra: Extra,
  sizes: readonly Value[],
  course: Course,
): string | undefined {
  const lender = sizes.findLast((size) => size.extras?.[extra] !== undefined);
  if (!lender) return undefined;

  const values = sizes.map((size) => {
    if (size.extras?.[extra] !== undefined) return readExtra(extra, size, course);
    if (size.extras && extra === "letterSpacing") return { amount: 0, unit: "em" as const };
    return borrow(readExtra(extra, lender, course), size.amount / lender.amount);
  });
  if (values.every((value) => value !== undefined)) {
    const scalable = findSharedUnit(values) === undefined ? toLengths(values, sizes) : values;
    if (scalable) return formatValues(scalable, course);
  }
  // A keyword or a var() cannot be scaled, but still applies.
  return lender.extras?.[extra];
}

export function readExtra(extra: Extra, size: Value, course: Course): Value | undefined {
  return parseValue(size.extras?.[extra], course.settings.rootFontSize);
}

/** Turns values that are relative to their font sizes into px, if those sizes are in px. */
export function toLengths(values: readonly Value[], sizes: readonly Value[]): Value[] | undefined {
  if (findSharedUnit(sizes) !== "px") return undefined;
  return values.map((value, index) => {
    if (value.unit === "px") return value;
    const ratio = value.unit === "%" ? value.amount / 100 : value.amount;
    return { amount: ratio * (sizes[index]?.amount ?? 0), unit: "px" };
  });
}

/**
 * Tailwind 3 puts a plugin's classes after its own, so `fl-text-*` would beat `leading-*`.
 * This has those classes set Tailwind 4's variables too.
 */
export function registerTextOverrides({ host, theme }: Context): void {
  for (const [extra, property, name, override] of EXTRAS) {
    if (!host.corePlugins?.(extra)) continue;
    if (!theme.keys("fontSize").some((key) => theme.getTextExtras(key)[extra])) continue;
    host.matchUtilities(
      { [name]: (value) => ({ [override]: value, [property]: value }) },
      {
        values: host.theme(extra),
        supportsNegativeValues: name === "tracking",
        // For a bracketed value Tailwind picks one plugin, so this one sets the property as well.
        type: [[name === "font" ? "number" : "any", { preferOnConflict: true }]],
      },
    );
  }
}

/** Another size's extra, kept in proportion. */
function borrow(value: Value | undefined, proportion: number): Value | undefined {
  if (value?.unit !== "px") return value;
  return Number.isFinite(proportion) ? { amount: value.amount * proportion, unit: "px" } : value;
}
