// Trying each rule that sets a property with each size that uses it takes the square of the file.
// Most of that is needless. Call a size f safe if 500% doubles it: 5·f(w/5) ≥ 2·f(w) at every w.
// Constants are safe, and so are sums, positive multiples, minimums and maximums of safe sizes.
// So a value that is built in those ways passes with every safe setter, and one try stands for all.
import { list } from "postcss";
import type { Page } from "../evaluate/page.js";
import { obtain } from "../maps.js";
import type { Declaration } from "../read/declarations.js";
import type { Subject } from "../read/subjects.js";
import { constantValue, extremes } from "../values/curve.js";
import { evaluate } from "../values/evaluate.js";
import { readSize } from "../values/font-size.js";
import { differIn, SQUARE } from "../values/screens.js";
import { findAxes, isOfParent, listUnits } from "../values/units.js";
import type { Units } from "../values/units.js";
import { attempt, UnknownSize } from "../values/unknown.js";
import type { Setter, Usage } from "./setters.js";
import { isDoubledByMaxZoom } from "./zoom.js";

/** The parts of such a value. It has no minus and no fluid unit, and divides only by a number. */
const SAFE_PART =
  /(?:calc|min|max|clamp)\(|var\(\s*--[\w-]+|\/\s*[\d.]+(?![\w.%])|[\d.]+(?:px|r?em|%)?|[\s()+*,]/gi;

/** Makes, for a subject, a test of whether a setter can add nothing to those that came before it. */
export type RepeatFinder = (subject: Subject, usage: Usage) => (setter: Setter) => boolean;

export function createRepeatFinder(page: Page): RepeatFinder {
  const widest = page.listScreens([])[0]?.widest ?? SQUARE.widest;
  // Whether a length is safe depends on the size of a rem, and not on the subject.
  const knownByRem = new Map<number | null, Map<Declaration | Setter, string>>();

  /** Whether a declaration always applies, and is one length that is safe on any element. */
  function isSafe({ value, conditions }: Declaration, units: Units): boolean {
    const axes = findAxes(value);
    if (conditions.length > 0 || differIn("side", axes) || differIn("box", axes)) return false;
    if (list.space(value).length > 1 || listUnits(value).some(isOfParent)) return false;
    const curve = attempt(() => evaluate(value, units));
    if (curve instanceof UnknownSize) return false;
    return extremes(curve)[0] > 0 && isDoubledByMaxZoom(curve, widest);
  }

  return (subject, { names, definitions, unrelated }) => {
    const units = unrelated.length > 1 && page.surround(subject, SQUARE, new Set());
    if (!units || units.axes.length > 0) return () => false;

    // A property that is not set takes the value of its first setter, or its initial value.
    const defaults = names.flatMap((name) => {
      const [first] = page.variables.findSetters(name).values();
      return [...(first?.values() ?? []), page.variables.registrations.get(name)?.initial ?? []];
    });
    const known = obtain(knownByRem, constantValue(units.rem), () => new Map());
    /** What safe lengths must share to give one verdict with the same assumptions. Empty if unsafe. */
    const describe = (items: readonly Declaration[]): string =>
      items.every((item) => isSafe(item, units))
        ? items.map(({ property, value }) => [property, ...new Set(listUnits(value))]).join()
        : "";
    const isRestSafe = [...subject.sizes, ...definitions, ...defaults.flat()].every(
      (item) => keepsSafe(item) || obtain(known, item, () => describe([item])),
    );
    if (!isRestSafe) return () => false;

    const tried = new Set<string>();
    return (setter) => {
      if (setter.isSure || setter.isVariant) return false;
      const kind = obtain(known, setter, () => describe(setter.definitions));
      const isRepeat = kind !== "" && tried.has(kind);
      tried.add(kind);
      return isRepeat;
    };
  };
}

function keepsSafe({ property, value, conditions }: Declaration): boolean {
  return conditions.length === 0 && readSize(property, value).replaceAll(SAFE_PART, "") === "";
}
