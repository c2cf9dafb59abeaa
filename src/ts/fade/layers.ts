// A scroll fade's mask. Each axis has two gradients: a ramp with its fades, and a lane that keeps
// the other axis's fades off its bands. The mask cuts them out of an opaque sheet.
//
// Every layer fills the padding box, and has its geometry in its colour stops. A smaller layer would
// be rounded apart from the box, and leave a line at the edge. And a `mask-size` that changed with
// the scroll would lag under the element's own `transition: all`.
import type { Rules } from "../internal/rules.js";
import { ENDS, formatRamp, OPENINGS } from "./edges.js";
import type { Axis } from "./edges.js";
import { formatMiddleStops } from "./gradient.js";
import { GUARD, SHEET } from "./rules.js";

/** The gradients, which are opaque where the content is to be cut away. */
export function buildGradients(axes: Axis[], pieces: number): Rules {
  const rules: Rules = {
    "--_ff-falling": formatMiddleStops(pieces, false),
    "--_ff-rising": formatMiddleStops(pieces, true),
  };
  for (const axis of axes) {
    rules[`--_ff-lane-${axis}`] = formatLane(axis === "x" ? "y" : "x");
    rules[`--_ff-ramp-${axis}`] = formatRamp(
      axis,
      "#000",
      "var(--_ff-falling)",
      "var(--_ff-rising)",
    );
  }
  return rules;
}

/**
 * The sheet is not clipped, so it keeps the border, and shadows and outlines where the browser can.
 * A cut that is clipped to a round corner leaves a faint arc. So where nothing is drawn around the
 * corners, the runtime sets `--_ff-unclipped`.
 */
export function formatMask(axes: Axis[]): string {
  const layers = [GUARD, `${SHEET} no-clip`];
  for (const axis of axes) {
    // Firefox rounds a layer's clip only if the next one's differs, so the lanes have another.
    layers.push(`var(--_ff-lane-${axis}) padding-box var(--_ff-unclipped, border-box) intersect`);
    layers.push(`var(--_ff-ramp-${axis}) padding-box var(--_ff-unclipped,)`);
  }
  return layers.join(", ");
}

/** All that lies between an axis's bands. */
function formatLane(axis: Axis): string {
  const [first, last] = ENDS[axis];
  return `${OPENINGS[axis]}#0000 calc(var(--_ff-at-${first})), #000 0 calc(var(--_ff-at-${last})), #0000 0)`;
}
