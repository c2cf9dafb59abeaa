import { useState } from "react";
import type { RefCallback, RefObject } from "react";
import { fail, isMap } from "../core.js";
import type { ScrollFadeOptions, ScrollFadeState } from "../dom/index.js";
import { NO_FADE } from "../dom/edges.js";
import { createBinding } from "./binding.js";
import { useBeforePaint } from "./use-before-paint.js";

type ElementRef = Readonly<RefObject<HTMLElement | null>>;

/**
 * Attaches `scrollFade` to the element in a ref of yours, and re-renders when an edge changes.
 *
 * @example
 * const { bottom } = useScrollFade(listRef, { axis: "y" });
 */
export function useScrollFade(ref: ElementRef, options?: ScrollFadeOptions | null): ScrollFadeState;
/**
 * Attaches `scrollFade` to an element, and re-renders when an edge changes.
 *
 * @example
 * const { ref, bottom } = useScrollFade({ axis: "y" });
 * return <ul ref={ref} className="list">…</ul>;
 */
export function useScrollFade(
  options?: ScrollFadeOptions | null,
): ScrollFadeState & { ref: RefCallback<HTMLElement> };
export function useScrollFade(
  first?: ElementRef | ScrollFadeOptions | null,
  second?: ScrollFadeOptions | null,
): ScrollFadeState & { ref?: RefCallback<HTMLElement> } {
  const [state, setState] = useState(NO_FADE);
  const [binding] = useState(() => createBinding(setState));
  const [givenRef, given] = isRef(first) ? [first, second] : [null, first];
  const options: ScrollFadeOptions = given ?? {};
  if (!isMap(given ?? {})) fail("useScrollFade", "the options", "a map", given);

  useBeforePaint(() => binding.configure(options));
  useBeforePaint(() => binding.follow(givenRef), [binding, givenRef]);

  return givenRef ? state : { ...state, ref: binding.ref };
}

function isRef(value: unknown): value is ElementRef {
  return isMap(value) && "current" in value;
}
