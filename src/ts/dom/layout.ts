// Reading styles costs several times as much as reading a scroll offset. So what a scroller's styles
// decide is read once, and again only when there is a sign that it may have changed.
import { findScroller } from "./find-scroller.js";
import { findStartCorner, measureScrollbars, measureTravel } from "./measure.js";
import type { Corner, Distances, ScrollAxis, Travel, Travels } from "./measure.js";

export interface Layout {
  scroller: HTMLElement;
  start: Corner;
  scrollbars: Distances;
  travel: Travels;
}

/** The layout of the scroller in `area`. Pass the last one, unless it has been restyled or resized. */
export function measureLayout(area: HTMLElement, axis: ScrollAxis, last?: Layout): Layout {
  if (last) {
    const travel = measureTravel(last.scroller, axis, last.travel);
    if (hasOnlyScrolled(last, travel)) return { ...last, travel };
  }

  const scroller = findScroller(area);
  return {
    scroller,
    start: findStartCorner(scroller),
    scrollbars: measureScrollbars(scroller),
    travel: measureTravel(scroller, axis),
  };
}

function hasOnlyScrolled({ scroller, start, travel: before }: Layout, { x, y }: Travels): boolean {
  // With nothing to scroll, a library may yet put a viewport inside, so the search is made again.
  if (x.range <= 0 && y.range <= 0) return false;
  if (x.range !== before.x.range || y.range !== before.y.range) return false;
  if (fitsStart(x, before.x, start.isRight) && fitsStart(y, before.y, start.isBottom)) return true;

  const { isRight, isBottom } = findStartCorner(scroller);
  return isRight === start.isRight && isBottom === start.isBottom;
}

/** When a stylesheet turns the content around, the offset goes back to 0 or changes its sign. */
function fitsStart(now: Travel, before: Travel, startsAtFarEdge: boolean): boolean {
  if (now.offset === 0) return before.offset === 0;
  return startsAtFarEdge ? now.offset < 0 : now.offset > 0;
}
