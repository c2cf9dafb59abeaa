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
  const safeByRem = new Map<number | null, Map<Declaration, boolean>>();
  const kinds = new Map<Setter, string>();

  /** Whether a declaration always applies, and is one length that is safe on any element. */
  function isSafe({ value, conditions }: Declaration, units: Units): boolean {
    const axes = findAxes(value);
    if (conditions.length > 0 || differIn("side", axes) || differIn("box", axes)) return false;
    if (list.space(value).length > 1 || listUnits(value).some(isOfParent)) return false;
    const curve = attempt(() => evaluate(value, units));
    if (curve instanceof UnknownSize) return false;
    return extremes(curve)[0] > 0 && isDoubledByMaxZoom(curve, widest);
  }

  /** {@link isSafe}, worked out once for each size of the root. */
  function isKnownSafe(declaration: Declaration, units: Units): boolean {
    const known = obtain(safeByRem, constantValue(units.rem), () => new Map());
    return obtain(known, declaration, () => isSafe(declaration, units));
  }

  return (subject, { names, definitions, unrelated }) => {
    if (unrelated.length < 2) return () => false;
    const units = page.surround(subject, SQUARE, new Set());
    // A property that is not set takes the value of its first setter, or its initial value.
    const defaults = names.flatMap((name) => {
      const [first] = page.variables.findSetters(name).values();
      return [...(first?.values() ?? []), page.variables.registrations.get(name)?.initial ?? []];
    });
    const rest = [...subject.sizes, ...definitions, ...defaults.flat()];
    if (
      units.axes.length > 0 ||
      !rest.every((item) => keepsSafe(item) || isKnownSafe(item, units))
    ) {
      return () => false;
    }

    const tried = new Set<string>();
    return (setter) => {
      if (setter.isSure || setter.isVariant) return false;
      if (!setter.definitions.every((item) => isKnownSafe(item, units))) return false;
      const kind = obtain(kinds, setter, () => describe(setter));
      if (tried.has(kind)) return true;
      tried.add(kind);
      return false;
    };
  };
}

function keepsSafe({ property, value, conditions }: Declaration): boolean {
  return conditions.length === 0 && readSize(property, value).replaceAll(SAFE_PART, "") === "";
}

/** What safe setters must share to give one verdict, with the same assumptions. */
function describe({ definitions }: Setter): string {
  return definitions.map(({ property, value }) => [property, ...new Set(listUnits(value))]).join();
}
