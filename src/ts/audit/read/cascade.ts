// Which declaration a browser picks, at each width.
import { addTo } from "../maps.js";
import { EVERY_WIDTH, FAR, intersect, invert } from "../values/spans.js";
import type { Span } from "../values/spans.js";
import type { Surroundings } from "./conditions.js";
import type { Declaration } from "./declarations.js";

/** Declarations of one property for one selector, the strongest first. */
export type Rivals = readonly Declaration[];

/** A span of widths, and the declaration that wins there, if any applies. */
export interface Turn {
  span: Span;
  winner: Declaration | undefined;
}

/** Sorts one property's declarations, given in source order, by sheet and selector. */
export function groupRivals(
  declarations: readonly Declaration[],
): { sheet: number; selector: string; rivals: Rivals }[] {
  const entries = new Map<string, { declaration: Declaration; name: string; rank: number[] }[]>();
  for (const [order, declaration] of declarations.entries()) {
    const { node, layer, sheet, selectors } = declaration;
    // !important turns the order of layers around.
    const strength = node.important ? [1, -layer.rank] : [0, layer.rank];
    for (const { name, specificity } of selectors) {
      const rank = [...strength, specificity, order];
      addTo(entries, `${sheet} ${name}`, { declaration, name, rank });
    }
  }

  return Array.from(entries.values(), (group) => {
    const sorted = group.toSorted((a, b) => compareRanks(b.rank, a.rank));
    const rivals = [...new Set(sorted.map(({ declaration }) => declaration))];
    return { sheet: rivals[0]?.sheet ?? 0, selector: group[0]?.name ?? "", rivals };
  });
}

/** Cuts all widths into turns, narrowest first. */
export function listTurns(rivals: Rivals, surroundings: Surroundings): Turn[] {
  const [first] = rivals;
  if (first?.conditions.length === 0) return [{ span: [0, FAR], winner: first }];

  const turns: Turn[] = [];
  let open = EVERY_WIDTH;
  for (const winner of rivals) {
    const won = winner.conditions.reduce(
      (spans, { findSpans }) => intersect(spans, findSpans(surroundings)),
      open,
    );
    for (const span of won) turns.push({ span, winner });
    open = intersect(open, invert(won));
  }
  for (const span of open) turns.push({ span, winner: undefined });
  return turns.toSorted((a, b) => a.span[0] - b.span[0]);
}

function compareRanks(a: readonly number[], b: readonly number[]): number {
  return a.map((value, index) => value - (b[index] ?? 0)).find((gap) => gap !== 0) ?? 0;
}
