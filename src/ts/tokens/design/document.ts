// A file in the Design Tokens Community Group's format, as a flat list of tokens.
import { FluidFadeError, isMap } from "../../core.js";
import { parseJson } from "../files/json.js";
import type { TextFile } from "../files/text-file.js";

/** The key under `$extensions` that holds what the format itself cannot say. */
export const EXTENSION = "fluid-fade";

/** The group whose tokens `minWidth` and `maxWidth` are the file's widths. */
export const WIDTHS_GROUP = "fluid";

type Node = Record<string, unknown>;

/** A token of any type, as the file has it. */
export interface Entry {
  /** The names of its groups, then its own. */
  names: string[];
  /** The names joined by dots, as in an alias. */
  path: string;
  /** Its own `$type`, or else the nearest group's. */
  type: unknown;
  value: unknown;
  /** What Figma limits it to, such as `FONT_SIZE`, if that is one thing. */
  scope: string;
  group: Node;
}

export interface TokenDocument {
  /** The file's name in messages. */
  source: string;
  root: Node;
  entries: Entry[];
  find(path: string): Entry | undefined;
  /** The token at the end of an entry's aliases. That is the entry itself, if it is no alias. */
  follow(entry: Entry): Entry;
}

export function parseDocument(file: TextFile, warn: (message: string) => void): TokenDocument {
  const source = file.path;
  const root = parseJson(file);
  if (!isMap(root)) throw new FluidFadeError(`${source} must hold an object of design tokens.`);

  const entries: Entry[] = [];
  function collect(group: Node, above: string[], groupType: unknown): void {
    if ("$extends" in group) {
      warn(
        `${source}: ${above.join(".")}: $extends is not followed. Only its own tokens are read.`,
      );
    }
    for (const [name, node] of Object.entries(group)) {
      if (!isMap(node) || (name.startsWith("$") && name !== "$root")) continue;
      const names = [...above, name];
      const type = node.$type ?? groupType;
      if ("$value" in node || "$ref" in node) {
        const value = "$value" in node ? node.$value : node;
        entries.push({ names, path: names.join("."), type, value, scope: readScope(node), group });
      }
      collect(node, names, type);
    }
  }
  collect(root, [], root.$type);

  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const find = (path: string): Entry | undefined => byPath.get(path);
  return { source, root, entries, find, follow: createFollower(source, find) };
}

/** What this package noted in a group, or in the whole file. */
export function readExtension({ $extensions }: Node): Node {
  const notes = isMap($extensions) ? $extensions[EXTENSION] : undefined;
  return isMap(notes) ? notes : {};
}

function readScope({ $extensions }: Node): string {
  const scopes = isMap($extensions) ? $extensions["com.figma.scopes"] : undefined;
  return Array.isArray(scopes) && scopes.length === 1 ? String(scopes[0]) : "";
}

function createFollower(source: string, find: TokenDocument["find"]): TokenDocument["follow"] {
  // Each alias is followed once, so a long chain does not cost the square of its length.
  const ends = new Map<Entry, Entry>();

  return (start) => {
    const chain = new Set<Entry>();
    let entry = start;
    for (let alias = readAlias(entry); alias !== null; alias = readAlias(entry)) {
      chain.add(entry);
      const next = ends.get(entry) ?? find(alias);
      if (!next || chain.has(next)) {
        const place = entry === start ? "" : ` in ${entry.path}`;
        const problem = next ? "is circular" : "names no token in this file";
        throw new FluidFadeError(
          `${source}: ${start.path}: the alias {${alias}}${place} ${problem}.`,
        );
      }
      entry = next;
    }
    for (const link of chain) ends.set(link, entry);
    return entry;
  };
}

/** The path in `"{a.b}"`, or in the JSON Pointer `{ "$ref": "#/a/b/$value" }`. */
function readAlias({ value }: Entry): string | null {
  if (typeof value === "string") return /^\{([^{}]*)\}$/.exec(value.trim())?.[1] ?? null;
  if (!isMap(value) || typeof value.$ref !== "string") return null;
  return value.$ref.replaceAll(/^#\/|\/\$value$/g, "").replaceAll("/", ".");
}
