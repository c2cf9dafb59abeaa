// gap.s, with $extensions["sh.sugarcube"].fluid holding min and max
import { isMap } from "../../../core.js";
import { readExtension } from "../entries.js";
import type { DesignSet } from "../entries.js";
import { pairValues } from "./candidate.js";
import type { Candidate, Words } from "./candidate.js";

export function readSugarcube({ entries }: DesignSet, words: Words): Candidate[] {
  return entries.flatMap((entry) => {
    const { fluid } = readExtension(entry.node, "sh.sugarcube");
    return isMap(fluid) ? pairValues(entry, fluid, words) : [];
  });
}
