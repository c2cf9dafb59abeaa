// What can be chosen. Links hold these names, so never change one.
import type { FadeEasing, FadeEdge } from "../../../../src/ts/core.js";

export const KINDS = ["scroll", "shadow", "static"] as const;
export const AXES = ["both", "y", "x"] as const;
export const EASINGS = ["smooth", "linear"] as const;
export const EXAMPLE_NAMES = ["list", "table", "code"] as const;
export const FORMAT_NAMES = ["html", "sass", "react", "tailwind"] as const;

export const EDGES: FadeEdge[] = [
  "top",
  "right",
  "bottom",
  "left",
  "x",
  "y",
  "all",
  "start",
  "end",
  "top-left",
  "top-right",
  "bottom-left",
  "bottom-right",
  "radial",
];

export type Kind = (typeof KINDS)[number];
export type Axis = (typeof AXES)[number];
export type ExampleName = (typeof EXAMPLE_NAMES)[number];
export type FormatName = (typeof FORMAT_NAMES)[number];

/** Each kind, with only the options that apply to it. A size is CSS text with a unit. */
export type Fade =
  | { kind: "scroll"; size: string; easing: FadeEasing; axis: Axis; hasArrows: boolean }
  | { kind: "shadow"; size: string; axis: Axis; hasArrows: boolean }
  | { kind: "static"; size: string; easing: FadeEasing; edges: FadeEdge[] };

export function isLinear(fade: Fade): boolean {
  return fade.kind !== "shadow" && fade.easing === "linear";
}

export function hasArrows(fade: Fade): boolean {
  return fade.kind !== "static" && fade.hasArrows;
}

/** The fade that one example takes. Arrows would cover the table's pinned columns, and the code. */
export function fitFade(fade: Fade, example: ExampleName): Fade {
  return fade.kind === "static" || example === "list" ? fade : { ...fade, hasArrows: false };
}

/** The axis that fades. An example overflows along no other, where it would end in a hard cut. */
export function axisOf(fade: Fade): Axis {
  if (fade.kind !== "static") return fade.axis;
  const isAmong = (edges: FadeEdge[]): boolean => fade.edges.every((edge) => edges.includes(edge));
  if (isAmong(["top", "bottom", "y"])) return "y";
  return isAmong(["left", "right", "start", "end", "x"]) ? "x" : "both";
}
