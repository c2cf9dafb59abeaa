// The fade that is always there. Each edge has a custom property that holds a comma and its layer,
// so fades from separate rules combine, and an edge that no rule sets adds no layer to the mask.
import { registerProperties } from "../internal/rules.js";
import type { Rules } from "../internal/rules.js";
import { formatMiddleStops, readEasing, readFadeSize } from "./gradient.js";
import { readEdges } from "./mask.js";
import type { FadeMaskConfig } from "./mask.js";
import { EMPTY_LAYER, formatRtl, GUARD, SHEET } from "./rules.js";
import type { Fade } from "./rules.js";

/** The way from each side to the middle. */
const SIDES: Record<string, string> = {
  top: "bottom",
  right: "left",
  bottom: "top",
  left: "right",
};

/** Chromium rounds a strip apart from the box. These overshoot by 1px, or they would leave a line. */
const OVERSHOOTS: Record<string, string> = {
  right: "calc(100% + 1px) 50%",
  bottom: "50% calc(100% + 1px)",
};

/** The side that each of these is in left-to-right text, and in right-to-left. */
const TEXT_SIDES: Record<string, [ltr: string, rtl: string]> = {
  start: ["left", "right"],
  end: ["right", "left"],
};

/** The way from each corner to the middle. */
const CORNERS: Record<string, string> = {
  "top-left": "135deg",
  "top-right": "225deg",
  "bottom-left": "45deg",
  "bottom-right": "315deg",
};

/** A fade on some edges, which combines with others on the same element. */
export function buildFadeMask(caller: string, config: FadeMaskConfig): Fade {
  const edges = readEdges(caller, config.edges ?? "bottom");
  const size = readFadeSize(caller, config.size);
  const pieces = readEasing(caller, config.easing);

  const style: Rules = { ...EMPTY_LAYER };
  const rightToLeft: Rules = {};
  const root = registerProperties(["--fade-size"]);
  for (const edge of edges) {
    const slot = `--_ff-cut-${edge}`;
    Object.assign(root, registerProperties([slot]));

    const sides = edge in SIDES ? [edge] : TEXT_SIDES[edge];
    if (sides) {
      const [usual = edge, mirrored] = sides;
      style[slot] = formatSide(usual, size, pieces);
      if (mirrored) rightToLeft[slot] = formatSide(mirrored, size, pieces);
      Object.assign(root, registerProperties(sides.map((side) => `--fade-size-${side}`)));
    } else {
      // Here the size is inside the gradient. A transition can name it, as a registered length.
      const depth = `--fade-size-${edge}`;
      style[depth] = size;
      style[slot] = formatCorner(edge, `var(${depth})`, pieces);
      Object.assign(root, registerProperties([depth], "<length-percentage>", "0px"));
    }
  }

  const layers = listSlots().map((slot) => `var(${slot},)`);
  style["mask"] = `${GUARD}, ${SHEET} ${layers.join(" ")}`;
  if (Object.keys(rightToLeft).length > 0) style[formatRtl()] = rightToLeft;
  return { style, root };
}

/** Takes every static fade off an element. Only Tailwind has a use for this. */
export function buildNoFadeMask(): Rules {
  return { ...Object.fromEntries(listSlots().map((slot) => [slot, "initial"])), mask: "none" };
}

/** The custom properties that hold the layers. */
function listSlots(): string[] {
  const edges = [SIDES, TEXT_SIDES, CORNERS].flatMap(Object.keys);
  return [...edges, "radial"].map((edge) => `--_ff-cut-${edge}`);
}

/** A strip along one side, and past both its ends. Its depth is its `mask-size`, which can be transitioned. */
function formatSide(side: string, size: string, pieces: number): string {
  const overshoot = OVERSHOOTS[side];
  const solid = overshoot ? "#000 1px" : "#000";
  const stops = `${solid}, ${formatMiddleStops(pieces, false)}, #0000`;
  const visible = `var(--fade-size-${side}, ${size})`;
  // In calc(), cssnano would warn of fallbacks nested this deep.
  const depth = overshoot ? `max(0px, ${visible} + 1px)` : visible;
  const area = side === "top" || side === "bottom" ? `200% ${depth}` : `${depth} 200%`;
  return `, linear-gradient(to ${SIDES[side]}, ${stops}) ${overshoot ?? side} / ${area} no-repeat`;
}

/** One corner, or for `radial` all four. */
function formatCorner(edge: string, size: string, pieces: number): string {
  const stops = formatMiddleStops(pieces, edge === "radial");
  if (edge === "radial") {
    return `, radial-gradient(closest-side, #0000 calc(100% - ${size}), ${stops}, #000)`;
  }
  return `, linear-gradient(${CORNERS[edge]}, #000, ${stops}, #0000 ${size})`;
}
