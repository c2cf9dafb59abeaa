// How much of a scroller's content is hidden, and so which edges fade and how far.
import { limitGrowth } from "../core.js";
import { isSide, mapEdges } from "./edges.js";
import type { Distances, ScrollAxis, ScrollFadeState } from "./edges.js";
import { styleOf } from "./nodes.js";

/** The px of content past each edge. An axis that is not asked for has none. */
export function measureHidden(scroller: Element, axis: ScrollAxis): Distances {
  const width = axis === "y" ? 0 : scroller.scrollWidth - scroller.clientWidth;
  const height = axis === "x" ? 0 : scroller.scrollHeight - scroller.clientHeight;
  const [startsRight, startsBottom] = findStartCorner(scroller);

  // A scroll position counts from the edge where content starts, and is negative if that is the far
  // one. Overscroll takes it beyond its range.
  const left = Math.min(Math.max(scroller.scrollLeft + (startsRight ? width : 0), 0), width);
  const top = Math.min(Math.max(scroller.scrollTop + (startsBottom ? height : 0), 0), height);
  return { top, right: width - left, bottom: height - top, left };
}

/** Which edges have more than `threshold` px hidden past them. */
export function findState(hidden: Distances, threshold: number): ScrollFadeState {
  return {
    ...mapEdges((edge) => hidden[edge] > threshold),
    scrollable: hidden.left + hidden.right > threshold || hidden.top + hidden.bottom > threshold,
  };
}

/** How deep each fade may be, given the px that are left to scroll before it must be gone. */
export function findLimits(scroller: Element, state: ScrollFadeState, room: Distances): Distances {
  const style = styleOf(scroller);
  return mapEdges((edge) => {
    // Growth says that the end is near. To someone who cannot scroll there, it would say "no more".
    const grows = state[edge] && letsUserScroll(style[isSide(edge) ? "overflowX" : "overflowY"]);
    return grows ? limitGrowth(room[edge]) : Infinity;
  });
}

export function letsUserScroll(overflow: string): boolean {
  return /auto|scroll/.test(overflow);
}

/** The corner where content starts. A scroll position of 0 does not say which, but the styles do. */
export function findStartCorner(scroller: Element): [isRight: boolean, isBottom: boolean] {
  const style = styleOf(scroller);
  const { writingMode } = style;
  let isInlineReversed = (style.direction === "rtl") !== (writingMode === "sideways-lr");
  let isBlockReversed = writingMode.endsWith("-rl");

  if (style.display.endsWith("flex")) {
    const isColumn = style.flexDirection.startsWith("column");
    const isMainReversed = style.flexDirection.endsWith("reverse");
    const isCrossReversed = style.flexWrap.endsWith("reverse");
    if (isColumn ? isCrossReversed : isMainReversed) isInlineReversed = !isInlineReversed;
    if (isColumn ? isMainReversed : isCrossReversed) isBlockReversed = !isBlockReversed;
  }

  return isVertical(writingMode)
    ? [isBlockReversed, isInlineReversed]
    : [isInlineReversed, isBlockReversed];
}

export function isVertical(writingMode: string): boolean {
  return /vertical|sideways/.test(writingMode);
}
