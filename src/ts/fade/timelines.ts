import { registerProperties } from "../internal/rules.js";
import type { Rules } from "../internal/rules.js";
import { ENDS } from "./edges.js";
import type { Axis } from "./edges.js";
import { formatDepth, formatGrowthLimit, GROWTH_RANGE } from "./growth.js";
import { formatMask } from "./layers.js";
import { formatRtl } from "./rules.js";
import type { Fade } from "./rules.js";

/** The elements that get no fade without the runtime. */
const EXCEPTIONS = [
  // The runtime has the element, or someone has written its attributes by hand.
  "[data-fade-ready], [data-fade-top], [data-fade-right], [data-fade-bottom], [data-fade-left]",
  // No script knows where the focus is, so the fades all go while the keyboard is in the scroller.
  ":focus-visible, :has(:focus-visible)",
  // Base UI and Radix remove a closed popup once its animations end, and a scroll timeline never does.
  "[data-closed], [data-ending-style], [data-state=closed], [data-state=inactive]",
  // A mask on the page would scroll away with it.
  "html, body",
  "[data-fade-shadow]",
];

/**
 * The scroll fade that needs no script. On each axis, one animation grows the first edge's fade
 * and one shrinks the last edge's. It yields once the element has any of the runtime's attributes.
 */
export function buildTimelines(axes: Axis[]): Fade {
  const rule: Rules = { "--_ff-scrolls": "initial" };
  const root = registerProperties(["--_ff-scrolls"]);
  // A rule that sets only `animation-name` takes the rest from us, so ours follow three defaults.
  const animations = ["none", "none", "none"];
  const timelines = ["auto", "auto", "auto"];
  const ranges = ["normal", "normal", "normal"];
  const range = `${GROWTH_RANGE}px`;

  for (const axis of axes) {
    const [first, last] = ENDS[axis];
    const [start, end, gate] = [`ff-${axis}-start`, `ff-${axis}-end`, `ff-${axis}`];
    for (const name of [start, end, gate]) {
      rule[`--_${name}`] = "0";
      Object.assign(root, registerProperties([`--_${name}`], "<number>", "0"));
    }
    // What changes with the scroll position must not inherit, or every child would be restyled.
    const changing = [`--_ff-${first}`, `--_ff-${last}`, `--_ff-ramp-${axis}`];
    Object.assign(root, registerProperties(changing));

    root[`@keyframes ${start}`] = { to: { [`--_${start}`]: "1" } };
    // A finished animation sticks when the content shrinks to fit. Half of this one is out of reach,
    // so it never finishes, and holds the mask and both fades only for as long as the axis scrolls.
    const held = { [`--_${gate}`]: "1", "--_ff-scrolls": "var(--_ff-empty)" };
    root[`@keyframes ${end}`] = {
      from: { [`--_${end}`]: "1", ...held },
      "50%, to": { [`--_${end}`]: "0", ...held },
    };

    animations.push(`${start} linear both`, `${end} linear both`);
    timelines.push(`scroll(self ${axis})`, `scroll(self ${axis})`);
    ranges.push(`0 ${range}`, `calc(100% - ${range}) calc(100% + ${range})`);
    Object.assign(rule, formatDepths(axis, first, last));
  }

  // px-to-viewport knows our private properties, and leaves their px alone.
  rule["--_ff-ranges"] = ranges.join(", ");
  if (axes.includes("x")) rule[formatRtl()] = formatDepths("x", "right", "left");

  // In a layer, these give way to the element's own mask and animation.
  rule["@layer"] = {
    // Until an axis scrolls, the first variable has no value, and so neither has the mask.
    mask: `var(--_ff-scrolls), ${formatMask(axes)}`,
    animation: animations.join(", "),
    "animation-timeline": timelines.join(", "),
    "animation-range": "var(--_ff-ranges)",
  };
  const selector = `&:where(:not(${EXCEPTIONS.join(", ")}))`;
  return { style: { "@supports (animation-timeline: scroll())": { [selector]: rule } }, root };
}

function formatDepths(axis: Axis, first: string, last: string): Rules {
  const depth = (edge: string, end: string): string =>
    formatDepth(edge, `var(--_ff-${axis}) * ${formatGrowthLimit(`var(--_ff-${axis}-${end})`)}`);
  return { [`--_ff-${first}`]: depth(first, "start"), [`--_ff-${last}`]: depth(last, "end") };
}
