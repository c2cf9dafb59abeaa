import { sizeAt } from "../../fluid/wcag.js";
import { constant } from "./curve.js";
import type { Curve } from "./curve.js";
import { addTo, holdsWith } from "./declarations.js";
import type { Declaration } from "./declarations.js";
import { evaluate, isFixed } from "./evaluate.js";
import type { FontUnits } from "./evaluate.js";
import { cutWidths, join, trace } from "./trace.js";
import type { Piece } from "./trace.js";
import { findAxes, VIEWPORT_WIDTH } from "./units.js";
import { UnknownSize } from "./unknown.js";
import { findReachable, indexDefinitions, listScenarios } from "./variables.js";
import type { Definitions } from "./variables.js";
import { testZoom } from "./zoom.js";
import type { ZoomFailure } from "./zoom.js";

/** What became of a size that is fluid, or may be. */
export type Verdict =
  | { kind: "passed" }
  | { kind: "unevaluated"; reason: string }
  | {
      kind: "failed";
      failure: ZoomFailure;
      /** What the failing widths measure, such as `"viewport width"`. */
      axis: string;
      /** The custom property that makes the size fluid, if one does. */
      source: Declaration | undefined;
      /** The px in one rem, as the stylesheet's author would count it. */
      rem: number;
    };

export interface Finding {
  declaration: Declaration;
  verdict: Verdict;
}

const ROOT = /^(?::root|html)$/i;
const BROWSER_SIZE = constant(16);
const ROOT_UNITS: FontUnits = { rem: BROWSER_SIZE, em: BROWSER_SIZE };

/** Judges every fluid font size among the declarations. `rootFontSize` overrides the files'. */
export function audit(declarations: readonly Declaration[], rootFontSize?: number): Finding[] {
  const definitions = indexDefinitions(declarations);
  const sizes = declarations.filter(({ setsSize }) => setsSize);

  const groups = new Map<string, Declaration[]>();
  for (const size of sizes) {
    for (const selector of size.selectors) addTo(groups, groupKey(size, selector), size);
  }

  // A file that does not size the root is probably loaded beside the one that does.
  const roots = measureRoots(sizes, definitions);
  const rem = (file: string): Curve =>
    rootFontSize
      ? constant(rootFontSize)
      : (roots.get(file) ?? [...roots.values()].at(-1) ?? BROWSER_SIZE);

  return sizes.flatMap((declaration) => {
    const verdicts = declaration.selectors.flatMap((selector) => {
      const isRoot = ROOT.test(selector) && !declaration.property.startsWith("--");
      const units = isRoot ? ROOT_UNITS : { rem: rem(declaration.file), em: null };
      const group = groups.get(groupKey(declaration, selector)) ?? [];
      return judge(declaration, selector, group, definitions, units);
    });
    const verdict =
      verdicts.find(({ kind }) => kind === "failed") ??
      verdicts.find(({ kind }) => kind === "unevaluated") ??
      verdicts[0];
    return verdict ? [{ declaration, verdict }] : [];
  });
}

/** Sizes with one key are sure to style the same elements, and source order decides among them. */
function groupKey({ file, layer, property }: Declaration, selector: string): string {
  return [file, layer, selector, property.startsWith("--") ? property : ""].join("\n");
}

/** The root's font size in each file that gives it one that can be worked out. */
function measureRoots(sizes: readonly Declaration[], definitions: Definitions): Map<string, Curve> {
  const byFile = new Map<string, Declaration[]>();
  for (const size of sizes) {
    const isPlain = size.conditions.length === 0 && !size.property.startsWith("--");
    if (isPlain && size.selectors.some((item) => ROOT.test(item))) addTo(byFile, size.file, size);
  }

  const roots = new Map<string, Curve>();
  for (const [file, rivals] of byFile) {
    const spans = cutWidths([...rivals, ...findReachable(rivals, definitions)]);
    try {
      roots.set(
        file,
        join(
          trace(rivals, spans, () => [], definitions),
          ROOT_UNITS,
        ),
      );
    } catch (error) {
      // Unless it is a keyword such as `inherit`, the root's own verdict reports this.
      if (!(error instanceof UnknownSize)) throw error;
    }
  }
  return roots;
}

/** A verdict for each scenario in which the declaration is fluid on one of its selectors. */
function judge(
  declaration: Declaration,
  selector: string,
  group: readonly Declaration[],
  definitions: Definitions,
  units: FontUnits,
): Verdict[] {
  // Most sizes are a plain length or a keyword.
  if (/^[\w.%-]*$/.test(declaration.value) && isFixed(declaration.value)) return [];

  // A media query may take over at some widths, which is how many frameworks cap a size.
  const widths = declaration.spans.join();
  const rivals = group.filter(
    (rival) =>
      rival === declaration || (holdsWith(rival, declaration) && rival.spans.join() !== widths),
  );
  const reachable = findReachable(rivals, definitions);
  const spans = cutWidths([...rivals, ...reachable]);

  return listScenarios(declaration, selector, reachable).flatMap((scenario): Verdict[] => {
    try {
      const pieces = trace(rivals, spans, scenario, definitions);
      return pieces
        .filter((piece) => piece.declaration === declaration && !isFixed(piece.value))
        .map((piece) => judgePiece(piece, pieces, units));
    } catch (error) {
      if (!(error instanceof UnknownSize)) throw error;
      return [{ kind: "unevaluated", reason: error.message }];
    }
  });
}

function judgePiece(piece: Piece, pieces: readonly Piece[], units: FontUnits): Verdict {
  const alone = evaluate(piece.value, units);
  const [axis = VIEWPORT_WIDTH] = findAxes(piece.value);
  const isByWidth = pieces.every(({ value }) =>
    findAxes(value).every((other) => other === VIEWPORT_WIDTH),
  );

  const failure = testZoom(isByWidth ? join(pieces, units) : alone);
  if (!failure || (isByWidth && !isToBlame(piece, pieces, failure))) return { kind: "passed" };

  const source = piece.used.find(({ value }) => findAxes(value).length > 0);
  return { kind: "failed", failure, axis, source, rem: sizeAt(units.rem, 0) };
}

/** The fluid pieces at the failing widths are. If fixed ones hold those, the fluid ones below are. */
function isToBlame(piece: Piece, pieces: readonly Piece[], { from, to }: ZoomFailure): boolean {
  const suspects = pieces.filter(
    ({ span, value }) => !isFixed(value) && span[1] > from && span[0] < (to ?? Infinity),
  );
  return suspects.length === 0 || suspects.includes(piece);
}
