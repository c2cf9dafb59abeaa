// An element may live in an iframe, a pop-out window or a shadow root. These hold wherever it is.
import { isMap } from "../core.js";

/** Unlike `instanceof`, this holds for the elements of another window too. */
export function isElement(value: unknown): value is HTMLElement {
  return isMap(value) && value.nodeType === 1;
}

/** The window that shows a node. A template's content has none until it joins a page. */
export function windowOf(node: Node & { defaultView?: typeof window | null }): typeof window {
  return (node.ownerDocument ?? node).defaultView ?? window;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return windowOf(element).getComputedStyle(element);
}

/** Whether an element's overflow belongs to the viewport. The body's does, unless the root has its own. */
export function isPage(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument;
  if (element === body) return styleOf(documentElement).overflow === "visible";
  return element === documentElement;
}

/** The elements around one, through slots and shadow roots, innermost first. */
export function listAncestors(element: Element): Element[] {
  const above: (Node & { host?: Element }) | null = element.parentNode;
  const parent = element.assignedSlot ?? element.parentElement ?? above?.host;
  return parent ? [parent, ...listAncestors(parent)] : [];
}
