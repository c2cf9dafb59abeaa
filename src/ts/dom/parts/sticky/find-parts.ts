// Finds the sticky elements in a scroller. Headers, footers and pinned cells are near the ends of
// their parents, so only those are looked at, and the cost does not grow with the rows.
import { isElement, styleOf } from "../../nodes.js";

/** How many children that are not sticky end the search from each end of a parent. */
const FEW = 4;

/** The most children to look at from one end, which allows for a long row of sticky cells. */
export const MAX_CHILDREN = 64;

/** The most parents to look in, outermost first. */
const MAX_PARENTS = 48;

export function findStickyParts(scroller: HTMLElement): HTMLElement[] {
  const parts = [];
  const parents = [scroller];
  // The list grows as it is read.
  for (const parent of parents) {
    for (const [child, style] of sampleChildren(parent)) {
      if (style.position === "sticky") parts.push(child);
      if (parents.length < MAX_PARENTS && mayHoldParts(child, style, parent, scroller)) {
        parents.push(child);
      }
    }
  }
  return parts;
}

/** The children at both ends of a parent, with their styles. */
function sampleChildren(parent: HTMLElement): Map<HTMLElement, CSSStyleDeclaration> {
  const sample = new Map<HTMLElement, CSSStyleDeclaration>();
  for (const [first, next] of [
    [parent.firstElementChild, "nextElementSibling"],
    [parent.lastElementChild, "previousElementSibling"],
  ] as const) {
    let [child, seen, unstuck] = [first, 0, 0];
    while (isElement(child) && !sample.has(child) && seen < MAX_CHILDREN && unstuck < FEW) {
      const style = styleOf(child);
      sample.set(child, style);
      seen += 1;
      if (style.position !== "sticky") unstuck += 1;
      child = child[next];
    }
  }
  return sample;
}

/**
 * A bar is as wide as the content, so it is not in a cell or a side column. And what is in another
 * scroller sticks to that one.
 */
function mayHoldParts(
  child: HTMLElement,
  style: CSSStyleDeclaration,
  parent: HTMLElement,
  scroller: HTMLElement,
): boolean {
  if (!child.firstElementChild || style.display === "none") return false;
  if (!/visible|clip/.test(style.overflowY)) return false;
  if (parent.firstElementChild === parent.lastElementChild) return true;

  // A wrapper with `display: contents`, or around absolute rows, has no width of its own.
  const width = child.offsetWidth;
  return width === 0 || width * 2 >= Math.min(parent.offsetWidth, scroller.clientWidth);
}
