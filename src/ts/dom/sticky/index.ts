// A fade starts after the bars that are stuck to its edge, such as a header or a pinned column.
// Finding them is costly, and is done once. Each scroll then measures only where they are.
import { createRuler } from "../box.js";
import type { Span } from "../box.js";
import { mapEdges } from "../measure.js";
import type { Distances, Edge } from "../measure.js";
import { styleOf } from "../nodes.js";
import { findBars } from "./find-bars.js";
import type { Bar } from "./find-bars.js";
import { findGroupedLists, listHeadings } from "./groups.js";
import type { GroupedLists } from "./groups.js";

export interface Sticky {
  bars: readonly Bar[];
  lists: GroupedLists;
  /** How far inside the scroller a bar sticks: after the border and the padding. */
  docks: Distances;
}

/** In px from where an edge's fade would start with no bars. */
export interface Band {
  /** Where the bars that are stuck end. */
  depth: number;
  /** From there to the next bar, which is still moving. */
  clearance: number;
}

/** The px between two bars that still touch. A table has 2px between its cells. */
const GAP = 4;

/** What sticks to these edges of a scroller, if anything does. */
export function findSticky(scroller: HTMLElement, edges: readonly Edge[]): Sticky | undefined {
  const bars = findBars(scroller, edges);
  if (bars.length === 0) return undefined;

  const style = styleOf(scroller);
  const read = (name: string): number => parseFloat(style.getPropertyValue(name));
  const docks = mapEdges((edge) => read(`border-${edge}-width`) + read(`padding-${edge}`));
  return { bars, lists: findGroupedLists(scroller, bars), docks };
}

/** The band at each edge of `element`, whose own borders and scrollbars end at `starts`. */
export function measureBands(
  { bars, lists, docks }: Sticky,
  element: HTMLElement,
  scroller: HTMLElement,
  starts: Distances,
  scrollbars: Distances,
): Record<Edge, Band> {
  const measure = createRuler(element, starts);
  const headings = listHeadings(lists, scroller.getBoundingClientRect().top + scroller.clientTop);

  return mapEdges((edge) => {
    const own = bars.filter((bar) => bar.edge === edge).map((bar) => bar.element);
    const spans = [...own, ...(edge === "top" ? headings : [])].map((bar) => measure(bar, edge));
    return stack(spans, measure(scroller, edge).near + scrollbars[edge] + docks[edge]);
  });
}

/** Follows the bars that touch the dock, or one another. */
function stack(spans: Span[], dock: number): Band {
  let depth = 0;
  // oxlint-disable-next-line unicorn/no-array-sort -- Safari 15 runs this, and has no `toSorted`
  for (const { near, far } of spans.sort((a, b) => a.near - b.near)) {
    if (near > Math.max(depth, dock) + GAP) return { depth, clearance: near - depth };
    depth = Math.max(depth, far);
  }
  return { depth, clearance: Infinity };
}
