import { mapEdges } from "../edges.js";
import { windowOf } from "../nodes.js";
import { measureGaps } from "../parts/frame.js";
import { readInsets } from "../parts/insets.js";
import { measureScrollbars } from "../parts/scrollbars.js";
import { measureBands } from "../parts/sticky/bands.js";
import { findBars } from "../parts/sticky/find-bars.js";
import type { Arrow } from "./button.js";

/** The px that a step counts as showing, if bars leave less. */
const MIN_VIEW = 24;

/** Scrolls by a share of what shows between the bars, so that nothing passes unseen under them. */
export function scrollToward(
  element: HTMLElement,
  scroller: HTMLElement,
  { x, y }: Arrow,
  step: number,
): void {
  const bands = measureBands(scroller, measureScrollbars(scroller), findBars(scroller));
  const [insets, gaps] = [readInsets(element), measureGaps(element, scroller)];
  const covered = mapEdges((edge) => Math.max(bands[edge].depth, (insets[edge] ?? 0) - gaps[edge]));

  const isCalm = windowOf(scroller).matchMedia("(prefers-reduced-motion: reduce)").matches;
  // `scrollBy` is physical, so right is right in any text direction.
  scroller.scrollBy({
    left: x * step * Math.max(scroller.clientWidth - covered.left - covered.right, MIN_VIEW),
    top: y * step * Math.max(scroller.clientHeight - covered.top - covered.bottom, MIN_VIEW),
    behavior: isCalm ? "instant" : "smooth",
  });
}
