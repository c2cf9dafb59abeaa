// Turns a layout into what the stylesheet needs to know.
import { limitGrowth } from "../core.js";
import type { Layout } from "./layout.js";
import { findEdges, isSide, mapEdges, measureHidden } from "./measure.js";
import type { Distances, ScrollFadeState } from "./measure.js";
import { windowOf } from "./nodes.js";
import { measureBands } from "./sticky/index.js";

/** What the stylesheet draws the fades from. */
export interface Marks {
  state: ScrollFadeState;
  /** How far inside the border each edge's scrollbar or focus ring ends. */
  offsets: Distances;
  /** How far inside that its sticky bars end. */
  bars: Distances;
  /** How deep each fade may be. The stylesheet knows its size, and takes the lesser. */
  limits: Distances;
  /** The axes that a lean mask needs, `"none"` for no mask, or undefined for the full one. */
  mask: "x" | "y" | "x y" | "none" | undefined;
  /** Whether the element is a frame around what scrolls. */
  isFrame: boolean;
}

export function findMarks(element: HTMLElement, layout: Layout, threshold: number): Marks {
  const { box, scroller, scrollbars, canScroll, travel, sticky } = layout;
  const hidden = measureHidden(travel, layout.start);
  const state = findEdges(travel, hidden, threshold);

  const starts = mapEdges((edge) => box.borders[edge] + scrollbars[edge]);
  const bands = sticky && measureBands(sticky, element, scroller, starts, scrollbars);

  // A change of less than a device pixel would repaint the mask, and show nothing new.
  const pixelRatio = windowOf(element).devicePixelRatio;
  const snap = (px: number): number => Math.round(px * pixelRatio) / pixelRatio;

  return {
    state,
    offsets: scrollbars,
    bars: mapEdges((edge) => snap(bands?.[edge].depth ?? 0)),
    limits: mapEdges((edge) => {
      // Growth says that the end is near. To someone who cannot scroll there, it would say "no more".
      if (!state[edge] || !canScroll[isSide(edge) ? "x" : "y"]) return Infinity;
      // A fade shrinks before a bar that comes near, as it does before the end.
      return snap(limitGrowth(Math.min(hidden[edge], bands?.[edge].clearance ?? Infinity)));
    }),
    mask: chooseMask(element, layout, threshold),
    isFrame: scroller !== element,
  };
}

function chooseMask(
  element: HTMLElement,
  { box, travel }: Layout,
  threshold: number,
): Marks["mask"] {
  // WebKit turns the page black under a mask on its root.
  if (element === element.ownerDocument.documentElement) return "none";
  if (element.hasAttribute("data-fade-shadow")) return "none";
  if (!box.isBare) return undefined;

  const [hasX, hasY] = [travel.x.range > threshold, travel.y.range > threshold];
  if (hasX) return hasY ? "x y" : "x";
  return hasY ? "y" : undefined;
}
