// Keeps an element's attributes true to its scroller.
import { listClaims } from "./claims.js";
import type { Claim } from "./claims.js";
import { easeFrom, readEasingStart, stopEasing } from "./ease.js";
import { makeWayForFocus } from "./focus.js";
import { updateAfterLayout, updateBeforePaint, updateInFrame, updateNow } from "./frame.js";
import type { Update } from "./frame.js";
import { measureLayout } from "./layout.js";
import type { Layout } from "./layout.js";
import { findEdges, isSameState, NO_FADE } from "./measure.js";
import type { ScrollFadeState } from "./measure.js";
import type { TrackingOptions } from "./options.js";
import { watch } from "./watch.js";
import { isSameMarks, markReady, writeMarks } from "./write.js";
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

  let layout: Layout | undefined;
  /** Whether the element may have been restyled, or its attributes overwritten, since the last update. */
  let isRestyled = true;
  let state = NO_FADE;
  let marks: Marks | null = null;
  let needsWriting = false;
  let easingStart: string | undefined;
  let hasReported = false;
  let isStopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const claims = listClaims(element);
  const claim: Claim = { refresh, getScroller: () => layout?.scroller ?? area };
  if (takesOver) claims.unshift(claim);
  else claims.push(claim);

  // The first read would otherwise start the version with no script, whose timelines are costly.
  markReady(element);

  const watcher = watch(element, area, {
    onScroll: () => schedule(updateInFrame, false),
    onChange: (mayBeRestyled) => schedule(updateBeforePaint, mayBeRestyled),
    onResize: () => schedule(updateAfterLayout, true),
  });

  function schedule(when: (update: Update) => void, mayBeRestyled: boolean): void {
    isRestyled ||= mayBeRestyled;
    if (debounce > 0) {
      clearTimeout(timer);
      timer = setTimeout(refresh, debounce);
    } else {
      when(tracker);
    }
  }

  function read(): void {
    if (isStopped) return;
    layout = measureLayout(area, axis, isRestyled ? undefined : layout);
    state = findEdges(layout.travel, layout.start, threshold);

    const next = makeWayForFocus(element, { state, offsets: layout.scrollbars, cleared: [] });
    needsWriting = isRestyled || !marks || !isSameMarks(marks, next);
    easingStart = readEasingStart(element, marks, next);
    marks = next;
  }

  function write(isLate: boolean): void {
    if (isStopped || !layout) return;
    if (needsWriting && claims[0] === claim) {
      writeMarks(element, marks);
      if (easingStart) easeFrom(element, easingStart);
      // Our own writes are no reason to run again.
      watcher.catchUp();
    }
    isRestyled = false;
    // The page may answer a new state by resizing what we watch, which this late would be an error.
    watcher.follow(layout.scroller, isLate && !isSameState(state, fade.state));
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
    isRestyled = true;
    updateNow([tracker]);
  }

  function destroy(): void {
    if (isStopped) return;
    isStopped = true;
    clearTimeout(timer);
    stopEasing(element);
    watcher.stop();

    claims.splice(claims.indexOf(claim), 1);
    if (claims[0]) claims[0].refresh();
    else writeMarks(element, null);
  }

  return tracker;
}
