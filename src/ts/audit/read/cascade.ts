// Which declaration a browser picks, at each width.
import { addTo } from "../maps.js";
import { EVERY_WIDTH, intersect, invert } from "../values/spans.js";
import type { Span } from "../values/spans.js";
import type { Surroundings } from "./conditions.js";
import type { Declaration } from "./declarations.js";
import type { Selector } from "./selectors.js";

/** Declarations of one property for one selector, the strongest first. */
export type Candidates = readonly Declaration[];

/** A span of widths, and the declaration that wins there, if any applies. */
export interface Winner {
  span: Span;
  declaration: Declaration | undefined;
}

/** A declaration, and the one of its selectors that matches an element. */
export interface Match extends Selector {
  declaration: Declaration;
}

/** Sorts one property's declarations by sheet and selector. */
export function groupCandidates(
  declarations: readonly Declaration[],
): { sheet: number; selector: string; candidates: Candidates }[] {
  const groups = new Map<string, Match[]>();
  for (const declaration of declarations) {
    for (const selector of declaration.selectors) {
      addTo(groups, `${declaration.sheet} ${selector.name}`, { declaration, ...selector });
    }
  }

  return Array.from(groups.values(), (group) => {
    const sorted = group.toSorted(strongestFirst);
    const candidates = [...new Set(sorted.map(({ declaration }) => declaration))];
    return { sheet: candidates[0]?.sheet ?? 0, selector: group[0]?.name ?? "", candidates };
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

/** The winner at every width, narrowest first. */
export function listWinners(candidates: Candidates, surroundings: Surroundings): Winner[] {
  const winners: Winner[] = [];
  let open = EVERY_WIDTH;
  for (const declaration of candidates) {
    const won = declaration.conditions.reduce(
      (spans, { findSpans }) => intersect(spans, findSpans(surroundings)),
      open,
    );
    for (const span of won) winners.push({ span, declaration });
    open = intersect(open, invert(won));
  }
  for (const span of open) winners.push({ span, declaration: undefined });
  return winners.toSorted((a, b) => a.span[0] - b.span[0]);
}
