// All that the runtime ever changes on an element. What is already right is left alone, since even
// a write that changes nothing wakes the page's observers.
import { EDGES } from "./measure.js";
import type { Edge, Offsets, ScrollFadeState } from "./measure.js";

/** What the stylesheet draws the fades from. */
export interface Marks {
  state: ScrollFadeState;
  /** The edges whose fade withdraws for the focus. */
  cleared: readonly Edge[];
  offsets: Offsets;
}

export function isSameMarks(a: Marks, b: Marks): boolean {
  return EDGES.every(
    (edge) =>
      a.state[edge] === b.state[edge] &&
      a.cleared.includes(edge) === b.cleared.includes(edge) &&
      a.offsets[edge] === b.offsets[edge],
  );
}

/** Tells the stylesheet that the runtime has the element. */
export function markReady(element: HTMLElement): void {
  setAttribute(element, "data-fade-ready", "true");
}

/** Puts marks on an element, or with null takes them all off. */
export function writeMarks(element: HTMLElement, marks: Marks | null): void {
  for (const edge of EDGES)
    setAttribute(element, `data-fade-${edge}`, marks?.state[edge] && "true");
  setAttribute(element, "data-fade-ready", marks && "true");
  setAttribute(element, "data-ff-clear", marks?.cleared.join(" "));

  // A shadow root ignores `@property`, so there an element would inherit an outer scroller's offsets.
  const none = marks && element.getRootNode() !== element.ownerDocument ? "0px" : "";
  for (const edge of EDGES) {
    const size = marks?.offsets[edge];
    setProperty(element, `--fade-offset-${edge}`, size ? `${size}px` : none);
  }
}

function setAttribute(
  element: HTMLElement,
  name: string,
  value: string | false | null | undefined,
): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Sets an inline style, or with "" removes it and any empty `style` attribute. */
export function setProperty(element: HTMLElement, name: string, value: string): void {
  if (element.style.getPropertyValue(name) === value) return;
  element.style.setProperty(name, value);
  if (!element.getAttribute("style")) element.removeAttribute("style");
}
