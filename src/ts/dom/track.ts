// Keeps an element's attributes true to its scroller.
import { listClaims } from "./claims.js";
import type { Claim } from "./claims.js";
import { findScroller } from "./find-scroller.js";
import { makeWayForFocus } from "./focus.js";
import { updateAfterLayout, updateBeforePaint, updateInFrame, updateNow } from "./frame.js";
import type { Update } from "./frame.js";
import { EDGES, isSameState, measureEdges, measureScrollbars, NO_FADE } from "./measure.js";
import type { ScrollFadeState } from "./measure.js";
import type { TrackingOptions } from "./options.js";
import { watch } from "./watch.js";
import { pollLoadingFonts } from "./watch-page.js";
import { easeFrom, readEasingStart, writeMarks } from "./write.js";
import type { Marks } from "./write.js";

/** What `scrollFade` returns. */
export interface ScrollFade {
  /** The latest state. Each change makes a new object. */
  state: ScrollFadeState;
  /** Measures now, for a change that the browser does not announce, such as `textarea.value`. */
  refresh: () => void;
  /** Stops, and leaves the element as it was found. */
  destroy: () => void;
}

/** The first update is the caller's to run, so that many trackers can share one layout. */
export interface Tracker extends Update {
  fade: ScrollFade;
}

/** Whether there is a layout to follow. jsdom has none, and old browsers cannot report it. */
export function canTrack(): boolean {
  return typeof ResizeObserver === "function" && typeof requestAnimationFrame === "function";
}

/** Starts tracking. With `takesOver`, this tracker writes in place of any that the element has. */
export function track(element: HTMLElement, options: TrackingOptions, takesOver = false): Tracker {
  const { axis, threshold, debounce, area, onChange } = options;
  const fade: ScrollFade = { state: NO_FADE, refresh, destroy };
  const tracker: Tracker = { fade, read, write, report };

  let scroller = area;
  let state = NO_FADE;
  let marks: Marks | null = null;
  let easingStart: string | undefined;
  let hasReported = false;
  let isStopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const claims = listClaims(element);
  const claim: Claim = { refresh, getScroller: () => scroller };
  if (takesOver) claims.unshift(claim);
  else claims.push(claim);

  const watcher = watch([element, area], {
    onScroll: () => schedule(updateInFrame),
    onResize: () => schedule(updateAfterLayout),
    onChange: () => schedule(updateBeforePaint),
  });

  function schedule(when: (update: Update) => void): void {
    clearTimeout(timer);
    if (debounce > 0) timer = setTimeout(refresh, debounce);
    else when(tracker);
  }

  function read(): void {
    if (isStopped) return;
    scroller = findScroller(area);
    state = measureEdges(scroller, axis, threshold);

    const edges = EDGES.filter((edge) => state[edge]);
    const offsets = measureScrollbars(scroller);
    const next = makeWayForFocus(element, { edges, offsets, cleared: [] });
    easingStart = marks ? readEasingStart(element, marks, next) : undefined;
    marks = next;
    pollLoadingFonts();
  }

  function write(): void {
    if (isStopped) return;
    if (claims[0] === claim) {
      writeMarks(element, marks);
      if (easingStart) easeFrom(element, easingStart);
    }
    watcher.follow(scroller);
    // Our own writes are no reason to run again.
    watcher.catchUp();
  }

  function report(): void {
    if (isStopped || (hasReported && isSameState(state, fade.state))) return;
    hasReported = true;
    fade.state = state;
    try {
      onChange?.(state);
    } catch (error) {
      // The other scrollers in this frame must still hear of their changes.
      reportError(error);
    }
  }

  function refresh(): void {
    updateNow([tracker]);
  }

  function destroy(): void {
    if (isStopped) return;
    isStopped = true;
    clearTimeout(timer);
    watcher.stop();

    claims.splice(claims.indexOf(claim), 1);
    if (claims[0]) claims[0].refresh();
    else writeMarks(element, null);
  }

  return tracker;
}
