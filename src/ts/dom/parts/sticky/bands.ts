// A fade starts after the bars that are stuck to its edge, such as a header or a pinned column.
import { mapEdges } from "../../edges.js";
import type { Distances, Edge } from "../../edges.js";
import { styleOf } from "../../nodes.js";
import { createRuler } from "../ruler.js";
import type { Span } from "../ruler.js";
import type { Bar } from "./find-bars.js";
import { listHeadings } from "./groups.js";

/** The part of a scroller that its bars cover at one edge. */
export interface Band {
  /** The px from the scrollbar, or else the border, to where the bars that are stuck end. */
  depth: number;
  /** The px from there to the next bar, which is still moving. */
  clearance: number;
}

const NO_BAND: Band = { depth: 0, clearance: Infinity };

/** The px between two bars that still touch. A table has 2px between its cells. */
const GAP = 4;

export function measureBands(
  scroller: HTMLElement,
  scrollbars: Distances,
  bars: readonly Bar[],
): Record<Edge, Band> {
  if (bars.length === 0) return mapEdges(() => NO_BAND);
  const measure = createRuler(scroller, scrollbars);
  const style = styleOf(scroller);

  return mapEdges((edge) => {
    const own = bars.filter((bar) => bar.edge === edge).map((bar) => bar.element);
    if (own.length === 0) return NO_BAND;
    if (edge === "top") own.push(...listHeadings(scroller, own));
    const padding = parseFloat(style.getPropertyValue(`padding-${edge}`));
    return stack(
      own.map((bar) => measure(bar, edge)),
      padding,
    );
  });
}

/** Follows the bars that touch the scroller's padding, where they stick, or touch one another. */
function stack(spans: Span[], padding: number): Band {
  let depth = 0;
  // A bar that was hidden or removed since the last search has no size.
  const shown = spans.filter(({ near, far }) => far > near);
  // oxlint-disable-next-line unicorn/no-array-sort -- Safari 15 runs this, and has no `toSorted`
  for (const { near, far } of shown.sort((a, b) => a.near - b.near)) {
    if (near > Math.max(depth, padding) + GAP) return { depth, clearance: near - depth };
    depth = Math.max(depth, far);
  }
  return { depth, clearance: Infinity };
}
