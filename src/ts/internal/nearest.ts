/** The candidate that takes the fewest edits to reach from a word. The first wins a tie. */
export function nearest(word: string, candidates: Iterable<string>): string {
  let best = "";
  let fewest = Infinity;
  for (const candidate of candidates) {
    const edits = countEdits(word.toLowerCase(), candidate.toLowerCase());
    if (edits < fewest) {
      best = candidate;
      fewest = edits;
    }
  }
  return best;
}

/** The nearest candidate, if it is close enough that the word may be a slip for it. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const best = nearest(word, candidates);
  const edits = countEdits(word.toLowerCase(), best.toLowerCase());
  return edits <= Math.ceil(best.length / 3) ? best : undefined;
}

/** Levenshtein distance, one row of its table at a time. */
function countEdits(from: string, to: string): number {
  let row = Array.from(to, (_, index) => index + 1);
  let start = 0;
  let left = to.length;
  for (const letter of from) {
    let diagonal = start++;
    left = start;
    row = row.map((above, index) => {
      left = Math.min(above + 1, left + 1, diagonal + (letter === to[index] ? 0 : 1));
      diagonal = above;
      return left;
    });
  }
  return left;
}
