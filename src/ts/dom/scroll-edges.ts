import { readEdgeOptions } from "./checks.js";
import type { ScrollEdgesOptions } from "./checks.js";
import { markEdges } from "./engine/marks.js";
import { registerGrowth } from "./engine/properties.js";
import { canTrack, track, trackNothing } from "./engine/track.js";
import type { Reading, ScrollFade } from "./engine/track.js";
import { watch } from "./engine/watch.js";
import { findLimits, findState, measureHidden } from "./overflow.js";

/**
 * The small runtime. It sets the edge attributes and makes the fades grow, as `scrollFade` does. It
 * leaves out sticky bars, frames, scrollbars and the focus. On `<html>`, it follows the page.
 *
 * @example
 * scrollEdges(document.documentElement, { axis: "y" }); // html[data-fade-top] header { … }
 */
export function scrollEdges(element: HTMLElement, options?: ScrollEdgesOptions | null): ScrollFade {
  const { axis, threshold, onChange } = readEdgeOptions("scrollEdges", element, options);

  function read(): Reading {
    const hidden = measureHidden(element, axis);
    const state = findState(hidden, threshold);
    const marks = markEdges(state, findLimits(element, state, hidden));
    return { state, marks };
  }

  if (!canTrack()) return trackNothing(onChange);
  registerGrowth(element);
  const watcher = watch(element, () => schedule());
  const { fade, schedule } = track(
    element,
    { ...watcher, read, getScroller: () => element },
    onChange,
  );
  fade.refresh();
  return fade;
}
