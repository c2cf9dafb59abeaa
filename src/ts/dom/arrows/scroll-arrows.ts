import { fail, isMap, readChoice } from "../../core.js";
import { readAxis } from "../auto-scroll-fade.js";
import { updateNow } from "../frame.js";
import { measureScrollbars } from "../measure.js";
import type { Edge } from "../measure.js";
import { isElement, windowOf } from "../nodes.js";
import { readTrackingOptions } from "../options.js";
import { canTrack, track } from "../track.js";
import { watchPage, watchTree } from "../watch-page.js";
import { ARROWS, createButton, dressButton } from "./button.js";
import type { Arrow, ArrowIcon, ArrowLook } from "./button.js";
import { createArrowLayer } from "./layer.js";
import { canStyleArrows } from "./styles.js";

/** The options of {@link scrollArrows}. */
export interface ScrollArrowsOptions {
  /** How far a click scrolls, as a share of the visible size. Defaults to 0.5. */
  step?: number | null | undefined;
  /** Where each button sits along its edge. Defaults to `"center"`. */
  position?: "start" | "center" | "end" | null | undefined;
  /** What each button shows. Defaults to a chevron. */
  icon?: ArrowIcon | null | undefined;
  /** The buttons' accessible names. They default to "Scroll up" and so on. */
  labels?: Partial<Record<Edge, string>> | null | undefined;
}

/** What {@link scrollArrows} returns. */
export interface ScrollArrows {
  /** Removes the buttons. */
  destroy: () => void;
}

/** Arrows whose options can change, as a React component's props do. */
export interface AdjustableArrows extends ScrollArrows {
  adjust: (options: ScrollArrowsOptions | null | undefined) => void;
}

const CALLER = "scrollArrows";

/**
 * Shows a button at each edge that has more to scroll to. It follows the element's `scrollFade`,
 * and so its axis and scroller, and attaches one of its own if there is none.
 *
 * @example
 * const arrows = scrollArrows(document.querySelector(".tabs"), { step: 0.8 });
 */
export function scrollArrows(
  element: HTMLElement,
  options?: ScrollArrowsOptions | null,
): ScrollArrows {
  return { destroy: attachArrows(element, options).destroy };
}

export function attachArrows(
  element: HTMLElement,
  options?: ScrollArrowsOptions | null,
): AdjustableArrows {
  if (!isElement(element)) fail(CALLER, "element", "an element", element);
  let settings = readArrowOptions(options);
  if (!canTrack() || !canStyleArrows()) return { adjust: readArrowOptions, destroy() {} };

  const tracking = readTrackingOptions(CALLER, element, { axis: readAxis(element) });
  const tracker = track(element, tracking, "last");
  const { getScroller } = tracker;
  updateNow([tracker]);

  const arrows = ARROWS.map((arrow) => {
    const button = createButton(element.ownerDocument, arrow);
    dressButton(button, arrow, settings);
    button.addEventListener("click", () => scrollToward(getScroller(), arrow, settings.step));
    return { ...arrow, button };
  });
  const layer = createArrowLayer(element);

  function update(): void {
    const shown = arrows.filter(({ edge }) => element.hasAttribute(`data-fade-${edge}`));
    const focused = arrows.find(({ button }) => button.matches(":focus"));

    // Moving a button would blur it, so only those that are missing are put in.
    let previous: Element | undefined;
    for (const { button } of shown) {
      if (!button.parentNode) {
        if (previous) previous.after(button);
        else layer.node.prepend(button);
      }
      previous = button;
    }
    if (focused && !shown.includes(focused)) {
      const opposite = shown.find(({ x, y }) => x === -focused.x && y === -focused.y);
      moveFocus(opposite?.button ?? getScroller());
    }
    for (const arrow of arrows) if (!shown.includes(arrow)) arrow.button.remove();

    if (shown.length > 0) layer.place(measureScrollbars(getScroller()));
    else layer.remove();
  }

  /** A dialog or popover that opens again goes above everything, so the layer has to as well. */
  function reopen(): void {
    layer.remove();
    update();
  }

  const view = windowOf(element);
  const mutations = new view.MutationObserver(update);
  mutations.observe(element, { attributes: true });
  const resizes = new view.ResizeObserver(update);
  resizes.observe(element);
  element.addEventListener("toggle", reopen);
  const stopWatchingPage = watchPage(element, (change) => change === "layout" && update());

  // A library that morphs the page removes what it did not render.
  let frame = 0;
  const stopWatchingLayer = watchTree(element.getRootNode(), ({ nodes }) => {
    if (!nodes?.has(layer.node) || layer.node.isConnected) return;
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(update);
  });
  update();

  return {
    adjust(latest) {
      settings = readArrowOptions(latest);
      for (const arrow of arrows) dressButton(arrow.button, arrow, settings);
    },
    destroy() {
      mutations.disconnect();
      resizes.disconnect();
      element.removeEventListener("toggle", reopen);
      stopWatchingPage();
      stopWatchingLayer();
      view.cancelAnimationFrame(frame);
      layer.remove();
      tracker.fade.destroy();
    },
  };
}

function readArrowOptions(
  options: ScrollArrowsOptions | null | undefined,
): ArrowLook & { step: number } {
  if (!isMap(options ?? {})) fail(CALLER, "the options", "a map", options);
  const { icon, labels, position } = options ?? {};

  const step = options?.step ?? 0.5;
  if (!Number.isFinite(step) || step <= 0) fail(CALLER, "step", "a number above 0", step);
  if (icon && typeof icon !== "string" && typeof icon !== "function" && !icon.nodeType) {
    fail(CALLER, "icon", "text, a DOM node or a function, and not JSX", icon);
  }
  if (!isMap(labels ?? {})) fail(CALLER, "labels", "a map of edges to names", labels);

  return {
    step,
    icon,
    labels: labels ?? {},
    position: readChoice(CALLER, "position", position ?? "center", ["start", "center", "end"]),
  };
}

/** `scrollBy` is physical, so right is right in any text direction. */
function scrollToward(scroller: HTMLElement, { x, y }: Arrow, step: number): void {
  const isCalm = windowOf(scroller).matchMedia("(prefers-reduced-motion: reduce)").matches;
  scroller.scrollBy({
    left: x * step * scroller.clientWidth,
    top: y * step * scroller.clientHeight,
    behavior: isCalm ? "instant" : "smooth",
  });
}

/** Focuses an element, with a `tabindex` until it loses the focus if it needs one. */
function moveFocus(target: HTMLElement): void {
  if (target.tabIndex < 0 && !target.hasAttribute("tabindex")) {
    target.tabIndex = -1;
    target.addEventListener("blur", () => target.removeAttribute("tabindex"), { once: true });
  }
  target.focus({ preventScroll: true });
}
