// The ways that teams keep the ends of a size. A new way is one more reader in this list.
import type { Entry } from "../entries.js";
import type { OpenSource } from "../sets.js";
import { readBranches } from "./branches.js";
import { MIN_MAX, MOBILE_DESKTOP } from "./candidate.js";
import type { Candidate } from "./candidate.js";
import { readItems } from "./items.js";
import { readModes } from "./modes.js";
import { readSiblings } from "./siblings.js";
import { readSuffixes } from "./suffixes.js";
import { readSugarcube } from "./sugarcube.js";

/** In order of precedence. */
const SHAPES = [readSiblings, readBranches, readSuffixes, readSugarcube, readItems];

export interface Found extends Candidate {
  /** Its shape's place in that order. Modes share the first place. */
  shape: number;
}

/** What may be fluid sizes in one file, or in a file for each mode. */
export function findCandidates(source: OpenSource): Found[] {
  const [set, second] = source.sets;
  const lists =
    !set || second
      ? [readModes(source)]
      : [MIN_MAX, MOBILE_DESKTOP].flatMap((words) => SHAPES.map((read) => read(set, words)));
  return dropOverlaps(lists.flatMap((list, shape) => list.map((found) => ({ ...found, shape }))));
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
