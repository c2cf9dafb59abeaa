// A file of design tokens, or one set in it, as a flat list.
import { isMap } from "../../core.js";

/** The key under `$extensions` that holds what the format itself cannot say. */
export const EXTENSION = "fluid-fade";

/** The group whose tokens `minWidth` and `maxWidth` are the file's widths. */
export const WIDTHS_GROUP = "fluid";

export type Node = Record<string, unknown>;

/** A token of any type, as the file has it. */
export interface Entry {
  set: DesignSet;
  /** The names of its groups, then its own. */
  names: string[];
  /** The names joined by dots, as in an alias. */
  path: string;
  value: unknown;
  ownType: unknown;
  /** The type of the nearest group that has one. */
  groupType: unknown;
  /** What it is said to be for, such as Figma's `FONT_SIZE`, if that is one thing. */
  scope: string;
  node: Node;
  group: Node;
}

/** A whole file, or one of the sets that Tokens Studio keeps in a file. */
export interface DesignSet {
  file: string;
  /** `FILE` or `FILE#Set`, for messages. */
  label: string;
  root: Node;
  entries: Entry[];
  byPath: Map<string, Entry>;
  /** The path of each group that has `$extends`. */
  extending: string[];
  /** Whether it is a set that neither a theme nor the config uses. */
  isDisabled?: boolean;
}

/** Where there is no dollar to mark them, these keys of a token hold no further tokens. */
const DETAILS = new Set(["value", "original", "attributes", "extensions"]);

export function readSet(file: string, label: string, root: Node): DesignSet {
  const hasDollars = usesDollars(root);
  const set: DesignSet = { file, label, root, entries: [], byPath: new Map(), extending: [] };
  const readType = ({ $type, type }: Node): unknown =>
    $type ?? (!hasDollars && typeof type === "string" ? type : undefined);

  function collect(group: Node, above: string[], groupType: unknown, isToken: boolean): void {
    if ("$extends" in group) set.extending.push(above.join("."));
    for (const [name, node] of Object.entries(group)) {
      if (!isMap(node) || (name.startsWith("$") && name !== "$root")) continue;
      if (isToken && !hasDollars && DETAILS.has(name)) continue;

      const names = [...above, name];
      const ownType = readType(node);
      const value = readValue(node, hasDollars, groupType);
      if (value !== undefined) {
        const path = names.join(".");
        const scope = readScope(node);
        const entry = { set, names, path, value, ownType, groupType, scope, node, group };
        set.entries.push(entry);
        set.byPath.set(path, entry);
      }
      collect(node, names, ownType ?? groupType, value !== undefined);
    }
  }
  collect(root, [], readType(root), false);
  return set;
}

/** What a tool noted on a token, a group or the whole file. */
export function readExtension({ $extensions }: Node, tool = EXTENSION): Node {
  const notes = isMap($extensions) ? $extensions[tool] : undefined;
  return isMap(notes) ? notes : {};
}

function usesDollars(node: unknown): boolean {
  return isMap(node) && ("$value" in node || Object.values(node).some(usesDollars));
}

/** A token's value, or undefined for a group. */
function readValue(node: Node, hasDollars: boolean, groupType: unknown): unknown {
  if ("$value" in node) return node.$value;
  if ("$ref" in node) return node;
  if (hasDollars) return undefined;

  // A group may hold a token or a group whose name is "value".
  const { value } = node;
  const isToken = typeof node.type === "string" || groupType === "typography";
  return isToken || !isMap(value) || "unit" in value ? value : undefined;
}

function readScope({ $extensions }: Node): string {
  const scopes = isMap($extensions) ? $extensions["com.figma.scopes"] : undefined;
  return Array.isArray(scopes) && scopes.length === 1 ? String(scopes[0]) : "";
}
