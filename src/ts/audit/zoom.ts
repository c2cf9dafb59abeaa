import { findZoomFailure } from "../core.js";
import { add, constant, FAR, higher, lower } from "./curve.js";
import type { Curve } from "./curve.js";

/** Where a size cannot be zoomed to 200%, and bounds in px that would cure it. */
export interface ZoomFailure {
  from: number;
  /** Null if it fails at every greater width. */
  to: number | null;
  /** Null if a maximum is enough. */
  passingMinimum: number | null;
  passingMaximum: number;
}

/** The px that rounding to four decimals can cost a size that was designed to just pass. */
const ROUNDING = 0.005;

/** An 8K screen. Any size that never stops growing fails somewhere, if only far beyond this. */
const WIDEST_SCREEN = 7680;

/** A maximum below this is no cure, so the size gets a minimum of `USUAL_SIZE` too. */
const SMALLEST_LEGIBLE = 10;
const USUAL_SIZE = 16;

/** Tests a font size against WCAG 1.4.4. */
export function testZoom(size: Curve): ZoomFailure | null {
  const range = passes(size) ? null : findZoomFailure(size);
  if (!range) return null;

  const [from, to] = range;
  const isEndless = to >= FAR;
  if (isEndless && from > WIDEST_SCREEN) return null;

  const maximum = findMaximum(size);
  const needsMinimum = maximum < SMALLEST_LEGIBLE;
  return {
    from: Math.round(from),
    to: isEndless ? null : Math.round(to),
    passingMinimum: needsMinimum ? USUAL_SIZE : null,
    passingMaximum: needsMinimum ? findMaximum(higher(size, constant(USUAL_SIZE))) : maximum,
  };
}

function passes(size: Curve): boolean {
  return findZoomFailure(add(size, constant(ROUNDING))) === null;
}

/** The greatest whole px at which the size could stop. Any lower maximum passes too. */
function findMaximum(size: Curve): number {
  let good = 0;
  let bad = Math.min(Math.ceil(Math.max(...size.map(([, px]) => px))), FAR) + 1;
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (passes(lower(size, constant(middle)))) good = middle;
    else bad = middle;
  }
  return good;
}
