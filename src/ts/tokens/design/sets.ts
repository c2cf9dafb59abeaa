// Opens the files and sets that a source names, and says where their aliases look.
import { DEFAULTS, FluidFadeError, isMap, readRootFontSize, suggest } from "../../core.js";
import { abridge } from "../config/names.js";
import { createResolver } from "./aliases.js";
import type { Resolved, Resolver } from "./aliases.js";
import { readExtension, readSet } from "./entries.js";
import type { DesignSet, Entry, Node } from "./entries.js";
import type { Address, Source } from "./sources.js";

interface DesignFile {
  whole: DesignSet;
  /** Each top-level key as a set, in the order that they apply, if the file keeps sets. */
  sets: Map<string, DesignSet>;
}

export interface OpenSource extends Source {
  /** What each address leads to. */
  sets: DesignSet[];
  /** The sets and files that its aliases may also read, and that no source has as a mode. */
  others: DesignSet[];
  resolve: Resolver;
}

/** `roots` has the parsed JSON of each file that the sources name. */
export function openSources(
  sources: readonly Source[],
  roots: ReadonlyMap<string, unknown>,
  givenRootFontSize: unknown,
): OpenSource[] {
  const named = sources.flatMap(({ addresses, shared }) => [...addresses, ...shared]);
  const files = new Map<string, DesignFile>();

  function openFile(path: string): DesignFile {
    const names = named.flatMap((address) => (address.path === path ? (address.set ?? []) : []));
    const file = files.get(path) ?? readFile(path, roots.get(path), names);
    files.set(path, file);
    return file;
  }

  function open({ path, set }: Address): DesignSet {
    const { whole, sets } = openFile(path);
    const found = set === undefined ? whole : sets.get(set);
    if (found) return found;
    const meant = suggest(set ?? "", [...sets.keys()]);
    const hint = meant ? `Did you mean "${meant}"?` : `Its sets are ${listSets(whole) || "none"}.`;
    throw new FluidFadeError(`${path} has no set "${set}". ${hint}`);
  }

  const modes = new Set(
    sources.flatMap(({ addresses }) => (addresses[1] ? addresses.map(open) : [])),
  );
  const listOthers = (path: string): DesignSet[] =>
    [...openFile(path).sets.values()].filter((set) => !modes.has(set));

  // Maths that mixes px and rem needs this setting before the others are read.
  const noted = sources.flatMap(({ addresses: [first] }) => (first ? open(first) : []));
  const giver = noted.find(({ root }) => readExtension(root).rootFontSize);
  const size = givenRootFontSize ?? (giver && readExtension(giver.root).rootFontSize);
  const rootFontSize = readRootFontSize(
    giver?.label ?? "",
    "rootFontSize",
    size ?? DEFAULTS.rootFontSize,
  );

  /** An alias looks in the mode, then in its file, then in the shared files. Later sets win. */
  function openMode(mode: DesignSet, source: Source): Resolver {
    const [sets, shared] = [source.addresses.map(open), source.shared.map(open)];
    const lastFirst = shared.toReversed();
    const paths = [...new Set([mode, ...lastFirst].map(({ file }) => file))];
    const places = paths.map((path) => {
      const chosen = lastFirst.filter(({ file }) => file === path);
      const others = listOthers(path).filter(({ isDisabled }) => !isDisabled);
      // The whole file comes last, for an alias or a $ref that starts with a set's name.
      return [chosen, others.toReversed(), [openFile(path).whole]];
    });
    // In `modes`, a wider mode may hold only what changes.
    const narrower = source.widths ? sets.slice(0, Math.max(sets.indexOf(mode), 0)) : [];
    places.push(narrower.toReversed().map((set) => [set]));
    const disabled = paths.flatMap((path) => listOthers(path).toReversed());

    function lookUp(path: string): Entry[] {
      const own = mode.byPath.get(path);
      const found = own ? [own] : places.flatMap((groups) => findInFirst(groups, path));
      return found.length > 0 ? found : findInFirst([disabled], path);
    }
    return createResolver({ lookUp, modes: sets, rootFontSize });
  }

  return sources.map((source) => {
    const [sets, shared] = [source.addresses.map(open), source.shared.map(open)];
    const resolvers = new Map<DesignSet, Resolver>();
    function resolve(entry: Entry): Resolved {
      const resolver = resolvers.get(entry.set) ?? openMode(entry.set, source);
      resolvers.set(entry.set, resolver);
      return resolver(entry);
    }
    const inFiles = [...sets, ...shared].flatMap(({ file }) => listOthers(file));
    const plain = shared.filter((set) => !modes.has(set) && openFile(set.file).sets.size === 0);
    const others = [...new Set([...inFiles, ...plain])].filter(({ isDisabled }) => !isDisabled);
    return { ...source, sets, others, resolve };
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
  return abridge(
    names.map((name) => `"${name}"`),
    6,
  );
}

/** `named` are the sets that the config names. */
function readFile(path: string, root: unknown, named: readonly string[]): DesignFile {
  if (!isMap(root)) throw new FluidFadeError(`${path} must hold an object of design tokens.`);
  const whole = readSet(path, path, root);
  const order = isMap(root.$metadata) ? [root.$metadata.tokenSetOrder].flat().map(String) : [];
  const sets = new Map<string, DesignSet>();
  const hasSets = named.length > 0 || keepsSets(whole);
  for (const name of hasSets ? new Set([...order, ...Object.keys(root)]) : []) {
    const node = root[name];
    if (!isMap(node) || name.startsWith("$")) continue;
    const set = readSet(path, `${path}#${name}`, node);
    set.isDisabled = !named.includes(name) && isInNoTheme(root, name);
    sets.set(name, set);
  }
  return { whole, sets };
}

/** Tokens Studio marks a set as disabled in a theme, or leaves it out of the theme's list. */
function isInNoTheme({ $themes }: Node, name: string): boolean {
  const themes = Array.isArray($themes) ? $themes.filter(isMap) : [];
  const lists = themes.map(({ selectedTokenSets }) => selectedTokenSets).filter(isMap);
  return lists.length > 0 && lists.every((list) => (list[name] ?? "disabled") === "disabled");
}
