import { isMap } from "../../core.js";
import { readAxis } from "../auto-scroll-fade.js";
import { checkElement, readKeyword, refuse } from "../checks.js";
import { mapEdges } from "../edges.js";
import type { Distances, Edge } from "../edges.js";
import { listClaims } from "../engine/claims.js";
import { canTrack } from "../engine/track.js";
import { windowOf } from "../nodes.js";
import { measureGaps } from "../parts/frame.js";
import { measureScrollbars } from "../parts/scrollbars.js";
import { watchPage, watchTree } from "../parts/watch-page.js";
import { readFadeOptions, trackFade } from "../scroll-fade.js";
import { ARROWS, createButton, dressButton } from "./button.js";
import type { ArrowIcon, ArrowLook } from "./button.js";
import { createArrowLayer } from "./layer.js";
import { scrollToward } from "./step.js";
import { canStyleArrows } from "./styles.js";

/** The options of {@link scrollArrows}. */
export interface ScrollArrowsOptions {
  /** How far a click scrolls, as a share of what shows between any sticky bars. Defaults to 0.5. */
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
  checkElement(CALLER, element);
  let settings = readArrowOptions(options);
  if (!canTrack() || !canStyleArrows()) return { adjust: readArrowOptions, destroy() {} };

  const { fade } = trackFade(
    element,
    readFadeOptions(CALLER, element, { axis: readAxis(element) }),
    true,
  );
  fade.refresh();
  // The first claim is that of the tracker whose attributes the arrows follow.
  const claims = listClaims(element);
  const getScroller = (): HTMLElement => claims[0]?.getScroller() ?? element;

  const arrows = ARROWS.map((arrow) => {
    const button = createButton(element.ownerDocument, arrow);
    dressButton(button, arrow, settings);
    button.addEventListener("click", () =>
      scrollToward(element, getScroller(), arrow, settings.step),
    );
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

    if (shown.length > 0) layer.place(measurePadding(element, getScroller()));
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
  const stopWatchingPage = watchPage(element, update);

  // A library that morphs the page removes what it did not render.
  let request = 0;
  const stopWatchingLayer = watchTree(element.getRootNode(), ({ nodes }) => {
    if (!nodes?.has(layer.node) || layer.node.isConnected) return;
    view.cancelAnimationFrame(request);
    request = view.requestAnimationFrame(update);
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
      view.cancelAnimationFrame(request);
      layer.remove();
      fade.destroy();
    },
  };
}

function readArrowOptions(
  options: ScrollArrowsOptions | null | undefined,
): ArrowLook & { step: number } {
  if (!isMap(options ?? {})) refuse(CALLER, "the options", "a map", options);
  const { icon, labels, position } = options ?? {};

  const step = options?.step ?? 0.5;
  if (!Number.isFinite(step) || step <= 0) refuse(CALLER, "step", "a number above 0", step);
  if (icon && typeof icon !== "string" && typeof icon !== "function" && !icon.nodeType) {
    refuse(CALLER, "icon", "text, a DOM node or a function, and not JSX", icon);
  }
  if (!isMap(labels ?? {})) refuse(CALLER, "labels", "a map of edges to names", labels);

  return {
    step,
    icon,
    labels: labels ?? {},
    position: readKeyword(CALLER, "position", position ?? "center", ["start", "center", "end"]),
  };
}

/** The arrows stand along the scroller, and clear of its scrollbars. */
function measurePadding(element: HTMLElement, scroller: HTMLElement): Distances {
  const [gaps, scrollbars] = [measureGaps(element, scroller), measureScrollbars(scroller)];
  return mapEdges((edge) => gaps[edge] + scrollbars[edge]);
}

/** Focuses an element, with a `tabindex` until it loses the focus if it needs one. */
function moveFocus(target: HTMLElement): void {
  if (target.tabIndex < 0 && !target.hasAttribute("tabindex")) {
    target.tabIndex = -1;
    target.addEventListener("blur", () => target.removeAttribute("tabindex"), { once: true });
  }
  target.focus({ preventScroll: true });
}
