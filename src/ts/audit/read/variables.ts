// Where custom properties are set. With no document to look at, the audit cannot know which rules
// reach an element, so each selector that sets a property in use is tried in turn.
import { groupRivals } from "./cascade.js";
import type { Rivals } from "./cascade.js";
import type { Contents, Declaration, Registration } from "./declarations.js";
import { addTo, obtain } from "../maps.js";
import type { Level } from "./selectors.js";

/** The custom properties that one selector sets in one sheet. */
export interface Scope {
  selector: string;
  properties: Map<string, Rivals>;
}

export interface Variables {
  /** By {@link toScopeKey}. */
  scopes: ReadonlyMap<string, Scope>;
  /** The scopes that set each property. */
  setters: ReadonlyMap<string, readonly Scope[]>;
  /** What all sheets together set on each of the {@link GLOBAL_SELECTORS}. */
  globals: readonly Scope[];
  /** The properties that each property's values use. */
  uses: ReadonlyMap<string, ReadonlySet<string>>;
  registrations: ReadonlyMap<string, Registration>;
}

/** The selectors whose properties reach every element, nearest first, and where each sets them. */
export const GLOBAL_SELECTORS: ReadonlyMap<string, Level> = new Map([
  ["*", "element"],
  ["body", "body"],
  [":root", "root"],
  [":host", "root"],
]);

/** These leave a property as it was. */
const INHERITS = /^(?:inherit|unset|revert|revert-layer)$/i;

export function indexVariables({ declarations, registrations }: Contents): Variables {
  const definitions = declarations.filter(
    ({ property, value }) => property.startsWith("--") && !INHERITS.test(value),
  );
  const byName = new Map<string, Declaration[]>();
  for (const definition of definitions) addTo(byName, definition.property, definition);

  const scopes = new Map<string, Scope>();
  const setters = new Map<string, Scope[]>();
  const globals = Array.from(GLOBAL_SELECTORS.keys(), createScope);
  const uses = new Map<string, Set<string>>();
  for (const [name, all] of byName) {
    uses.set(name, new Set(all.flatMap(listNames)));

    const bySheet = groupRivals(all, ({ sheet }, selector) => toScopeKey(sheet, selector));
    for (const [key, { selector, rivals }] of bySheet) {
      const scope = obtain(scopes, key, () => createScope(selector));
      scope.properties.set(name, rivals);
      addTo(setters, name, scope);
    }

    const bySelector = groupRivals(all, (_, selector) => selector);
    for (const { selector, properties } of globals) {
      const rivals = bySelector.get(selector)?.rivals;
      if (rivals) properties.set(name, rivals);
    }
  }
  return { scopes, setters, globals, uses, registrations };
}

export function toScopeKey(sheet: number, selector: string): string {
  return `${sheet} ${selector}`;
}

/** The name of every property that some declarations can reach through var(). */
export function findReachable(users: readonly Declaration[], { uses }: Variables): Set<string> {
  const names = new Set(users.flatMap(listNames));
  for (const name of names) for (const next of uses.get(name) ?? []) names.add(next);
  return names;
}

/** Each scope that sets any of some properties, with its definitions of them. */
export function findSetters(
  names: ReadonlySet<string>,
  { setters }: Variables,
): Map<Scope, Declaration[]> {
  const found = new Map<Scope, Declaration[]>();
  for (const name of names) {
    for (const scope of setters.get(name) ?? []) {
      for (const definition of scope.properties.get(name) ?? []) addTo(found, scope, definition);
    }
  }
  return found;
}

function listNames({ value }: Declaration): string[] {
  return value.match(/--[^\s,()]+/g) ?? [];
}

function createScope(selector: string): Scope {
  return { selector, properties: new Map() };
}
