// With no document to look at, the audit cannot know which other rules reach an element. So each
// rule that sets a custom property in use is tried in turn.
import { addTo, obtain } from "../maps.js";
import { isGlobal } from "../read/ancestry.js";
import type { OtherRule } from "../read/ancestry.js";
import type { Condition } from "../read/conditions.js";
import type { Declaration } from "../read/declarations.js";
import { isPseudoElement, listImplied } from "../read/selectors.js";
import type { Subject } from "../read/subjects.js";
import type { Variables } from "../read/variables.js";
import { readSize } from "../values/font-size.js";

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
}

/** The rules that set some properties, sorted once for all the subjects that use them. */
interface SetterIndex {
  /** By the selector that they are variants of. */
  variants: Map<string, Setter[]>;
  unrelated: Setter[];
}

export function createUsageFinder(
  subjects: readonly Subject[],
  variables: Variables,
): (subject: Subject) => Usage {
  const sized = new Set(subjects.map(({ selector }) => selector));
  const indexes = new Map<string, SetterIndex>();
  const indexFor = (names: readonly string[]): SetterIndex =>
    obtain(indexes, names.join(), () => indexSetters(names, variables, sized));
  const findIn = (selectors: readonly string[], name: string): Declaration[] =>
    selectors.flatMap((item) =>
      [...(variables.findSetters(name).get(item)?.values() ?? [])].flat(),
    );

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
    // No unrelated rule can change a property that the element always sets itself.
    const open = names.filter((name) =>
      findIn(own, name).every((item) => item.conditions.length > 0),
    );
    const [possible, { unrelated }] = [listPossibleVariants(own, names), indexFor(open)];
    return {
      names,
      definitions: names.flatMap((name) => findIn([...new Set(ancestry.flat())], name)),
      variants: indexFor(names).variants.get(selector) ?? [],
      // A copy for each subject would take the square of the file.
      unrelated: possible.length > 0 ? possible.concat(unrelated) : unrelated,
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
        const key = `${sheet} ${selector}`;
        const definitions = [...(setters.get(key)?.definitions ?? []), ...candidates];
        setters.set(key, { selector, sheet, isSure, isVariant: false, definitions });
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
