import type { Optional } from "../internal/config.js";
import { readChoice, readFlag } from "../internal/read.js";
import type { Rules } from "../internal/rules.js";
import { buildClearEdges, buildEdges, formatAllClear, readAxes } from "./edges.js";
import type { Axis } from "./edges.js";
import { readEasing, readFadeSize } from "./gradient.js";
import type { FadeOptions } from "./gradient.js";
import { buildGradients, formatMask } from "./layers.js";
import { EMPTY_LAYER, ON_SCREEN } from "./rules.js";
import type { Fade } from "./rules.js";
import { buildTimelines } from "./timelines.js";

/** The arguments of the `scroll-fade` mixin. */
export interface ScrollFadeConfig
  extends
    FadeOptions,
    Optional<{ axis: Axis | "both"; scrollbar: "keep" | "hide"; cssOnly: boolean }> {}

/** Takes a scroll fade or a shadow off an element, since a gradient with no colour is invalid. */
export const NO_SCROLL_FADE: Rules = { "--_ff-rising": "initial", "--_ff-shadow": "initial" };

/** A fade on each edge that has its `data-fade-*` attribute. */
export function buildScrollFade(caller: string, config: ScrollFadeConfig): Fade {
  const axes = readAxes(caller, config.axis);
  const size = readFadeSize(caller, config.size);
  const pieces = readEasing(caller, config.easing);
  const scrollbar = readChoice(caller, "scrollbar", config.scrollbar ?? "keep", ["keep", "hide"]);
  const cssOnly = readFlag(caller, "cssOnly", config.cssOnly ?? false);

  const { style, root } = buildEdges(axes, size);
  Object.assign(style, EMPTY_LAYER, buildGradients(axes, pieces));

  const screen = buildClearEdges(axes);
  // WebKit turns the page black under a mask on its root.
  const unmasked = `${formatAllClear(axes)}, [data-ff-mask=none], [data-fade-shadow], html`;
  screen[`&:where(:not(${unmasked}))`] = { mask: formatMask(axes) };

  if (cssOnly) {
    const timelines = buildTimelines(axes);
    Object.assign(screen, timelines.style);
    Object.assign(root, timelines.root);
  }

  if (scrollbar === "hide") {
    style["scrollbar-width"] = "none";
    screen["&::-webkit-scrollbar"] = { display: "none" };
  }

  style[ON_SCREEN] = screen;
  return { style, root };
}
