// Opens the files and sets that a source names, and says where their aliases look.
import { FluidFadeError, isMap } from "../../core.js";
import { createResolver } from "./aliases.js";
import type { Resolver } from "./aliases.js";
import { readSet } from "./entries.js";
import type { DesignSet } from "./entries.js";
import type { Address, Source } from "./sources.js";

interface DesignFile {
  whole: DesignSet;
  /** Each top-level key as a set, if the file is one that keeps sets. */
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
  const listOthers = ({ file }: DesignSet): DesignSet[] =>
    [...openFile(file).sets.values()].filter((set) => !modes.has(set));

  return sources.map((source) => {
    const shared = source.shared.map(open).flatMap((set) => [set, ...listOthers(set)]);
    // The whole file comes last, for an alias or a $ref that starts with a set's name.
    const resolve = createResolver((set) => [
      set,
      ...listOthers(set),
      ...shared,
      openFile(set.file).whole,
    ]);
    return { ...source, sets: source.addresses.map(open), resolve };
  });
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
  const sets = new Map<string, DesignSet>();
  for (const [name, node] of isSplit || keepsSets(whole) ? Object.entries(root) : []) {
    if (isMap(node) && !name.startsWith("$"))
      sets.set(name, readSet(path, `${path}#${name}`, node));
  }
  return { whole, sets };
}
