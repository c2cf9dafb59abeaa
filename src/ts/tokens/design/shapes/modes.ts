// gap.s in the file of each mode, or in a shared set with an alias that each mode fills in
import { WIDTHS_GROUP } from "../entries.js";
import type { DesignSet, Entry } from "../entries.js";
import type { OpenSource } from "../sets.js";
import type { Candidate } from "./candidate.js";

export function readModes({ sets, others, widths, resolve }: OpenSource): Candidate[] {
  const tokens = new Map<string, Entry>();
  for (const { entries } of [...sets, ...others]) {
    for (const entry of entries) if (!tokens.has(entry.path)) tokens.set(entry.path, entry);
  }
  for (const width of ["minWidth", "maxWidth"]) tokens.delete(`${WIDTHS_GROUP}.${width}`);

  return [...tokens.values()].flatMap((token): Candidate | [] => {
    const { names, path } = token;
    const lacking = sets.find(({ byPath }) => !byPath.has(path));
    const ends = sets.map((set) => set.byPath.get(path) ?? borrow(token, set));
    if (!lacking) return { names, ends, flaw: undefined };

    const derived = { names, ends, flaw: undefined, isDerived: true };
    if (!sets.includes(token.set)) return ends.some((end) => resolve(end).usesMode) ? derived : [];
    if (widths && token.set === sets[0]) return derived;
    const flaw = `${path} has no size to pair with in ${lacking.label}`;
    return { names, ends: sets.flatMap(({ byPath }) => byPath.get(path) ?? []), flaw };
  });
}

/** A token as a mode that lacks it sees it: through an alias. */
function borrow(token: Entry, set: DesignSet): Entry {
  return { ...token, set, value: `{${token.path}}`, ownType: undefined };
}
