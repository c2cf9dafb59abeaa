// Which declaration a browser picks, at each width.
import { addTo } from "../maps.js";
import { EVERY_WIDTH, FAR, intersect, invert } from "../values/spans.js";
import type { Span } from "../values/spans.js";
import type { Surroundings } from "./conditions.js";
import type { Declaration } from "./declarations.js";
import type { Selector } from "./selectors.js";

/** Declarations of one property for one selector, the strongest first. */
export type Rivals = readonly Declaration[];

/** A span of widths, and the declaration that wins there, if any applies. */
export interface Turn {
  span: Span;
  winner: Declaration | undefined;
}

/** A declaration, and the one of its selectors that matches an element. */
export interface Match extends Selector {
  declaration: Declaration;
}

/** Sorts one property's declarations by sheet and selector. */
export function groupRivals(
  declarations: readonly Declaration[],
): { sheet: number; selector: string; rivals: Rivals }[] {
  const groups = new Map<string, Match[]>();
  for (const declaration of declarations) {
    for (const selector of declaration.selectors) {
      addTo(groups, `${declaration.sheet} ${selector.name}`, { declaration, ...selector });
    }
  }

  return Array.from(groups.values(), (group) => {
    const sorted = group.toSorted(strongestFirst);
    const rivals = [...new Set(sorted.map(({ declaration }) => declaration))];
    return { sheet: rivals[0]?.sheet ?? 0, selector: group[0]?.name ?? "", rivals };
  });
}

/** The order of the cascade. That of separate sheets is unknown, so they may tie. */
export function strongestFirst(first: Match, second: Match): number {
  const [a, b] = [first.declaration, second.declaration];
  // !important turns the order of layers around.
  return (
    Number(b.node.important === true) - Number(a.node.important === true) ||
    (b.layer.rank - a.layer.rank) * (a.node.important ? -1 : 1) ||
    second.specificity - first.specificity ||
    (a.sheet === b.sheet ? b.order - a.order : 0)
  );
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
