// Sums, multiples, minimums and maximums of straight lines are all lines with corners, so any
// clamp() or calc() has an exact form as a few points.
import { sizeAt } from "../core.js";
import type { Point } from "../core.js";

/** A value at each viewport width: straight between its points, and flat outside them. */
export type Curve = readonly Point[];

/** A width that stands for infinity. A size that grows without end stops here. */
export const FAR = 1_000_000;

/** One vw. */
export const HUNDREDTH: Curve = [
  [0, 0],
  [FAR, FAR / 100],
];

export function constant(value: number): Curve {
  return [[0, value]];
}

/** A curve's one value, or null if it has several. */
export function constantValue(curve: Curve): number | null {
  const first = sizeAt(curve, 0);
  return curve.every(([, value]) => value === first) ? first : null;
}

export function scale(curve: Curve, factor: number): Curve {
  return curve.map(([width, value]) => [width, value * factor]);
}

export function add(a: Curve, b: Curve): Curve {
  const widths = [...new Set([...a, ...b].map(([width]) => width))].toSorted((x, y) => x - y);
  return widths.map((width) => [width, sizeAt(a, width) + sizeAt(b, width)]);
}

export function lower(a: Curve, b: Curve): Curve {
  return choose(a, b, Math.min);
}

export function higher(a: Curve, b: Curve): Curve {
  return choose(a, b, Math.max);
}

/** The part of a curve between two widths. */
export function slice(curve: Curve, from: number, to: number): Curve {
  const inside = curve.filter(([width]) => width > from && width < to);
  return [[from, sizeAt(curve, from)], ...inside, [to, sizeAt(curve, to)]];
}

/** Picks from two curves at each width. The result gains a corner wherever they cross. */
function choose(a: Curve, b: Curve, pick: (a: number, b: number) => number): Curve {
  const widths: number[] = [];
  let [lastWidth, lastGap] = [0, 0];
  for (const [width, gap] of add(a, scale(b, -1))) {
    if (gap * lastGap < 0)
      widths.push(lastWidth + ((width - lastWidth) * lastGap) / (lastGap - gap));
    widths.push(width);
    [lastWidth, lastGap] = [width, gap];
  }
  return widths.map((width) => [width, pick(sizeAt(a, width), sizeAt(b, width))]);
}
