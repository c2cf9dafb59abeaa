// gap.s-min and gap.s-max. The dash may be a space or an underscore, or give way to a capital.
import type { DesignSet } from "../entries.js";
import { pairEnds } from "./candidate.js";
import type { Candidate } from "./candidate.js";

const SUFFIX = /^(.+?)(?:[-_ ]|(?=M[a-z]))([Mm](?:in|ax)|MIN|MAX)$/;

export function readSuffixes({ entries }: DesignSet): Candidate[] {
  return pairEnds(
    entries.flatMap((entry) => {
      const [, stem = "", end] = SUFFIX.exec(entry.names.at(-1) ?? "") ?? [];
      return end ? { entry, end, names: [...entry.names.slice(0, -1), stem] } : [];
    }),
  );
}
