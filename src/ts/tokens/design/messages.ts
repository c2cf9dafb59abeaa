// What the user hears of the design tokens that did not come out.
import type { Design } from "./read.js";
import { keepsSets, listSets } from "./sets.js";
import type { Problem } from "./sizes.js";

export function explainLeftOut({ label, cause }: Problem): string {
  return `left out a token in ${label}: ${cause}.`;
}

/** What a source holds in place of pairs, and the key that would help. */
export function explainEmpty({ source: { sets, skip }, label }: Design): string {
  const [first, second] = sets;
  const count = first?.entries.length ?? 0;
  const subject = second ? `${sets.map((set) => set.label).join(" and ")} give` : `${label} gives`;
  const found = `${subject} no pair of sizes, from ${count} token${count === 1 ? "" : "s"}.`;

  if (skip.length > 0) return `${found} Check that "skip" does not leave out too much.`;
  if (first && keepsSets(first)) {
    return `${found} Its sets are ${listSets(first)}. Name them as FILE#Set in "min" and "max", or in "modes".`;
  }
  if (count === 0)
    return `${found} A token needs a "$value" or a "value", and a list needs "items".`;
  return second
    ? `${found} If aliases lead to another file, add it to "shared".`
    : `${found} If each mode has a file, set designTokens to { "min": FILE, "max": FILE }. For a set in a file, write FILE#Set.`;
}
