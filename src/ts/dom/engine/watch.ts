// Notices a scroll, a resize, or a change inside a box.
import { isElement, windowOf } from "../nodes.js";

export interface Watcher {
  /** Drops the changes made so far. A tracker's own writes are no reason for it to run again. */
  ignoreChanges: () => void;
  stop: () => void;
}

const EVENTS = ["scroll", "resize", "load", "input", "animationend", "transitionend"];
const EVERY_MUTATION = { subtree: true, childList: true, attributes: true, characterData: true };

export function watch(box: HTMLElement, onChange: () => void): Watcher {
  const view = windowOf(box);
  const resizes = new view.ResizeObserver(onChange);
  const mutations = new view.MutationObserver((records) => {
    followChildren(records);
    onChange();
  });
  const parents = new WeakSet<Node>();
  const newcomers = new Set<Element>();

  function watchInside(parent: ParentNode): void {
    parents.add(parent);
    mutations.observe(parent, EVERY_MUTATION);
    for (const child of parent.children) observeSoon(child);
  }

  function followChildren(records: readonly MutationRecord[]): void {
    for (const { target, addedNodes, removedNodes } of records) {
      if (!parents.has(target)) continue;
      for (const node of removedNodes) {
        if (isElement(node) && !newcomers.delete(node)) resizes.unobserve(node);
      }
      for (const node of addedNodes) if (isElement(node)) observeSoon(node);
    }
  }

  /** This may run inside another ResizeObserver's callback, where observing is an error. */
  function observeSoon(newcomer: Element): void {
    if (newcomers.size === 0) view.requestAnimationFrame(observeNewcomers);
    newcomers.add(newcomer);
  }

  function observeNewcomers(): void {
    for (const newcomer of newcomers) {
      // The box's own content box changes when a scrollbar comes or goes.
      resizes.observe(newcomer, { box: newcomer === box ? "content-box" : "border-box" });
      // A custom element is inline unless styled, and an inline box reports no size of its own.
      if (newcomer.shadowRoot) watchInside(newcomer.shadowRoot);
    }
    newcomers.clear();
  }

  // The page's own scrolling and resizing are announced on its window.
  const announcer = box === view.document.documentElement ? view : box;
  // `load` and `scroll` do not bubble, so events are caught on the way down.
  for (const type of EVENTS) announcer.addEventListener(type, onChange, true);
  observeSoon(box);
  watchInside(box);

  return {
    ignoreChanges: () => followChildren(mutations.takeRecords()),
    stop() {
      for (const type of EVENTS) announcer.removeEventListener(type, onChange, true);
      mutations.disconnect();
      resizes.disconnect();
      newcomers.clear();
    },
  };
}
