import { readAmount, readEdgeOptions } from "./checks.js";
import type { EdgeSettings, ScrollEdgesOptions } from "./checks.js";
import { isSameState } from "./edges.js";
import { canTrack, track, trackNothing } from "./engine/track.js";
import type { Reading, ScrollFade, Tracker } from "./engine/track.js";
import { watch } from "./engine/watch.js";
import type { Watcher } from "./engine/watch.js";
import { createScrollerFinder } from "./parts/scroller.js";
import { createBarSearch } from "./parts/sticky/search.js";
import { watchPage } from "./parts/watch-page.js";
import { readFade, registerFade } from "./read-fade.js";

/** The options of `scrollFade`. */
export interface ScrollFadeOptions extends ScrollEdgesOptions {
  /** The ms of quiet to wait for before each update. Defaults to 0: before the next paint. */
  debounce?: number | null | undefined;
  /** What scrolls, if not the element: another element, or a selector for one inside it. */
  scroller?: HTMLElement | string | null | undefined;
}

/** The same options, once checked. */
interface FadeSettings extends EdgeSettings {
  debounce: number;
  findScroller: () => HTMLElement | null;
}

/**
 * Sets `data-fade-top`, `-right`, `-bottom` and `-left` on an element while content is hidden past
 * that edge. If several are attached to one element, the latest one's options set the attributes.
 *
 * @example
 * const fade = scrollFade(document.querySelector(".list"), { axis: "y" });
 * fade.state.bottom; // true
 * fade.destroy();
 */
export function scrollFade(element: HTMLElement, options?: ScrollFadeOptions | null): ScrollFade {
  const settings = readFadeOptions("scrollFade", element, options);
  if (!canTrack()) return trackNothing(settings.onChange);
  const { fade } = trackFade(element, settings);
  fade.refresh();
  return fade;
}

export function readFadeOptions(
  caller: string,
  element: HTMLElement,
  options: ScrollFadeOptions | null | undefined,
): FadeSettings {
  return {
    ...readEdgeOptions(caller, element, options),
    debounce: readAmount(caller, "debounce", options?.debounce ?? 0),
    findScroller: createScrollerFinder(caller, element, options?.scroller),
  };
}

/** Gives the engine a source that knows of scrollers inside the element, bars, and the page. */
export function trackFade(element: HTMLElement, settings: FadeSettings, yields?: boolean): Tracker {
  const search = createBarSearch(schedule);
  let scroller = element;
  /** What the watchers were made for: the scroller, and the element's document and tree. */
  let watched: Node[] = [];
  let watchers: Watcher[] = [];
  let stopWatchingPage: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const source = {
    read,
    stop,
    getScroller: () => scroller,
    ignoreChanges: () => watchers.forEach((watcher) => watcher.ignoreChanges()),
  };
  const tracker = track(element, source, settings.onChange, yields);
  const { fade } = tracker;
  const measureNow = fade.refresh;
  fade.refresh = () => {
    search.reset();
    measureNow();
  };

  function schedule(): void {
    clearTimeout(timer);
    if (settings.debounce > 0) timer = setTimeout(fade.refresh, settings.debounce);
    else tracker.schedule();
  }

  function read(): Reading {
    const found = settings.findScroller();
    scroller = found ?? element;
    const wanted = [scroller, element.ownerDocument, element.getRootNode()];
    if (wanted.some((node, index) => node !== watched[index])) {
      watched = wanted;
      start();
    }

    // WebKit sends no event for a font that has loaded.
    const { fonts } = element.ownerDocument;
    if (fonts?.status === "loading") void fonts.ready.then(schedule);

    const reading = readFade(element, found, settings, search);
    // The page's own rules may answer our attributes, so a new state is a change like any other.
    if (!isSameState(reading.state, fade.state)) schedule();
    return reading;
  }

  function start(): void {
    stop();
    registerFade(element);
    watchers = Array.from(new Set([element, scroller]), (box) => watch(box, schedule));
    stopWatchingPage = watchPage(scroller, schedule, schedule);
  }

  function stop(): void {
    clearTimeout(timer);
    search.reset();
    for (const watcher of watchers) watcher.stop();
    stopWatchingPage?.();
  }

  return tracker;
}
