// The engine of `scrollEdges` and `scrollFade`. It has one rule for staying right: after a scroll, a
// resize or a change inside the element, it measures everything afresh. No reading is kept for the
// next update. Only the search for sticky bars is limited, by time, and that search always runs
// once more after the last change.
import { isSameState, NO_FADE } from "../edges.js";
import type { ScrollFadeState } from "../edges.js";
import { updateBeforePaint, updateNow } from "./batch.js";
import type { Steps, Update } from "./batch.js";
import { listClaims } from "./claims.js";
import type { Claim } from "./claims.js";
import { writeMark, writeMarks } from "./marks.js";
import type { Marks } from "./marks.js";
import type { Watcher } from "./watch.js";

/** What `scrollFade` and `scrollEdges` return. */
export interface ScrollFade {
  /** The latest state. Each change makes a new object. */
  state: ScrollFadeState;
  /** Measures now, for a change that the browser does not announce, such as `textarea.value`. */
  refresh: () => void;
  /** Stops, and leaves the element as it was found. */
  destroy: () => void;
}

/** One measurement of an element. */
export interface Reading {
  state: ScrollFadeState;
  marks: Marks;
}

/** What the engine follows: how to measure an element, and how to hear of its changes. */
export interface Source extends Watcher, Pick<Claim, "getScroller"> {
  read: () => Reading;
}

/** The first update is the caller's to run, so that many trackers can share one layout. */
export interface Tracker {
  fade: ScrollFade;
  update: Update;
  /** Asks for an update before the next paint. */
  schedule: () => void;
}

const READY = "data-fade-ready";

/** Whether there is a layout to follow. jsdom has none, and old browsers cannot report it. */
export function canTrack(): boolean {
  return typeof ResizeObserver === "function" && typeof requestAnimationFrame === "function";
}

/** A fade for where there is no layout. */
export function trackNothing(onChange?: ((state: ScrollFadeState) => void) | null): ScrollFade {
  onChange?.(NO_FADE);
  return { state: NO_FADE, refresh() {}, destroy() {} };
}

/** With `yields`, a tracker writes only while the element has no other. */
export function track(
  element: HTMLElement,
  source: Source,
  onChange?: ((state: ScrollFadeState) => void) | null,
  yields?: boolean,
): Tracker {
  const fade: ScrollFade = { state: NO_FADE, refresh: () => updateNow([update]), destroy };
  let state = NO_FADE;

  const claims = listClaims(element);
  const wasReady = claims[0]?.wasReady ?? element.hasAttribute(READY);
  const claim = { refresh: fade.refresh, getScroller: source.getScroller, wasReady };
  claims.splice(yields ? claims.length : 0, 0, claim);
  // The first read would otherwise start the version with no script, whose timelines are costly.
  markReady();

  function markReady(): void {
    if (!element.hasAttribute(READY)) writeMark(element, READY, "true");
  }

  function update(): Steps | undefined {
    if (!claims.includes(claim)) return undefined;
    const reading = source.read();
    state = reading.state;
    return { write: () => write(reading.marks), report };
  }

  function write(marks: Marks): void {
    if (claims[0] !== claim) return;
    markReady();
    writeMarks(element, marks);
    source.ignoreChanges();
  }

  function report(): void {
    const isNews = fade.state === NO_FADE || !isSameState(state, fade.state);
    // An earlier scroller's `onChange` may have destroyed this one.
    if (!isNews || !claims.includes(claim)) return;
    fade.state = state;
    try {
      onChange?.(state);
    } catch (error) {
      // The other scrollers in this batch must still hear of their changes.
      reportError(error);
    }
  }

  function destroy(): void {
    if (!claims.includes(claim)) return;
    claims.splice(claims.indexOf(claim), 1);
    source.stop();

    if (claims[0]) {
      claims[0].refresh();
    } else {
      writeMarks(element, {});
      if (!wasReady) element.removeAttribute(READY);
    }
  }

  return { fade, update, schedule: () => updateBeforePaint(element.ownerDocument, update) };
}
