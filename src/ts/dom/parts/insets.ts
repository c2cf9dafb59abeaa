import { isSide, mapEdges } from "../edges.js";
import type { Edge } from "../edges.js";
import { styleOf } from "../nodes.js";

/** The author's `--fade-inset-*` in px, at the edges that have one. */
export type Insets = Partial<Record<Edge, number | undefined>>;

export function readInsets(element: HTMLElement): Insets {
  const style = styleOf(element);
  return mapEdges((edge) => {
    if (!style.getPropertyValue(`--fade-inset-${edge}`)) return undefined;

    // The stylesheet's copy is a registered length, and so reads back in px or as a percentage.
    const inset = style.getPropertyValue(`--_ff-inset-${edge}`);
    const amount = parseFloat(inset) || 0;
    if (!inset.endsWith("%")) return amount;
    return (amount * (isSide(edge) ? element.offsetWidth : element.offsetHeight)) / 100;
  });
}
