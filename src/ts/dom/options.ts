// What `scrollFade` takes and returns.
import { fail, isMap, readChoice } from "../core.js";
import type { ScrollAxis, ScrollFadeState } from "./measure.js";
import { isElement } from "./nodes.js";

/** The options of `scrollFade`. */
export interface ScrollFadeOptions {
  /** Which edges to report. Defaults to `"both"`. */
  axis?: ScrollAxis | null | undefined;
  /** How many px may be hidden past an edge before it counts. Defaults to 2. */
  threshold?: number | null | undefined;
  /** The ms of quiet to wait for before each update. Defaults to 0: the next frame. */
  debounce?: number | null | undefined;
  /** What scrolls, if not the element: another element, or a selector for one inside it. */
  scroller?: HTMLElement | string | null | undefined;
  /** Receives the first state, and each one that differs from the last. */
  onChange?: ((state: ScrollFadeState) => void) | null | undefined;
}

/** What `scrollFade` returns. */
export interface ScrollFade {
  /** The latest state. Each change makes a new object. */
  state: ScrollFadeState;
  /** Measures now, for a change that the browser does not announce, such as `textarea.value`. */
  refresh: () => void;
  /** Stops, and leaves the element as it was found. */
  destroy: () => void;
}

/** The options once checked. */
export interface TrackingOptions {
  axis: ScrollAxis;
  threshold: number;
  debounce: number;
  /** The scroller, or the root of a scroll area that has one. */
  area: HTMLElement;
  onChange?: ScrollFadeOptions["onChange"];
}

export function readTrackingOptions(
  caller: string,
  element: HTMLElement,
  options: ScrollFadeOptions | null | undefined,
): TrackingOptions {
  if (!isElement(element)) fail(caller, "element", "an element", element);
  if (!isMap(options ?? {})) fail(caller, "the options", "a map", options);

  const { axis, threshold, debounce, scroller, onChange } = options ?? {};
  if (onChange && typeof onChange !== "function") fail(caller, "onChange", "a function", onChange);
  return {
    axis: readChoice(caller, "axis", axis ?? "both", ["both", "x", "y"]),
    threshold: readAmount(caller, "threshold", threshold ?? 2),
    debounce: readAmount(caller, "debounce", debounce ?? 0),
    area: scroller ? readScroller(caller, element, scroller) : element,
    onChange,
  };
}

function readAmount(caller: string, option: string, value: unknown): number {
  const amount = typeof value === "string" ? Number(value) : value;
  if (typeof amount === "number" && amount >= 0) return amount;
  return fail(caller, option, "a number of 0 or more", value);
}

function readScroller(caller: string, element: HTMLElement, value: unknown): HTMLElement {
  let found = value;
  try {
    if (typeof value === "string") found = element.querySelector(value);
  } catch {
    // A selector that is not valid gets the same error as one that finds nothing.
  }
  if (isElement(found)) return found;
  return fail(caller, "scroller", "an element, or a selector for one inside it", value);
}
