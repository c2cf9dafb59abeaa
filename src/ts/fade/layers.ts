// A scroll fade's mask: an opaque sheet, with each axis's fades cut out of it.
//
// Every layer fills the padding box, and has its geometry in its colour stops. A smaller layer would
// be rounded apart from the box, and leave a line at the edge. And a `mask-size` that changed with
// the scroll would lag under the element's own `transition: all`.
import { SHEET } from "./rules.js";

export type Axis = "x" | "y";

/** Each axis's edges, in the order that its gradients pass them. */
export const ENDS = { x: ["left", "right"], y: ["top", "bottom"] } as const;

const OPENINGS = { x: "linear-gradient(90deg, ", y: "linear-gradient(" };

/** The sheet is not clipped, so it keeps the border, and shadows and outlines where the browser can. */
export function formatLayers(axes: Axis[]): string {
  // Firefox rounds a layer's clip only if the next one's differs, so the lanes have another.
  const layers = axes.flatMap((axis) => [
    `${formatLane(axis === "x" ? "y" : "x")} padding-box border-box intersect`,
    `${formatCuts(axis)} padding-box`,
  ]);
  return [`${SHEET} no-clip`, ...layers].join(", ");
}

/** All that lies between an axis's insets. It keeps the other axis's fades off them. */
function formatLane(axis: Axis): string {
  const [first, last] = ENDS[axis];
  return `${OPENINGS[axis]}#0000 var(--_ff-in-${first}), #000 0 calc(100% - var(--_ff-in-${last})), #0000 0)`;
}

/** Both of an axis's fades. Where they would overlap, neither passes the middle. */
function formatCuts(axis: Axis): string {
  const [first, last] = ENDS[axis];
  const [start, end] = [`var(--_ff-in-${first})`, `100% - var(--_ff-in-${last})`];
  const lastFade = `${end} - var(--_ff-${last})`;
  const firstFade = `min(${start} + var(--_ff-${first}), max((${start} + ${end}) / 2, ${lastFade}))`;
  return (
    `${OPENINGS[axis]}#0000 ${start}, #000 0, var(--_ff-falling), #0000 ${firstFade} ` +
    `calc(${lastFade}), var(--_ff-rising), #000 calc(${end}), #0000 0)`
  );
}
