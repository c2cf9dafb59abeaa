import { sizeAt } from "../core.js";
import { holdsWith } from "./declarations.js";
import type { Declaration } from "./declarations.js";
import { evaluate, isFixed } from "./evaluate.js";
import type { FontUnits } from "./evaluate.js";
import { isSameWidths } from "./media.js";
import { cutWidths, join, trace } from "./trace.js";
import type { Piece } from "./trace.js";
import { findAxes, VIEWPORT_WIDTH } from "./units.js";
import { UnknownSize } from "./unknown.js";
import { findReachable, listScenarios } from "./variables.js";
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

/**
 * The verdicts on a declaration for one of its selectors, in every scenario that makes it fluid.
 * `group` holds that selector's sizes, in source order.
 */
export function judge(
  declaration: Declaration,
  selector: string,
  group: readonly Declaration[],
  definitions: Definitions,
  units: FontUnits,
): Verdict[] {
  // Most sizes are a plain length or a keyword.
  if (/^[\w.%-]*$/.test(declaration.value) && isFixed(declaration.value)) return [];

  // A media query may take over at some widths, which is how many frameworks cap a size.
  const rivals = group.filter(
    (rival) =>
      rival === declaration ||
      (!isSameWidths(rival.spans, declaration.spans) && holdsWith(rival, declaration)),
  );
  const reachable = findReachable(rivals, definitions);
  const spans = cutWidths([...rivals, ...reachable]);

  return listScenarios(declaration, selector, reachable).flatMap((scenario): Verdict[] => {
    try {
      return judgePieces(declaration, trace(rivals, spans, scenario, definitions), units);
    } catch (error) {
      if (!(error instanceof UnknownSize)) throw error;
      return [{ kind: "unevaluated", reason: error.message }];
    }
  });
}

/** A verdict for each fluid piece that the declaration contributes. */
function judgePieces(
  declaration: Declaration,
  pieces: readonly Piece[],
  units: FontUnits,
): Verdict[] {
  const fluid = pieces.filter(({ value }) => !isFixed(value));
  const own = fluid.filter((piece) => piece.declaration === declaration);
  if (own.length === 0) return [];

  // Breakpoints say nothing of a container or a height, so a size that follows one stands alone.
  if (fluid.some(({ value }) => findAxes(value).some((axis) => axis !== VIEWPORT_WIDTH))) {
    return own.map((piece) => toVerdict(piece, testZoom(evaluate(piece.value, units)), units));
  }

  // Report the fluid pieces that apply at the failing widths, or all of them if none does.
  const failure = testZoom(join(pieces, units));
  const culprits = fluid.filter(
    ({ span }) => failure && span[1] > failure.from && span[0] < (failure.to ?? Infinity),
  );
  return own.map((piece) => {
    const isCleared = culprits.length > 0 && !culprits.includes(piece);
    return toVerdict(piece, isCleared ? null : failure, units);
  });
}

function toVerdict(piece: Piece, failure: ZoomFailure | null, { rem }: FontUnits): Verdict {
  if (!failure) return { kind: "passed" };
  const [axis = VIEWPORT_WIDTH] = findAxes(piece.value);
  const source = piece.used.find(({ value }) => findAxes(value).length > 0);
  return { kind: "failed", failure, axis, source, rem: sizeAt(rem, 0) };
}
