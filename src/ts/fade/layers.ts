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

/** The mask that suits any element, with or without the runtime. */
export function buildLayers(axes: Axis[]): Rules {
  const rules = buildColors("#0000", "#000", "falling", "rising");
  // The sheet is not clipped, so it keeps the border, and shadows and outlines where the browser can.
  const layers = [GUARD, `${SHEET} no-clip`];
  for (const axis of axes) {
    rules[`--_ff-lane-${axis}`] = formatLane(axis === "x" ? "y" : "x");
    rules[`--_ff-ramp-${axis}`] = formatRamp(axis, PALETTE);
    // Firefox rounds a layer's clip only if the next one's differs, so the lanes have another.
    layers.push(`var(--_ff-lane-${axis}) padding-box border-box intersect`);
    layers.push(`var(--_ff-ramp-${axis}) padding-box`);
  }
  return { ...rules, "--_ff-layers": layers.join(", ") };
}

/**
 * The masks for an element that paints nothing around its content, as the runtime's `data-ff-mask`
 * says. They cost less, and leave no arc where a round corner is cut out of the sheet.
 */
export function buildLeanLayers(axes: Axis[]): Rules {
  const rules: Rules = {};
  rules[`&:where(${unscope("[data-ff-mask]")})`] = {
    ...buildColors("#000", "#0000", "rising", "falling"),
    "--_ff-layers": `${GUARD}, ${axes.map(formatPair).join(" intersect, ")}`,
  };

  // One axis needs no compositing, and so no guard. Chromium reads a longhand sooner than a shorthand.
  for (const axis of axes) {
    rules[`&:where(${unscope(`[data-ff-mask=${axis}]`)})`] = {
      "--_ff-layers": formatPair(axis),
      mask: "none",
      "mask-image": "var(--_ff-layers)",
    };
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

function formatPair(axis: Axis): string {
  return `var(--_ff-lane-${axis}), var(--_ff-ramp-${axis})`;
}

/** All that lies between an axis's bands. */
function formatLane(axis: Axis): string {
  const [first, last] = ENDS[axis];
  const { rest, edge } = PALETTE;
  return `${OPENINGS[axis]}${rest} var(--_ff-in-${first}), ${edge} 0 calc(100% - var(--_ff-in-${last})), ${rest} 0)`;
}
