// All that the runtime ever changes on an element. What is already right is left alone, since even
// a write that changes nothing wakes the page's observers.
import type { Marks } from "./marks.js";
import { EDGES } from "./measure.js";

/** Puts marks on an element, or with null takes them off. It skips what the `last` marks had too. */
export function writeMarks(element: HTMLElement, marks: Marks | null, last?: Marks): void {
  for (const edge of EDGES) {
    const isFaded = marks?.state[edge];
    const offset = marks?.offsets[edge];
    const bar = marks?.bars[edge];
    const limit = marks?.limits[edge];
    if (!last || isFaded !== last.state[edge]) setFlag(element, `data-fade-${edge}`, isFaded);
    if (!last || offset !== last.offsets[edge]) {
      setProperty(element, `--fade-offset-${edge}`, offset ? `${offset}px` : "");
    }
    if (!last || bar !== last.bars[edge] || offset !== last.offsets[edge]) {
      setProperty(element, `--_ff-bar-${edge}`, bar ? `${(offset ?? 0) + bar}px` : "");
    }
    if (!last || limit !== last.limits[edge]) {
      setProperty(element, `--_ff-limit-${edge}`, Number.isFinite(limit) ? `${limit}px` : "");
    }
  }
  if (!last || marks?.mask !== last.mask) setAttribute(element, "data-ff-mask", marks?.mask);
  if (!last || marks?.isFrame !== last.isFrame) setFlag(element, "data-ff-frame", marks?.isFrame);
}

/** Tells the stylesheet that the runtime has the element. */
export function markReady(element: HTMLElement): void {
  if (!element.hasAttribute("data-fade-ready")) setFlag(element, "data-fade-ready", true);
}

function setFlag(element: HTMLElement, name: string, isOn: boolean | undefined): void {
  setAttribute(element, name, isOn ? "true" : undefined);
}

function setAttribute(element: HTMLElement, name: string, value: string | undefined): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Sets an inline style, or with "" removes it and any empty `style` attribute. */
export function setProperty(element: HTMLElement, name: string, value: string): void {
  if (element.style.getPropertyValue(name) === value) return;
  element.style.setProperty(name, value);
  if (!value && !element.getAttribute("style")) element.removeAttribute("style");
}
