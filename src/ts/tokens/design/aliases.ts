// Follows aliases such as "{a.b}", and JSON Pointers such as { "$ref": "#/a/b/$value" }.
import { isMap, splitDimension } from "../../core.js";
import type { Entry } from "./entries.js";

/** What a token comes to. */
export interface Resolved {
  value: unknown;
  /** Its own type, or else its target's, or else its group's. */
  type: unknown;
  /** Whether the value is the font size of a whole text style. */
  isTypography?: boolean;
  /** The alias on the way that leads nowhere, if one does. */
  broken?: { alias: string; holder: Entry; isCircular: boolean };
  /** A warning for each alias on the way that two sets disagree about. */
  conflicts: string[];
}

export type Resolver = (entry: Entry) => Resolved;

interface Reference {
  /** The path of a token. */
  path: string;
  /** The keys that lead to a part of that token. There are none for its whole value. */
  keys: string[];
}

/** Resolves the tokens of one mode. `lookUp` gives the tokens at a path, the one that wins first. */
export function createResolver(lookUp: (path: string) => Entry[]): Resolver {
  // Each alias is followed once, so a long chain does not cost the square of its length.
  const known = new Map<Entry, Resolved>();
  // A part of a token is the same object each time, so that a circle through it shows.
  const parts = new Map<string, Entry>();

  function find({ path, keys }: Reference): Entry[] {
    const exact = lookUp(path);
    // Style Dictionary once ended each alias with ".value".
    const tokens = exact.length > 0 ? exact : lookUp(path.replace(/\.value$/, ""));
    if (keys.length === 0) return tokens;

    return tokens.flatMap((token) => {
      const value = keys.reduce(readKey, token.node);
      const id = [token.set.label, token.path, ...keys].join("\n");
      const part = parts.get(id) ?? { ...token, value, ownType: undefined, groupType: undefined };
      parts.set(id, part);
      return value === undefined ? [] : part;
    });
  }

  function follow(start: Entry): Resolved {
    // Each link, with the conflicts over what it names.
    const chain = new Map<Entry, string[]>();
    let entry = start;
    let end = known.get(entry);
    while (!end) {
      const reference = readReference(entry.value);
      const [next, ...others] = reference ? find(reference) : [];
      chain.set(entry, next ? listConflicts(next, others) : []);
      if (!reference) {
        end = { value: entry.value, type: undefined, conflicts: [] };
      } else if (!next || chain.has(next)) {
        const broken = { alias: reference.path, holder: entry, isCircular: next !== undefined };
        end = { value: undefined, type: undefined, broken, conflicts: [] };
      } else {
        entry = next;
        end = known.get(entry);
      }
    }

    for (const [link, conflicts] of [...chain].toReversed()) {
      const type: unknown = link.ownType ?? end.type ?? link.groupType;
      end = { ...end, type, conflicts: [...conflicts, ...end.conflicts] };
      known.set(link, end);
    }
    return end;
  }

  /** Follows one part of a value, which may be a reference too. */
  function followPart(entry: Entry, whole: Resolved, value: unknown): Resolved {
    const part = follow({ ...entry, value });
    const conflicts = [...whole.conflicts, ...part.conflicts];
    return { ...whole, ...part, type: whole.type, conflicts };
  }

  return (entry) => {
    const whole = follow(entry);
    const fontSize = readKey(whole.value, "fontSize");
    const size =
      fontSize === undefined
        ? whole
        : followPart(entry, { ...whole, type: "fontSize", isTypography: true }, fontSize);
    if (!isMap(size.value) || !("unit" in size.value)) return size;

    const amount = followPart(entry, size, size.value.value);
    const unit = followPart(entry, amount, size.value.unit);
    return { ...unit, value: { value: amount.value, unit: unit.value } };
  };
}

function listConflicts(winner: Entry, others: readonly Entry[]): string[] {
  return others
    .filter((other) => spell(other) !== spell(winner))
    .map(
      (other) =>
        `${winner.set.label}: ${winner.path} is ${spell(winner)}, which wins over ${spell(other)} in ${other.set.label}.`,
    );
}

/** A token's value, so that 8, "8" and "8px" are the same. */
function spell({ value }: Entry): string {
  const [amount, unit] = splitDimension(value);
  return Number.isNaN(amount) ? JSON.stringify(value) : `${amount}${unit || "px"}`;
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
