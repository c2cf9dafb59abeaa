import { track } from "./track.js";
import type { ScrollFade, ScrollFadeOptions, Tracked } from "./track.js";

/**
 * Sets `data-fade-top`, `-right`, `-bottom` and `-left` on an element while content is hidden past
 * that edge. If several are attached to one element, the latest one's options set the attributes.
 *
 * @example
 * const fade = scrollFade(document.querySelector(".list"), { axis: "y" });
 * fade.state.bottom; // true
 * fade.destroy();
 */
export function scrollFade(element: HTMLElement, options?: ScrollFadeOptions): ScrollFade {
  const [handle, read] = track(element, options);
  // The newest call takes over writing the attributes.
  (element as Tracked).scrollFade = null;
  read()();
  return handle;
}
