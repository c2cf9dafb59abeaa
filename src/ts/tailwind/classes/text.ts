// A theme's font size brings a line height, a letter spacing and a weight. They scale with it.
import { enforceZoom } from "../../core.js";
import type { Rules } from "../../core.js";
import type { TextExtras } from "../api/theme.js";
import type { PluginContext } from "../context.js";
import { findSharedUnit, parseValue } from "../values/reader.js";
import type { Value } from "../values/reader.js";
import { formatValues, pinValues } from "../values/scaling.js";
import type { Scaling } from "../values/scaling.js";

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
  scaling: Scaling,
  formatExtra: (extra: Extra, sizes: readonly Value[], scaling: Scaling) => string | undefined,
): Rules {
  enforceZoom(scaling.settings, name, pinValues(sizes, scaling));

  const rules: Rules = {};
  for (const [extra, property, , override] of EXTRAS) {
    const value = formatExtra(extra, sizes, scaling);
    if (value !== undefined) rules[property] = `var(${override}, ${value})`;
  }
  return rules;
}

/** Scales an extra if any size has it. Ratios stay ratios, so children inherit them as usual. */
export function scaleExtra(
  extra: Extra,
  sizes: readonly Value[],
  scaling: Scaling,
): string | undefined {
  const source = sizes.findLast((size) => size.extras?.[extra] !== undefined);
  if (!source) return undefined;

  const values = sizes.map((size) => {
    if (size.extras?.[extra] !== undefined) return readExtra(extra, size, scaling);
    if (size.extras && extra === "letterSpacing") return { amount: 0, unit: "em" as const };
    return inProportion(readExtra(extra, source, scaling), size.amount / source.amount);
  });
  if (values.every((value) => value !== undefined)) {
    const scalable = findSharedUnit(values) === undefined ? toLengths(values, sizes) : values;
    if (scalable) return formatValues(scalable, scaling);
  }
  // A keyword or a var() cannot be scaled, but still applies.
  return source.extras?.[extra];
}

export function readExtra(extra: Extra, size: Value, scaling: Scaling): Value | undefined {
  return parseValue(size.extras?.[extra], scaling.settings.rootFontSize);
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
export function addTextOverrides({ api, theme }: PluginContext): void {
  for (const [extra, property, name, override] of EXTRAS) {
    if (!api.corePlugins?.(extra)) continue;
    if (!theme.keys("fontSize").some((key) => theme.getTextExtras(key)[extra])) continue;
    api.matchUtilities(
      { [name]: (value) => ({ [override]: value, [property]: value }) },
      {
        values: api.theme(extra),
        supportsNegativeValues: name === "tracking",
        // For a bracketed value Tailwind picks one plugin, so this one sets the property as well.
        type: [[name === "font" ? "number" : "any", { preferOnConflict: true }]],
      },
    );
  }
}

/** Another size's extra, kept in proportion. */
function inProportion(value: Value | undefined, proportion: number): Value | undefined {
  if (value?.unit !== "px") return value;
  return Number.isFinite(proportion) ? { amount: value.amount * proportion, unit: "px" } : value;
}
