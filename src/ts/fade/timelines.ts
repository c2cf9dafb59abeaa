import { registerProperties } from "../internal/rules.js";
import type { Rules } from "../internal/rules.js";
import { RTL } from "./rules.js";
import type { Fade } from "./rules.js";

export type Axis = "x" | "y";

/** Each axis's edges, in the order that left-to-right content scrolls past them. */
const ENDS = { x: ["left", "right"], y: ["top", "bottom"] } as const;

/**
 * The scroll fade that needs no script. On each axis, one animation grows the first edge's fade
 * and one shrinks the last edge's. It yields once the element has any of the runtime's attributes.
 */
export function buildTimelines(axes: Axis[], attributes: string[], boxes: Rules): Fade {
  const rule: Rules = { "--scroll-fade-mask": "none" };
  const root = registerProperties(["--scroll-fade-mask"]);
  const names = [];
  const timelines = [];

  for (const axis of axes) {
    for (const edge of ENDS[axis]) {
      root[`@keyframes scroll-fade-${edge}`] = { to: { [`--scroll-fade-${edge}`]: "1" } };
    }

    // A finished animation sticks when the content shrinks to fit. This one's range is too long to
    // finish, so it holds the mask, and the axis's fades, only for as long as the axis scrolls.
    const gate = `--scroll-fade-${axis}`;
    rule[gate] = "0";
    Object.assign(root, registerProperties([gate], "<number>", "0"));
    root[`@keyframes scroll-fade-${axis}`] = {
      "from, to": { [gate]: "1", "--scroll-fade-mask": "var(--scroll-fade-layers)" },
    };

    for (const part of [...ENDS[axis], axis]) {
      names.push(`scroll-fade-${part}`);
      timelines.push(`scroll(self ${axis})`);
    }
  }

  Object.assign(rule, {
    mask: "var(--scroll-fade-mask)",
    ...boxes,
    "animation-name": names.join(", "),
    "animation-timeline": timelines.join(", "),
    // A list that is shorter than the names repeats, so these serve both axes.
    "animation-range":
      "0 var(--scroll-fade-size), calc(100% - var(--scroll-fade-size)) 100%, 0% 200%",
    "animation-direction": "normal, reverse, normal",
    "animation-fill-mode": "both",
    "animation-timing-function": "linear",
  });
  if (axes.includes("x")) {
    const [left, right, ...rest] = names;
    rule[RTL] = { "animation-name": [right, left, ...rest].join(", ") };
  }

  const selector = `&:where(:not([data-fade-ready], ${attributes.join(", ")}))`;
  return { style: { "@supports (animation-timeline: scroll())": { [selector]: rule } }, root };
}
