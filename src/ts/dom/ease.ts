// Eases a fade in or out. Unlike a CSS transition, this leaves the element's own transition alone,
// and sends the page no events.
import { EDGES } from "./measure.js";
import type { Edge } from "./measure.js";
import type { Marks } from "./write.js";

const TIMING = { duration: 200, easing: "ease-out" };

/** Each easing mask is painted anew in every frame. More than this would make the page stutter. */
const MAX_AT_ONCE = 12;

const running = /* @__PURE__ */ new Map<HTMLElement, Animation>();

/** The mask's present `mask-size`, if new marks are about to change it and it should ease. */
export function readEasingStart(
  element: HTMLElement,
  last: Marks | null,
  next: Marks,
): string | undefined {
  if (!last || EDGES.every((edge) => isFaded(last, edge) === isFaded(next, edge))) return undefined;

  // With no mask of ours there is nothing to ease from, so the first fade is there at once.
  const { maskSize } = getComputedStyle(element);
  const isOurs = maskSize?.includes("px");
  return isOurs && !prefersReducedMotion() ? maskSize : undefined;
}

export function easeFrom(element: HTMLElement, maskSize: string): void {
  stopEasing(element);
  if (running.size >= MAX_AT_ONCE) return;

  const animation = element.animate([{ maskSize, offset: 0 }], TIMING);
  running.set(element, animation);
  const forget = (): unknown => running.get(element) === animation && running.delete(element);
  animation.finished.then(forget, forget);
}

export function stopEasing(element: HTMLElement): void {
  running.get(element)?.cancel();
  running.delete(element);
}

export function prefersReducedMotion(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

function isFaded({ state, cleared }: Marks, edge: Edge): boolean {
  return state[edge] && !cleared.includes(edge);
}
