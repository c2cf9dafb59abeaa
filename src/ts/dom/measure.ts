// Reads a scroller's geometry. Nothing here writes, so one layout serves any number of scrollers.
import { styleOf, windowOf } from "./nodes.js";

/** A physical edge, whatever the text direction. */
export type Edge = (typeof EDGES)[number];

/** Which edges to look at. */
export type ScrollAxis = "both" | "x" | "y";

/** Whether content is hidden past each edge, and whether there is any to scroll to at all. */
export type ScrollFadeState = Readonly<Record<Edge | "scrollable", boolean>>;

/** A number of px for each edge. */
export type Distances = Record<Edge, number>;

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

export function mapEdges<T>(find: (edge: Edge) => T): Record<Edge, T> {
  return { top: find("top"), right: find("right"), bottom: find("bottom"), left: find("left") };
}

export function isSide(edge: Edge): boolean {
  return edge === "left" || edge === "right";
}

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

export const NO_TRAVEL: Travel = { range: 0, offset: 0, view: 0 };

/** An axis that is not asked for has no range. Pass the last result to keep its `view`. */
export function measureTravel(scroller: HTMLElement, axis: ScrollAxis, last?: Travels): Travels {
  let x = NO_TRAVEL;
  let y = NO_TRAVEL;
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

/** The px of content past each edge. */
export function measureHidden({ x, y }: Travels, start: Corner): Distances {
  // An offset counts from the edge where content starts, and is negative if that is the far one.
  // Overscroll takes it beyond its range.
  const left = Math.min(Math.max(x.offset + (start.isRight ? x.range : 0), 0), x.range);
  const top = Math.min(Math.max(y.offset + (start.isBottom ? y.range : 0), 0), y.range);
  return { top, right: x.range - left, bottom: y.range - top, left };
}

/** Which edges have more than `threshold` px hidden past them. */
export function findEdges(
  { x, y }: Travels,
  hidden: Distances,
  threshold: number,
): ScrollFadeState {
  const edges = mapEdges((edge) => hidden[edge] > threshold);
  return { ...edges, scrollable: x.range > threshold || y.range > threshold };
}

/** The corner where content starts. An offset of 0 does not say which, but the styles do. */
export function findStartCorner(scroller: HTMLElement): Corner {
  const style = styleOf(scroller);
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
export function measureScrollbars(scroller: HTMLElement): Distances {
  const style = styleOf(scroller);
  const borderLeft = parseFloat(style.borderLeftWidth);
  const borderRight = parseFloat(style.borderRightWidth);
  const borderBottom = parseFloat(style.borderBottomWidth);
  const width = scroller.offsetWidth - scroller.clientWidth - borderLeft - borderRight;
  const height = scroller.offsetHeight - scroller.clientHeight - scroller.clientTop - borderBottom;

  // WebKit leaves a scrollbar on the left out of `clientLeft`.
  const isOnLeft = style.direction === "rtl" && !isVertical(style.writingMode);
  const left = isOnLeft ? width : scroller.clientLeft - borderLeft;
  const sizes = { top: 0, right: width - left, bottom: height, left };
  return mapEdges((edge) => toScrollbar(sizes[edge], windowOf(scroller).devicePixelRatio));
}

/**
 * Sizes come rounded to whole px, so 2px or less is only what the rounding left over. At a
 * fractional pixel ratio, a size rounded up would leave a line of content unfaded.
 */
function toScrollbar(size: number, pixelRatio: number): number {
  if (size > 2) return Number.isInteger(pixelRatio) ? size : size - 1;
  return 0;
}

function isVertical(writingMode: string): boolean {
  return writingMode.startsWith("vertical") || writingMode.startsWith("sideways");
}
