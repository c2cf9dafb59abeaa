// What every subject shares: the custom properties, and the sizes of the root and of body.
import type { Surroundings } from "../read/conditions.js";
import { constant } from "../values/curve.js";
import type { Curve } from "../values/curve.js";
import type { Declaration } from "../read/declarations.js";
import { obtain } from "../maps.js";
import type { Axis, Screen } from "../values/screens.js";
import { ROOT } from "../read/selectors.js";
import type { Subject } from "../read/subjects.js";
import { isKnown, join, trace } from "./trace.js";
import type { Piece } from "./trace.js";
import { browserUnits, findAxes } from "../values/units.js";
import type { Variables } from "../read/variables.js";

/** A subject's surroundings, with where its rem and em come from. */
export interface Inherited extends Surroundings {
  /** What those two depend on. */
  axes: readonly Axis[];
  parent: "body" | "the root";
}

export interface Page {
  variables: Variables;
  surround: (subject: Subject, screen: Screen, flipped: ReadonlySet<string>) => Inherited;
}

/** `rootFontSize` overrides the size that the sheets give the root. */
export function createPage(
  subjects: readonly Subject[],
  variables: Variables,
  rootFontSize: number | undefined,
): Page {
  const roots = subjects.filter(
    ({ level, selector }) => level === "root" && selector === ROOT.name,
  );
  const bodies = subjects.filter(({ level, selector }) => level === "body" && selector === "body");
  const cache = new Map<string, Record<Subject["level"], Inherited>>();

  /** The size that the root or body has, if the sheets give one that can be worked out. */
  function measure(
    candidates: readonly Subject[],
    sheet: number,
    around: Inherited,
  ): { curve: Curve; axes: Axis[] } | undefined {
    // A sheet that does not size the element is probably loaded beside the one that does.
    const subject = candidates.find((item) => item.sheet === sheet) ?? candidates.at(-1);
    const pieces = subject ? trace(subject, undefined, around, variables) : [];
    if (!subject || pieces.length === 0 || !pieces.every(isKnown)) return undefined;

    const axes = listAxes([...subject.sizes, ...pieces.flatMap(({ used }) => used)], pieces);
    return { curve: join(pieces, around.em), axes: [...around.axes, ...axes] };
  }

  function inherit(sheet: number, root: Inherited): Record<Subject["level"], Inherited> {
    const html = rootFontSize
      ? { curve: constant(rootFontSize), axes: [] }
      : measure(roots, sheet, root);
    const body = html ? { ...root, rem: html.curve, em: html.curve, axes: html.axes } : root;
    const size = measure(bodies, sheet, body);
    return {
      root,
      body,
      element: size ? { ...body, em: size.curve, axes: size.axes, parent: "body" } : body,
    };
  }

  return {
    variables,
    surround({ sheet, level }, screen, flipped) {
      const key = [sheet, screen.shape, screen.container, screen.widest, ...flipped].join("\n");
      return obtain(cache, key, () =>
        inherit(sheet, { ...browserUnits(screen), flipped, axes: [], parent: "the root" }),
      )[level];
    },
  };
}

/** What the values of some pieces depend on, and the queries of the declarations in play. */
export function listAxes(declarations: readonly Declaration[], pieces: readonly Piece[]): Axis[] {
  return [
    ...pieces.flatMap(({ size }) => findAxes(size)),
    ...declarations.flatMap(({ conditions }) => conditions.flatMap(({ axes }) => axes)),
  ];
}
