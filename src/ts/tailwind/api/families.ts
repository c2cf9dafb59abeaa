// Tailwind looks a class's values up before it calls a plugin, drops those that it cannot find, and
// negates only the first. These tables hand over what was written instead, alike in 3 and 4.
import type { Rules } from "../../core.js";
import { attempt, refuse } from "../refusal.js";
import { isTailwind3, rejectClass } from "./api.js";
import type { TailwindApi } from "./api.js";

interface FamilyContext {
  api: TailwindApi;
  warn: (message: string) => void;
}

/** One value in a class. */
export interface ClassValue {
  text: string;
  /** Whether it is a theme key or a bare number, as opposed to CSS in brackets. */
  isKey: boolean;
  isNegated: boolean;
}

/** A class as written, without its variants. A leading minus is on `first`. */
export interface Candidate {
  name: string;
  first: ClassValue;
  /** The value after the slash. */
  second: ClassValue | undefined;
}

/** The classes that start with one name, such as `fl-p`. */
export interface Family {
  name: string;
  /** The keys that an editor offers. */
  suggest: () => string[];
  /** Whether a second value may follow a slash. */
  takesPair: boolean;
  takesMinus: boolean;
  build: (candidate: Candidate) => Rules;
}

const KEY = /^[a-z\d](?:[\w.-]*[a-z\d%])?$/i;
const BRACKETED = /^\[([^[\]]+)\]$/;

// Tailwind 3 suggests a negative class only if its value looks like a number or a var().
const KEY_OPENING = "var(key=";
const NEGATION_OPENING = "calc(";
const NEGATION_CLOSING = " * -1)";

/** Registers families. In Tailwind 3 a later one beats an earlier one. */
export function addFamilies(context: FamilyContext, families: readonly Family[]): void {
  for (const family of families) {
    const values = createTable(family.suggest);
    const modifiers = family.takesPair ? values : createTable(() => []);
    // Tailwind 4 drops a negative class in silence unless this is set, and we want to warn of it.
    const supportsNegativeValues = family.takesMinus || !isTailwind3(context.api);
    const options = { values, modifiers, supportsNegativeValues };

    context.api.matchUtilities(
      {
        [family.name]: (value, { modifier }) => {
          const first = decode(value);
          const second = modifier === null ? undefined : decode(modifier);
          const name = `${first.isNegated ? "-" : ""}${family.name}-${showValues(first, second)}`;
          const candidate = { name, first, second };

          const warn = isMisread(family, candidate, families) ? () => {} : context.warn;
          return attempt(warn, name, () => build(family, candidate)) ?? rejectClass(context.api);
        },
      },
      options,
    );

    // Tailwind reads this option again later, to list classes for an editor, so it gets its real value.
    options.supportsNegativeValues = family.takesMinus;
  }
}

/**
 * Registers a family that has bracketed values, and `shortcuts` that stand for some of those. It
 * leaves other names to the project.
 */
export function addBracketedFamily(
  context: FamilyContext,
  name: string,
  shortcuts: Record<string, string>,
  buildRules: (text: string, className: string) => Rules,
): void {
  context.api.matchUtilities(
    {
      [name]: (value) => {
        // Tailwind 3 takes anything that starts with two dashes for a variable to read.
        const text = isTailwind3(context.api) ? value.replace(/^var\((--.*)\)$/, "$1") : value;
        const key = Object.keys(shortcuts).find((shortcut) => shortcuts[shortcut] === text);
        const className = `${name}-${key ?? `[${text}]`}`;
        const rules = attempt(context.warn, className, () => buildRules(text, className));
        return rules ?? rejectClass(context.api);
      },
    },
    { values: shortcuts },
  );
}

function build(family: Family, candidate: Candidate): Rules {
  if (candidate.first.isNegated && !family.takesMinus) refuse("it cannot be negative");
  if (candidate.second && !family.takesPair) refuse("it takes one value");
  return family.build(candidate);
}

/** Tailwind tries every way to split a word into a family and a key. A wrong try is no mistake. */
function isMisread({ name }: Family, candidate: Candidate, families: readonly Family[]): boolean {
  const { first, second } = candidate;
  const isUnder = (text: string, other: Family): boolean => text.startsWith(`${other.name}-`);
  // With no key, the key is DEFAULT: a bare fl-p in some text, or fl-inset-s/l as fl-inset-s.
  if (first.text === "DEFAULT") return !second || families.some((other) => isUnder(name, other));

  // fl-gap-x-4 as fl-gap, with the key "x-4".
  if (!first.isKey || !first.text.includes("-")) return false;
  const whole = `${name}-${first.text}`;
  return families.some((other) => other.name.length > name.length && isUnder(whole, other));
}

/** A table of values that has every possible key, and lists those from `suggest`. */
function createTable(suggest: () => string[]): object {
  return new Proxy(
    {},
    {
      ownKeys: suggest,
      has: (_, key) => encode(key) !== undefined,
      get: (_, key) => encode(key),
      getOwnPropertyDescriptor(_, key) {
        const value = encode(key);
        return value === undefined ? undefined : { value, enumerable: true, configurable: true };
      },
    },
  );
}

function encode(key: string | symbol): string | undefined {
  if (typeof key !== "string") return undefined;
  if (KEY.test(key)) return `${KEY_OPENING}${key})`;
  if (!key.startsWith("-")) return undefined;

  // Tailwind 3 moves a class's minus to its value. This writes that as Tailwind 4 does.
  const positive = BRACKETED.exec(key.slice(1))?.[1] ?? encode(key.slice(1));
  return positive && NEGATION_OPENING + positive + NEGATION_CLOSING;
}

function decode(value: string): ClassValue {
  const isNegated = value.startsWith(NEGATION_OPENING) && value.endsWith(NEGATION_CLOSING);
  const text = isNegated ? value.slice(NEGATION_OPENING.length, -NEGATION_CLOSING.length) : value;
  const isKey = text.startsWith(KEY_OPENING);
  return { text: isKey ? text.slice(KEY_OPENING.length, -1) : text, isKey, isNegated };
}

function showValues(first: ClassValue, second?: ClassValue): string {
  const text = first.isKey ? first.text : `[${first.text}]`;
  return second ? `${text}/${second.isNegated ? "-" : ""}${showValues(second)}` : text;
}
