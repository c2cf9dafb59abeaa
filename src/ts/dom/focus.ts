// What has keyboard focus must be easy to see. The page is never scrolled or restyled for that:
// the fades make way instead.
import { EDGES } from "./measure.js";
import type { Edge } from "./measure.js";
import type { Marks } from "./write.js";

/** How far in from an edge of the element's visible content something starts and ends, in px. */
type Span = [start: number, end: number];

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
    return { ...marks, cleared: EDGES };
  }

  const inside = (outlineStyle === "auto" ? AUTO_RING_OVERLAP : 0) - parseFloat(outlineOffset);
  const offsets = { ...marks.offsets };
  for (const edge of EDGES) offsets[edge] = Math.max(offsets[edge], inside);
  return { ...marks, offsets };
}

function avoidChild(element: HTMLElement, child: Element, marks: Marks): Marks {
  const locate = (edge: Edge): Span => measureChild(element, child, edge, marks.offsets[edge]);
  const isInView = EDGES.every((edge) => locate(edge)[1] > 0);
  if (!isInView) return marks;

  const cleared = EDGES.filter((edge) => {
    if (!marks.state[edge]) return false;
    const [near, far] = locate(edge);
    const [start, end] = measureFade(element, edge);
    // One px is allowed for rounding, as where a sticky header ends at its inset.
    return near < end - 1 && far > start + 1;
  });
  return { ...marks, cleared };
}

function measureChild(element: HTMLElement, child: Element, edge: Edge, offset: number): Span {
  const outer = element.getBoundingClientRect();
  const inner = child.getBoundingClientRect();
  const border = parseFloat(getComputedStyle(element).getPropertyValue(`border-${edge}-width`));
  const inward = edge === "top" || edge === "left" ? 1 : -1;
  const near = (inner[edge] - outer[edge]) * inward - border - offset;
  return [near, near + (isSide(edge) ? inner.width : inner.height)];
}

function measureFade(element: HTMLElement, edge: Edge): Span {
  const inset = `var(--fade-inset-${edge}, 0px)`;
  const size = `var(--fade-size-${edge}, var(--_ff-size, 0px))`;
  return [toPx(element, inset, edge), toPx(element, `calc(${inset} + ${size})`, edge)];
}

/**
 * A custom property reads back as text, such as `2rem` or `10%`, and `perspective-origin` as px.
 * An animation lends the element that property for one read, with no change to the DOM.
 */
function toPx(element: HTMLElement, length: string, edge: Edge): number {
  const origin = `${length} ${length}`;
  const probe = element.animate({ perspectiveOrigin: [origin, origin] }, { fill: "both" });
  const px = getComputedStyle(element).perspectiveOrigin.split(" ")[isSide(edge) ? 0 : 1];
  probe.cancel();
  return parseFloat(px ?? "");
}

function isSide(edge: Edge): boolean {
  return edge === "left" || edge === "right";
}
