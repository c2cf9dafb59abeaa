// In a grouped list, each heading sticks only while its own group is at the top. The search sees a
// few groups, and their headings show where the others' are.
import { isElement, styleOf } from "../../nodes.js";

/** The headings of the group that is at the top of a scroller, and of the next one. */
export function listHeadings(scroller: HTMLElement, bars: readonly HTMLElement[]): HTMLElement[] {
  return [...findGroupedLists(scroller, bars)].flatMap(([{ children }, depth]) => {
    const top = scroller.getBoundingClientRect().top + scroller.clientTop;
    const current = findFirstBelow(children, top);
    return [children[current], children[current + 1]].flatMap((group) => {
      let heading: Element | null | undefined = group;
      for (let level = 0; level < depth; level += 1) heading = heading?.firstElementChild;
      return isElement(heading) && styleOf(heading).position === "sticky" ? [heading] : [];
    });
  });
}

/** Each parent of groups, and how many first children down from a group its heading is. */
function findGroupedLists(scroller: Element, bars: readonly Element[]): Map<Element, number> {
  const lists = new Map<Element, number>();
  for (const bar of bars) {
    let [node, depth] = [bar, 0];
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
