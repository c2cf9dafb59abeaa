// Marks are the attributes and inline custom properties that the stylesheet draws from. They are all
// that a tracker ever changes on an element.
import { EDGES } from "../edges.js";
import type { Distances, ScrollFadeState } from "../edges.js";

/** Each mark's value, by its name. An empty value removes the mark. */
export type Marks = Record<string, string>;

const written = /* @__PURE__ */ new WeakMap<HTMLElement, Marks>();

/** The marks that every tracker sets: the edges that fade, and how deep each fade may be. */
export function markEdges(state: ScrollFadeState, limits: Distances): Marks {
  const marks: Marks = {};
  for (const edge of EDGES) {
    marks[`data-fade-${edge}`] = state[edge] ? "true" : "";
    marks[`--_ff-limit-${edge}`] = limits[edge] < Infinity ? `${limits[edge]}px` : "";
  }
  return marks;
}

/** Puts marks on an element, in place of all that it was given before. */
export function writeMarks(element: HTMLElement, marks: Marks): void {
  for (const name in { ...written.get(element), ...marks }) {
    writeMark(element, name, marks[name] ?? "");
  }
  written.set(element, marks);
}

/** What is already right is left alone, since even a write that changes nothing wakes observers. */
export function writeMark(element: HTMLElement, name: string, value: string): void {
  if (name.startsWith("data-")) {
    if (!value) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  } else if (element.style.getPropertyValue(name) !== value) {
    element.style.setProperty(name, value);
    if (!value && !element.getAttribute("style")) element.removeAttribute("style");
  }
}
