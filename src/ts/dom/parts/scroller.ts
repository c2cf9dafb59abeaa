// Finds what scrolls for an element. The author may name it, and scroll area libraries put their
// root around a viewport.
import { refuse } from "../checks.js";
import { isElement, styleOf } from "../nodes.js";
import { letsUserScroll } from "../overflow.js";
import { fits } from "./frame.js";
import { measureContent } from "./ruler.js";

export const SCROLLER_ATTRIBUTE = "data-fade-scroller";

/** SimpleBar's viewport is the deepest that we know of, at five levels below a wrapper. */
const MAX_DEPTH = 6;

/** The room that a library may keep beside its viewport, for a scrollbar of its own. */
const GUTTER = 20;

/**
 * Makes the function that finds an element's scroller, or nothing while a selector has no match.
 * A bad option throws at once. A bad attribute is only reported, and once, since it may come at any
 * time.
 */
export function createScrollerFinder(
  caller: string,
  element: HTMLElement,
  option?: HTMLElement | string | null,
): () => HTMLElement | null {
  let refused: unknown;

  function select(name: string, value: unknown): HTMLElement | null {
    if (isElement(value)) return value;
    if (typeof value !== "string") refuse(caller, name, "an element or a selector", value);
    try {
      return element.querySelector(value);
    } catch {
      return refuse(caller, name, "a valid selector", value);
    }
  }

  if (option) select("scroller", option);
  return () => {
    const named = option || element.getAttribute(SCROLLER_ATTRIBUTE) || element;
    try {
      const area = select(SCROLLER_ATTRIBUTE, named);
      return area && findViewport(area);
    } catch (error) {
      if (named !== refused) reportError(error);
      refused = named;
      return null;
    }
  };
}

/** The element itself, or else a scroll container inside it that fills it. */
function findViewport(area: HTMLElement): HTMLElement {
  if (!fits(area) && isScrollContainer(area)) return area;

  const { width, height } = measureContent(area);
  function search(parent: Element, depth: number): HTMLElement | undefined {
    for (const child of parent.querySelectorAll<HTMLElement>(":scope > *")) {
      const fills =
        child.offsetHeight >= height - GUTTER &&
        (child.offsetWidth >= width - GUTTER || area.childElementCount === 1);
      if (!fills) continue;
      const found = isScrollContainer(child)
        ? child
        : depth < MAX_DEPTH && search(child, depth + 1);
      if (found) return found;
    }
    return undefined;
  }

  return (height > GUTTER && search(area, 1)) || area;
}

function isScrollContainer(element: HTMLElement): boolean {
  return letsUserScroll(styleOf(element).overflow);
}
