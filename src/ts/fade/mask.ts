import { readConfig } from "../internal/config.js";
import type { WarningOptions } from "../internal/config.js";
import { fail } from "../internal/errors.js";
import { MAX_ITEMS, readChoice, readList } from "../internal/read.js";
import type { OneOrMany } from "../internal/read.js";
import { DEFAULT_SIZE, formatColorStops, readEasing, readFadeSize } from "./gradient.js";
import type { FadeOptions } from "./gradient.js";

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
  return declareFadeMask(caller, readConfig(caller, config ?? {}, ["edges", "size", "easing"]));
}

function declareFadeMask(caller: string, given: FadeMaskConfig): Record<string, string> {
  const edges = readEdges(caller, given.edges ?? "bottom");
  const size = readFadeSize(caller, given.size ?? DEFAULT_SIZE);
  const stops = formatColorStops(readEasing(caller, given.easing), size);

  const layers = Object.entries(GRADIENTS)
    .filter(([edge]) => edges.includes(edge))
    .map(([, opening]) => `${opening}, ${stops})`);
  return { "mask-image": layers.join(", "), "mask-composite": "intersect" };
}

/** Reads one edge or several, with each group spelled out. */
export function readEdges(caller: string, value: unknown): string[] {
  const names = readList(caller, "edges", value, MAX_ITEMS);
  if (names.length === 0) fail(caller, "edges", `one or more of ${EDGE_NAMES.join(", ")}`, value);

  return names.flatMap((name) => {
    const edge = readChoice(caller, "each of edges", name, EDGE_NAMES);
    return GROUPS[edge] ?? edge;
  });
}
