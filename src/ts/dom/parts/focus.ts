// What has keyboard focus must be easy to see. The page is never scrolled for that: the fades stop
// short of it instead.
import { EDGES, mapEdges } from "../edges.js";
import type { Distances, Edge } from "../edges.js";
import { listAncestors, styleOf, windowOf } from "../nodes.js";
import { hasOutline, hasRing } from "./paint.js";
import { createRuler } from "./ruler.js";

/** What the focus needs of an element. */
export interface FocusRoom {
  /** Whether the mask must go altogether. */
  isUnmasked?: boolean;
  /** How far the element's own ring reaches into it. */
  ringDepth?: number;
  /** The scroller's outline, for a frame that would clip it to draw again. */
  ring?: Pick<CSSStyleDeclaration, "outline" | "outlineOffset"> | undefined;
  /** How deep each fade may be. */
  limits?: Distances;
}

/** Chromium draws its own focus ring this far inside the box, whatever its offset says. */
const AUTO_RING_OVERLAP = 1;

/** The px kept clear around a focused child, which is enough for the usual rings. */
const RING_ROOM = 4;

/** `starts` has the px from inside the element's border to where each fade starts. */
export function findFocusRoom(
  element: HTMLElement,
  scroller: HTMLElement,
  gaps: Distances,
  starts: Distances,
): FocusRoom {
  const focused = findFocused(element.ownerDocument);
  if (!focused || focused === element.ownerDocument.body || !isFocusVisible(focused)) return {};
  // The caret may be on any line of a field, or of a code block in an editor.
  if (focused.contains(element) && element.matches(":read-write")) return { isUnmasked: true };

  let room: FocusRoom = {};
  if (focused === element) room = avoidOwnRing(element);
  else if (focused === scroller) room = avoidScrollerRing(element, scroller, gaps);

  for (const child of [focused, findActiveOption(focused)]) {
    if (child && child !== scroller && listAncestors(child).includes(element)) {
      Object.assign(room, avoidChild(element, child, starts));
    }
  }
  return room;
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

function avoidOwnRing(element: Element): FocusRoom {
  const style = styleOf(element);
  // WebKit masks away all that is outside the box, and a shadow does not say where it ends.
  const isWebKit = navigator.vendor.startsWith("Apple");
  if ((isWebKit && hasRing(style)) || style.boxShadow.includes("inset"))
    return { isUnmasked: true };
  return { ringDepth: measureRingDepth(style) };
}

/** A scroller's ring lies where a frame's mask would fade it, or where the frame would clip it. */
function avoidScrollerRing(frame: Element, scroller: Element, gaps: Distances): FocusRoom {
  const style = styleOf(scroller);
  const reach = parseFloat(style.outlineWidth) + parseFloat(style.outlineOffset);
  const isClipped =
    hasOutline(style) &&
    styleOf(frame).overflow !== "visible" &&
    frame.contains(scroller) &&
    EDGES.some((edge) => gaps[edge] < reach);
  return { isUnmasked: hasRing(style), ring: isClipped ? style : undefined };
}

function measureRingDepth({ outlineStyle, outlineOffset }: CSSStyleDeclaration): number {
  return (outlineStyle === "auto" ? AUTO_RING_OVERLAP : 0) - parseFloat(outlineOffset);
}

function avoidChild(element: HTMLElement, child: Element, starts: Distances): FocusRoom {
  const measure = createRuler(element, starts);
  const spans = mapEdges((edge) => measure(child, edge));
  // It is out of view, or in a band such as a sticky header. One px is allowed for rounding.
  if (EDGES.some((edge) => spans[edge].far <= 1)) return {};

  const limit = (edge: Edge): number => Math.max(Math.floor(spans[edge].near) - RING_ROOM, 0);
  return { limits: mapEdges(limit) };
}
