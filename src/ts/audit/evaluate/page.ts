// What subjects share: the custom properties, and the sizes that they inherit.
import { addTo, obtain } from "../maps.js";
import { isGlobal, listParents } from "../read/ancestry.js";
import type { Surroundings } from "../read/conditions.js";
import { setsFontSize } from "../read/declarations.js";
import type { Declaration } from "../read/declarations.js";
import { isPseudoElement, ROOT } from "../read/selectors.js";
import type { Level } from "../read/selectors.js";
import type { Subject } from "../read/subjects.js";
import type { Variables } from "../read/variables.js";
import { extremes, slice } from "../values/curve.js";
import { listScreens, SQUARE } from "../values/screens.js";
import type { Axis, Screen } from "../values/screens.js";
import { browserUnits, findAxes } from "../values/units.js";
import { UnknownSize } from "../values/unknown.js";
import { isKnown, join, trace } from "./trace.js";
import type { Segment } from "./trace.js";

/** A subject's surroundings, with where its rem and em come from. */
export interface Inherited extends Surroundings {
  /** What those two depend on. */
  axes: readonly Axis[];
  /** The selector that gives the em, or "the root". */
  parent: string;
  /** Why the em may be another size, if it may. */
  problem?: UnknownSize["kind"] | undefined;
  /** Whether nothing says what a rem is, so that it is taken to be 16px. */
  isRootAssumed: boolean;
}

export interface Page {
  variables: Variables;
  surround: (subject: Subject, screen: Screen, flipped: ReadonlySet<string>) => Inherited;
  listScreens: (axes: readonly Axis[]) => Screen[];
  /** The least and the greatest size that any rule gives to an element at some level. */
  findRange: (level: Level) => number[];
}

export interface PageOptions {
  /** The px in one rem, whatever the sheets give the root. */
  rootFontSize?: number | undefined;
  /** No wider viewport is judged. */
  widestScreen?: number | undefined;
}

/** The size that browsers give an `h1`. */
const HEADING_SIZE = 32;

export function createPage(
  subjects: readonly Subject[],
  variables: Variables,
  { rootFontSize, widestScreen }: PageOptions,
): Page {
  const bySelector = new Map<string, Subject[]>();
  /** The sized selectors that narrow another, as `.x .sign` and `.sign.big` narrow `.sign`. */
  const narrower = new Map<string, string[]>();
  for (const subject of subjects) {
    const { selector, sizes, ancestry } = subject;
    const isText = sizes.some(({ property }) => setsFontSize(property));
    if (!isText || isPseudoElement(selector) || (rootFontSize && selector === ROOT.name)) continue;
    addTo(bySelector, selector, subject);
    for (const name of ancestry[0] ?? []) if (!isGlobal(name)) addTo(narrower, name, selector);
  }
  const cache = new Map<string, Inherited>();
  const ranges = new Map<Level, number[]>();

  /** Whether the width alone decides a subject's size, and no switch or other rule can. */
  function isSettled({ selector, level, sizes, ancestry }: Subject): boolean {
    // `body.dark` competes with `body`, and is not inside it.
    if (level !== "element" && !isGlobal(selector)) return false;
    const names = [...variables.findReachable(sizes.map(({ value }) => value))];
    return [...sizes, ...names.flatMap((name) => variables.definitions.get(name) ?? [])].every(
      ({ selectors, conditions }) =>
        selectors.some(({ name }) => ancestry.flat().includes(name)) &&
        conditions.every(({ switches, problem }) => switches.length === 0 && !problem),
    );
  }

  /** The surroundings inside an element. It is given with the subjects that size it. */
  function inherit(around: Inherited, [parent, other]: readonly Subject[]): Inherited {
    const segments = parent ? trace(parent, undefined, around, variables) : [];
    if (!parent || segments.length === 0) return around;
    for (const { curve } of segments) {
      if (curve instanceof UnknownSize) return { ...around, problem: curve.kind };
    }

    const em = join(segments.filter(isKnown), around.em);
    const used = [...parent.sizes, ...segments.flatMap((segment) => segment.used)];
    const axes = [...around.axes, ...listAxes(used, segments)];
    const problem = other || !isSettled(parent) ? "unsupported" : around.problem;
    return parent.selector === ROOT.name
      ? { ...around, em, axes, problem, rem: em, isRootAssumed: false }
      : { ...around, em, axes, problem, parent: parent.selector };
  }

  /** A sheet that does not size an element is probably loaded beside the one that does. */
  function findSubject(selector: string, sheet: number): Subject | undefined {
    const all = bySelector.get(selector);
    return all?.find((item) => item.sheet === sheet) ?? all?.at(-1);
  }

  const surround: Page["surround"] = ({ sheet, level, ancestry }, screen, flipped) => {
    const elements = listParents(ancestry);
    const hasVariant = elements.some((names) =>
      names.some((name) => narrower.get(name)?.some((selector) => !names.includes(selector))),
    );
    const parents = elements
      .map((selectors) => selectors.filter((selector) => bySelector.has(selector)))
      .filter((selectors) => selectors.length > 0);
    const key = [sheet, level, screen.shape, screen.container, ...flipped, ...parents].join("\n");
    const inherited = obtain(cache, key, () => {
      const units = browserUnits(screen, level === "root" ? undefined : rootFontSize);
      const isRootAssumed = level !== "root" && !rootFontSize;
      const start: Inherited = { ...units, flipped, axes: [], parent: "the root", isRootAssumed };
      return parents
        .map((selectors) => selectors.flatMap((selector) => findSubject(selector, sheet) ?? []))
        .reduce(inherit, start);
    });
    return hasVariant ? { ...inherited, problem: inherited.problem ?? "unsupported" } : inherited;
  };

  function measureRange(level: Level): number[] {
    const points = subjects
      .filter((subject) => subject.level === level)
      .flatMap((item) => trace(item, undefined, surround(item, SQUARE, new Set()), variables))
      .filter(isKnown)
      .flatMap(({ curve }) => slice(curve, [0, widestScreen ?? SQUARE.widest]));
    // A size of zero hides text.
    const [least, greatest] = extremes(points.filter(([, size]) => size >= 1));
    const range = [least, level === "element" ? Math.max(greatest, HEADING_SIZE) : greatest];
    return range.filter(Number.isFinite);
  }

  return {
    variables,
    surround,
    listScreens: (axes) => listScreens(axes, widestScreen),
    findRange: (level) => obtain(ranges, level, () => measureRange(level)),
  };
}

/** What the values of some segments depend on, and the queries of the declarations in play. */
export function listAxes(
  declarations: readonly Declaration[],
  segments: readonly Segment[],
): Axis[] {
  return [
    ...segments.flatMap(({ size }) => findAxes(size)),
    ...declarations.flatMap(({ conditions }) => conditions.flatMap(({ axes }) => axes)),
  ];
}
