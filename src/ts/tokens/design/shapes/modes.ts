// gap.s in the file of each mode
import { WIDTHS_GROUP } from "../entries.js";
import type { DesignSet } from "../entries.js";
import type { Candidate } from "./candidate.js";

export function readModes(sets: readonly DesignSet[]): Candidate[] {
  const paths = new Set(sets.flatMap(({ byPath }) => [...byPath.keys()]));
  for (const width of ["minWidth", "maxWidth"]) paths.delete(`${WIDTHS_GROUP}.${width}`);

  return Array.from(paths, (path) => {
    const ends = sets.flatMap(({ byPath }) => byPath.get(path) ?? []);
    const lacking = sets.find(({ byPath }) => !byPath.has(path));
    const flaw = lacking && `${path} has no size to pair with in ${lacking.label}`;
    return { names: ends[0]?.names ?? [], ends, flaw };
  });
}
