// Opens the files and sets that a source names, and says where their aliases look.
import { FluidFadeError, isMap } from "../../core.js";
import { createResolver } from "./aliases.js";
import type { Resolved, Resolver } from "./aliases.js";
import { readSet } from "./entries.js";
import type { DesignSet, Entry } from "./entries.js";
import type { Address, Source } from "./sources.js";

interface DesignFile {
  whole: DesignSet;
  /** Each top-level key as a set, in the order that they apply, if the file keeps sets. */
  sets: Map<string, DesignSet>;
}

export interface OpenSource extends Source {
  /** What each address leads to. */
  sets: DesignSet[];
  resolve: Resolver;
}

/** `roots` has the parsed JSON of each file that the sources name. */
export function openSources(
  sources: readonly Source[],
  roots: ReadonlyMap<string, unknown>,
): OpenSource[] {
  const named = sources.flatMap(({ addresses, shared }) => [...addresses, ...shared]);
  const split = new Set(named.filter(({ set }) => set !== undefined).map(({ path }) => path));
  const files = new Map<string, DesignFile>();

  function openFile(path: string): DesignFile {
    const file = files.get(path) ?? readFile(path, roots.get(path), split.has(path));
    files.set(path, file);
    return file;
  }

  function open({ path, set }: Address): DesignSet {
    const { whole, sets } = openFile(path);
    const found = set === undefined ? whole : sets.get(set);
    if (found) return found;
    throw new FluidFadeError(
      `${path} has no set "${set}". Its sets are ${listSets(whole) || "none"}.`,
    );
  }

  const modes = new Set(
    sources.flatMap(({ addresses }) => (addresses[1] ? addresses.map(open) : [])),
  );

  /** An alias looks in the mode, then in its file, then in the shared files. Later sets win. */
  function openMode(mode: DesignSet, shared: readonly DesignSet[]): Resolver {
    const lastFirst = shared.toReversed();
    const places = [...new Set([mode, ...lastFirst].map(({ file }) => file))].map((path) => {
      const { whole, sets } = openFile(path);
      const chosen = lastFirst.filter(({ file }) => file === path);
      const others = [...sets.values()].filter((set) => !modes.has(set)).toReversed();
      // The whole file comes last, for an alias or a $ref that starts with a set's name.
      return [chosen, others, [whole]];
    });
    return createResolver((path) => {
      const own = mode.byPath.get(path);
      return own ? [own] : places.flatMap((groups) => findInFirst(groups, path));
    });
  }

  return sources.map((source) => {
    const [sets, shared] = [source.addresses.map(open), source.shared.map(open)];
    const resolvers = new Map<DesignSet, Resolver>();
    function resolve(entry: Entry): Resolved {
      const resolver = resolvers.get(entry.set) ?? openMode(entry.set, shared);
      resolvers.set(entry.set, resolver);
      return resolver(entry);
    }
    return { ...source, sets, resolve };
  });
}

/** The tokens at a path, from the first group of sets that has any. */
function findInFirst(groups: readonly DesignSet[][], path: string): Entry[] {
  const found = groups.map((sets) => sets.flatMap(({ byPath }) => byPath.get(path) ?? []));
  return found.find((entries) => entries.length > 0) ?? [];
}

/** Whether Tokens Studio wrote a file, with a set under each top-level key. */
export function keepsSets({ root }: DesignSet): boolean {
  return "$themes" in root || "$metadata" in root;
}

/** The names of a file's sets, for a message. */
export function listSets({ root }: DesignSet): string {
  const names = Object.keys(root).filter((key) => !key.startsWith("$") && isMap(root[key]));
  return names.map((name) => `"${name}"`).join(", ");
}

function readFile(path: string, root: unknown, isSplit: boolean): DesignFile {
  if (!isMap(root)) throw new FluidFadeError(`${path} must hold an object of design tokens.`);
  const whole = readSet(path, path, root);
  const order = isMap(root.$metadata) ? [root.$metadata.tokenSetOrder].flat().map(String) : [];
  const sets = new Map<string, DesignSet>();
  for (const name of isSplit || keepsSets(whole) ? new Set([...order, ...Object.keys(root)]) : []) {
    const node = root[name];
    if (isMap(node) && !name.startsWith("$"))
      sets.set(name, readSet(path, `${path}#${name}`, node));
  }
  return { whole, sets };
}
