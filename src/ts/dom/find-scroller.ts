// Scroll area libraries put their root around a viewport, which is what really scrolls.
import { styleOf } from "./nodes.js";

/** SimpleBar's viewport is the deepest that we know of, at five levels below a wrapper. */
const MAX_DEPTH = 6;

/** The room that a library may keep beside its viewport, for a scrollbar of its own. */
const GUTTER = 20;

/** What scrolls for an element: itself, or else a scroll container inside it that fills it. */
export function findScroller(element: HTMLElement): HTMLElement {
  const { clientWidth, clientHeight } = element;
  const overflows = element.scrollHeight > clientHeight || element.scrollWidth > clientWidth;
  if (overflows && isScrollContainer(element)) return element;

  const style = styleOf(element);
  const width = clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
  const height = clientHeight - parseFloat(style.paddingTop) - parseFloat(style.paddingBottom);

  function search(parent: Element, depth: number): HTMLElement | undefined {
    for (const child of parent.querySelectorAll<HTMLElement>(":scope > *")) {
      const fills =
        child.offsetHeight >= height - GUTTER &&
        (child.offsetWidth >= width - GUTTER || element.childElementCount === 1);
      if (!fills) continue;
      const found = isScrollContainer(child)
        ? child
        : depth < MAX_DEPTH && search(child, depth + 1);
      if (found) return found;
    }
    return undefined;
  }

  return (height > GUTTER && search(element, 1)) || element;
}

function isScrollContainer(element: HTMLElement): boolean {
  return /auto|scroll/.test(styleOf(element).overflow);
}
