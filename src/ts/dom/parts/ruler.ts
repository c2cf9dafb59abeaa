// Measures where things are in an element, in its own px, whatever scales or zooms it.
import { isSide } from "../edges.js";
import type { Distances, Edge } from "../edges.js";
import { styleOf } from "../nodes.js";

/** The px from one of the element's edges to the near side of something in it, and to its far side. */
export interface Span {
  near: number;
  far: number;
}

export type Size = Record<"width" | "height", number>;

/** Measures from inside the element's border, and `starts` px further in at each edge. */
export function createRuler(
  element: HTMLElement,
  starts?: Distances,
): (target: Element, edge: Edge) => Span {
  const outer = element.getBoundingClientRect();
  const scaleX = findScale(outer.width, element.offsetWidth);
  const scaleY = findScale(outer.height, element.offsetHeight);

  return (target, edge) => {
    const inner = target.getBoundingClientRect();
    const [size, scale] = isSide(edge) ? [inner.width, scaleX] : [inner.height, scaleY];
    const inward = edge === "top" || edge === "left" ? 1 : -1;
    const start = measureBorder(element, edge) + (starts?.[edge] ?? 0);
    const near = ((inner[edge] - outer[edge]) * inward) / scale - start;
    return { near, far: near + size / scale };
  };
}

export function measureBorder(element: Element, edge: Edge): number {
  return parseFloat(styleOf(element).getPropertyValue(`border-${edge}-width`));
}

/** The size inside an element's padding. */
export function measureContent(element: HTMLElement): Size {
  const { paddingTop, paddingRight, paddingBottom, paddingLeft } = styleOf(element);
  return {
    width: element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight),
    height: element.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom),
  };
}

/** A size in the layout comes rounded, so less than 1px apart is no scale. */
function findScale(onScreen: number, inLayout: number): number {
  return Math.abs(onScreen - inLayout) < 1 ? 1 : onScreen / inLayout || 1;
}
