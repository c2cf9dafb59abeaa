// The element that has the mask. It is the scroller, or a frame around it.
import { EDGES, isSide, mapEdges } from "./measure.js";
import type { Distances, Edge } from "./measure.js";
import { styleOf } from "./nodes.js";
import { paintsOutside } from "./paint.js";
import { NO_INSET } from "./properties.js";

export interface Box {
  borders: Distances;
  /** The author's `--fade-inset-*` in px, at the edges that have one. */
  insets: Record<Edge, number | undefined>;
  /** Whether it paints nothing around its content: no border, shadow or outline. */
  isBare: boolean;
}

/** The px from one of the element's edges to the near side of something in it, and to its far side. */
export interface Span {
  near: number;
  far: number;
}

export function measureBox(element: HTMLElement): Box {
  const style = styleOf(element);
  const borders = mapEdges((edge) => parseFloat(style.getPropertyValue(`border-${edge}-width`)));
  return {
    borders,
    insets: mapEdges((edge) => readInset(element, style, edge)),
    isBare: EDGES.every((edge) => borders[edge] === 0) && !paintsOutside(style),
  };
}

/** Measures things in an element as they are now, from `starts` px inside each of its edges. */
export function createRuler(
  element: HTMLElement,
  starts: Distances,
): (target: Element, edge: Edge) => Span {
  const outer = element.getBoundingClientRect();
  // A popup may still be scaling up. `offsetWidth` is rounded, so less than 1px apart is no scale.
  const { offsetWidth } = element;
  const scale = Math.abs(outer.width - offsetWidth) < 1 ? 1 : outer.width / offsetWidth || 1;

  return (target, edge) => {
    const inner = target.getBoundingClientRect();
    const inward = edge === "top" || edge === "left" ? 1 : -1;
    const near = ((inner[edge] - outer[edge]) * inward) / scale - starts[edge];
    return { near, far: near + inner[isSide(edge) ? "width" : "height"] / scale };
  };
}

/** A computed inset is in px, or else a percentage. */
function readInset(
  element: HTMLElement,
  style: CSSStyleDeclaration,
  edge: Edge,
): number | undefined {
  const inset = style.getPropertyValue(`--fade-inset-${edge}`);
  if (!inset || inset === NO_INSET) return undefined;

  const amount = parseFloat(inset) || 0;
  if (!inset.endsWith("%")) return amount;
  return (amount * (isSide(edge) ? element.offsetWidth : element.offsetHeight)) / 100;
}
