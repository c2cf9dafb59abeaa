// The search for bars reads many styles, so it is the one thing that an update may not do afresh.
import { findBars } from "./find-bars.js";
import type { Bar } from "./find-bars.js";

/** The least ms between two searches. */
const INTERVAL = 200;

export interface BarSearch {
  /** Searches, or if that was done a moment ago, returns those bars and asks for a later update. */
  find: (scroller: HTMLElement) => readonly Bar[];
  /** Lets the next search run at once, and drops the request for a later one. */
  reset: () => void;
}

export function createBarSearch(schedule: () => void): BarSearch {
  let bars: readonly Bar[] = [];
  let nextTime = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  return {
    find(scroller) {
      clearTimeout(timer);
      const now = performance.now();
      if (now < nextTime) timer = setTimeout(schedule, nextTime - now);
      else [bars, nextTime] = [findBars(scroller), now + INTERVAL];
      return bars;
    },
    reset() {
      clearTimeout(timer);
      nextTime = 0;
    },
  };
}
