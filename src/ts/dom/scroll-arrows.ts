import { fail, readChoice } from "../core.js";
import { createArrowLayer } from "./arrow-layer.js";
import { readAxis } from "./auto-scroll-fade.js";
import type { Edge } from "./measure.js";
import { track } from "./track.js";
import type { Tracked } from "./track.js";

/** The options of {@link scrollArrows}. */
export interface ScrollArrowsOptions {
  /** How far a click scrolls, as a share of the visible size. Defaults to 0.5. */
  step?: number | null | undefined;
  /** Where each button sits along its edge. Defaults to `"center"`. */
  position?: "start" | "center" | "end" | null | undefined;
  /** Text or a DOM node that points right, which is turned to face each edge, or a function of the edge. */
  icon?: string | Node | ((edge: Edge) => string | Node) | null | undefined;
  /** The buttons' accessible names. They default to "Scroll up" and so on. */
  labels?: Partial<Record<Edge, string>> | null | undefined;
}

/** What {@link scrollArrows} returns. */
export interface ScrollArrows {
  /** Removes the buttons. */
  destroy: () => void;
}

/** In tab order. `x` and `y` point out through the edge. */
const ARROWS = [
  { edge: "top", label: "Scroll up", x: 0, y: -1 },
  { edge: "left", label: "Scroll left", x: -1, y: 0 },
  { edge: "right", label: "Scroll right", x: 1, y: 0 },
  { edge: "bottom", label: "Scroll down", x: 0, y: 1 },
] as const;

type Arrow = (typeof ARROWS)[number];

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
  const caller = "scrollArrows";
  if (!element?.style) fail(caller, "element", "an element", element);
  const step = options?.step ?? 0.5;
  if (!Number.isFinite(step) || step <= 0) fail(caller, "step", "a number above 0", step);
  const position = readChoice(caller, "position", options?.position ?? "center", [
    "start",
    "center",
    "end",
  ]);

  const icon = options?.icon;
  if (icon && typeof icon === "object" && !icon.nodeType) {
    // A React element is the likely mistake, and is too tangled to print.
    fail(caller, "icon", "text, a DOM node or a function, and not JSX", "another object");
  }

  const getScroller = () => (element as Tracked).scrollFade?.() ?? element;
  const arrows = ARROWS.map((arrow) => {
    const button = createButton(arrow, position, options ?? {});
    button.addEventListener("click", () => scrollToward(getScroller(), arrow, step));
    return { ...arrow, button };
  });
  const layer = createArrowLayer(element);

  function update(): void {
    const shown = arrows.filter(({ edge }) => element.hasAttribute(`data-fade-${edge}`));
    const focused = arrows.find(({ button }) => button.matches(":focus"));

    // Moving a button would blur it, so only those that are missing are put in.
    let next: Node | null = null;
    for (const { button } of shown.toReversed()) {
      if (!button.parentNode) layer.node.insertBefore(button, next);
      next = button;
    }
    if (focused && !shown.includes(focused)) {
      const opposite = shown.find(({ x, y }) => x === -focused.x && y === -focused.y);
      moveFocus(opposite?.button ?? getScroller());
    }
    for (const arrow of arrows) if (!shown.includes(arrow)) arrow.button.remove();
    layer.place();
    // Placing may write to the element's style, which is no reason to run again.
    mutations.takeRecords();
  }

  const [fade, read] = track(element, { axis: readAxis(element) });
  read()();

  const mutations = new MutationObserver(update);
  mutations.observe(element, { attributes: true });
  const resizes = new ResizeObserver(update);
  resizes.observe(element);
  addEventListener("resize", update);
  update();

  return {
    destroy() {
      mutations.disconnect();
      resizes.disconnect();
      removeEventListener("resize", update);
      layer.remove();
      fade.destroy();
    },
  };
}

function createButton(
  { edge, label, x, y }: Arrow,
  position: string,
  { icon, labels }: ScrollArrowsOptions,
): HTMLButtonElement {
  const picture = document.createElement("span");
  picture.ariaHidden = "true";
  if (typeof icon === "function") {
    picture.append(icon(edge));
  } else {
    if (icon) picture.append(typeof icon === "string" ? icon : icon.cloneNode(true));
    picture.style.rotate = `${Math.atan2(y, x)}rad`;
  }

  const button = document.createElement("button");
  button.type = "button";
  button.className = "fade-arrow";
  button.dataset.edge = edge;
  button.setAttribute("aria-label", labels?.[edge] ?? label);
  button.style.placeSelf = x ? `${position} ${edge}` : `${y < 0 ? "start" : "end"} ${position}`;
  button.append(picture);
  return button;
}

/** `scrollBy` is physical, so right is right in any text direction. */
function scrollToward(scroller: HTMLElement, { x, y }: Arrow, step: number): void {
  scroller.scrollBy({
    left: x * step * scroller.clientWidth,
    top: y * step * scroller.clientHeight,
    behavior: matchMedia("(prefers-reduced-motion: reduce)").matches ? "instant" : "smooth",
  });
}

/** Focuses an element, and lends it a `tabindex` for the while if it needs one. */
function moveFocus(target: HTMLElement): void {
  if (target.tabIndex < 0 && !target.hasAttribute("tabindex")) {
    target.tabIndex = -1;
    target.addEventListener("blur", () => target.removeAttribute("tabindex"), { once: true });
  }
  target.focus({ preventScroll: true });
}
