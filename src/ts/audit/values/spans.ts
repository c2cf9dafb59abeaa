/** A width that stands for infinity. A size that grows without end stops here. */
export const FAR = 1_000_000;

/** The widths between two bounds, in px. Whether a bound itself counts makes no difference here. */
export type Span = readonly [from: number, to: number];

/** Spans that do not overlap, narrowest first. */
export type Spans = readonly Span[];

export const EVERY_WIDTH: Spans = [[0, FAR]];

/** The widths that lie in both lists. */
export function intersect(a: Spans, b: Spans): Spans {
  const shared: Span[] = [];
  let [i, j] = [0, 0];
  for (let x = a[i], y = b[j]; x && y; x = a[i], y = b[j]) {
    const from = Math.max(x[0], y[0]);
    const to = Math.min(x[1], y[1]);
    if (from < to) shared.push([from, to]);
    if (x[1] < y[1]) i += 1;
    else j += 1;
  }
  return shared;
}

/** The widths that lie in either list. */
export function unite(a: Spans, b: Spans): Spans {
  return invert(intersect(invert(a), invert(b)));
}

/** The widths that lie outside a list. */
export function invert(spans: Spans): Spans {
  const starts = [0, ...spans.map(([, to]) => to)];
  return starts
    .map((from, index): Span => [from, spans[index]?.[0] ?? FAR])
    .filter(([from, to]) => from < to);
}

/** The index of the first item that lies beyond a width, in a list that is in order of width. */
export function findBeyond<T>(
  items: readonly T[],
  width: number,
  widthOf: (item: T) => number,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const item = items[middle];
    if (item !== undefined && widthOf(item) <= width) low = middle + 1;
    else high = middle;
  }
  return low;
}
