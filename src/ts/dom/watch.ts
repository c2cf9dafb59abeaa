// Notices whatever may change how much of a scroller's content is hidden.
import { isElement, windowOf } from "./nodes.js";
import { watchPage } from "./watch-page.js";

export interface Watcher {
  /** The document or shadow root that the element was in, when this began. */
  tree: Node;
  /** Names the element that scrolls, so that its size and its children's sizes are watched. */
  follow: (scroller: HTMLElement) => void;
  /** Forgets the changes made so far, once the caller has taken them into account. */
  catchUp: () => void;
  stop: () => void;
}

const EVENTS = ["scroll", "load", "input"];
const EVERY_MUTATION = { subtree: true, childList: true, attributes: true, characterData: true };

/**
 * Watches an element, the area that scrolls for it, and all that is in them. A change `isRestyled`
 * if it may have reached the scroller's own styles or size.
 */
export function watch(
  faded: HTMLElement,
  area: HTMLElement,
  onChange: (isRestyled: boolean) => void,
): Watcher {
  const view = windowOf(faded);
  const roots = [faded, area];
  const onEvent = (): void => onChange(false);
  const resizes = new view.ResizeObserver(() => onChange(true));
  const mutations = new view.MutationObserver((records) => {
    noteChildren(records);
    onChange(records.some(isRestyling));
  });

  let scroller: HTMLElement | undefined;
  /** The nodes whose children are watched: the scroller, and its children's shadow roots. */
  let parents = new WeakSet<Node>();
  const newcomers = new Set<Element>();

  function follow(next: HTMLElement): void {
    if (next === scroller) return;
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
    if (newcomers.size === 0) view.requestAnimationFrame(observeNewcomers);
    newcomers.add(element);
  }

  function observeNewcomers(): void {
    for (const newcomer of newcomers) observe(newcomer);
    newcomers.clear();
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
    // `load` and `scroll` do not bubble, so events are caught on the way down.
    for (const root of roots) for (const type of EVENTS) root[method](type, onEvent, true);
  }

  listen("addEventListener");
  for (const root of roots) mutations.observe(root, EVERY_MUTATION);
  const stopWatchingPage = watchPage(area, onChange);

  return {
    tree: faded.getRootNode(),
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
