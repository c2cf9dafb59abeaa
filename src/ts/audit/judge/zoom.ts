// The zoom test, for a curve of any shape: a size f fails at width w if z·f(w/z) < 2·f(w) for each
// zoom step z. `checkWCAG` tries only 500%, which gives the same verdict on a plain clamp().
import { EPSILON, MAX_ZOOM, REQUIRED_ZOOM } from "../../core.js";
import { extremes, findBelow, scale, subtract } from "../values/curve.js";
import type { Curve } from "../values/curve.js";
import type { Screen } from "../values/screens.js";
import { intersect } from "../values/spans.js";
import type { Spans } from "../values/spans.js";

/** A font size in px, and the screen to judge it on. */
export interface Sample {
  curve: Curve;
  screen: Screen;
}

/** Chromium's steps, from the one that passes most often. */
const ZOOM_STEPS = [MAX_ZOOM, 4, 3, 2.5, 2, 1.75, 1.5, 1.25, 1.1];

/** The px that rounding to four decimals can cost a zoomed size that was designed to just pass. */
const ROUNDING = 0.015;

/** A narrower failure comes from the ramps that stand for jumps. */
const SLIVER = 0.05;

/** The widths at which text cannot be zoomed to 200% (WCAG 1.4.4). */
export function findFailingSpans({ curve, screen }: Sample): Spans {
  // A modest spread passes whatever the widths.
  const [least, greatest] = extremes(curve);
  if (greatest * REQUIRED_ZOOM <= least * MAX_ZOOM) return [];

  let failing: Spans = [[0, screen.end]];
  let clear = failing;
  for (const zoom of ZOOM_STEPS) {
    const margin = measureMargin(curve, zoom);
    clear = dropSlivers(intersect(clear, findBelow(margin, -ROUNDING)));
    if (clear.length === 0) return [];
    failing = intersect(failing, findBelow(margin, -EPSILON));
  }
  return failing.filter((span) => span[0] <= screen.widest && intersect([span], clear).length > 0);
}

/** Whether the largest zoom alone doubles a size, at every width up to `widest`. */
export function isDoubledByMaxZoom(curve: Curve, widest: number): boolean {
  return findBelow(measureMargin(curve, MAX_ZOOM), 0).every(([from]) => from > widest);
}

/** How far a zoomed size is above 200% of the size, at each width. */
function measureMargin(curve: Curve, zoom: number): Curve {
  const zoomed: Curve = curve.map(([width, size]) => [width * zoom, size * zoom]);
  return subtract(zoomed, scale(curve, REQUIRED_ZOOM));
}

/** The widths among some spans that are still among them at every zoom step. */
export function keepSelfContained(spans: Spans): Spans {
  return ZOOM_STEPS.map((zoom): Spans =>
    spans.map(([from, to]) => [from * zoom, to * zoom]),
  ).reduce(intersect, spans);
}

export function dropSlivers(spans: Spans): Spans {
  return spans.filter(([from, to]) => to - from > SLIVER);
}
