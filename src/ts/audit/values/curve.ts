// Sums, multiples, minimums and maximums of straight lines are all lines with corners, so any
// clamp() or calc() has an exact form as a few points. Other math is followed closely instead.
import type { Point } from "../../core.js";
import { FAR, findBeyond } from "./spans.js";
import type { Span, Spans } from "./spans.js";
import { UnknownSize } from "./unknown.js";

/** A value at each width: straight between its points, and flat outside them. */
export type Curve = readonly Point[];

/** A curve has one value at each width, so a jump is a ramp of this many px. */
const RAMP = 0.001;

/** How far an approximation may stray, as a share of the value. */
const TOLERANCE = 1e-5;

/** No screen is this wide, so beyond it an approximation may be rough. */
const ROUGH_FROM = 10_000;

/** Where to test a stretch. At any round share, a staircase can lie on the line between its ends. */
const PROBES = [1 / Math.PI, Math.SQRT1_2];

const MAX_POINTS = 50_000;

export function constant(value: number): Curve {
  return [[0, value]];
}

/** A value that starts at zero and grows by `slope` with each px. */
export function line(slope: number): Curve {
  return [
    [0, 0],
    [FAR, FAR * slope],
  ];
}

/** A curve's one value, or null if it has several. */
export function constantValue(curve: Curve): number | null {
  const first = curve[0]?.[1] ?? 0;
  return curve.every(([, value]) => value === first) ? first : null;
}

/** Whether a curve changes only in jumps. A jump may be as wide as `seam`. */
export function isStepwise(curve: Curve, seam: number): boolean {
  return curve.every(([width, value], index) => {
    const [lastWidth = width, lastValue = value] = curve[index - 1] ?? [];
    return value === lastValue || width - lastWidth <= seam + 2 * RAMP;
  });
}

/** The least and the greatest value. */
export function extremes(curve: Curve): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const [, value] of curve) {
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  return [least, greatest];
}

export function scale(curve: Curve, factor: number): Curve {
  return curve.map(([width, value]) => [width, value * factor]);
}

export function add(a: Curve, b: Curve): Curve {
  return listCorners(a, b).map((width) => [width, valueAt(a, width) + valueAt(b, width)]);
}

export function subtract(a: Curve, b: Curve): Curve {
  return add(a, scale(b, -1));
}

export function lower(a: Curve, b: Curve): Curve {
  return choose(a, b, Math.min);
}

export function higher(a: Curve, b: Curve): Curve {
  return choose(a, b, Math.max);
}

/** The part of a curve in a span. It stops just short, so that another part can follow it. */
export function slice(curve: Curve, [from, to]: Span): Curve {
  const end = Math.max(from, to - RAMP);
  const inside = curve.slice(findBeyond(curve, from, widthOf), findBeyond(curve, end, widthOf));
  return [[from, valueAt(curve, from)], ...inside, [end, valueAt(curve, end)]];
}

/** The widths at which a curve is below a value. */
export function findBelow(curve: Curve, limit: number): Spans {
  const spans: Span[] = [];
  let last: Point = [0, valueAt(curve, 0)];
  let from = 0;
  for (const point of curve) {
    if (point[1] < limit !== last[1] < limit) {
      const crossing = last[0] + ((point[0] - last[0]) * (last[1] - limit)) / (last[1] - point[1]);
      if (point[1] < limit) from = crossing;
      else spans.push([from, Math.min(crossing, FAR)]);
    }
    last = point;
  }
  if (last[1] < limit) spans.push([from, FAR]);
  return spans.filter(([start, end]) => start < end);
}

/** Applies any function to curves, halving each stretch until the result is straight across it. */
export function approximate(
  curves: readonly Curve[],
  compute: (...values: number[]) => number,
): Curve {
  const pointAt = (width: number): Point => [
    width,
    compute(...curves.map((curve) => valueAt(curve, width))),
  ];
  const points = [pointAt(0)];

  function follow(start: Point, end: Point): void {
    const length = end[0] - start[0];
    const isStraight = PROBES.every((share) => {
      const [, value] = pointAt(start[0] + length * share);
      const error = Math.abs(start[1] + (end[1] - start[1]) * share - value);
      return !Number.isFinite(value) || error <= Math.abs(value) * TOLERANCE;
    });
    if (isStraight || length < (start[0] < ROUGH_FROM ? RAMP : start[0] / 10)) {
      // A level run needs only its ends.
      if (points.at(-1)?.[1] === end[1] && points.at(-2)?.[1] === end[1]) points.pop();
      if (points.push(end) > MAX_POINTS) throw new UnknownSize("it changes too often to follow");
      return;
    }
    const middle = pointAt(start[0] + length / 2);
    follow(start, middle);
    follow(middle, end);
  }

  let last = pointAt(0);
  for (const corner of listCorners(...curves, [[ROUGH_FROM, 0]]).map(pointAt)) {
    if (corner[0] > 0) follow(last, corner);
    last = corner;
  }
  return points;
}

/** Picks from two curves at each width. The result gains a corner wherever they cross. */
function choose(a: Curve, b: Curve, pick: (a: number, b: number) => number): Curve {
  const points: Point[] = [];
  let [lastWidth, lastGap] = [0, 0];
  for (const width of listCorners(a, b)) {
    const gap = valueAt(a, width) - valueAt(b, width);
    if (gap * lastGap < 0) {
      const crossing = lastWidth + ((width - lastWidth) * lastGap) / (lastGap - gap);
      points.push([crossing, valueAt(b, crossing)]);
    }
    points.push([width, pick(valueAt(a, width), valueAt(b, width))]);
    [lastWidth, lastGap] = [width, gap];
  }
  return points;
}

/** Like the core's `sizeAt`, but quick on a curve with thousands of points. */
export function valueAt(curve: Curve, width: number): number {
  const index = findBeyond(curve, width, widthOf);
  const before = curve[Math.max(index - 1, 0)];
  const after = curve[index];
  if (!before || !after || before === after) return before?.[1] ?? 0;
  return before[1] + ((after[1] - before[1]) * (width - before[0])) / (after[0] - before[0]);
}

function listCorners(...curves: Curve[]): number[] {
  const widths: number[] = [];
  for (const curve of curves) for (const [width] of curve) widths.push(width);
  return widths.toSorted((a, b) => a - b).filter((width, at, all) => width !== all[at + 1]);
}

function widthOf(point: Point): number {
  return point[0];
}
