// Keeps an element's attributes true to its scroller: each change leads to a read, a write and a report.
import { claimElement } from "./claims.js";
import type { Rank } from "./claims.js";
import { makeWayForFocus } from "./focus.js";
import { updateInFrame, updateNow } from "./frame.js";
import type { Steps, Update } from "./frame.js";
import { measureLayout } from "./layout.js";
import type { Layout } from "./layout.js";
import { findMarks } from "./marks.js";
import type { Marks } from "./marks.js";
import { isSameState, NO_FADE } from "./measure.js";
import type { ScrollFade, TrackingOptions } from "./options.js";
import { registerProperties } from "./properties.js";
import { watch } from "./watch.js";
import type { Watcher } from "./watch.js";
import type { Change } from "./watch-page.js";
import { markReady, writeMarks } from "./write.js";

/** The first update is the caller's to run, so that many trackers can share one layout. */
export interface Tracker extends Update {
  fade: ScrollFade;
  /** What scrolls, for whichever tracker writes to the element. */
  getScroller: () => HTMLElement;
}

/** One measurement of the element. */
interface Reading {
  layout: Layout;
  marks: Marks;
}

/** Whether there is a layout to follow. jsdom has none, and old browsers cannot report it. */
export function canTrack(): boolean {
  return typeof ResizeObserver === "function" && typeof requestAnimationFrame === "function";
}

export function track(element: HTMLElement, options: TrackingOptions, rank: Rank): Tracker {
  const { threshold, debounce, area, onChange } = options;
  const fade: ScrollFade = { state: NO_FADE, refresh, destroy };
  const claim = claimElement(element, { refresh, getScroller }, rank);
  const tracker: Tracker = { fade, read, getScroller: () => claim.getWriter().getScroller() };
  let watcher = startWatching();

  let reading: Reading | undefined;
  /** Whether more than a scroll has happened since the last reading, so that none of it can be kept. */
  let isStale = true;
  let isStopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function startWatching(): Watcher {
    registerProperties(element.ownerDocument);
    return watch(element, area, schedule);
  }

  function schedule(change: Change): void {
    if (change === "layout") isStale = true;
    if (debounce > 0) {
      clearTimeout(timer);
      timer = setTimeout(refresh, debounce);
    } else {
      updateInFrame(element.ownerDocument, tracker);
    }
  }

  function read(): Steps | undefined {
    if (isStopped) return undefined;
    const isFirst = !reading;
    const kept = isStale ? undefined : reading;
    const layout = measureLayout(element, options, kept?.layout);
    const marks = makeWayForFocus(element, layout, findMarks(element, layout, threshold));
    reading = { layout, marks };
    isStale = false;

    // WebKit sends no event for a font that has loaded.
    const { fonts } = element.ownerDocument;
    if (fonts?.status === "loading") void fonts.ready.then(() => schedule("layout"));

    return {
      write: () => write({ layout, marks }, kept?.marks),
      report: () => report(isFirst),
    };
  }

  function write({ layout, marks }: Reading, written: Marks | undefined): void {
    if (claim.isWriter()) {
      if (!written) markReady(element);
      writeMarks(element, marks, written);
      // Our own writes are no reason to run again.
      watcher.catchUp();
    }

    if (watcher.hasMoved()) {
      watcher.stop();
      watcher = startWatching();
    }
    watcher.follow(layout);
  }

  function report(isFirst: boolean): void {
    // An earlier scroller's `onChange` may have refreshed this one, or destroyed it.
    const state = reading?.marks.state;
    if (isStopped || !state || (!isFirst && isSameState(state, fade.state))) return;
    fade.state = state;
    try {
      onChange?.(state);
    } catch (error) {
      // The other scrollers in this frame must still hear of their changes.
      reportError(error);
    }
  }

  function getScroller(): HTMLElement {
    return reading?.layout.scroller ?? area;
  }

  function refresh(): void {
    isStale = true;
    updateNow([tracker]);
  }

  function destroy(): void {
    if (isStopped) return;
    isStopped = true;
    clearTimeout(timer);
    watcher.stop();
    claim.release();
  }

  return tracker;
}
