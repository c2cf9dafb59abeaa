// Reads a scroller's geometry. Nothing here writes, so one layout serves any number of scrollers.

/** A physical edge, whatever the text direction. */
export type Edge = (typeof EDGES)[number];

/** Which edges to look at. */
export type ScrollAxis = "both" | "x" | "y";

/** Whether content is hidden past each edge, and whether there is any to scroll to at all. */
export type ScrollFadeState = Readonly<Record<Edge | "scrollable", boolean>>;

/** The px inside the border that a fade keeps clear of, at each edge. */
export type Offsets = Record<Edge, number>;

export type Corner = Record<"isRight" | "isBottom", boolean>;

export const EDGES = ["top", "right", "bottom", "left"] as const;

/** The state of content that fits, and of any element where nothing can be measured. */
export const NO_FADE: ScrollFadeState = {
  top: false,
  right: false,
  bottom: false,
  left: false,
  scrollable: false,
};

export function isSameState(a: ScrollFadeState, b: ScrollFadeState): boolean {
  return a.scrollable === b.scrollable && EDGES.every((edge) => a[edge] === b[edge]);
}

/** How far a scroller can scroll along one axis, how far it has, and how much of it shows. */
export interface Travel {
  range: number;
  offset: number;
  view: number;
}

export type Travels = Record<"x" | "y", Travel>;

/** An axis that is not asked for has no range. Pass the last result to keep its `view`. */
export function measureTravel(scroller: HTMLElement, axis: ScrollAxis, last?: Travels): Travels {
  let x = { range: 0, offset: 0, view: 0 };
  let y = x;
  if (axis !== "y") {
    const view = last?.x.view ?? scroller.clientWidth;
    x = { range: scroller.scrollWidth - view, offset: scroller.scrollLeft, view };
  }
  if (axis !== "x") {
    const view = last?.y.view ?? scroller.clientHeight;
    y = { range: scroller.scrollHeight - view, offset: scroller.scrollTop, view };
  }
  return { x, y };
}

/** Which edges have more than `threshold` px hidden past them. */
export function findEdges({ x, y }: Travels, start: Corner, threshold: number): ScrollFadeState {
  // Overscroll takes an offset beyond its range, so an axis with no range has to be ruled out.
  const scrollsX = x.range > threshold;
  const scrollsY = y.range > threshold;
  // An offset counts from the edge where content starts, and is negative if that is the far one.
  const hiddenLeft = x.offset + (start.isRight ? x.range : 0);
  const hiddenTop = y.offset + (start.isBottom ? y.range : 0);

  return {
    top: scrollsY && hiddenTop > threshold,
    right: scrollsX && x.range - hiddenLeft > threshold,
    bottom: scrollsY && y.range - hiddenTop > threshold,
    left: scrollsX && hiddenLeft > threshold,
    scrollable: scrollsX || scrollsY,
  };
}

/** The corner where content starts. An offset of 0 does not say which, but the styles do. */
export function findStartCorner(scroller: HTMLElement): Corner {
  const style = getComputedStyle(scroller);
  const { writingMode } = style;
  let isInlineReversed = (style.direction === "rtl") !== (writingMode === "sideways-lr");
  let isBlockReversed = writingMode.endsWith("-rl");

  if (style.display.endsWith("flex")) {
    const { flexDirection } = style;
    const isColumn = flexDirection.startsWith("column");
    const isMainReversed = flexDirection.endsWith("reverse");
    const isCrossReversed = style.flexWrap === "wrap-reverse";
    if (isColumn ? isCrossReversed : isMainReversed) isInlineReversed = !isInlineReversed;
    if (isColumn ? isMainReversed : isCrossReversed) isBlockReversed = !isBlockReversed;
  }

  return isVertical(writingMode)
    ? { isRight: isBlockReversed, isBottom: isInlineReversed }
    : { isRight: isInlineReversed, isBottom: isBlockReversed };
}

/** The px that a classic scrollbar takes at each edge: what neither content nor border has. */
export function measureScrollbars(scroller: HTMLElement): Offsets {
  const style = getComputedStyle(scroller);
  const borderLeft = parseFloat(style.borderLeftWidth);
  const borderRight = parseFloat(style.borderRightWidth);
  const borderBottom = parseFloat(style.borderBottomWidth);
  const width = scroller.offsetWidth - scroller.clientWidth - borderLeft - borderRight;
  const height = scroller.offsetHeight - scroller.clientHeight - scroller.clientTop - borderBottom;

  // WebKit leaves a scrollbar on the left out of `clientLeft`.
  const isOnLeft = style.direction === "rtl" && !isVertical(style.writingMode);
  const left = isOnLeft ? width : scroller.clientLeft - borderLeft;
  return {
    top: 0,
    right: toScrollbar(width - left),
    bottom: toScrollbar(height),
    left: toScrollbar(left),
  };
}

/**
 * Sizes come rounded to whole px, so 2px or less is only what the rounding left over. At a
 * fractional pixel ratio, a size rounded up would leave a line of content unfaded.
 */
function toScrollbar(size: number): number {
  if (size > 2) return Number.isInteger(devicePixelRatio) ? size : size - 1;
  return 0;
}

function isVertical(writingMode: string): boolean {
  return writingMode.startsWith("vertical") || writingMode.startsWith("sideways");
}
