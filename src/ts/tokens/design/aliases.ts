// Follows aliases such as "{a.b}", and JSON Pointers such as { "$ref": "#/a/b/$value" }.
import { isMap } from "../../core.js";
import type { DesignSet, Entry } from "./entries.js";

/** What a token comes to. */
export interface Resolved {
  value: unknown;
  /** Its own type, or else its target's, or else its group's. */
  type: unknown;
  /** The alias on the way that leads nowhere, if one does. */
  broken?: { alias: string; holder: Entry; isCircular: boolean };
}

export type Resolver = (entry: Entry) => Resolved;

interface Reference {
  /** The path of a token. */
  path: string;
  /** The keys that lead to a part of that token. There are none for its whole value. */
  keys: string[];
}

/** `listPlaces` gives the sets that an alias in a set may name, nearest first. */
export function createResolver(listPlaces: (set: DesignSet) => DesignSet[]): Resolver {
  // Each alias is followed once, so a long chain does not cost the square of its length.
  const known = new Map<Entry, Resolved>();
  // A part of a token is the same object each time, so that a circle through it shows.
  const parts = new Map<string, Entry>();

  function find(set: DesignSet, { path, keys }: Reference): Entry | undefined {
    // Style Dictionary once ended each alias with ".value".
    const paths = [path, path.replace(/\.value$/, "")];
    const token = listPlaces(set)
      .flatMap(({ byPath }) => paths.map((name) => byPath.get(name)))
      .find(Boolean);
    if (!token || keys.length === 0) return token;

    const value = keys.reduce(readKey, token.node);
    if (value === undefined) return undefined;
    const id = [token.set.label, token.path, ...keys].join("\n");
    if (!parts.has(id))
      parts.set(id, { ...token, value, ownType: undefined, groupType: undefined });
    return parts.get(id);
  }

  function follow(start: Entry): Resolved {
    const chain = new Set<Entry>();
    let entry = start;
    let end = known.get(entry);
    while (!end) {
      chain.add(entry);
      const reference = readReference(entry.value);
      const next = reference && find(entry.set, reference);
      if (!reference) {
        end = { value: entry.value, type: undefined };
      } else if (!next || chain.has(next)) {
        const broken = { alias: reference.path, holder: entry, isCircular: next !== undefined };
        end = { value: undefined, type: undefined, broken };
      } else {
        entry = next;
        end = known.get(entry);
      }
    }

    for (const link of [...chain].toReversed()) {
      end = { ...end, type: link.ownType ?? end.type ?? link.groupType };
      known.set(link, end);
    }
    return end;
  }

  return (entry) => {
    const whole = follow(entry);
    if (!isMap(whole.value)) return whole;

    // In { "value": …, "unit": … }, either may be a reference.
    const { value, unit } = whole.value;
    const [amount, name] = [value, unit].map((part) => follow({ ...entry, value: part }));
    const broken = amount?.broken ?? name?.broken;
    if (broken) return { ...whole, broken };
    return unit === undefined
      ? whole
      : { ...whole, value: { value: amount?.value, unit: name?.value } };
  };
}

function readReference(value: unknown): Reference | null {
  if (typeof value === "string") {
    const path = /^\{([^{}]*)\}$/.exec(value.trim())?.[1];
    return path === undefined ? null : { path, keys: [] };
  }
  if (!isMap(value) || typeof value.$ref !== "string") return null;

  const steps = value.$ref.replace(/^#\//, "").split("/").map(unescape);
  const start = steps.findIndex((step) => step.startsWith("$") && step !== "$root");
  const keys = start === -1 ? [] : steps.splice(start);
  return { path: steps.join("."), keys: keys.join() === "$value" ? [] : keys };
}

/** A pointer is the end of an address, so a space in it may be %20. */
function unescape(step: string): string {
  let text = step;
  try {
    text = decodeURIComponent(step);
  } catch {
    // A lone % stands for itself.
  }
  return text.replaceAll("~1", "/").replaceAll("~0", "~");
}

function readKey(parent: unknown, key: string): unknown {
  const isHeld = typeof parent === "object" && parent !== null && Object.hasOwn(parent, key);
  return isHeld ? Reflect.get(parent, key) : undefined;
}
