import type { Optional } from "../internal/config.js";
import { readChoice, readFlag } from "../internal/read.js";
import { registerProperties } from "../internal/rules.js";
import type { Rules } from "../internal/rules.js";
import { formatMiddleStops, readEasing, readFadeSize } from "./gradient.js";
import type { FadeOptions } from "./gradient.js";
import { formatDepth } from "./growth.js";
import { ENDS, formatLayers } from "./layers.js";
import type { Axis } from "./layers.js";
import { EMPTY_LAYER } from "./rules.js";
import type { Fade } from "./rules.js";
import { buildTimelines } from "./timelines.js";

/** The arguments of the `scroll-fade` mixin. */
export interface ScrollFadeConfig
  extends
    FadeOptions,
    Optional<{ axis: Axis | "both"; scrollbar: "keep" | "hide"; cssOnly: boolean }> {}

const AXES: Record<Axis | "both", Axis[]> = { both: ["x", "y"], x: ["x"], y: ["y"] };

/**
 * A fade starts this much early, so that rounding leaves no line of content beside an inset. It is
 * under half a pixel of most screens, so an inset that ends on a whole one loses nothing.
 */
const OVERLAP = "0.24px";

/** Takes a scroll fade off an element. Only Tailwind has a use for this. */
export const NO_SCROLL_FADE: Rules = { "--_ff-layers": "none" };

/** A fade on each edge that has its `data-fade-*` attribute. */
export function buildScrollFade(caller: string, config: ScrollFadeConfig): Fade {
  const axis = readChoice(caller, "axis", config.axis ?? "both", ["both", "x", "y"]);
  const size = readFadeSize(caller, config.size);
  const pieces = readEasing(caller, config.easing);
  const scrollbar = readChoice(caller, "scrollbar", config.scrollbar ?? "keep", ["keep", "hide"]);
  const cssOnly = readFlag(caller, "cssOnly", config.cssOnly ?? false);
  const axes = AXES[axis];

  const { style, root } = buildInsets();
  Object.assign(style, EMPTY_LAYER);
  style["--_ff-size"] = size;
  style["--_ff-falling"] = formatMiddleStops(pieces, false);
  style["--_ff-rising"] = formatMiddleStops(pieces, true);
  style["--_ff-layers"] = formatLayers(axes);
  // What changes with the scroll position must not inherit, or every child would be restyled.
  Object.assign(root, registerProperties(["--fade-size", "--_ff-layers"]));

  const screen: Rules = {};
  for (const edge of axes.flatMap((each) => ENDS[each])) {
    style[`--_ff-${edge}`] = "0px";
    Object.assign(root, registerProperties([`--fade-size-${edge}`, `--_ff-${edge}`]));
    // Svelte drops a rule whose attribute is not in the markup, unless that is inside `:not()`.
    screen[`&:where(:not(:not([data-fade-${edge}]), [data-ff-unmasked]))`] = {
      // The runtime sets the limit. With none, the fade is whole.
      [`--_ff-${edge}`]: formatDepth(edge, `var(--_ff-limit-${edge}, 100%)`),
      mask: "var(--_ff-layers)",
    };
  }

  if (cssOnly) {
    const timelines = buildTimelines(axes);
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
    style[`--_ff-in-${edge}`] = `calc(var(${inset}, 0px) + var(${offset}, 0px) - ${OVERLAP})`;
    names.push(inset);
  }
  return { style, root: registerProperties(names) };
}
