import type { Entry, Node } from "../entries.js";

/** Tokens that may be one fluid size. Every shape gives a list of these, and judges no value. */
export interface Candidate {
  /** The path that it is named after. */
  names: string[];
  /** Its tokens, narrowest first. */
  ends: Entry[];
  /** Why these do not make a pair, such as a missing end. It starts with a path. */
  flaw: string | undefined;
  /** What this package noted beside the pair when it wrote the file. */
  notes?: Node;
}

/** A token whose path says which end of a pair it is. */
export interface MarkedEnd {
  entry: Entry;
  /** `min` or `max`, in any letter case. */
  end: string;
  /** Its path without that word. */
  names: string[];
}

export const END = /^(?:min|max)$/i;

/** Pairs the ends that have the same names. */
export function pairEnds(marked: readonly MarkedEnd[]): Candidate[] {
  const groups = new Map<string, { names: string[]; min: Entry[]; max: Entry[] }>();
  for (const { entry, end, names } of marked) {
    const key = JSON.stringify(names);
    const group = groups.get(key) ?? { names, min: [], max: [] };
    group[end.toLowerCase() === "min" ? "min" : "max"].push(entry);
    groups.set(key, group);
  }

  return Array.from(groups.values(), ({ names, min, max }) => {
    return { names, ends: [...min, ...max], flaw: findFlaw(min, max) };
  });
}

/** Pairs the `min` and `max` that one token holds. */
export function pairValues(token: Entry, values: Node): Candidate[] {
  const { names, path } = token;
  const given = Object.entries(values).filter(([key]) => END.test(key));
  return pairEnds(
    given.map(([end, value]) => ({
      entry: { ...token, path: `${path}.${end}`, value },
      end,
      names,
    })),
  );
}

function findFlaw([min, minTwin]: Entry[], [max, maxTwin]: Entry[]): string | undefined {
  if (minTwin) return `${min?.path} and ${minTwin.path} are both min`;
  if (maxTwin) return `${max?.path} and ${maxTwin.path} are both max`;
  if (!min) return `${max?.path} has no size named min beside it`;
  return max ? undefined : `${min.path} has no size named max beside it`;
}
