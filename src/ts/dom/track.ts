// Keeps an element's attributes true to its scroller.
import { listClaims } from "./claims.js";
import type { Claim } from "./claims.js";
import { easeFrom, readEasingStart, stopEasing } from "./ease.js";
import { makeWayForFocus } from "./focus.js";
import { updateAfterLayout, updateBeforePaint, updateInFrame, updateNow } from "./frame.js";
import type { Update } from "./frame.js";
import { measureLayout } from "./layout.js";
import type { Layout } from "./layout.js";
import { EDGES, findEdges, isSameState, NO_FADE } from "./measure.js";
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
  /** What `read` leaves for `write` to do. */
  let change: { easingStart: string | undefined } | null = null;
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
    onScroll: () => schedule(updateInFrame),
    onChange: () => schedule(updateBeforePaint),
    onRestyle: () => (isRestyled = true),
    onResize() {
      isRestyled = true;
      schedule(updateAfterLayout);
    },
  });

  function schedule(when: (update: Update) => void): void {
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

    const edges = EDGES.filter((edge) => state[edge]);
    const next = makeWayForFocus(element, { edges, offsets: layout.scrollbars, cleared: [] });
    const isSame = marks !== null && isSameMarks(marks, next) && !isRestyled;
    change = isSame ? null : { easingStart: readEasingStart(element, marks, next) };
    marks = next;
  }

  function write(): void {
    if (isStopped || !layout) return;
    if (change && claims[0] === claim) {
      writeMarks(element, marks);
      if (change.easingStart) easeFrom(element, change.easingStart);
      // Our own writes are no reason to run again.
      watcher.catchUp();
    }
    isRestyled = false;
    watcher.follow(layout.scroller);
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
