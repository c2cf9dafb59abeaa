// What has keyboard focus must be easy to see. The page is never scrolled or restyled for that:
// the fades make way instead.
import { EDGES } from "./measure.js";
import type { Edge, Offsets } from "./measure.js";
import type { Marks } from "./write.js";

/** Chromium draws its own focus ring this far inside the box, whatever its offset says. */
const AUTO_RING_OVERLAP = 1;

/** Changes marks so that no fade covers the focused child, or the element's own focus ring. */
export function makeWayForFocus(element: HTMLElement, marks: Marks): Marks {
  const focused = element.matches(":focus-within") && findFocused(element.ownerDocument);
  if (!focused || !isFocusVisible(focused)) return marks;
  return focused === element ? avoidRing(element, marks) : avoidChild(element, focused, marks);
}

function isFocusVisible(element: Element): boolean {
  // A browser throws for a selector that it does not know.
  return globalThis.CSS?.supports("selector(:focus-visible)") && element.matches(":focus-visible");
}

function findFocused(root: DocumentOrShadowRoot): Element | null {
  const active = root.activeElement;
  return (active?.shadowRoot && findFocused(active.shadowRoot)) ?? active;
}

function avoidRing(element: HTMLElement, marks: Marks): Marks {
  const { outlineStyle, outlineOffset, boxShadow } = getComputedStyle(element);
  // WebKit masks away all that is outside the box, and a shadow does not say where it ends.
  if (navigator.vendor.startsWith("Apple") || boxShadow.includes("inset")) {
    return { ...marks, cleared: marks.edges };
  }

  const inside = (outlineStyle === "auto" ? AUTO_RING_OVERLAP : 0) - parseFloat(outlineOffset);
  const offsets = { ...marks.offsets };
  for (const edge of EDGES) offsets[edge] = Math.max(offsets[edge], inside);
  return { ...marks, offsets };
}

function avoidChild(element: HTMLElement, child: Element, marks: Marks): Marks {
  const sides = measureFromEdges(child, element, marks.offsets);
  const isInView = EDGES.every((edge) => sides[edge].far > 0);
  if (!isInView) return marks;

  const cleared = marks.edges.filter((edge) => {
    const [start, end] = measureFade(element, edge);
    // One px is allowed for rounding, as where a sticky header ends at its inset.
    return sides[edge].near < end - 1 && sides[edge].far > start + 1;
  });
  return { ...marks, cleared };
}

/** How far in from each edge of the element's visible content a child's two sides are. */
function measureFromEdges(
  child: Element,
  element: HTMLElement,
  offsets: Offsets,
): Record<Edge, { near: number; far: number }> {
  const outer = element.getBoundingClientRect();
  const inner = child.getBoundingClientRect();
  const style = getComputedStyle(element);
  const across = (edge: Edge, gap: number, size: number) => {
    const near = gap - parseFloat(style.getPropertyValue(`border-${edge}-width`)) - offsets[edge];
    return { near, far: near + size };
  };
  return {
    top: across("top", inner.top - outer.top, inner.height),
    right: across("right", outer.right - inner.right, inner.width),
    bottom: across("bottom", outer.bottom - inner.bottom, inner.height),
    left: across("left", inner.left - outer.left, inner.width),
  };
}

/** How far in from its edge a fade starts and ends, in px. */
function measureFade(element: HTMLElement, edge: Edge): [start: number, end: number] {
  const inset = `var(--fade-inset-${edge}, 0px)`;
  const size = `var(--fade-size-${edge}, var(--_ff-size, 0px))`;
  const index = edge === "left" || edge === "right" ? 0 : 1;
  return [toPx(element, inset, index), toPx(element, `calc(${inset} + ${size})`, index)];
}

/**
 * A custom property reads back as text, such as `2rem` or `10%`, and `perspective-origin` as px.
 * An animation lends the element that property for one read, with no change to the DOM.
 */
function toPx(element: HTMLElement, length: string, index: 0 | 1): number {
  const origin = `${length} ${length}`;
  const probe = element.animate({ perspectiveOrigin: [origin, origin] }, { fill: "both" });
  const px = getComputedStyle(element).perspectiveOrigin.split(" ")[index];
  probe.cancel();
  return parseFloat(px ?? "");
}
