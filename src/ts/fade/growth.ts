// A scroll fade grows with the distance that is hidden past its edge, up to its size.
//
// That distance sets a limit, and the fade is the lesser of its size and the limit. The limit starts
// out equal to the distance, then curves up to infinity at the end of the range. So a fade of any
// size is whole by then, the runtime never needs that size, and further scrolling changes nothing.

/** In px. */
export const GROWTH_RANGE = 96;

/** An edge's depth, as CSS. */
export function formatDepth(edge: string, limit: string): string {
  return `min(var(--fade-size-${edge}, var(--_ff-size)), ${limit})`;
}

/** The limit as CSS, where `share` is how much of the range is hidden, from 0 to 1. */
export function formatGrowthLimit(share: string): string {
  return `${GROWTH_RANGE}px * ${share} / (1.001 - ${share} * ${share})`;
}

/** The same limit in px. Only the runtime has a use for this. */
export function limitGrowth(hidden: number): number {
  const share = hidden / GROWTH_RANGE;
  return share < 1 ? hidden / (1 - share * share) : Infinity;
}
