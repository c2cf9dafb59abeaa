// Follows aliases such as "{a.b}", and JSON Pointers such as { "$ref": "#/a/b/$value" }.
import { isInRange, isMap, splitDimension } from "../../core.js";
import type { DesignSet, Entry } from "./entries.js";
import { ALIAS, calculate, holdsMaths } from "./maths.js";

/** What is met on the way to a value. */
interface Trail {
  /** A warning for each alias that leads to a doubtful place. */
  conflicts: string[];
  /** Whether an alias leads to a token of a mode. */
  usesMode?: boolean;
  /** Whether it takes maths, or one property of another token. */
  isDerived?: boolean;
}

/** What a token comes to. Maths that cannot be worked out stays as it is written. */
export interface Resolved extends Trail {
  value: unknown;
  /** Its own type, or else its target's, or else its group's. */
  type: unknown;
  /** Whether the value is the font size of a whole text style. */
  isTypography?: boolean;
  /** The alias on the way that leads nowhere, if one does. */
  broken?: { alias: string; holder: Entry; problem: string } | undefined;
}

export type Resolver = (entry: Entry) => Resolved;

/** Where the aliases of one mode look. */
export interface Scope {
  /** The tokens at a path, the one that wins first. */
  lookUp: (path: string) => Entry[];
  modes: readonly DesignSet[];
  rootFontSize: number;
}

interface Reference {
  /** The path of a token. */
  path: string;
  /** The keys that lead to a part of that token. There are none for its whole value. */
  keys: string[];
}

const MISSING = 'names no token here or in "shared"';
const CIRCULAR = "is circular";

/** Maths on other maths takes recursion, and the call stack has to hold it. */
const MAX_DEPTH = 100;

export function createResolver({ lookUp, modes, rootFontSize }: Scope): Resolver {
  // Each alias is followed once, so a long chain does not cost the square of its length.
  const known = new Map<Entry, Resolved>();
  // A part of a token is the same object each time, so that a circle through it shows.
  const parts = new Map<string, Entry>();
  // The tokens that maths has used. One that is still being worked out is null.
  const operands = new Map<Entry, Resolved | null>();
  let depth = 0;

  function findTokens(path: string): Entry[] {
    const exact = lookUp(path);
    // Style Dictionary once ended each alias with ".value".
    return exact.length > 0 ? exact : lookUp(path.replace(/\.\$?value$/, ""));
  }

  function toPart(token: Entry, keys: string[], value: unknown, ownType?: string): Entry[] {
    const id = [token.set.label, token.path, ...keys].join("\n");
    const part = parts.get(id) ?? { ...token, value, ownType, groupType: undefined };
    parts.set(id, part);
    return value === undefined ? [] : [part];
  }

  /** The token that a reference names, if any, and the trail of that one step. */
  function find({ path, keys }: Reference): [Entry | undefined, Trail] {
    let found = findTokens(path);
    const [, owner, property] = /^(.+)\.([^.]+)$/.exec(path) ?? [];
    const isDerived = found.length === 0;
    if (keys.length > 0) {
      found = found.flatMap((token) => toPart(token, keys, keys.reduce(readKey, token.node)));
    } else if (isDerived && owner && property) {
      // Tokens Studio's {h1.fontSize}. If h1 is an alias itself, its target has the property.
      found = findTokens(owner).flatMap((token) => {
        const target = readReference(token.value)?.path;
        const value = target ? `{${target}.${property}}` : readKey(token.value, property);
        const type = /^(?:font|line|letter)/.test(property) ? property : undefined;
        return toPart(token, [property], value, type);
      });
    }
    const [winner, ...others] = found;
    const conflicts = winner ? listConflicts(winner, others) : [];
    return [winner, { conflicts, isDerived, usesMode: modes.some((set) => set === winner?.set) }];
  }

  function follow(start: Entry): Resolved {
    const chain = new Map<Entry, Trail>();
    let entry = start;
    let end = known.get(entry);
    while (!end) {
      const reference = readReference(entry.value);
      const [next, step] = reference ? find(reference) : [undefined, { conflicts: [] }];
      chain.set(entry, step);
      if (!reference) {
        end = workOut(entry);
      } else if (!next || chain.has(next)) {
        end = toBroken(reference.path, entry, next ? CIRCULAR : MISSING);
      } else {
        entry = next;
        end = known.get(entry);
      }
    }

    for (const [link, step] of [...chain].toReversed()) {
      const type: unknown = link.ownType ?? end.type ?? link.groupType;
      end = { ...end, type, ...joinTrails([step, end]) };
      known.set(link, end);
    }
    return end;
  }

  /** A value that is no reference. It may be maths, with aliases in it. */
  function workOut(entry: Entry): Resolved {
    const { value, groupType } = entry;
    if (!holdsMaths(value)) return { value, type: undefined, conflicts: [] };

    const used: Resolved[] = [];
    const text = value.replaceAll(ALIAS, (_, path: string) => {
      const operand = followOperand(entry, path);
      used.push(operand);
      const [amount, unit] = splitValue(operand.value);
      return isInRange(amount) ? `${amount}${unit}` : "NaN";
    });
    const [type, otherType] = new Set(used.map((operand) => operand.type));
    return {
      value: calculate(text, rootFontSize) ?? value,
      type: groupType ?? (otherType === undefined ? type : undefined),
      broken: used.find(({ broken }) => broken)?.broken,
      ...joinTrails(used),
      isDerived: true,
    };
  }

  function followOperand(holder: Entry, path: string): Resolved {
    const [token, step] = find({ path, keys: [] });
    if (!token) return toBroken(path, holder, MISSING);
    if (!operands.has(token)) {
      if (depth === MAX_DEPTH) return toBroken(path, holder, `nests maths over ${MAX_DEPTH} deep`);
      operands.set(token, null);
      depth += 1;
      operands.set(token, resolve(token));
      depth -= 1;
    }
    const operand = operands.get(token) ?? toBroken(path, holder, CIRCULAR);
    return { ...operand, ...joinTrails([step, operand]) };
  }

  /** Follows one part of a value, which may be a reference too. */
  function followPart(entry: Entry, whole: Resolved, value: unknown): Resolved {
    const part = follow({ ...entry, value });
    return { ...whole, ...part, type: whole.type, ...joinTrails([whole, part]) };
  }

  function resolve(entry: Entry): Resolved {
    const whole = follow(entry);
    const fontSize = readKey(whole.value, "fontSize");
    const size =
      fontSize === undefined
        ? whole
        : followPart(entry, { ...whole, type: "fontSize", isTypography: true }, fontSize);
    if (!isMap(size.value) || !("unit" in size.value)) return size;

    const amount = followPart(entry, size, size.value.value);
    const unit = followPart(entry, amount, size.value.unit);
    const broken = amount.broken ?? unit.broken;
    return { ...unit, broken, value: { value: amount.value, unit: unit.value } };
  }

  return resolve;
}

/** The number and unit of a value such as `"1rem"` or `{ "value": 1, "unit": "rem" }`. */
export function splitValue(value: unknown): [amount: number, unit: string] {
  if (!isMap(value)) return splitDimension(value);
  const [amount, ownUnit] = splitDimension(value.value);
  return ownUnit === "" && typeof value.unit === "string"
    ? [amount, value.unit.toLowerCase()]
    : [Number.NaN, ""];
}

function toBroken(alias: string, holder: Entry, problem: string): Resolved {
  return { value: undefined, type: undefined, broken: { alias, holder, problem }, conflicts: [] };
}

function joinTrails(trails: readonly Trail[]): Trail {
  return {
    conflicts: [...new Set(trails.flatMap(({ conflicts }) => conflicts))],
    usesMode: trails.some(({ usesMode }) => usesMode),
    isDerived: trails.some(({ isDerived }) => isDerived),
  };
}

function listConflicts(winner: Entry, others: readonly Entry[]): string[] {
  const { set, path } = winner;
  const claim = `${set.label}: ${path} is ${spell(winner)}`;
  if (set.isDisabled) return [`${claim}. Every theme disables this set, but an alias needs it.`];
  return others
    .filter((other) => spell(other) !== spell(winner))
    .map((other) => `${claim}, which wins over ${spell(other)} in ${other.set.label}.`);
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
