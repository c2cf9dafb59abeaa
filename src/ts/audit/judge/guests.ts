// With no document to look at, the audit cannot know which other rules reach an element. So each
// rule that sets a custom property in use is a guest of the subject in turn.
import { isGlobal } from "../read/lineage.js";
import type { Guest } from "../read/lineage.js";
import type { Page } from "../evaluate/page.js";
import { addTo, obtain } from "../maps.js";
import type { Condition } from "../read/conditions.js";
import type { Declaration } from "../read/declarations.js";
import { listImplied } from "../read/selectors.js";
import type { Subject } from "../read/subjects.js";
import type { Variables } from "../read/variables.js";
import { constantValue, extremes } from "../values/curve.js";
import { evaluate, isFixed } from "../values/evaluate.js";
import { readSize } from "../values/font-size.js";
import { differIn, SQUARE } from "../values/screens.js";
import { findAxes } from "../values/units.js";
import type { Units } from "../values/units.js";
import { attempt, UnknownSize } from "../values/unknown.js";
import { findFailingSpans } from "./zoom.js";

export interface Setter extends Guest {
  /** Its declarations of the properties in use. */
  definitions: Declaration[];
  /** Whether CSS alone shows that it reaches the element, as `.btn.big` does for `.btn`. */
  isSure: boolean;
}

/** The custom properties that bear on a subject. */
export interface Company {
  /** The properties that its sizes can reach. */
  names: readonly string[];
  /** Their declarations in the lineage. */
  definitions: readonly Declaration[];
  variants: readonly Setter[];
  /** The other rules, one for each set of values. */
  strangers: readonly Setter[];
  /** Whether its selector makes no difference to all this. */
  isGeneric: boolean;
}

/** The rules that set some properties, sorted once for all the subjects that use them. */
interface Crowd {
  /** By the selector that they are variants of. */
  variants: Map<string, Setter[]>;
  strangers: Setter[];
}

export function createCompanyFinder(
  subjects: readonly Subject[],
  page: Page,
): (subject: Subject) => Company {
  const { variables } = page;
  const sized = new Set(subjects.map(({ selector }) => selector));
  const crowds = new Map<string, Crowd>();
  const shortlists = new Map<string, Setter[]>();
  const findCrowd = (names: readonly string[]): Crowd =>
    obtain(crowds, names.join(), () => gather(names, variables, sized));

  return (subject) => {
    const { lineage } = subject;
    const sizes = subject.sizes.map(({ property, value }) => readSize(property, value));
    const names = [...variables.findReachable(sizes)];
    const findIn = (selectors: readonly string[], name: string): Declaration[] =>
      selectors.flatMap((item) =>
        [...(variables.findSetters(name).get(item)?.values() ?? [])].flat(),
      );

    const own = lineage[0]?.slice(0, -1) ?? [];
    const open = names.filter((name) => findIn(own, name).every(isConditional));
    let { strangers } = findCrowd(open);
    const units = page.surround(subject, SQUARE, new Set());
    if (strangers.length > 1 && names.length === 1 && !units.axes[0] && keepsPassing(subject)) {
      const key = [constantValue(units.rem), constantValue(units.em), ...open].join();
      strangers = obtain(shortlists, key, () => shortlist(strangers, units, page));
    }

    const variants = findCrowd(names).variants.get(subject.selector) ?? [];
    const named = lineage.flat().filter((selector) => !isGlobal(selector));
    return {
      names,
      definitions: names.flatMap((name) => findIn([...new Set(lineage.flat())], name)),
      variants,
      strangers,
      isGeneric: variants.length === 0 && names.every((name) => findIn(named, name).length === 0),
    };
  };
}

function gather(names: readonly string[], variables: Variables, sized: ReadonlySet<string>): Crowd {
  const setters = new Map<string, Setter>();
  for (const name of names) {
    for (const [selector, sheets] of variables.findSetters(name)) {
      // The order of separate sheets is unknown, so each gets a turn at setting the global values.
      const isSure = isGlobal(selector);
      if (isSure && sheets.size === 1) continue;
      for (const [sheet, rivals] of sheets) {
        const create = (): Setter => ({
          selector,
          sheet,
          isSure,
          isVariant: false,
          definitions: [],
        });
        const setter = obtain(setters, `${sheet} ${selector}`, create);
        setter.definitions = setter.definitions.concat(rivals);
      }
    }
  }

  // Many selectors set the same values, and one trial does for them all.
  const ids = new Map<Condition, number>();
  const describe = ({ property, value, conditions }: Declaration): string =>
    [property, value, conditions.map((item) => obtain(ids, item, () => ids.size))].join("\n");
  const strangers = new Map<string, Setter>();
  const variants = new Map<string, Setter[]>();
  for (const setter of setters.values()) {
    const { selector, isSure, definitions } = setter;
    obtain(strangers, [isSure && selector, ...definitions.map(describe)].join("\n"), () => setter);

    // One that has a font size too is judged as a subject of its own.
    if (isSure || sized.has(selector)) continue;
    const implied = new Set(listImplied(selector)[0]);
    // By its name, `.btn-lg` probably goes with `.btn`.
    const stems = [...implied].flatMap((name) => (/^\.[\w-]+$/.test(name) ? listStems(name) : []));
    for (const base of new Set([...implied, ...stems])) {
      addTo(variants, base, { ...setter, isVariant: true, isSure: implied.has(base) });
    }
  }
  return { variants, strangers: [...strangers.values()] };
}

function listStems(name: string): string[] {
  return Array.from(name.matchAll(/\b-/g), ({ index }) => name.slice(0, index));
}

/** Whether a size only multiplies, adds to or bounds one property. If that passes, so does this. */
function keepsPassing({ sizes: [size, rival] }: Subject): boolean {
  if (!size || rival || isConditional(size)) return false;
  const rest = size.value.replace(/var\(\s*--[\w-]+/, "");
  return !/[^\s(),*+]/.test(
    rest.replaceAll(/calc|clamp|min|max|(?:\/ *)?[\d.]+(?:px|r?em|%)?/g, ""),
  );
}

/** Leaves one of the rules whose value passes by itself, and all of the others. */
function shortlist(setters: readonly Setter[], units: Units, page: Page): Setter[] {
  const fluid = setters.filter(({ definitions }) =>
    definitions.some((item) => isConditional(item) || !isFixed(item.value)),
  );
  const doubtful = new Set(
    fluid.filter(({ definitions: [only, other] }) => {
      if (!only || other || isConditional(only)) return true;
      const axes = findAxes(only.value);
      const curve = attempt(() => evaluate(only.value, units));
      if (curve instanceof UnknownSize || differIn("side", axes) || differIn("box", axes))
        return true;
      const [screen = SQUARE] = page.listScreens(axes);
      return extremes(curve)[0] <= 0 || findFailingSpans({ curve, screen }).length > 0;
    }),
  );
  const example = fluid.find((setter) => !doubtful.has(setter));
  return fluid.filter((setter) => setter === example || doubtful.has(setter));
}

function isConditional({ conditions }: Declaration): boolean {
  return conditions.length > 0;
}
