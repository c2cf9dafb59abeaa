// Decides which sticky elements make a bar: something opaque or frosted that runs along an edge.
import { EDGES, isSide } from "../../edges.js";
import type { Edge } from "../../edges.js";
import { isElement, styleOf } from "../../nodes.js";
import { hidesWhatIsBehind } from "../paint.js";
import { measureContent } from "../ruler.js";
import type { Size } from "../ruler.js";
import { findStickyParts, MAX_CHILDREN } from "./find-parts.js";

/** A bar of several cells is measured by one of them. */
export interface Bar {
  edge: Edge;
  element: HTMLElement;
}

/** The share that counts as all, since borders, gaps and margins take a little. */
const MOST = 0.8;

/** A `thead` may leave its background to its cells, which are this many levels down. */
const CELL_DEPTH = 2;

/** The bars that can stick to these edges, whether or not they are stuck now. */
export function findBars(scroller: HTMLElement): Bar[] {
  const sticky = findStickyParts(scroller);
  if (sticky.length === 0) return [];

  const view = measureContent(scroller);
  // In a closed drawer all is hidden, and nothing announces that it opens.
  const shown = new Set(["visible", styleOf(scroller).visibility]);
  const parts = sticky.filter(
    (part) => shown.has(styleOf(part).visibility) && isOpaque(part, view),
  );
  return EDGES.flatMap((edge) =>
    lineUp(parts, edge).flatMap((line) => {
      const element = findThickest(line, edge);
      return isBar(line, element, edge, view) ? [{ edge, element }] : [];
    }),
  );
}

/** The parts that stick to an edge, in rows or columns. Those in one line end at the same place. */
function lineUp(parts: readonly HTMLElement[], edge: Edge): HTMLElement[][] {
  const opposite = ({ top: "bottom", right: "left", bottom: "top", left: "right" } as const)[edge];
  const lines = new Map<number, HTMLElement[]>();
  for (const part of parts.filter((each) => styleOf(each)[edge] !== "auto")) {
    const end = Math.round(part.getBoundingClientRect()[opposite]);
    lines.set(end, [...(lines.get(end) ?? []), part]);
  }
  return [...lines.values()];
}

function findThickest(line: readonly HTMLElement[], edge: Edge): HTMLElement {
  const thickness = isSide(edge) ? "offsetWidth" : "offsetHeight";
  return line.reduce((best, part) => (part[thickness] > best[thickness] ? part : best));
}

function isBar(
  line: readonly HTMLElement[],
  thickest: HTMLElement,
  edge: Edge,
  view: Size,
): boolean {
  if (isSide(edge)) {
    // Few rows were looked at, so two cells above one another stand for their column.
    const isColumn = line.length > 1 || thickest.offsetHeight >= view.height * MOST;
    // A header may stick to the side too, only to stay in view.
    return isColumn && thickest.offsetWidth < view.width * MOST;
  }

  const width = line.reduce((sum, part) => sum + part.offsetWidth, 0);
  const room = measureContent(thickest.parentElement ?? thickest).width || view.width;
  return width >= Math.min(room, view.width) * MOST && thickest.offsetHeight < view.height * MOST;
}

function isOpaque(part: HTMLElement, view: Size): boolean {
  const area = Math.min(part.offsetWidth, view.width) * part.offsetHeight;
  return area > 0 && measureOpaqueArea(part, CELL_DEPTH) >= area * MOST;
}

/** The px² of an element that its own background hides, or else its children's. */
function measureOpaqueArea(element: HTMLElement, depth: number): number {
  if (hidesWhatIsBehind(styleOf(element))) return element.offsetWidth * element.offsetHeight;
  if (depth === 0) return 0;

  let area = 0;
  for (let index = 0; index < MAX_CHILDREN; index += 1) {
    const child = element.children[index];
    if (!isElement(child)) break;
    area += measureOpaqueArea(child, depth - 1);
  }
  return area;
}
