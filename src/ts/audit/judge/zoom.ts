// The test of `checkWCAG`, for a curve of any shape: a size f fails at width w if 5·f(w/5) < 2·f(w).
import { EPSILON, MAX_ZOOM, REQUIRED_ZOOM } from "../../core.js";
import { extremes, findBelow, scale, subtract } from "../values/curve.js";
import type { Curve } from "../values/curve.js";
import { intersect } from "../values/spans.js";
import type { Spans } from "../values/spans.js";

/** A font size in px, and the greatest width at which a failure may start. */
export interface Sample {
  curve: Curve;
  widest: number;
}

/** The px that rounding to four decimals can cost a zoomed size that was designed to just pass. */
const ROUNDING = 0.015;

/** A narrower failure comes from the ramps that stand for jumps. */
const SLIVER = 0.05;

/** The widths at which text cannot be zoomed to 200% (WCAG 1.4.4). */
export function findFailingSpans({ curve, widest }: Sample): Spans {
  // A modest spread passes whatever the widths.
  const [least, greatest] = extremes(curve);
  if (greatest * REQUIRED_ZOOM <= least * MAX_ZOOM) return [];

  const zoomed: Curve = curve.map(([width, size]) => [width * MAX_ZOOM, size * MAX_ZOOM]);
  const margin = subtract(zoomed, scale(curve, REQUIRED_ZOOM));

  const clear = dropSlivers(findBelow(margin, -ROUNDING));
  if (clear.length === 0) return [];
  return findBelow(margin, -EPSILON).filter(
    (span) => span[0] <= widest && intersect([span], clear).length > 0,
  );
}

/** The widths among some spans that are still among them at full zoom. */
export function keepSelfContained(spans: Spans): Spans {
  return intersect(
    spans,
    spans.map(([from, to]) => [from * MAX_ZOOM, to * MAX_ZOOM]),
  );
}

export function dropSlivers(spans: Spans): Spans {
  return spans.filter(([from, to]) => to - from > SLIVER);
}
