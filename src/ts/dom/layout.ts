// Reading styles costs several times as much as reading a scroll offset. So what a scroller's styles
// decide is read once, and again only when there is a sign that it may have changed.
import { findScroller } from "./find-scroller.js";
import { findStartCorner, measureScrollbars, measureTravel } from "./measure.js";
import type { Corner, Offsets, ScrollAxis, Travel } from "./measure.js";

export interface Layout {
  scroller: HTMLElement;
  start: Corner;
  scrollbars: Offsets;
  travel: Record<"x" | "y", Travel>;
}

/** The layout of the scroller in `area`. Pass the last one, unless its styles are known to have changed. */
export function measureLayout(area: HTMLElement, axis: ScrollAxis, last?: Layout): Layout {
  if (last) {
    const travel = measureTravel(last.scroller, axis);
    // With nothing to scroll, a library may yet put a viewport inside, so the search is made again.
    const scrolls = travel.x.range > 0 || travel.y.range > 0;
    if (scrolls && isUnchanged(travel.x, last.travel.x) && isUnchanged(travel.y, last.travel.y)) {
      return { ...last, travel };
    }
  }

  const scroller = findScroller(area);
  return {
    scroller,
    start: findStartCorner(scroller),
    scrollbars: measureScrollbars(scroller),
    travel: measureTravel(scroller, axis),
  };
}

/** An offset that changes its sign may mean that a stylesheet has turned the content around. */
function isUnchanged(now: Travel, before: Travel): boolean {
  return now.range === before.range && Math.sign(now.offset) === Math.sign(before.offset);
}
