import { useState } from "react";
import type { RefCallback, RefObject } from "react";
import type { ScrollFadeOptions, ScrollFadeState } from "../dom/index.js";
import { createBinding, NO_FADE } from "./binding.js";
import { useBeforePaint } from "./use-before-paint.js";

type ElementRef = Readonly<RefObject<HTMLElement | null>>;

/**
 * Attaches `scrollFade` to the element in a ref of yours, and re-renders when an edge changes.
 *
 * @example
 * const { bottom } = useScrollFade(listRef, { axis: "y" });
 */
export function useScrollFade(ref: ElementRef, options?: ScrollFadeOptions): ScrollFadeState;
/**
 * Attaches `scrollFade` to an element, and re-renders when an edge changes.
 *
 * @example
 * const { ref, bottom } = useScrollFade({ axis: "y" });
 * return <ul ref={ref} className="list">…</ul>;
 */
export function useScrollFade(
  options?: ScrollFadeOptions,
): ScrollFadeState & { ref: RefCallback<HTMLElement> };
export function useScrollFade(
  first: ElementRef | ScrollFadeOptions = {},
  second: ScrollFadeOptions = {},
): ScrollFadeState & { ref?: RefCallback<HTMLElement> } {
  const [state, setState] = useState(NO_FADE);
  const [binding] = useState(() => createBinding(setState));
  const [givenRef, options] = "current" in first ? [first, second] : [null, first];

  useBeforePaint(() => binding.configure(options));
  useBeforePaint(() => binding.follow(givenRef), [binding, givenRef]);

  return givenRef ? state : { ...state, ref: binding.ref };
}
