// Works out what a declaration makes of an element's font size, across every width.
import { FAR, slice } from "./curve.js";
import type { Curve } from "./curve.js";
import { findWinner } from "./declarations.js";
import type { Declaration } from "./declarations.js";
import { evaluate } from "./evaluate.js";
import type { FontUnits } from "./evaluate.js";
import { findSizeInFont } from "./font-shorthand.js";
import type { Span } from "./media.js";
import { substitute } from "./variables.js";
import type { Definitions, Scenario } from "./variables.js";

/** A stretch of widths over which the font size has one value. */
export interface Piece {
  span: Span;
  /** The declaration that wins there. */
  declaration: Declaration;
  /** The size, with its custom properties filled in. */
  value: string;
  /** The custom properties that went into it. */
  used: Declaration[];
}

/** A curve has one size at each width, so a jump at a breakpoint is a ramp of this many px. */
const RAMP = 0.0001;

/** Cuts the widths at every breakpoint that some declarations have. */
export function cutWidths(declarations: readonly Declaration[]): Span[] {
  const bounds = new Set(declarations.flatMap(({ spans }) => spans.flat()));
  const widths = [...bounds.add(0).add(FAR)].toSorted((a, b) => a - b);
  return widths.slice(1).map((to, index) => [widths[index] ?? 0, to]);
}

/** The size that rival declarations give in each span. A span that none covers is left out. */
export function trace(
  rivals: readonly Declaration[],
  spans: readonly Span[],
  scenario: Scenario,
  definitions: Definitions,
): Piece[] {
  return spans.flatMap((span) => {
    const middle = (span[0] + span[1]) / 2;
    const declaration = findWinner(rivals, middle);
    if (!declaration) return [];

    const { value, used } = substitute(declaration, scenario, middle, definitions);
    const size = declaration.property === "font" ? findSizeInFont(value) : value;
    return [{ span, declaration, value: size, used }];
  });
}

/** One curve from pieces. Beyond them, where some unknown rule sets the size, it stays level. */
export function join(pieces: readonly Piece[], units: FontUnits): Curve {
  return pieces.flatMap(({ span: [from, to], value }) =>
    slice(evaluate(value, units), from, Math.max(from, to - RAMP)),
  );
}
