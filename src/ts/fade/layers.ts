// A scroll fade's mask. Each axis has two gradients: a ramp with its fades, and a lane that keeps
// the other axis's fades off its bands. The full mask cuts them out of an opaque sheet. A lean mask
// is the same gradients alone, with their colours swapped.
//
// Every layer fills the padding box, and has its geometry in its colour stops. A smaller layer would
// be rounded apart from the box, and leave a line at the edge. And a `mask-size` that changed with
// the scroll would lag under the element's own `transition: all`.
import type { Rules } from "../internal/rules.js";
import { ENDS, formatRamp, OPENINGS } from "./edges.js";
import type { Axis, Palette } from "./edges.js";
import { GUARD, SHEET, unscope } from "./rules.js";

const PALETTE: Palette = {
  rest: "var(--_ff-rest)",
  edge: "var(--_ff-edge)",
  inward: "var(--_ff-inward)",
  outward: "var(--_ff-outward)",
};

/** The gradients, in the colours of the full mask. */
export function buildGradients(axes: Axis[]): Rules {
  const rules = buildColors("#0000", "#000", "falling", "rising");
  for (const axis of axes) {
    rules[`--_ff-lane-${axis}`] = formatLane(axis === "x" ? "y" : "x");
    rules[`--_ff-ramp-${axis}`] = formatRamp(axis, PALETTE);
  }
  return rules;
}

/** The mask that suits any element, with or without the runtime. */
export function formatFullMask(axes: Axis[]): string {
  // The sheet is not clipped, so it keeps the border, and shadows and outlines where the browser can.
  const layers = [GUARD, `${SHEET} no-clip`];
  for (const axis of axes) {
    // Firefox rounds a layer's clip only if the next one's differs, so the lanes have another.
    layers.push(`var(--_ff-lane-${axis}) padding-box border-box intersect`);
    layers.push(`var(--_ff-ramp-${axis}) padding-box`);
  }
  return layers.join(", ");
}

/**
 * The masks for an element that paints nothing around its content. They cost less, and leave no arc
 * where a round corner is cut out of the sheet. The runtime's `data-ff-mask` names the axes that scroll.
 */
export function buildLeanMasks(axes: Axis[]): Rules {
  const rules: Rules = {};
  rules[formatWhen("[data-ff-mask]")] = buildColors("#000", "#0000", "rising", "falling");

  // One axis needs no compositing, and so no guard. Chromium reads a longhand sooner than a shorthand.
  for (const axis of axes) {
    rules[formatWhen(`[data-ff-mask~=${axis}]`)] = { mask: "none", "mask-image": formatPair(axis) };
  }
  if (axes.length > 1) {
    const mask = `${GUARD}, ${formatPair("x")} intersect, ${formatPair("y")}`;
    rules[formatWhen("[data-ff-mask~=x][data-ff-mask~=y]")] = { mask };
  }
  return rules;
}

function buildColors(rest: string, edge: string, inward: string, outward: string): Rules {
  return {
    "--_ff-rest": rest,
    "--_ff-edge": edge,
    "--_ff-inward": `var(--_ff-${inward})`,
    "--_ff-outward": `var(--_ff-${outward})`,
  };
}

function formatWhen(condition: string): string {
  return `&:where(${unscope(condition)})`;
}

function formatPair(axis: Axis): string {
  return `var(--_ff-lane-${axis}), var(--_ff-ramp-${axis})`;
}

/** All that lies between an axis's bands. */
function formatLane(axis: Axis): string {
  const [first, last] = ENDS[axis];
  const { rest, edge } = PALETTE;
  return `${OPENINGS[axis]}${rest} calc(var(--_ff-at-${first})), ${edge} 0 calc(var(--_ff-at-${last})), ${rest} 0)`;
}
