// Notices whatever may change how much of a scroller's content is hidden.
import type { Layout } from "./layout.js";
import { isElement, styleOf, windowOf } from "./nodes.js";
import { listElements, watchPage } from "./watch-page.js";
import type { Change } from "./watch-page.js";

export interface Watcher {
  /** Whether the element is in another document or shadow root than when this began. */
  hasMoved: () => boolean;
  /** Watches the sizes of the scroller, its children and its sticky bars. */
  follow: (layout: Layout) => void;
  /** Forgets the changes made so far, once the caller has taken them into account. */
  catchUp: () => void;
  stop: () => void;
}

const EVENTS = ["scroll", "load", "input"];
/** After these, a rule with `:hover` or `:focus-within` may give the element a shadow or a ring. */
const RESTYLING_EVENTS = ["pointerenter", "pointerleave", "focusin", "focusout"];
/** A bar that fades in, or that turns opaque once it is stuck, is see-through until these. */
const END_EVENTS = ["animationend", "transitionend"];
const EVERY_MUTATION = { subtree: true, childList: true, attributes: true, characterData: true };

/** Watches an element, the area that scrolls for it, and all that is in them. */
export function watch(
  faded: HTMLElement,
  area: HTMLElement,
  onChange: (change: Change) => void,
): Watcher {
  const view = windowOf(faded);
  const roots = [faded, area];
  const [document, tree] = [faded.ownerDocument, faded.getRootNode()];
  const onEvent = (): void => onChange("position");
  const onRestyle = (): void => onChange("layout");
  const resizes = new view.ResizeObserver((entries) => {
    onChange(entries.some(({ target }) => target === scroller) ? "layout" : "position");
  });
  const mutations = new view.MutationObserver((records) => {
    noteChildren(records);
    onChange(records.some(changesLayout) ? "layout" : "position");
  });

  let scroller: HTMLElement | undefined;
  let bars: ReadonlySet<Element> = new Set();
  /** The nodes whose children are watched: the scroller, and its children's shadow roots. */
  let parents = new WeakSet<Node>();
  const newcomers = new Set<Element>();

  function follow(layout: Layout): void {
    if (layout.scroller !== scroller) {
      ({ scroller } = layout);
      forgetAll();
      observeSoon(scroller);
    }
    if (layout.sticky || bars.size > 0) {
      followBars(new Set(layout.sticky?.bars.map(({ element }) => element)));
    }
  }

  function followBars(found: ReadonlySet<Element>): void {
    for (const bar of bars) {
      // The scroller's children are watched in any case.
      if (!found.has(bar) && bar.parentNode !== scroller) forget(bar);
    }
    for (const bar of found) if (!bars.has(bar)) observeSoon(bar);
    bars = found;
  }

  function onAnimationEnd({ target }: Event): void {
    if (isElement(target) && styleOf(target).position === "sticky") onChange("layout");
  }

  function changesLayout(record: MutationRecord): boolean {
    const { type, target, attributeName } = record;
    if (type !== "attributes") return listElements(record).length > 0;
    if (attributeName !== "style" || !isElement(target)) return true;
    // Animations set a child's inline style in every frame, and seldom make it sticky.
    const isOurs = target === scroller || roots.includes(target) || bars.has(target);
    return isOurs || target.style?.position === "sticky";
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
    bars = new Set();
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
    for (const type of RESTYLING_EVENTS) faded[method](type, onRestyle);
    for (const type of END_EVENTS) area[method](type, onAnimationEnd, true);
  }

  listen("addEventListener");
  for (const root of roots) mutations.observe(root, EVERY_MUTATION);
  const stopWatchingPage = watchPage(area, onChange);

  return {
    hasMoved: () => faded.ownerDocument !== document || faded.getRootNode() !== tree,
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
