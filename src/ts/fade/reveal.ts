import type { Rules } from "../internal/rules.js";
import type { Fade } from "./rules.js";
import type { Axis } from "./timelines.js";

/** The viewports of Radix ScrollArea and SimpleBar, which scroll in place of their roots. */
const VIEWPORTS = "& :where([data-radix-scroll-area-viewport], .simplebar-content-wrapper)";

const PADDINGS = {
  both: "var(--scroll-fade-size)",
  x: "0 var(--scroll-fade-size)",
  y: "var(--scroll-fade-size) 0",
};

/** Makes a child that gets keyboard focus scroll clear of the fades. */
export function buildReveal(axis: Axis | "both"): Fade {
  const style: Rules = {
    "scroll-padding": PADDINGS[axis],
    [VIEWPORTS]: { "scroll-padding": PADDINGS[axis] },
  };

  // Browsers leave a child where it is if it is partly in view: all of them sideways, and Firefox
  // vertically too. They do snap to one, though.
  if (axis !== "y") Object.assign(style, snapToFocus("x"));
  if (axis !== "x") style["@supports (-moz-appearance: none)"] = snapToFocus(axis);

  const held = { "scroll-snap-align": "center" };
  return { style, root: { "@keyframes scroll-fade-reveal": { "from, to": held } } };
}

/**
 * A focused child is a snap point only for a moment, or the reader could not scroll away from it.
 * Text fields are left out, since a click gives them `:focus-visible` too.
 */
function snapToFocus(axis: string): Rules {
  const rules: Rules = {};
  for (const scroller of ["&", VIEWPORTS]) {
    rules[`:where(${scroller}:focus-within)`] = { "scroll-snap-type": `${axis} mandatory` };
  }
  rules[":where(& :focus-visible:read-only)"] = { animation: "scroll-fade-reveal 0.3s" };
  return rules;
}
