// Tailwind looks a class's values up before it calls a plugin, drops those that it cannot find, and
// negates only the first. These tables hand over what was written instead, alike in 3 and 4.
import type { Rules } from "../internal/rules.js";
import { attempt, refuse } from "./context.js";
import type { Context } from "./context.js";
import { isTailwind3 } from "./host.js";

/** One value in a class. */
export interface Term {
  text: string;
  /** Whether it is a theme key or a bare number, as opposed to CSS in brackets. */
  isKey: boolean;
  isNegated: boolean;
}

/** A class as written, without its variants. A leading minus is on `first`. */
export interface Candidate {
  name: string;
  first: Term;
  /** The value after the slash. */
  second: Term | undefined;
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

const KEY = /^(?!DEFAULT$)[a-z\d](?:[\w.-]*[a-z\d%])?$/i;
const BRACKETED = /^\[([^[\]]+)\]$/;

// Tailwind 3 suggests a negative class only if its value looks like a number or a var().
const KEY_OPENING = "var(key=";
const NEGATION_OPENING = "calc(";
const NEGATION_CLOSING = " * -1)";

/** Registers families. In Tailwind 3 a later one beats an earlier one. */
export function register(context: Context, families: readonly Family[]): void {
  for (const family of families) {
    const values = createTable(family.suggest);
    const modifiers = family.takesPair ? values : createTable(() => []);
    // Tailwind 4 passes on a minus, for a warning, only to a family that claims to take one.
    const supportsNegativeValues = family.takesMinus || !isTailwind3(context.host);
    const options = { values, modifiers, supportsNegativeValues };

    context.host.matchUtilities(
      {
        [family.name]: (value, { modifier }) => {
          const first = decode(value);
          const second = modifier === null ? undefined : decode(modifier);
          const name = `${first.isNegated ? "-" : ""}${family.name}-${showTerms(first, second)}`;
          const candidate = { name, first, second };

          // Tailwind also tries fl-gap-x-4 as fl-gap with the key "x-4", which is no mistake.
          const isBorrowed = first.isKey && belongsToOther(family, first.text, families);
          const listener = isBorrowed ? { ...context, warn() {} } : context;
          return attempt(listener, name, () => build(family, candidate)) ?? [];
        },
      },
      options,
    );

    // It reads the claim again for its suggestions, which should have the truth.
    options.supportsNegativeValues = family.takesMinus;
  }
}

/** Registers a family that has only bracketed values, and leaves other names to the project. */
export function registerBracketed(
  context: Context,
  name: string,
  buildRules: (text: string, className: string) => Rules,
): void {
  context.host.matchUtilities(
    {
      [name]: (value) => {
        // Tailwind 3 takes anything that starts with two dashes for a variable to read.
        const text = isTailwind3(context.host) ? value.replace(/^var\((--.*)\)$/, "$1") : value;
        const className = `${name}-[${text}]`;
        return attempt(context, className, () => buildRules(text, className)) ?? [];
      },
    },
    {},
  );
}

function build(family: Family, candidate: Candidate): Rules {
  if (candidate.first.isNegated && !family.takesMinus) refuse("it cannot be negative");
  if (candidate.second && !family.takesPair) refuse("it takes one value");
  return family.build(candidate);
}

function belongsToOther({ name }: Family, key: string, families: readonly Family[]): boolean {
  if (!key.includes("-")) return false;
  const whole = `${name}-${key}`;
  return families.some(
    (other) => other.name.length > name.length && whole.startsWith(`${other.name}-`),
  );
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

function decode(value: string): Term {
  const isNegated = value.startsWith(NEGATION_OPENING) && value.endsWith(NEGATION_CLOSING);
  const text = isNegated ? value.slice(NEGATION_OPENING.length, -NEGATION_CLOSING.length) : value;
  const isKey = text.startsWith(KEY_OPENING);
  return { text: isKey ? text.slice(KEY_OPENING.length, -1) : text, isKey, isNegated };
}

function showTerms(first: Term, second?: Term): string {
  const text = first.isKey ? first.text : `[${first.text}]`;
  return second ? `${text}/${second.isNegated ? "-" : ""}${showTerms(second)}` : text;
}
