import { updateNow } from "./frame.js";
import { NO_FADE } from "./measure.js";
import { readTrackingOptions } from "./options.js";
import type { ScrollFade, ScrollFadeOptions } from "./options.js";
import { canTrack, track } from "./track.js";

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
  const checked = readTrackingOptions("scrollFade", element, options);
  if (!canTrack()) {
    checked.onChange?.(NO_FADE);
    return { state: NO_FADE, refresh() {}, destroy() {} };
  }

  const tracker = track(element, checked, "first");
  updateNow([tracker]);
  return tracker.fade;
}
