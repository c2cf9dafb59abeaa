// The ways that teams keep the ends of a size. A new way is one more reader in this list.
import type { DesignSet, Entry } from "../entries.js";
import { readBranches } from "./branches.js";
import type { Candidate } from "./candidate.js";
import { readItems } from "./items.js";
import { readModes } from "./modes.js";
import { readSiblings } from "./siblings.js";
import { readSuffixes } from "./suffixes.js";
import { readSugarcube } from "./sugarcube.js";

const ADDED_SHAPES = [readBranches, readSuffixes, readSugarcube, readItems];

export interface Found extends Candidate {
  /** Whether every release has read this shape. */
  isOriginalShape: boolean;
}

/** What may be fluid sizes in one file, or in a file for each mode. */
export function findCandidates(sets: readonly DesignSet[]): Found[] {
  const [set, second] = sets;
  if (!set || second) return mark(readModes(sets), true);
  const added = ADDED_SHAPES.flatMap((read) => read(set));
  return dropOverlaps([...mark(readSiblings(set), true), ...mark(added, false)]);
}

function mark(candidates: readonly Candidate[], isOriginalShape: boolean): Found[] {
  return candidates.map((candidate) => ({ ...candidate, isOriginalShape }));
}

/** A token serves once: in the first whole pair that has it, or else in the first flawed one. */
function dropOverlaps(all: readonly Found[]): Found[] {
  const used = new Set<Entry>();
  return [...all.filter(({ flaw }) => !flaw), ...all.filter(({ flaw }) => flaw)].filter(
    ({ ends }) => {
      if (ends.some((end) => used.has(end))) return false;
      for (const end of ends) used.add(end);
      return true;
    },
  );
}
