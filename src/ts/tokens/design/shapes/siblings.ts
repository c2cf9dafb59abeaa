// gap.s.min and gap.s.max
import { readExtension } from "../entries.js";
import type { DesignSet, Entry, Node } from "../entries.js";
import { END, pairEnds } from "./candidate.js";
import type { Candidate } from "./candidate.js";

export function readSiblings({ entries }: DesignSet): Candidate[] {
  const groups = new Map<Node, Entry[]>();
  for (const entry of entries) {
    if (!groups.has(entry.group)) groups.set(entry.group, []);
    groups.get(entry.group)?.push(entry);
  }

  return [...groups].flatMap(([group, members]) => {
    const marked = members.map((entry) => {
      return { entry, end: entry.names.at(-1) ?? "", names: entry.names.slice(0, -1) };
    });
    const [pair] = pairEnds(marked.filter(({ end }) => END.test(end)));
    return pair ? { ...pair, notes: readExtension(group) } : [];
  });
}
