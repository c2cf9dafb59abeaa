// Reading styles costs several times as much as reading a scroll offset. So what the styles decide is
// read once, and again only when there is a sign that it may have changed.
import { measureBox } from "./box.js";
import type { Box } from "./box.js";
import { findScroller } from "./find-scroller.js";
import {
  EDGES,
  findStartCorner,
  isSide,
  measureScrollbars,
  measureTravel,
  NO_TRAVEL,
} from "./measure.js";
import type { Corner, Distances, Edge, Travel, Travels } from "./measure.js";
import { isPage, styleOf } from "./nodes.js";
import type { TrackingOptions } from "./options.js";
import { findSticky } from "./sticky/index.js";
import type { Sticky } from "./sticky/index.js";

export interface Layout {
  box: Box;
  scroller: HTMLElement;
  start: Corner;
  scrollbars: Distances;
  /** Whether the user can scroll along each axis, which `overflow: hidden` rules out. */
  canScroll: Record<"x" | "y", boolean>;
  travel: Travels;
  sticky: Sticky | undefined;
}

/** Pass the last layout, unless something has been restyled, resized, added or removed since. */
export function measureLayout(
  element: HTMLElement,
  { area, axis }: TrackingOptions,
  last?: Layout,
): Layout {
  if (last && (last.travel.x.range > 0 || last.travel.y.range > 0)) {
    const travel = measureTravel(last.scroller, axis, last.travel);
    if (hasOnlyScrolled(last, travel)) return { ...last, travel };
  }

  const box = measureBox(element);
  const scroller = findScroller(area);
  const { overflowX, overflowY } = styleOf(scroller);
  const travel = isPage(scroller) ? { x: NO_TRAVEL, y: NO_TRAVEL } : measureTravel(scroller, axis);
  const edges = listOpenEdges(box, travel);
  // Content that only grows, as streamed text does, has the same bars.
  const hasSameBars =
    last?.scroller === scroller && listOpenEdges(last.box, last.travel).join() === edges.join();

  return {
    box,
    scroller,
    start: findStartCorner(scroller),
    scrollbars: measureScrollbars(scroller),
    canScroll: { x: /auto|scroll/.test(overflowX), y: /auto|scroll/.test(overflowY) },
    travel,
    sticky: hasSameBars ? last.sticky : findSticky(scroller, edges),
  };
}

/** The edges that content passes, and where the author has left the inset to us. */
function listOpenEdges({ insets }: Box, { x, y }: Travels): Edge[] {
  return EDGES.filter((edge) => (isSide(edge) ? x : y).range > 0 && insets[edge] === undefined);
}

function hasOnlyScrolled(last: Layout, { x, y }: Travels): boolean {
  const { scroller, start, canScroll, travel: before } = last;
  if (x.range !== before.x.range || y.range !== before.y.range) return false;
  // A stylesheet that came late may have made it a scroller.
  if (x.offset !== before.x.offset && !canScroll.x) return false;
  if (y.offset !== before.y.offset && !canScroll.y) return false;
  if (fitsStart(x, before.x, start.isRight) && fitsStart(y, before.y, start.isBottom)) return true;

  const { isRight, isBottom } = findStartCorner(scroller);
  return isRight === start.isRight && isBottom === start.isBottom;
}

/** When a stylesheet turns the content around, the offset goes back to 0 or changes its sign. */
function fitsStart(now: Travel, before: Travel, startsAtFarEdge: boolean): boolean {
  if (now.offset === 0) return before.offset === 0;
  return startsAtFarEdge ? now.offset < 0 : now.offset > 0;
}
