import { checkElement } from "./checks.js";
import { isElement, styleOf } from "./nodes.js";
import { findStartCorner, letsUserScroll, measureHidden } from "./overflow.js";
import { createScrollerFinder } from "./parts/scroller.js";

/** What {@link scrollWheel} returns. */
export interface ScrollWheel {
  /** Gives the wheel back to the page. */
  destroy: () => void;
}

/** The px of a line, for a wheel that counts in lines. Three of them are one notch. */
const LINE = 32;

/** The ms of quiet after which the wheel starts a new gesture. */
const PAUSE = 100;

/**
 * Lets a mouse's vertical wheel scroll a row sideways. At the row's end, the page scrolls on.
 *
 * @example
 * const wheel = scrollWheel(document.querySelector(".tabs"));
 */
export function scrollWheel(element: HTMLElement): ScrollWheel {
  checkElement("scrollWheel", element);
  const findScroller = createScrollerFinder("scrollWheel", element);
  /** The px by which snapping took the row further than this gesture has asked for. */
  let lead = 0;
  let last: WheelEvent | undefined;

  function onWheel(event: WheelEvent): void {
    const row = isPlainVertical(event) && findScroller();
    if (!row || !isOver(row, event)) return;

    const [startsRight] = findStartCorner(row);
    const edge = event.deltaY > 0 === startsRight ? "left" : "right";
    const room = measureHidden(row, "x")[edge];
    if (room < 1) return;

    const goesOn =
      last && event.timeStamp - last.timeStamp < PAUSE && event.deltaY * last.deltaY > 0;
    const unit = [1, LINE, row.clientWidth][event.deltaMode] ?? 1;
    const distance = Math.abs(event.deltaY) * unit - (goesOn ? lead : 0);
    const moved = distance > 0 ? scrollAtLeast(row, edge === "left" ? -1 : 1, distance, room) : 0;
    // The last snap point may lie before the end.
    if (distance > 0 && moved === 0) return;

    [lead, last] = [Math.max(moved - distance, 0), event];
    event.preventDefault();
  }

  element.addEventListener("wheel", onWheel, { passive: false });
  return { destroy: () => element.removeEventListener("wheel", onWheel) };
}

/**
 * A pinch comes as a wheel with Ctrl, and Shift already scrolls sideways. A browser lets no one
 * cancel the rest of a gesture that has begun to scroll the page.
 */
function isPlainVertical(event: WheelEvent): boolean {
  const isTaken = event.defaultPrevented || !event.cancelable;
  const hasKey = event.ctrlKey || event.metaKey || event.shiftKey;
  return !isTaken && !hasKey && Math.abs(event.deltaY) > Math.abs(event.deltaX);
}

/** Whether the wheel is over the row, and over no list in it that scrolls up and down. */
function isOver(row: HTMLElement, event: WheelEvent): boolean {
  const isList = (node: EventTarget): boolean =>
    isElement(node) &&
    node.scrollHeight > node.clientHeight + 1 &&
    letsUserScroll(styleOf(node).overflowY);
  return event.composedPath().find((node) => node === row || isList(node)) === row;
}

/** A row that snaps falls back from a short step, so the step grows until the row moves. */
function scrollAtLeast(row: HTMLElement, sign: number, distance: number, room: number): number {
  const start = row.scrollLeft;
  for (let step = distance; ; step *= 2) {
    row.scrollBy({ left: sign * step, behavior: "instant" });
    const moved = (row.scrollLeft - start) * sign;
    if (moved > 0 || step >= room) return Math.max(moved, 0);
  }
}
