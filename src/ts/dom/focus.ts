// What has keyboard focus must be easy to see. The page is never scrolled or restyled for that:
// the fades stop short of it instead.
import { EDGES, mapEdges } from "./measure.js";
import type { Distances, Edge } from "./measure.js";
import { listAncestors, styleOf, windowOf } from "./nodes.js";
import type { Marks } from "./write.js";

/** Chromium draws its own focus ring this far inside the box, whatever its offset says. */
const AUTO_RING_OVERLAP = 1;

/** The px kept clear around a focused child, which is enough for the usual rings. */
const RING_ROOM = 4;

/** Changes marks so that no fade covers a focused child, or the scroller's own focus ring. */
export function makeWayForFocus(element: HTMLElement, scroller: HTMLElement, marks: Marks): Marks {
  const focused = findFocused(element.ownerDocument);
  if (!focused || focused === element.ownerDocument.body || !isFocusVisible(focused)) return marks;

  let result = marks;
  for (const target of [focused, findActiveOption(focused)]) {
    if (target === element) result = avoidRing(element, result);
    // An inner viewport's ring is outside the element, where even Chromium would mask it away.
    else if (target === scroller) result = { ...result, isUnmasked: true };
    else if (target && listAncestors(target).includes(element)) {
      result = avoidChild(element, target, result);
    }
  }
  return result;
}

function findFocused(root: DocumentOrShadowRoot): Element | null {
  const active = root.activeElement;
  return (active?.shadowRoot && findFocused(active.shadowRoot)) ?? active;
}

function isFocusVisible(element: Element): boolean {
  // A browser throws for a selector that it does not know.
  const isKnown = windowOf(element).CSS?.supports("selector(:focus-visible)");
  return isKnown && element.matches(":focus-visible");
}

/** In a command palette or a combobox, the field keeps the focus and names the active option. */
function findActiveOption(focused: Element): Element | null | undefined {
  const id = focused.getAttribute("aria-activedescendant");
  const tree: Node & Partial<NonElementParentNode> = focused.getRootNode();
  return id ? tree.getElementById?.(id) : focused.ariaActiveDescendantElement;
}

function avoidRing(element: Element, marks: Marks): Marks {
  const { outlineStyle, outlineOffset, boxShadow } = styleOf(element);
  // WebKit masks away all that is outside the box, and a shadow does not say where it ends.
  if (navigator.vendor.startsWith("Apple") || boxShadow.includes("inset")) {
    return { ...marks, isUnmasked: true };
  }

  const inside = (outlineStyle === "auto" ? AUTO_RING_OVERLAP : 0) - parseFloat(outlineOffset);
  return { ...marks, offsets: mapEdges((edge) => Math.max(marks.offsets[edge], inside)) };
}

function avoidChild(element: HTMLElement, child: Element, marks: Marks): Marks {
  const spans = measureChild(element, child, marks.offsets);
  // It is out of view, or in an inset such as a sticky header. One px is allowed for rounding.
  if (EDGES.some((edge) => spans[edge].far <= 1)) return marks;

  const limit = (edge: Edge): number => Math.max(Math.floor(spans[edge].near) - RING_ROOM, 0);
  return { ...marks, limits: mapEdges((edge) => Math.min(marks.limits[edge], limit(edge))) };
}

/** The px from where each edge's fade starts to the child's near side, and to its far side. */
function measureChild(
  element: HTMLElement,
  child: Element,
  offsets: Distances,
): Record<Edge, { near: number; far: number }> {
  const [outer, inner] = [element.getBoundingClientRect(), child.getBoundingClientRect()];
  const style = styleOf(element);
  // A popup may still be scaling up when it gets the focus.
  const scale = outer.width / element.offsetWidth || 1;

  return mapEdges((edge) => {
    const side = edge === "left" || edge === "right" ? "width" : "height";
    const inward = edge === "top" || edge === "left" ? 1 : -1;
    const border = parseFloat(style.getPropertyValue(`border-${edge}-width`));
    const inset = toPx(style.getPropertyValue(`--fade-inset-${edge}`), outer[side] / scale);
    const near = ((inner[edge] - outer[edge]) * inward) / scale - border - offsets[edge] - inset;
    return { near, far: near + inner[side] / scale };
  });
}

/** A computed length is in px, or else a percentage of `whole`. */
function toPx(length: string, whole: number): number {
  const amount = parseFloat(length) || 0;
  return length.endsWith("%") ? (amount * whole) / 100 : amount;
}
