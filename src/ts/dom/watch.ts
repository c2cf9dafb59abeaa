// Notices whatever may change how much of a scroller's content is hidden.
import { isMap } from "../core.js";
import { watchPage } from "./watch-page.js";

export interface Listeners {
  onScroll: () => void;
  onResize: () => void;
  /** Something inside has changed, or if it `isRestyled`, perhaps the scroller's own styles. */
  onChange: (isRestyled: boolean) => void;
}

export interface Watcher {
  /**
   * Names the element that scrolls, so that its size and its children's sizes are watched. If it is
   * a new one, or with `pause`, no size is watched until the next frame.
   */
  follow: (scroller: HTMLElement, pause: boolean) => void;
  /** Forgets the changes made so far, once the caller has taken them into account. */
  catchUp: () => void;
  stop: () => void;
}

const CHANGE_EVENTS = ["load", "input", "focusin", "focusout"];
const EVERY_MUTATION = { subtree: true, childList: true, attributes: true, characterData: true };

/** Watches an element, the area that scrolls for it, and all that is in them. */
export function watch(faded: HTMLElement, area: HTMLElement, listeners: Listeners): Watcher {
  const roots = [faded, area];
  const { onScroll, onResize, onChange } = listeners;
  const onEvent = (): void => onChange(false);
  const resizes = new ResizeObserver(onResize);
  const mutations = new MutationObserver((records) => {
    noteChildren(records);
    onChange(records.some(isRestyling));
  });

  let scroller: HTMLElement | undefined;
  /** The nodes whose children are watched: the scroller, and its children's shadow roots. */
  let parents = new WeakSet<Node>();
  const newcomers = new Set<Element>();
  let frame = 0;

  function follow(next: HTMLElement, pause: boolean): void {
    if (next === scroller && !pause) return;
    scroller = next;
    forgetAll();
    observeSoon(next);
  }

  function isRestyling({ type, target }: MutationRecord): boolean {
    return type === "attributes" && (target === scroller || target === faded || target === area);
  }

  function noteChildren(records: readonly MutationRecord[]): void {
    for (const { target, addedNodes, removedNodes } of records) {
      if (!parents.has(target)) continue;
      for (const node of removedNodes) if (isElement(node)) forget(node);
      for (const node of addedNodes) if (isElement(node)) observeSoon(node);
    }
  }

  function forget(element: Element): void {
    newcomers.delete(element);
    resizes.unobserve(element);
  }

  function forgetAll(): void {
    parents = new WeakSet();
    newcomers.clear();
    resizes.disconnect();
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
      for (const type of CHANGE_EVENTS) root[method](type, onEvent, true);
    }
  }

  listen("addEventListener");
  for (const root of roots) mutations.observe(root, EVERY_MUTATION);
  const stopWatchingPage = watchPage(area, () => onChange(true));

  return {
    follow,
    catchUp: () => noteChildren(mutations.takeRecords()),
    stop() {
      listen("removeEventListener");
      mutations.disconnect();
      forgetAll();
      stopWatchingPage();
    },
  };
}

/** Unlike `instanceof`, this holds for the elements of a frame too. */
export function isElement(value: unknown): value is HTMLElement {
  return isMap(value) && value.nodeType === 1;
}
