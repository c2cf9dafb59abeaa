import type { Distances } from "../edges.js";
import { styleOf, windowOf } from "../nodes.js";
import { isVertical } from "../overflow.js";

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

  // Sizes come rounded to whole px, so 2px or less is only what the rounding left over. At a
  // fractional pixel ratio, a size rounded up would leave a line of content unfaded.
  const spare = Number.isInteger(windowOf(scroller).devicePixelRatio) ? 0 : 1;
  const trim = (size: number): number => (size > 2 ? size - spare : 0);
  return { top: 0, right: trim(width - left), bottom: trim(height), left: trim(left) };
}
