// A frame is an element that shows the fades or shadows of a scroller inside it.
import { mapEdges } from "../edges.js";
import type { Distances } from "../edges.js";
import { listAncestors } from "../nodes.js";
import { createRuler, measureBorder } from "./ruler.js";

/** The px that may hang out of a frame. Ant Design's table has 1px. */
const OVERHANG = 2;

/** The px between an element's edges and its scroller's, which a header or a pager may fill. */
export function measureGaps(element: HTMLElement, scroller: HTMLElement): Distances {
  if (scroller === element || !listAncestors(scroller).includes(element)) return mapEdges(() => 0);
  const measure = createRuler(element);
  return mapEdges((edge) =>
    Math.max(measure(scroller, edge).near + measureBorder(scroller, edge), 0),
  );
}

/** Whether an element has nothing of its own to scroll to, once it is rid of its scrollbars. */
export function fits(element: HTMLElement): boolean {
  return (
    element.scrollHeight <= element.offsetHeight + OVERHANG &&
    element.scrollWidth <= element.offsetWidth + OVERHANG
  );
}
