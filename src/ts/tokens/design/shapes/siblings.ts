// gap.s.min and gap.s.max
import { readExtension } from "../entries.js";
import type { DesignSet, Entry, Node } from "../entries.js";
import { isEnd, pairEnds } from "./candidate.js";
import type { Candidate, Words } from "./candidate.js";

export function readSiblings({ entries }: DesignSet, words: Words): Candidate[] {
  const groups = new Map<Node, Entry[]>();
  for (const entry of entries) {
    if (!groups.has(entry.group)) groups.set(entry.group, []);
    groups.get(entry.group)?.push(entry);
  }

  return [...groups].flatMap(([group, members]) => {
    const marked = members.map((entry) => {
      return { entry, end: entry.names.at(-1) ?? "", names: entry.names.slice(0, -1) };
    });
    const ends = marked.filter(({ end }) => isEnd(end, words));
    const [pair] = pairEnds(ends, words);
    return pair ? { ...pair, notes: readExtension(group) } : [];
  });
}
