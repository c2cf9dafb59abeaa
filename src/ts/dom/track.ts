import { measure } from "./measure.js";
import type { ScrollAxis, ScrollFadeState } from "./measure.js";
import { write } from "./write.js";

/** A CSS selector. Having no `style` is what tells it from an element. */
type Selector = string & { style?: undefined };

/** The options of `scrollFade`. */
export interface ScrollFadeOptions {
  /** Which edges to report. Defaults to `"both"`. */
  axis?: ScrollAxis | null | undefined;
  /** How many px may be hidden past an edge before it counts. Defaults to 2. */
  threshold?: number | null | undefined;
  /** The ms of quiet to wait for before each update. Defaults to 0, which updates at once. */
  debounce?: number | null | undefined;
  /** What scrolls, if not the element: another element, or a selector for one inside it. */
  scroller?: HTMLElement | Selector | null | undefined;
  /** Receives the first state, and each one that differs from the last. */
  onChange?: ((state: ScrollFadeState) => void) | null | undefined;
}

/** What `scrollFade` returns. */
export interface ScrollFade {
  /** The latest state. Each change makes a new object. */
  state: ScrollFadeState;
  /** Measures now, for a change that the browser does not announce, such as `textarea.value`. */
  refresh: () => void;
  /** Stops, and leaves the element as it was found. */
  destroy: () => void;
}

/**
 * Several trackers may share an element, but only one writes to it, or they could wake each other
 * for ever. The element holds that one's way to its scroller, and any tracker may fill a vacancy.
 * A plain key lets two copies of the package agree, as in a page with a bundle and a script tag.
 */
export type Tracked = HTMLElement & { scrollFade?: (() => HTMLElement) | null };

/**
 * Keeps an element's attributes true to its scroller, from the next change on. The first update is
 * the caller's: `read` measures, and returns the function that writes, so many can share a layout.
 */
export function track(
  element: Tracked,
  { axis, threshold, scroller, debounce, onChange }: ScrollFadeOptions = {},
): [handle: ScrollFade, read: () => () => void] {
  const root = scroller?.style
    ? scroller
    : scroller
      ? element?.querySelector<HTMLElement>(scroller)
      : element;
  // oxlint-disable-next-line typescript/no-base-to-string, typescript/restrict-template-expressions
  if (!root?.style) throw Error(`scrollFade: ${scroller ?? element} is not an element.`);

  let current: HTMLElement;
  let timer: ReturnType<typeof setTimeout>;
  let isDestroyed: boolean;
  const getScroller = () => current;

  const read = () => {
    const [state, scrollbars] = measure(current, axis, threshold ?? 2);
    // WebKit sends no event for a loaded font, and may settle `fonts.ready` too soon, so this polls.
    if (document.fonts.status === "loading") timer = setTimeout(notify, 22);

    return () => {
      if ((element.scrollFade ??= getScroller) === getScroller) {
        write(element, { ...state, ready: true }, scrollbars);
      }
      // Taking the records of those writes keeps them from waking us.
      rescan(mutations.takeRecords());
      if (JSON.stringify(state) !== JSON.stringify(handle.state)) {
        handle.state = state;
        onChange?.(state);
      }
    };
  };
  const update = () => isDestroyed || read()();
  const notify = () => {
    clearTimeout(timer);
    if (debounce) timer = setTimeout(update, debounce);
    else update();
  };

  const resizes = new ResizeObserver(notify);
  const mutations = new MutationObserver((records) => {
    rescan(records);
    notify();
  });
  const observe = (parent: ParentNode) => {
    for (const child of parent.children) {
      resizes.observe(child, { box: "border-box" });
      // A custom element is inline unless styled, and an inline box reports no size.
      if (child.shadowRoot) observe(child.shadowRoot);
    }
    mutations.observe(parent, {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
  };
  const scan = () => {
    if (isDestroyed) return;
    // A Radix ScrollArea or a SimpleBar may be the root or its only child, and may start late.
    current =
      root.querySelector<HTMLElement>(
        ":is(&,&>:only-child)>[data-radix-scroll-area-viewport],:is(&,&>:only-child)>*>*>.simplebar-offset>*",
      ) || root;
    resizes.disconnect();
    resizes.observe(current);
    observe(current);
    observe(element);
  };
  // Children may change inside another ResizeObserver's callback, where observing anew is an error.
  const rescan = (records: MutationRecord[]) =>
    records.some((record) => record.type === "childList") && setTimeout(scan);
  const listen = (method: "addEventListener" | "removeEventListener") => {
    document.fonts[method]("loadingdone", notify, true);
    // `load` and `scroll` do not bubble, so they are caught on the way down.
    root[method]("load", notify, true);
    root[method]("input", notify, true);
    root[method]("scroll", notify, true);
  };

  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the first write adds `state`
  const handle = {
    refresh: update,
    destroy() {
      isDestroyed = true;
      listen("removeEventListener");
      mutations.disconnect();
      resizes.disconnect();
      if (element.scrollFade === getScroller) {
        element.scrollFade = null;
        write(element, {}, {});
      }
    },
  } as ScrollFade;

  listen("addEventListener");
  mutations.observe(document, { subtree: true, attributeFilter: ["dir"] });
  scan();
  return [handle, read];
}
