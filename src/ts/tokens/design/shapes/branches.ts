// gap.min.s and gap.max.s
import type { DesignSet } from "../entries.js";
import { END, pairEnds } from "./candidate.js";
import type { Candidate } from "./candidate.js";

export function readBranches({ entries }: DesignSet): Candidate[] {
  return pairEnds(
    entries.flatMap((entry) => {
      const index = entry.names.slice(0, -1).findLastIndex((name) => END.test(name));
      const end = entry.names[index];
      return end ? { entry, end, names: entry.names.toSpliced(index, 1) } : [];
    }),
  );
}
