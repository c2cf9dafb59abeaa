// Where each edge's fade or shadow lies: it starts after a solid band, and has a depth.
import { registerProperties } from "../internal/rules.js";
import type { Rules } from "../internal/rules.js";
import { readChoice } from "../internal/read.js";
import { formatDepth } from "./growth.js";
import type { Fade } from "./rules.js";

export type Axis = "x" | "y";

/** Each axis's edges, in the order that its gradients pass them. */
export const ENDS = { x: ["left", "right"], y: ["top", "bottom"] } as const;

export const OPENINGS = { x: "linear-gradient(90deg, ", y: "linear-gradient(" };

/**
 * A fade starts this much early, so that rounding leaves no line of content beside a band. It is
 * under half a pixel of most screens, so a band that ends on a whole one loses nothing.
 */
const OVERLAP = "0.24px";

export function readAxes(caller: string, value: unknown): Axis[] {
  const axis = readChoice(caller, "axis", value ?? "both", ["both", "x", "y"]);
  return axis === "both" ? ["x", "y"] : [axis];
}

/** The custom properties that `formatRamp` reads. */
export function buildEdges(axes: Axis[], size: string): Fade {
  const style: Rules = { "--_ff-size": size };
  const names = ["--fade-size"];

  // Where the bands end, along each axis. These are plain sums, since a browser reads the mask again
  // each time that a fade grows, and a nested `calc()` slows that.
  for (const [first, last] of Object.values(ENDS)) {
    style[`--_ff-at-${first}`] = `${formatBand(first, "+")} - ${OVERLAP}`;
    style[`--_ff-at-${last}`] = `100% - ${formatBand(last, "-")} + ${OVERLAP}`;
    for (const edge of [first, last]) {
      // The runtime reads the inset from this copy, in px.
      style[`--_ff-inset-${edge}`] = `var(--fade-inset-${edge})`;
      names.push(`--fade-inset-${edge}`);
    }
  }

  for (const edge of listEdges(axes)) {
    // The runtime sets the limit. With none, the fade is whole.
    style[`--_ff-${edge}`] = formatDepth(edge, `var(--_ff-limit-${edge}, 100%)`);
    names.push(`--fade-size-${edge}`);
  }
  return { style, root: registerProperties(names) };
}

/** The rules that take the depth from an edge with nothing past it. */
export function buildClearEdges(axes: Axis[]): Rules {
  const rules: Rules = {};
  for (const edge of listEdges(axes)) {
    rules[`&:where(:not([data-fade-${edge}]))`] = { [`--_ff-${edge}`]: "0px" };
  }
  return rules;
}

/** A selector for an element with nothing past any of its edges. */
export function formatAllClear(axes: Axis[]): string {
  const attributes = listEdges(axes).map((edge) => `[data-fade-${edge}]`);
  return `:not(${attributes.join(", ")})`;
}

/**
 * One gradient for both of an axis's edges. Where they would overlap, neither passes the middle.
 * The bands and the middle are clear. `inward` is the colours between the edge and the middle, and
 * `outward` the same in reverse.
 */
export function formatRamp(axis: Axis, edge: string, inward: string, outward: string): string {
  const [first, last] = ENDS[axis];
  const [start, end] = [`var(--_ff-at-${first})`, `var(--_ff-at-${last})`];
  const lastFade = `${end} - var(--_ff-${last})`;
  const firstFade = `min(${start} + var(--_ff-${first}), max((${start} + ${end}) / 2, ${lastFade}))`;
  return (
    `${OPENINGS[axis]}#0000 calc(${start}), ${edge} 0, ${inward}, #0000 ${firstFade} ` +
    `calc(${lastFade}), ${outward}, ${edge} calc(${end}), #0000 0)`
  );
}

/**
 * A band is the user's inset, plus what the runtime sets inline: the scrollbar, or the scrollbar and
 * the sticky bars. No rule gives those a default, since Tailwind may make it `!important`.
 */
function formatBand(edge: string, sign: string): string {
  return `var(--fade-inset-${edge}, 0px) ${sign} var(--_ff-bar-${edge}, var(--fade-offset-${edge}, 0px))`;
}

function listEdges(axes: Axis[]): string[] {
  return axes.flatMap((axis) => ENDS[axis]);
}
