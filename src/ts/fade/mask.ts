import { readConfig } from "../internal/config.js";
import type { WarningOptions } from "../internal/config.js";
import { fail } from "../internal/errors.js";
import { MAX_ITEMS, readChoice, readList } from "../internal/read.js";
import type { OneOrMany } from "../internal/read.js";
import { registerProperties } from "../internal/rules.js";
import type { Rules } from "../internal/rules.js";
import { formatColorStops, OPAQUE, readEasing, readFadeSize } from "./gradient.js";
import type { FadeOptions } from "./gradient.js";
import { RTL } from "./rules.js";
import type { Fade } from "./rules.js";

/** Where a fade goes. `start` and `end` follow the text direction. */
export type FadeEdge = keyof typeof GRADIENTS | "x" | "y" | "all";

/** The config of {@link calculateFadeMask}. */
export interface FadeMaskConfig extends FadeOptions, WarningOptions {
  /** One edge or several. Defaults to `"bottom"`. */
  edges?: OneOrMany<FadeEdge> | null | undefined;
}

/** Each edge's gradient, up to its stops. They all run from the inside out. */
const GRADIENTS = {
  top: "linear-gradient(to top",
  right: "linear-gradient(to right",
  bottom: "linear-gradient(to bottom",
  left: "linear-gradient(to left",
  start: "linear-gradient(calc(-90deg * var(--fade-direction, 1))",
  end: "linear-gradient(calc(90deg * var(--fade-direction, 1))",
  "top-left": "linear-gradient(315deg",
  "top-right": "linear-gradient(45deg",
  "bottom-left": "linear-gradient(225deg",
  "bottom-right": "linear-gradient(135deg",
  radial: "radial-gradient(closest-side",
};

/** The names that stand for several edges. */
const GROUPS: Record<string, string[]> = {
  x: ["left", "right"],
  y: ["top", "bottom"],
  all: ["top", "right", "bottom", "left"],
};

const EDGE_NAMES = /* @__PURE__ */ [GRADIENTS, GROUPS].flatMap(Object.keys);

/**
 * The declarations that fade an element's edges. They stand alone, so they suit an inline style.
 * `start` and `end` swap sides where `--fade-direction` is -1.
 *
 * @example
 * calculateFadeMask({ edges: ["top", "left"], size: "2rem" });
 * // { "mask-image": "linear-gradient(to top, …), linear-gradient(…)", "mask-composite": "intersect" }
 */
export function calculateFadeMask(config?: FadeMaskConfig | null): Record<string, string> {
  const caller = "calculateFadeMask";
  const layers = readLayers(caller, readConfig(caller, config ?? {}));
  return { "mask-image": [...layers.values()].join(", "), "mask-composite": "intersect" };
}

/**
 * A fade that combines with others on the same element. Each edge has a custom property, which
 * holds its gradient and a comma, so an edge that no rule sets adds no layer to the mask.
 */
export function buildFadeMask(caller: string, config: FadeMaskConfig): Fade {
  const layers = readLayers(caller, config);
  const style: Rules = {};
  for (const [edge, gradient] of layers) style[`--fade-mask-${edge}`] = `${gradient},`;
  const root = registerProperties(["--fade-size", ...Object.keys(style)]);

  const slots = Object.keys(GRADIENTS).map((edge) => `var(--fade-mask-${edge},)`);
  style["mask-image"] = `${slots.join(" ")} ${OPAQUE}`;
  style["mask-composite"] = "intersect";
  if (layers.has("start") || layers.has("end")) {
    style["--fade-direction"] = "1";
    style[RTL] = { "--fade-direction": "-1" };
  }
  return { style, root };
}

/** Reads a config as a map of each edge to its gradient. */
function readLayers(caller: string, config: FadeMaskConfig): Map<string, string> {
  const edges = readEdges(caller, config.edges ?? "bottom");
  const size = readFadeSize(caller, config.size);
  const stops = formatColorStops(readEasing(caller, config.easing), size);

  const layers = new Map<string, string>();
  for (const [edge, opening] of Object.entries(GRADIENTS)) {
    if (edges.includes(edge)) layers.set(edge, `${opening}, ${stops})`);
  }
  return layers;
}

function readEdges(caller: string, value: unknown): string[] {
  const names = readList(caller, "edges", value, MAX_ITEMS);
  if (names.length === 0) fail(caller, "edges", `one or more of ${EDGE_NAMES.join(", ")}`, value);

  return names.flatMap((name) => {
    const edge = readChoice(caller, "each of edges", name, EDGE_NAMES);
    return GROUPS[edge] ?? edge;
  });
}
