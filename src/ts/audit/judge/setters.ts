// With no document to look at, the audit cannot know which other rules reach an element. So each
// rule that sets a custom property in use is tried in turn.
import { list } from "postcss";
import type { Page } from "../evaluate/page.js";
import { addTo, obtain } from "../maps.js";
import type { Condition } from "../read/conditions.js";
import type { Declaration } from "../read/declarations.js";
import { isGlobal } from "../read/ancestry.js";
import type { OtherRule } from "../read/ancestry.js";
import { isPseudoElement, listImplied } from "../read/selectors.js";
import type { Subject } from "../read/subjects.js";
import type { Variables } from "../read/variables.js";
import { constantValue, extremes } from "../values/curve.js";
import { evaluate, isFixed } from "../values/evaluate.js";
import { readSize } from "../values/font-size.js";
import { SQUARE } from "../values/screens.js";
import { findAxes } from "../values/units.js";
import type { Units } from "../values/units.js";
import { attempt, UnknownSize } from "../values/unknown.js";
import { findFailingSpans } from "./zoom.js";

export interface Setter extends OtherRule {
  /** Its declarations of the properties in use. */
  definitions: Declaration[];
  /** Whether CSS alone shows that it reaches the element, as `.btn.big` does for `.btn`. */
  isSure: boolean;
}

/** The custom properties that bear on a subject. */
export interface Usage {
  /** The properties that its sizes can reach. */
  names: readonly string[];
  /** Their declarations in the ancestry. */
  definitions: readonly Declaration[];
  variants: readonly Setter[];
  /** The other rules, one for each set of values. */
  unrelated: readonly Setter[];
  /** Whether its selector makes no difference to all this. */
  isGeneric: boolean;
}

/** The rules that set some properties, sorted once for all the subjects that use them. */
interface SetterIndex {
  /** By the selector that they are variants of. */
  variants: Map<string, Setter[]>;
  unrelated: Setter[];
}

export function createUsageFinder(
  subjects: readonly Subject[],
  page: Page,
): (subject: Subject) => Usage {
  const { variables } = page;
  const sized = new Set(subjects.map(({ selector }) => selector));
  const indexes = new Map<string, SetterIndex>();
  const shortlists = new Map<string, Setter[]>();
  const indexFor = (names: readonly string[]): SetterIndex =>
    obtain(indexes, names.join(), () => indexSetters(names, variables, sized));
  const findIn = (selectors: readonly string[], name: string): Declaration[] =>
    selectors.flatMap((item) =>
      [...(variables.findSetters(name).get(item)?.values() ?? [])].flat(),
    );

  function listUnrelated(subject: Subject, own: string[], names: string[]): Setter[] {
    // No unrelated rule can change a property that the element always sets itself.
    const open = names.filter((name) => findIn(own, name).every(isConditional));
    const { unrelated } = indexFor(open);
    if (unrelated.length < 2 || names.length > 1 || !keepsPassing(subject)) return unrelated;

    const units = page.surround(subject, SQUARE, new Set());
    if (units.axes.length > 0) return unrelated;
    const key = [constantValue(units.rem), constantValue(units.em), ...open].join();
    return obtain(shortlists, key, () => shortlist(unrelated, units, page));
  }

  /** The element of `.card .btn` may be a variant of `.btn` too, which could beat its value. */
  function listPossibleVariants(own: string[], names: string[]): Setter[] {
    return own
      .slice(1)
      .filter((selector) => names.some((name) => variables.findSetters(name).has(selector)))
      .flatMap((selector) => indexFor(names).variants.get(selector) ?? [])
      .filter(({ selector }) => !own.includes(selector))
      .map((variant) => ({ ...variant, isSure: false }));
  }

  return (subject) => {
    const { ancestry, selector } = subject;
    const sizes = subject.sizes.map(({ property, value }) => readSize(property, value));
    const names = [...variables.findReachable(sizes)];
    const own = ancestry[0]?.filter((item) => item !== "*") ?? [];
    const named = ancestry.flat().filter((item) => !isGlobal(item));
    const variants = indexFor(names).variants.get(selector) ?? [];
    return {
      names,
      definitions: names.flatMap((name) => findIn([...new Set(ancestry.flat())], name)),
      variants,
      unrelated: listPossibleVariants(own, names).concat(listUnrelated(subject, own, names)),
      isGeneric: variants.length === 0 && names.every((name) => findIn(named, name).length === 0),
    };
  };
}

function indexSetters(
  names: readonly string[],
  variables: Variables,
  sized: ReadonlySet<string>,
): SetterIndex {
  const setters = new Map<string, Setter>();
  for (const name of names) {
    for (const [selector, sheets] of variables.findSetters(name)) {
      // The order of separate sheets is unknown, so each gets a turn at setting the global values.
      const isSure = isGlobal(selector);
      if (isSure && sheets.size === 1) continue;
      for (const [sheet, candidates] of sheets) {
        const create = (): Setter => ({
          selector,
          sheet,
          isSure,
          isVariant: false,
          definitions: [],
        });
        const setter = obtain(setters, `${sheet} ${selector}`, create);
        setter.definitions = setter.definitions.concat(candidates);
      }
    }
  }

  // Many selectors set the same values, and one scenario does for them all.
  const ids = new Map<Condition, number>();
  const describe = ({ property, value, conditions }: Declaration): string =>
    [property, value, conditions.map((item) => obtain(ids, item, () => ids.size))].join("\n");
  const unrelated = new Map<string, Setter>();
  const variants = new Map<string, Setter[]>();
  for (const setter of setters.values()) {
    const { selector, isSure, definitions } = setter;
    obtain(unrelated, [isSure && selector, ...definitions.map(describe)].join("\n"), () => setter);

    // One that has a font size too is a subject of its own, and a pseudo-element is not a variant.
    if (isSure || sized.has(selector) || isPseudoElement(selector)) continue;
    const implied = new Set(listImplied(selector)[0]);
    // By its name, `.btn-lg` probably goes with `.btn`.
    const stems = [...implied].flatMap((name) => (/^\.[\w-]+$/.test(name) ? listStems(name) : []));
    for (const base of new Set([...implied, ...stems])) {
      addTo(variants, base, { ...setter, isVariant: true, isSure: implied.has(base) });
    }
  }
  return { variants, unrelated: [...unrelated.values()] };
}

function listStems(name: string): string[] {
  return Array.from(name.matchAll(/\b-/g), ({ index }) => name.slice(0, index));
}

/** Whether a size only multiplies, adds to or bounds one property. If that passes, so does this. */
function keepsPassing({ sizes: [size, candidate] }: Subject): boolean {
  if (!size || candidate || isConditional(size)) return false;
  const rest = size.value.replace(/var\(\s*--[\w-]+/, "");
  return !/[^\s(),*+]/.test(
    rest.replaceAll(/calc|clamp|min|max|(?:\/ *)?[\d.]+(?:px|r?em|%)?/g, ""),
  );
}

/** Leaves out the rules whose value passes by itself, but for one that stands for them. */
function shortlist(setters: readonly Setter[], units: Units, page: Page): Setter[] {
  function passesAlone(definition: Declaration): boolean {
    const { value } = definition;
    // In a bare sum, a factor would reach only the last term.
    if (isConditional(definition) || list.space(value).length > 1) return false;
    if (isFixed(value)) return true;

    const curve = attempt(() => evaluate(value, units));
    const [screen, other] = page.listScreens(findAxes(value));
    if (curve instanceof UnknownSize || !screen || other) return false;
    return extremes(curve)[0] > 0 && findFailingSpans({ curve, screen }).length === 0;
  }

  const passing = new Set(setters.filter(({ definitions }) => definitions.every(passesAlone)));
  const example = [...passing].find(
    ({ definitions }) => !definitions.every(({ value }) => isFixed(value)),
  );
  return setters.filter((setter) => setter === example || !passing.has(setter));
}

function isConditional({ conditions }: Declaration): boolean {
  return conditions.length > 0;
}
