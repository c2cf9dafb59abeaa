// A mask covers all of an element's children, so the arrows live in a layer outside it.
import { EDGES } from "../edges.js";
import type { Distances } from "../edges.js";
import { styleOf, windowOf } from "../nodes.js";
import { createCover } from "./cover.js";
import { adoptArrowStyles } from "./styles.js";

/** A box that lies over an element and takes no room. */
export interface ArrowLayer {
  node: HTMLElement;
  /** Puts the box in the page if it is not, and lays it over the element again, inside `padding`. */
  place: (padding: Distances) => void;
  remove: () => void;
}

/** A tag of our own. morphdom and Turbo would turn a `<div>` into the next one of the new markup. */
const TAG = "fade-arrows";

/** Undoes the page's rules for a parent's children, and the browser's for a popover. */
const RESET = `
  margin: 0; border: 0; outline: 0; min-width: 0; min-height: 0; max-width: none; max-height: none;
  background: none; box-shadow: none; backdrop-filter: none; color: inherit; overflow: visible;
  pointer-events: none`;

/** Makes the layer for an element. It joins the page at the first `place`. */
export function createArrowLayer(element: HTMLElement): ArrowLayer {
  const node = createNode(element);
  const cover = createCover(element, node);

  function place(padding: Distances): void {
    adoptArrowStyles(element);
    const isOnTop = element.matches(":is(:modal, :popover-open)");
    if (isOnTop) insertOnTop(element, node);
    else insertBeside(element, node);

    node.inert = element.inert;
    node.style.padding = EDGES.map((edge) => `${padding[edge]}px`).join(" ");
    cover.update(isOnTop);
  }

  function remove(): void {
    cover.stop();
    node.remove();
  }

  return { node, place, remove };
}

function createNode(element: HTMLElement): HTMLElement {
  // Pages often hide the custom elements that are not `:defined`.
  const { customElements, HTMLElement } = windowOf(element);
  if (!customElements.get(TAG)) customElements.define(TAG, class extends HTMLElement {});

  const node = element.ownerDocument.createElement(TAG);
  node.className = "fade-arrows";
  node.style.cssText = RESET;
  return node;
}

function insertBeside(element: HTMLElement, node: HTMLElement): void {
  const { position, zIndex } = styleOf(element);
  if (element.slot) node.slot = element.slot;

  if (node !== element.previousElementSibling && node !== element.nextElementSibling) {
    node.remove();
    node.removeAttribute("popover");
    // A last child stays last, since layouts often space their children by that. But an anchor
    // that is out of the flow has to come first.
    const isLast = element.previousElementSibling && !element.nextElementSibling;
    const isInFlow = position !== "absolute" && position !== "fixed";
    if (isLast && isInFlow) element.before(node);
    else element.after(node);
  }

  // The layer goes no higher than it must, so that a sticky header still covers it.
  const isBefore = element.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_PRECEDING;
  node.style.zIndex = isBefore ? `${(Number(zIndex) || 0) + 1}` : zIndex;
}

/** Only a popover of its own can be above an open dialog or popover, and still take clicks. */
function insertOnTop(element: HTMLElement, node: HTMLElement): void {
  if (node.parentNode === element && node.matches(":popover-open")) return;
  // Without popovers, a layer inside the element would be masked with it.
  if (!node.showPopover) {
    node.remove();
    return;
  }

  node.popover = "manual";
  element.append(node);
  node.showPopover();
}
