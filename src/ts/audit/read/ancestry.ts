// The selectors whose custom properties an element gets.
import { isPseudoElement, listImplied } from "./selectors.js";
import type { Level } from "./selectors.js";

/** For an element and then each ancestor, the selectors that match it, the narrowest first. */
export type Ancestry = readonly (readonly string[])[];

/** A rule that sets custom properties, and is taken to reach an element for one scenario. */
export interface OtherRule {
  selector: string;
  sheet: number;
  /** Whether it is a variant of the element's own selector, and so may beat it. */
  isVariant: boolean;
}

const ROOTS = [":root", ":host"];

/** Whether a selector's properties reach every element. */
export function isGlobal(selector: string): boolean {
  return selector === "*" || selector === "body" || ROOTS.includes(selector);
}

/** What is sure to match: a selector, what it implies, and the global ones. */
export function findAncestry(selector: string, level: Level): Ancestry {
  const [own = [], ...named] = listImplied(selector);
  const ancestors = named.map((names) => names.filter((name) => !isGlobal(name)));
  const elements = {
    root: [[...own, ...ROOTS]],
    body: [[...own, "body"], ROOTS],
    element: [own, ...ancestors, ["body"], ROOTS],
  };
  return elements[level].map((names) => [...new Set([...names, "*"])]);
}

/** For each element that passes its font size down, the root first, the selectors that match it. */
export function listParents([own = [], ...ancestors]: Ancestry): Ancestry {
  // A pseudo-element takes its size from its element.
  const host = isPseudoElement(own[0] ?? "") ? own.filter((name) => !isPseudoElement(name)) : [];
  return [host, ...ancestors]
    .map((names) => names.filter((name) => name !== "*" && name !== ":host"))
    .toReversed();
}

/** An ancestry with one more selector, which may be on any element in it. */
export function admit(ancestry: Ancestry, other: OtherRule | undefined): Ancestry {
  if (!other || isGlobal(other.selector)) return ancestry;
  const { selector, isVariant } = other;
  const [own = [], ...ancestors] = ancestry;
  if (isVariant) return [[selector, ...own], ...ancestors];
  // The element's own value wins. Only `*` is weaker than the other rule.
  return [own.toSpliced(-1, 0, selector), ...ancestors.map((names) => [selector, ...names])];
}
