// Keeps an element's attributes true to its scroller.
import { limitGrowth } from "../core.js";
import { listClaims } from "./claims.js";
import type { Claim } from "./claims.js";
import { makeWayForFocus } from "./focus.js";
import { updateInFrame, updateNow } from "./frame.js";
import type { Update } from "./frame.js";
import { measureLayout } from "./layout.js";
import type { Layout } from "./layout.js";
import { findEdges, isSameState, mapEdges, measureHidden, NO_FADE } from "./measure.js";
import type { ScrollFadeState } from "./measure.js";
import { windowOf } from "./nodes.js";
import type { TrackingOptions } from "./options.js";
import { watch } from "./watch.js";
import type { Watcher } from "./watch.js";
import { markReady, registerProperties, writeMarks } from "./write.js";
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
  /** What scrolls, for whichever tracker writes to the element. */
  getScroller: () => HTMLElement;
}

/** Whether there is a layout to follow. jsdom has none, and old browsers cannot report it. */
export function canTrack(): boolean {
  return typeof ResizeObserver === "function" && typeof requestAnimationFrame === "function";
}

/** Starts tracking. With `takesOver`, this tracker writes in place of any that the element has. */
export function track(element: HTMLElement, options: TrackingOptions, takesOver = false): Tracker {
  const { axis, threshold, debounce, area, onChange } = options;
  const fade: ScrollFade = { state: NO_FADE, refresh, destroy };
  const getScroller = (): HTMLElement => claims[0]?.getScroller() ?? area;
  const tracker: Tracker = { fade, getScroller, read, write, report };

  /** Both are forgotten when the element may have been restyled, or its attributes overwritten. */
  let trusted: { layout: Layout; marks: Marks } | undefined;
  let latest: typeof trusted;
  let hasReported = false;
  let isStopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const claims = listClaims(element);
  const wasReady = claims[0]?.wasReady ?? element.hasAttribute("data-fade-ready");
  const claim: Claim = { wasReady, refresh, getScroller: () => latest?.layout.scroller ?? area };
  if (takesOver) claims.unshift(claim);
  else claims.push(claim);

  // The first read would otherwise start the version with no script, whose timelines are costly.
  markReady(element);
  let watcher = start();

  function start(): Watcher {
    registerProperties(element.ownerDocument);
    return watch(element, area, schedule);
  }

  function schedule(isRestyled: boolean): void {
    if (isRestyled) trusted = undefined;
    if (debounce > 0) {
      clearTimeout(timer);
      timer = setTimeout(refresh, debounce);
    } else {
      updateInFrame(element.ownerDocument, tracker);
    }
  }

  function read(): void {
    if (isStopped) return;
    const layout = measureLayout(area, axis, trusted?.layout);
    const marks = findMarks(layout, threshold, windowOf(element).devicePixelRatio);
    latest = { layout, marks: makeWayForFocus(element, layout.scroller, marks) };

    // WebKit sends no event for a font that has loaded.
    const { fonts } = element.ownerDocument;
    if (fonts?.status === "loading") void fonts.ready.then(() => schedule(true));
  }

  function write(): void {
    if (isStopped || !latest) return;
    if (claims[0] === claim) {
      if (!trusted) markReady(element);
      writeMarks(element, latest.marks, trusted?.marks);
      // Our own writes are no reason to run again.
      watcher.catchUp();
    }
    trusted = latest;

    if (watcher.tree !== element.getRootNode()) {
      watcher.stop();
      watcher = start();
    }
    watcher.follow(latest.layout.scroller);
  }

  function report(): void {
    const state = latest?.marks.state;
    if (isStopped || !state || (hasReported && isSameState(state, fade.state))) return;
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
    trusted = undefined;
    updateNow([tracker]);
  }

  function destroy(): void {
    if (isStopped) return;
    isStopped = true;
    clearTimeout(timer);
    watcher.stop();

    claims.splice(claims.indexOf(claim), 1);
    if (claims[0]) {
      claims[0].refresh();
    } else {
      writeMarks(element, null);
      if (!wasReady) element.removeAttribute("data-fade-ready");
    }
  }

  return tracker;
}

function findMarks(layout: Layout, threshold: number, pixelRatio: number): Marks {
  const hidden = measureHidden(layout.travel, layout.start);
  const state = findEdges(layout.travel, hidden, threshold);
  // A change of less than a device pixel would repaint the mask, and show nothing new.
  const snap = (px: number): number => Math.round(px * pixelRatio) / pixelRatio;
  const limits = mapEdges((edge) => (state[edge] ? snap(limitGrowth(hidden[edge])) : Infinity));
  return { state, offsets: layout.scrollbars, limits, isUnmasked: false };
}
