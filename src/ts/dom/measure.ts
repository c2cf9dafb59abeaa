/** A physical edge, whatever the text direction. */
export type Edge = "top" | "right" | "bottom" | "left";

/** Which edges to look at. */
export type ScrollAxis = "both" | "x" | "y";

/** Whether content is hidden past each edge, and whether there is any to scroll to at all. */
export type ScrollFadeState = Readonly<Record<Edge | "scrollable", boolean>>;

/** The px that a classic scrollbar takes at each edge. */
export type Scrollbars = Record<string, number>;

/** Reads a scroller's geometry. It writes nothing, so one layout serves any number of calls. */
export function measure(
  scroller: HTMLElement,
  axis: ScrollAxis | null | undefined,
  threshold: number,
): [ScrollFadeState, Scrollbars] {
  const style = getComputedStyle(scroller);

  // Offsets count from the corner where content starts, and go negative if that is on the right or
  // at the bottom. An offset of 0 does not say which corner that is, but these keywords do.
  // Joined, they read like "rtl" + "vertical-rl" + "flex" + "column-reverse wrap-reverse",
  // where a flex flow may leave out "row".
  const flow = style.direction + style.writingMode + style.display + style.flexFlow;
  const isHorizontal = /tb/.test(flow);
  const inlineFlips = (/rtl/.test(flow) !== /s-lr/.test(flow)) !== /flex(row-r|c.*p-r)/.test(flow);
  const blockFlips = /-rl/.test(flow) !== /flex(column-r|[rw].*p-r)/.test(flow);

  const rangeX = axis === "y" ? 0 : scroller.scrollWidth - scroller.clientWidth;
  const rangeY = axis === "x" ? 0 : scroller.scrollHeight - scroller.clientHeight;
  const x = scroller.scrollLeft + rangeX * +(isHorizontal ? inlineFlips : blockFlips);
  const y = scroller.scrollTop + rangeY * +(isHorizontal ? blockFlips : inlineFlips);

  const width =
    scroller.offsetWidth -
    scroller.clientWidth -
    parseFloat(style.borderLeft) -
    parseFloat(style.borderRight);
  const height =
    scroller.offsetHeight -
    scroller.clientHeight -
    scroller.clientTop -
    parseFloat(style.borderBottom);
  // WebKit leaves a scrollbar on the left out of `clientLeft`.
  const left =
    isHorizontal && /rtl/.test(flow) ? width : scroller.clientLeft - parseFloat(style.borderLeft);

  // Overscroll takes an offset beyond its range, so an axis with no range has to be ruled out.
  return [
    {
      top: rangeY > threshold && y > threshold,
      bottom: rangeY > threshold && rangeY - y > threshold,
      right: rangeX > threshold && rangeX - x > threshold,
      left: rangeX > threshold && x > threshold,
      scrollable: rangeX > threshold || rangeY > threshold,
    },
    { right: width - left, bottom: height, left },
  ];
}
