// gap.min.s and gap.max.s
import type { DesignSet } from "../entries.js";
import { keepsSets } from "../sets.js";
import { isEnd, MIN_MAX, pairEnds } from "./candidate.js";
import type { Candidate, Words } from "./candidate.js";

export function readBranches(set: DesignSet, words: Words): Candidate[] {
  // Sets named Mobile and Desktop each have their own aliases, so they must be read as modes.
  const first = words !== MIN_MAX && keepsSets(set) ? 1 : 0;
  const marked = set.entries.flatMap((entry) => {
    const index = entry.names.slice(0, -1).findLastIndex((name) => isEnd(name, words));
    const end = index >= first && entry.names[index];
    return end ? { entry, end, names: entry.names.toSpliced(index, 1) } : [];
  });
  return pairEnds(marked, words);
}
