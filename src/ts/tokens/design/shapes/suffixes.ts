// gap.s-min and gap.s-max. The dash may be a space or an underscore, or give way to a capital.
import type { DesignSet } from "../entries.js";
import { isEnd, pairEnds } from "./candidate.js";
import type { Candidate, Words } from "./candidate.js";

const SUFFIX = /^(.+?)(?:[-_ ]|(?=[A-Z][a-z]))([A-Za-z][a-z]+|[A-Z]+)$/;

export function readSuffixes({ entries }: DesignSet, words: Words): Candidate[] {
  const marked = entries.flatMap((entry) => {
    const [, stem = "", end = ""] = SUFFIX.exec(entry.names.at(-1) ?? "") ?? [];
    return isEnd(end, words) ? { entry, end, names: [...entry.names.slice(0, -1), stem] } : [];
  });
  return pairEnds(marked, words);
}
