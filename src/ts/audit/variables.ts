// Follows var() through the files. With no document to look at, it cannot know which rules reach
// an element, so each rule that sets a property in use is tried in turn.
import parseValue from "postcss-value-parser";
import type { Node } from "postcss-value-parser";
import { FluidFadeError } from "../core.js";
import { addTo, findWinner, holdsWith } from "./declarations.js";
import type { Declaration } from "./declarations.js";
import { MAX_DEPTH } from "./limits.js";
import { UnknownSize } from "./unknown.js";

/** Each custom property's definitions, in source order. */
export type Definitions = ReadonlyMap<string, readonly Declaration[]>;

/** One way that custom properties may be set: for each name, its definitions by precedence. */
export type Scenario = (name: string) => readonly (readonly Declaration[])[];

/** Selectors whose custom properties reach every element. */
const GLOBAL = /^(?::(?:where|is)\()?(?::root|:host|html|body|\*)\)?$/i;

/** These leave a property unset, or as it was. */
const CSS_WIDE_KEYWORD = /^(?:initial|inherit|unset|revert|revert-layer)$/i;

/** Each property may use the one before it twice, so a few lines can come to gigabytes. */
const MAX_LENGTH = 20_000;

export function indexDefinitions(declarations: readonly Declaration[]): Definitions {
  const definitions = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    const { property, value } = declaration;
    if (property.startsWith("--") && !CSS_WIDE_KEYWORD.test(value)) {
      addTo(definitions, property, declaration);
    }
  }
  return definitions;
}

/** Every definition that some declarations can reach through var(). */
export function findReachable(users: readonly Declaration[], all: Definitions): Declaration[] {
  const names = new Set<string>();
  const reached = [...users];
  for (const { value } of reached) {
    for (const [name] of value.matchAll(/--[^\s,()]+/g)) {
      if (!names.has(name)) for (const definition of all.get(name) ?? []) reached.push(definition);
      names.add(name);
    }
  }
  return reached.slice(users.length);
}

/** The scenarios for a declaration on one selector: the plain one first, then one for each rule. */
export function listScenarios(
  user: Declaration,
  selector: string,
  reachable: readonly Declaration[],
): Scenario[] {
  const own = new Map<string, Declaration[]>();
  const global = new Map<string, Declaration[]>();
  const scopes = new Map<string, Declaration[]>();
  for (const definition of reachable) {
    const { file, property, selectors, conditions, sizeInRule } = definition;
    const isOwn = file === user.file && selectors.includes(selector);
    const reachesAll = isGlobal(definition);
    if (holdsWith(definition, user)) {
      if (isOwn) addTo(own, property, definition);
      if (reachesAll) addTo(global, property, definition);
    }
    // Skip a rule that sets the property and has the same font size: it is judged separately.
    if (isOwn || reachesAll || sizeInRule !== user.value) {
      addTo(scopes, [file, reachesAll ? "" : selectors, ...conditions].join("\n"), definition);
    }
  }

  const plain: Scenario = (name) => [own.get(name) ?? [], global.get(name) ?? []];
  const scoped = Array.from(scopes.values(), (scope): Scenario => (name) => {
    const here = scope.filter(({ property }) => property === name);
    // What an element sets on itself beats what it inherits, but a variant's class may beat that.
    return [here.filter((item) => !isGlobal(item)), own.get(name) ?? [], here, ...plain(name)];
  });
  return [plain, ...scoped];
}

/**
 * A declaration's value at one width with each var() replaced, and the definitions that went into
 * it. A var() that no file defines stays as it is.
 */
export function substitute(
  user: Declaration,
  scenario: Scenario,
  width: number,
  all: Definitions,
): { value: string; used: Declaration[] } {
  const done = new Map<Declaration, string>();
  const chain: Declaration[] = [];

  function expand(declaration: Declaration): string {
    if (chain.includes(declaration)) {
      const cycle = [...chain.slice(chain.indexOf(declaration)), declaration];
      const names = cycle.map(({ property }) => property).join(" → ");
      throw new UnknownSize(`custom properties form a cycle: ${names}`);
    }
    if (chain.push(declaration) > MAX_DEPTH + 1) refuseDepth(user);

    checkDepth(declaration, declaration.value);
    const value = done.get(declaration) ?? replaceIn(parseValue(declaration.value).nodes);
    checkDepth(user, value);
    if (value.length > MAX_LENGTH)
      throw new UnknownSize(`it is over ${MAX_LENGTH} characters long`);

    chain.pop();
    done.set(declaration, value);
    return value;
  }

  function replaceIn(nodes: Node[]): string {
    return parseValue.stringify(nodes, (node) => {
      if (node.type === "comment") return " ";
      if (node.type !== "function" || node.value.toLowerCase() !== "var") return undefined;

      const name = node.nodes.find(({ type }) => type === "word")?.value ?? "";
      const winner = scenario(name)
        .map((rivals) => findWinner(rivals, width))
        .find(Boolean);
      if (winner) return expand(winner);

      const comma = node.nodes.findIndex(({ type }) => type === "div");
      if (comma >= 0) return replaceIn(node.nodes.slice(comma + 1));
      // With no fallback, the author counts on some other rule to set it.
      const definitions = all.get(name) ?? [];
      const elsewhere = findWinner(definitions, width) ?? definitions[0];
      return elsewhere ? expand(elsewhere) : undefined;
    });
  }

  return { value: expand(user).trim(), used: [...done.keys()].filter((item) => item !== user) };
}

function isGlobal({ selectors }: Declaration): boolean {
  return selectors.some((selector) => GLOBAL.test(selector));
}

function checkDepth(declaration: Declaration, value: string): void {
  let depth = 0;
  for (const character of value) {
    if (character === ")") depth = Math.max(depth - 1, 0);
    if (character === "(" && ++depth > MAX_DEPTH) refuseDepth(declaration);
  }
}

function refuseDepth({ file, line, property }: Declaration): never {
  throw new FluidFadeError(
    `${file}:${line}: the value of ${property} nests over ${MAX_DEPTH} deep.`,
  );
}
