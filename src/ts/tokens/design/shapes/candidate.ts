import type { Entry, Node } from "../entries.js";

/** Tokens that may be one fluid size. Every shape gives a list of these, and judges no value. */
export interface Candidate {
  /** The path that it is named after. */
  names: string[];
  /** Its tokens, narrowest first. */
  ends: Entry[];
  /** Why these do not make a pair, such as a missing end. It starts with a path. */
  flaw?: string;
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
  const groups = new Map<string, MarkedEnd[]>();
  for (const item of marked) {
    const key = JSON.stringify(item.names);
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }

  return [...groups.values()].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const [min = [], max = []] = ["min", "max"].map((end) =>
      group.filter((item) => item.end.toLowerCase() === end).map(({ entry }) => entry),
    );
    const flaw = findFlaw("min", min, "max") ?? findFlaw("max", max, "min");
    return { names: first.names, ends: [...min, ...max], ...(flaw && { flaw }) };

    function findFlaw(end: string, [one, twin]: Entry[], other: string): string | undefined {
      if (one && twin) return `${one.path} and ${twin.path} are both ${end}`;
      return one && group.length === 1
        ? `${one.path} has no size named ${other} beside it`
        : undefined;
    }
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
