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
  /** Whether the file does not spell it out as a `min` and a `max`, or in every mode. */
  isDerived?: boolean;
  /** The other values of the token that holds its ends, if one token does. */
  rest?: Entry[];
}

/** A token whose path says which end of a pair it is. */
export interface MarkedEnd {
  entry: Entry;
  /** The word for its end, in any letter case. */
  end: string;
  /** Its path without that word. */
  names: string[];
}

/** The words that mark the two ends, in lower case. */
export type Words = readonly [narrow: string, wide: string];

export const MIN_MAX: Words = ["min", "max"];
export const MOBILE_DESKTOP: Words = ["mobile", "desktop"];

export function isEnd(name: string, words: Words): boolean {
  return words.includes(name.toLowerCase());
}

/** Pairs the ends that have the same names. */
export function pairEnds(marked: readonly MarkedEnd[], words: Words): Candidate[] {
  const groups = new Map<string, { names: string[]; min: Entry[]; max: Entry[] }>();
  for (const { entry, end, names } of marked) {
    const key = JSON.stringify(names);
    const group = groups.get(key) ?? { names, min: [], max: [] };
    group[end.toLowerCase() === words[0] ? "min" : "max"].push(entry);
    groups.set(key, group);
  }

  return Array.from(groups.values(), ({ names, min, max }) => {
    const flaw = findFlaw(min, max, words);
    return { names, ends: [...min, ...max], flaw, isDerived: words !== MIN_MAX };
  });
}

/** Pairs the ends that one token holds. */
export function pairValues(token: Entry, values: Node, words: Words): Candidate[] {
  const { names, path } = token;
  const all = Object.entries(values).map(([end, value]) => {
    return { entry: { ...token, path: `${path}.${end}`, value }, end, names };
  });
  const marked = all.filter(({ end }) => isEnd(end, words));
  const rest = all.flatMap(({ entry, end }) => (isEnd(end, words) || end === "name" ? [] : entry));
  return pairEnds(marked, words).map((pair) => ({ ...pair, rest }));
}

function findFlaw(
  [min, minTwin]: Entry[],
  [max, maxTwin]: Entry[],
  [narrow, wide]: Words,
): string | undefined {
  if (minTwin) return `${min?.path} and ${minTwin.path} are both ${narrow}`;
  if (maxTwin) return `${max?.path} and ${maxTwin.path} are both ${wide}`;
  if (!min) return `${max?.path} has no size named ${narrow} beside it`;
  return max ? undefined : `${min.path} has no size named ${wide} beside it`;
}
