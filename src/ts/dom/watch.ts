// Notices whatever may change how much of a scroller's content is hidden.
import { watchPage } from "./watch-page.js";

export interface Listeners {
  onScroll: () => void;
  onResize: () => void;
  /** Something inside has changed. */
  onChange: () => void;
  /** The scroller's own styles may have changed. This comes before `onChange`. */
  onRestyle: () => void;
}

export interface Watcher {
  /** Names the element that scrolls, so that its size and its children's sizes are watched. */
  follow: (scroller: HTMLElement) => void;
  /** Forgets the changes made so far, once the caller has taken them into account. */
  catchUp: () => void;
  stop: () => void;
}

const CHANGE_EVENTS = ["load", "input", "focusin", "focusout"];
const EVERY_MUTATION = { subtree: true, childList: true, attributes: true, characterData: true };

/** Watches an element, the area that scrolls for it, and all that is in them. */
export function watch(faded: HTMLElement, area: HTMLElement, listeners: Listeners): Watcher {
  const roots = [faded, area];
  const { onScroll, onResize, onChange, onRestyle } = listeners;
  const resizes = new ResizeObserver(onResize);
  const mutations = new MutationObserver((records) => {
    note(records);
    onChange();
  });

  let scroller: HTMLElement | undefined;
  /** The nodes whose children are watched: the scroller, and its children's shadow roots. */
  let parents = new WeakSet<Node>();
  const newcomers = new Set<Element>();
  let frame = 0;

  function follow(next: HTMLElement): void {
    if (next === scroller) return;
    scroller = next;
    resizes.disconnect();
    parents = new WeakSet();
    newcomers.clear();
    observeSoon(next);
  }

  function note(records: readonly MutationRecord[]): void {
    for (const record of records) {
      const { type, target } = record;
      if (type === "childList" && parents.has(target)) noteChildren(record);
      if (type === "attributes" && (target === scroller || roots.some((root) => root === target)))
        onRestyle();
    }
  }

  function noteChildren({ addedNodes, removedNodes }: MutationRecord): void {
    for (const node of removedNodes) {
      if (!isElement(node)) continue;
      newcomers.delete(node);
      resizes.unobserve(node);
    }
    for (const node of addedNodes) if (isElement(node)) observeSoon(node);
  }

  /** Children may come inside another ResizeObserver's callback, where observing is an error. */
  function observeSoon(element: Element): void {
    newcomers.add(element);
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      for (const newcomer of newcomers) observe(newcomer);
      newcomers.clear();
    });
  }

  function observe(element: Element): void {
    // The scroller's content box changes when a scrollbar comes or goes.
    const isScroller = element === scroller;
    resizes.observe(element, { box: isScroller ? "content-box" : "border-box" });

    // A custom element is inline unless styled, and an inline box reports no size of its own.
    const parent = isScroller ? element : element.shadowRoot;
    if (!parent) return;
    parents.add(parent);
    if (!isScroller) mutations.observe(parent, EVERY_MUTATION);
    for (const child of parent.children) observe(child);
  }

  function listen(method: "addEventListener" | "removeEventListener"): void {
    for (const root of roots) {
      // `load` and `scroll` do not bubble, so events are caught on the way down.
      root[method]("scroll", onScroll, true);
      for (const type of CHANGE_EVENTS) root[method](type, onChange, true);
    }
  }

  listen("addEventListener");
  for (const root of roots) mutations.observe(root, EVERY_MUTATION);
  const stopWatchingPage = watchPage(area, () => {
    onRestyle();
    onChange();
  });

  return {
    follow,
    catchUp: () => note(mutations.takeRecords()),
    stop() {
      listen("removeEventListener");
      mutations.disconnect();
      resizes.disconnect();
      cancelAnimationFrame(frame);
      stopWatchingPage();
    },
  };
}

/** Unlike `instanceof`, this holds for the elements of a frame too. */
export function isElement(value: unknown): value is HTMLElement {
  return typeof value === "object" && value !== null && "nodeType" in value && value.nodeType === 1;
}
