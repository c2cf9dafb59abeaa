// What has keyboard focus must be easy to see. The page is never scrolled or restyled for that:
// the fades stop short of it instead.
import { createRuler } from "./box.js";
import type { Box } from "./box.js";
import type { Layout } from "./layout.js";
import type { Marks } from "./marks.js";
import { EDGES, mapEdges } from "./measure.js";
import type { Edge } from "./measure.js";
import { listAncestors, styleOf, windowOf } from "./nodes.js";

/** Chromium draws its own focus ring this far inside the box, whatever its offset says. */
const AUTO_RING_OVERLAP = 1;

/** The px kept clear around a focused child, which is enough for the usual rings. */
const RING_ROOM = 4;

/** Changes marks so that no fade covers a focused child, a caret, or the scroller's own focus ring. */
export function makeWayForFocus(element: HTMLElement, layout: Layout, marks: Marks): Marks {
  const focused = findFocused(element.ownerDocument);
  if (!focused || focused === element.ownerDocument.body || !isFocusVisible(focused)) return marks;
  // The caret may be on any line of a field, or of a code block in an editor.
  if (focused.contains(element) && element.matches(":read-write"))
    return { ...marks, mask: "none" };

  let result = marks;
  for (const target of [focused, findActiveOption(focused)]) {
    if (target === element) result = avoidRing(element, result);
    // An inner viewport's ring is outside the element, where even Chromium would mask it away.
    else if (target === layout.scroller) result = { ...result, mask: "none" };
    else if (target && listAncestors(target).includes(element)) {
      result = avoidChild(element, layout.box, target, result);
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
    return { ...marks, mask: "none" };
  }

  const inside = (outlineStyle === "auto" ? AUTO_RING_OVERLAP : 0) - parseFloat(outlineOffset);
  const offsets = mapEdges((edge) => Math.max(marks.offsets[edge], inside));
  const moved = (edge: Edge): number => offsets[edge] - marks.offsets[edge];
  const bars = mapEdges((edge) => Math.max(marks.bars[edge] - moved(edge), 0));
  // Only the full mask leaves a ring outside the box.
  return { ...marks, offsets, bars, mask: marks.mask === "none" ? "none" : undefined };
}

function avoidChild(element: HTMLElement, box: Box, child: Element, marks: Marks): Marks {
  const starts = mapEdges(
    (edge) => box.borders[edge] + marks.offsets[edge] + (box.insets[edge] ?? marks.bars[edge]),
  );
  const measure = createRuler(element, starts);
  const spans = mapEdges((edge) => measure(child, edge));
  // It is out of view, or in a band such as a sticky header. One px is allowed for rounding.
  if (EDGES.some((edge) => spans[edge].far <= 1)) return marks;

  const limit = (edge: Edge): number => Math.max(Math.floor(spans[edge].near) - RING_ROOM, 0);
  return { ...marks, limits: mapEdges((edge) => Math.min(marks.limits[edge], limit(edge))) };
}
