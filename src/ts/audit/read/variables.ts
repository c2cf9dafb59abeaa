// Where custom properties are set. A file may have thousands, so each is sorted out on first use.
import { addTo, obtain } from "../maps.js";
import { groupCandidates } from "./cascade.js";
import type { Candidates } from "./cascade.js";
import type { Contents, Declaration, Registration } from "./declarations.js";

/** One property's declarations: by selector, and then by sheet. */
export type Setters = ReadonlyMap<string, ReadonlyMap<number, Candidates>>;

export interface Variables {
  /** By name, in source order. */
  definitions: ReadonlyMap<string, readonly Declaration[]>;
  registrations: ReadonlyMap<string, Registration>;
  findSetters: (name: string) => Setters;
  /** The name of every property that some values can reach through var(). */
  findReachable: (values: readonly string[]) => Set<string>;
}

/** These leave a property as it was. */
const INHERITS = /^(?:inherit|unset|revert|revert-layer)$/i;

export function indexVariables({ declarations, registrations }: Contents): Variables {
  const definitions = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    const { property, value } = declaration;
    if (property.startsWith("--") && !INHERITS.test(value))
      addTo(definitions, property, declaration);
  }
  const setters = new Map<string, Setters>();
  const uses = new Map<string, Set<string>>();

  function groupSetters(name: string): Setters {
    const found = new Map<string, Map<number, Candidates>>();
    for (const { selector, sheet, candidates } of groupCandidates(definitions.get(name) ?? [])) {
      obtain(found, selector, () => new Map()).set(sheet, candidates);
    }
    return found;
  }

  return {
    definitions,
    registrations,
    findSetters: (name) => obtain(setters, name, () => groupSetters(name)),
    findReachable(values) {
      const names = listNames(values);
      for (const name of names) {
        const find = (): Set<string> => listNames(definitions.get(name)?.map(({ value }) => value));
        for (const next of obtain(uses, name, find)) names.add(next);
      }
      return names;
    },
  };
}

function listNames(values: readonly string[] = []): Set<string> {
  return new Set(values.flatMap((value) => value.match(/--[^\s,()]+/g) ?? []));
}
