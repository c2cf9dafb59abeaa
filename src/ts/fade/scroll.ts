import type { Optional } from "../internal/config.js";
import { readChoice, readFlag } from "../internal/read.js";
import { registerProperties } from "../internal/rules.js";
import type { Rules } from "../internal/rules.js";
import { formatMiddleStops, readEasing, readFadeSize } from "./gradient.js";
import type { FadeOptions } from "./gradient.js";
import { EMPTY_LAYER, SHEET } from "./rules.js";
import type { Fade } from "./rules.js";
import { buildTimelines } from "./timelines.js";
import type { Axis } from "./timelines.js";

/** The arguments of the `scroll-fade` mixin. */
export interface ScrollFadeConfig
  extends
    FadeOptions,
    Optional<{ axis: Axis | "both"; scrollbar: "keep" | "hide"; cssOnly: boolean }> {}

/** One edge's fade: its axis, the way to the middle, and where it sits in the padding box. */
type Strip = [edge: string, axis: Axis, inward: string, position: string];

const STRIPS: Strip[] = [
  ["top", "y", "bottom", "var(--_ff-in-left) var(--_ff-in-top)"],
  ["right", "x", "left", "right var(--_ff-in-right) top var(--_ff-in-top)"],
  ["bottom", "y", "top", "left var(--_ff-in-left) bottom var(--_ff-in-bottom)"],
  ["left", "x", "right", "var(--_ff-in-left) var(--_ff-in-top)"],
];

const AXES: Record<Axis | "both", Axis[]> = { both: ["x", "y"], x: ["x"], y: ["y"] };

/** Takes a scroll fade off an element. Only Tailwind has a use for this. */
export const NO_SCROLL_FADE: Rules = { "--_ff-layers": "none" };

/** A fade on each edge that has its `data-fade-*` attribute. */
export function buildScrollFade(caller: string, config: ScrollFadeConfig): Fade {
  const axis = readChoice(caller, "axis", config.axis ?? "both", ["both", "x", "y"]);
  const size = readFadeSize(caller, config.size);
  const stops = formatMiddleStops(readEasing(caller, config.easing), false);
  const scrollbar = readChoice(caller, "scrollbar", config.scrollbar ?? "keep", ["keep", "hide"]);
  const cssOnly = readFlag(caller, "cssOnly", config.cssOnly ?? false);
  const strips = STRIPS.filter(([, along]) => AXES[axis].includes(along));

  const { style, root } = buildInsets();
  Object.assign(style, EMPTY_LAYER);
  style["--_ff-size"] = size;
  style["--_ff-stops"] = `#000, ${stops}, #0000`;
  style["--_ff-layers"] = formatLayers(strips);
  // What changes with the scroll position must not inherit, or every child would be restyled.
  Object.assign(root, registerProperties(["--fade-size", "--_ff-layers"]));

  const screen: Rules = {};
  for (const [edge] of strips) {
    style[`--_ff-${edge}`] = "0px";
    Object.assign(root, registerProperties([`--fade-size-${edge}`, `--_ff-${edge}`]));
    // The runtime lists in data-ff-clear the edges where a fade would cover what has the focus.
    screen[`&:where([data-fade-${edge}]:not([data-ff-clear~=${edge}]))`] = {
      [`--_ff-${edge}`]: `var(--fade-size-${edge}, var(--_ff-size))`,
      mask: "var(--_ff-layers)",
    };
  }

  if (cssOnly) {
    const timelines = buildTimelines(AXES[axis]);
    Object.assign(screen, timelines.style);
    Object.assign(root, timelines.root);
  }

  if (scrollbar === "hide") {
    style["scrollbar-width"] = "none";
    screen["&::-webkit-scrollbar"] = { display: "none" };
  }

  style["@media screen and (forced-colors: none)"] = screen;
  return { style, root };
}

/**
 * How far in from each edge the fades start: past the user's inset, and the offset that the
 * runtime sets inline. No rule gives the offsets a default, since Tailwind may make it `!important`.
 */
function buildInsets(): Fade {
  const style: Rules = {};
  const names = [];
  for (const edge of ["top", "right", "bottom", "left"]) {
    const [inset, offset] = [`--fade-inset-${edge}`, `--fade-offset-${edge}`];
    style[`--_ff-in-${edge}`] = `calc(var(${inset}, 0px) + var(${offset}, 0px))`;
    names.push(inset, offset);
  }
  return { style, root: registerProperties(names) };
}

/**
 * The strips are cut out of the sheet inside the padding box, which leaves the border alone. The
 * sheet is not clipped, so it keeps shadows and outlines where the browser can.
 */
function formatLayers(strips: Strip[]): string {
  const layers = [`${SHEET} no-clip`];
  for (const [edge, axis, inward, position] of strips) {
    const image = `linear-gradient(to ${inward}, var(--_ff-stops))`;
    const area =
      axis === "y"
        ? `calc(100% - var(--_ff-in-left) - var(--_ff-in-right)) var(--_ff-${edge})`
        : `var(--_ff-${edge}) calc(100% - var(--_ff-in-top) - var(--_ff-in-bottom))`;
    // Firefox rounds a layer's clip only if the next one's differs, so an empty layer follows.
    layers.push(`${image} ${position} / ${area} no-repeat padding-box`, "var(--_ff-nil)");
  }
  return layers.join(", ");
}
