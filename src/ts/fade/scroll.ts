import type { Optional } from "../internal/config.js";
import { readChoice, readFlag } from "../internal/read.js";
import { registerProperties } from "../internal/rules.js";
import type { Rules } from "../internal/rules.js";
import { formatColorStops, OPAQUE, readEasing, readFadeSize } from "./gradient.js";
import type { FadeOptions } from "./gradient.js";
import { buildReveal } from "./reveal.js";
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

// The runtime measures classic scrollbars, and the fades keep clear of them.
const LEFT = "calc(var(--fade-offset-left) - var(--scroll-fade-slack))";
const RIGHT = "calc(var(--fade-offset-right) - var(--scroll-fade-slack))";
const BOTTOM = "calc(var(--fade-offset-bottom) - var(--scroll-fade-slack))";

const STRIPS: Strip[] = [
  ["top", "y", "bottom", `left ${LEFT} top 0`],
  ["right", "x", "left", `right ${RIGHT} top 0`],
  ["bottom", "y", "top", `left ${LEFT} bottom ${BOTTOM}`],
  ["left", "x", "right", `left ${LEFT} top 0`],
];

const AXES: Record<Axis | "both", Axis[]> = { both: ["x", "y"], x: ["x"], y: ["y"] };

/** Opaque for 2px at each end. Two of these, crossed, keep a focus ring whole. */
const RING_STOPS = "#000 2px, transparent 0 calc(100% - 2px), #000 0";

const WHOLE_PIXELS = "@media (resolution: 1dppx), (resolution: 2dppx), (resolution: 3dppx)";

const SPACER = "linear-gradient(transparent, transparent)";

/** A fade on each edge that has its `data-fade-*` attribute. */
export function buildScrollFade(caller: string, config: ScrollFadeConfig): Fade {
  const axis = readChoice(caller, "axis", config.axis ?? "both", ["both", "x", "y"]);
  const size = readFadeSize(caller, config.size);
  const stops = formatColorStops(readEasing(caller, config.easing), null);
  const scrollbar = readChoice(caller, "scrollbar", config.scrollbar ?? "keep", ["keep", "hide"]);
  const cssOnly = readFlag(caller, "cssOnly", config.cssOnly ?? false);
  const strips = STRIPS.filter(([, along]) => AXES[axis].includes(along));

  // Every scroller sets all that it reads, so nesting is safe even where `@property` is ignored.
  const style: Rules = {
    "--scroll-fade-size": size,
    "--scroll-fade-stops": stops,
    "--scroll-fade-layers": formatLayers(strips),
    "--scroll-fade-ring": "0% 0%",
    "--fade-offset-left": "0px",
    "--fade-offset-right": "0px",
    "--fade-offset-bottom": "0px",
    "--scroll-fade-slack": "1px",
  };
  const root = registerProperties(["--fade-size"]);
  const screen: Rules = {};
  const attributes = [];
  for (const [edge] of strips) {
    const amount = `--scroll-fade-${edge}`;
    style[amount] = "0";
    Object.assign(root, registerProperties([amount], "<number>", "0"));
    screen[`&:where([data-fade-${edge}])`] = { [amount]: "1" };
    attributes.push(`[data-fade-${edge}]`);
  }

  // Until now `mask-size` was `auto`, which cannot ease, so the first fade is there at once.
  screen[`&:where(${attributes.join(", ")})`] = {
    mask: "var(--scroll-fade-layers)",
    ...formatBoxes(strips, false),
    "@media (prefers-reduced-motion: no-preference)": { transition: "mask-size 0.2s ease-out" },
  };

  // WebKit masks away whatever is outside the box, so the ring moves inside. The doubled
  // pseudo-class outweighs a rule for every `:focus-visible` on the page.
  screen["&:focus:focus-visible"] = {
    "--scroll-fade-ring": "100% 100%",
    "outline-width": "2px",
    "outline-offset": "-2px",
  };

  // At other resolutions a scrollbar's size is rounded, and could leave a line of content unfaded.
  screen[WHOLE_PIXELS] = { "--scroll-fade-slack": "0px" };

  if (cssOnly) {
    const timelines = buildTimelines(AXES[axis], attributes, formatBoxes(strips, true));
    Object.assign(screen, timelines.style);
    Object.assign(root, timelines.root);
  }

  if (scrollbar === "hide") {
    style["scrollbar-width"] = "none";
    screen["&::-webkit-scrollbar"] = { display: "none" };
  }

  const reveal = buildReveal(axis);
  Object.assign(style, reveal.style);
  Object.assign(root, reveal.root);
  style["@media screen and (forced-colors: none)"] = screen;
  return { style, root };
}

/**
 * The mask's layers, from the top: two for the focus ring, an opaque sheet, and the strips that
 * are cut out of the sheet. Cutting leaves the border and the scrollbars alone.
 * Firefox rounds a layer's clip only if the next one's differs, so a spacer follows each strip.
 */
function formatLayers(strips: Strip[]): string {
  const layers = [
    `linear-gradient(${RING_STOPS}) no-repeat`,
    `linear-gradient(90deg, ${RING_STOPS}) no-repeat`,
    `${OPAQUE} subtract`,
  ];
  for (const [, , inward, position] of strips) {
    const image = `linear-gradient(to ${inward}, var(--scroll-fade-stops))`;
    layers.push(`${image} ${position} no-repeat padding-box`, SPACER);
  }
  return layers.join(", ");
}

/**
 * The layers' sizes and clips. A strip is as deep as its amount, from 0 to 1, says, and stops at a
 * rounded border. The sheet is not clipped, so it keeps shadows where the browser can.
 */
function formatBoxes(strips: Strip[], byTimeline: boolean): Rules {
  const sizes = ["var(--scroll-fade-ring)", "var(--scroll-fade-ring)", "100% 100%"];
  const clips = ["no-clip", "no-clip", "no-clip"];
  for (const [edge, axis] of strips) {
    let depth = `var(--scroll-fade-size) * var(--scroll-fade-${edge})`;
    if (byTimeline) depth += ` * var(--scroll-fade-${axis})`;

    let size = `calc(100% - ${LEFT} - ${RIGHT}) calc(${depth})`;
    if (axis === "x") size = `calc(${depth}) calc(100% - ${BOTTOM})`;
    sizes.push(size, "0 0");
    clips.push("padding-box", "no-clip");
  }
  return { "mask-size": sizes.join(", "), "mask-clip": clips.join(", ") };
}
