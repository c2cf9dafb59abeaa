// In a grouped list, each heading sticks only while its own group is at the top. The search sees a
// few groups, and their headings show where the others' are.
import { isElement, styleOf } from "../nodes.js";
import type { Bar } from "./find-bars.js";

/** Each parent of groups, and how many first children down from a group its heading is. */
export type GroupedLists = ReadonlyMap<Element, number>;

export function findGroupedLists(scroller: HTMLElement, bars: readonly Bar[]): GroupedLists {
  const lists = new Map<Element, number>();
  for (const { element } of bars.filter(({ edge }) => edge === "top")) {
    let [node, depth]: [Element, number] = [element, 0];
    while (!node.previousElementSibling && node.parentElement && node.parentElement !== scroller) {
      [node, depth] = [node.parentElement, depth + 1];
      if (node.parentElement && hasLikeSibling(node)) {
        lists.set(node.parentElement, depth);
        break;
      }
    }
  }
  return lists;
}

/** The headings of the group that is at `top` in the viewport, and of the next one. */
export function listHeadings(lists: GroupedLists, top: number): HTMLElement[] {
  return [...lists].flatMap(([{ children }, depth]) => {
    const current = findFirstBelow(children, top);
    return [children[current], children[current + 1]].flatMap((group) => {
      let heading: Element | null | undefined = group;
      for (let level = 0; level < depth; level += 1) heading = heading?.firstElementChild;
      return isElement(heading) && styleOf(heading).position === "sticky" ? [heading] : [];
    });
  });
}

function hasLikeSibling({ tagName, previousElementSibling, nextElementSibling }: Element): boolean {
  return previousElementSibling?.tagName === tagName || nextElementSibling?.tagName === tagName;
}

/** The index of the first group that ends below a line, by binary search. */
function findFirstBelow(groups: HTMLCollection, line: number): number {
  let [low, high] = [0, groups.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if ((groups[middle]?.getBoundingClientRect().bottom ?? line) > line) high = middle;
    else low = middle + 1;
  }
  return low;
}
