// What every subject shares: the custom properties, and the sizes of the root and of body.
import { obtain } from "../maps.js";
import type { Surroundings } from "../read/conditions.js";
import type { Declaration } from "../read/declarations.js";
import { ROOT } from "../read/selectors.js";
import type { Level } from "../read/selectors.js";
import type { Subject } from "../read/subjects.js";
import type { Variables } from "../read/variables.js";
import { constant, extremes, slice } from "../values/curve.js";
import type { Curve } from "../values/curve.js";
import { listScreens, SQUARE } from "../values/screens.js";
import type { Axis, Screen } from "../values/screens.js";
import { browserUnits, findAxes } from "../values/units.js";
import { isKnown, join, trace } from "./trace.js";
import type { Segment } from "./trace.js";

/** A subject's surroundings, with where its rem and em come from. */
export interface Inherited extends Surroundings {
  /** What those two depend on. */
  axes: readonly Axis[];
  parent: "body" | "the root";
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
  const roots = subjects.filter(
    ({ level, selector }) => level === "root" && selector === ROOT.name,
  );
  const bodies = subjects.filter(({ level, selector }) => level === "body" && selector === "body");
  const cache = new Map<string, Record<Level, Inherited>>();
  const ranges = new Map<Level, number[]>();

  /** The size that the root or body has, if the sheets give one that can be worked out. */
  function measure(
    candidates: readonly Subject[],
    sheet: number,
    around: Inherited,
  ): { curve: Curve; axes: Axis[] } | undefined {
    // A sheet that does not size the element is probably loaded beside the one that does.
    const subject = candidates.find((item) => item.sheet === sheet) ?? candidates.at(-1);
    const segments = subject ? trace(subject, undefined, around, variables) : [];
    if (!subject || segments.length === 0 || !segments.every(isKnown)) return undefined;

    const axes = listAxes([...subject.sizes, ...segments.flatMap(({ used }) => used)], segments);
    return { curve: join(segments, around.em), axes: [...around.axes, ...axes] };
  }

  function inherit(sheet: number, root: Inherited): Record<Level, Inherited> {
    const html = rootFontSize
      ? { curve: constant(rootFontSize), axes: [] }
      : measure(roots, sheet, root);
    const body = html
      ? { ...root, rem: html.curve, em: html.curve, axes: html.axes }
      : { ...root, isRootAssumed: true };
    const size = measure(bodies, sheet, body);
    return {
      root,
      body,
      element: size ? { ...body, em: size.curve, axes: size.axes, parent: "body" } : body,
    };
  }

  const surround: Page["surround"] = ({ sheet, level }, screen, flipped) => {
    const key = [sheet, screen.shape, screen.container, ...flipped].join("\n");
    return obtain(cache, key, () => {
      const units = browserUnits(screen);
      return inherit(sheet, {
        ...units,
        flipped,
        axes: [],
        parent: "the root",
        isRootAssumed: false,
      });
    })[level];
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
