// Replaces var() and env() with text, as a browser does before it reads a value.
import parseValue from "postcss-value-parser";
import type { FunctionNode, Node } from "postcss-value-parser";
import { FluidFadeError } from "../../core.js";
import type { Rivals } from "../read/cascade.js";
import type { Declaration } from "../read/declarations.js";
import { MAX_DEPTH, measureDepth } from "../values/limits.js";
import { parseMath } from "../values/parse-math.js";
import type { Level } from "../read/selectors.js";
import { lineOf } from "../read/stylesheet.js";
import { UnknownSize } from "../values/unknown.js";
import { GLOBAL_SELECTORS } from "../read/variables.js";
import type { Scope, Variables } from "../read/variables.js";

/** What an element can see of the custom properties, at one width. */
export interface View {
  variables: Variables;
  level: Level;
  /** What the element's own selector sets. */
  own: Scope | undefined;
  /** Another selector that is taken to reach the element. */
  other: Scope | undefined;
  findWinner: (rivals: Rivals) => Declaration | undefined;
}

export interface Substituted {
  /** Empty if it needs a property that is not set here. One that no file defines stays a var(). */
  value: string;
  /** The custom properties that went into it. */
  used: Declaration[];
}

/** Each property may use the one before it twice, so a few lines can come to gigabytes. */
const MAX_LENGTH = 20_000;

const DEPTHS = { root: 0, body: 1, element: 2 };

export function substitute(user: Declaration, view: View): Substituted {
  const { setters, registrations } = view.variables;
  const done = new Map<Declaration, string | null>();
  const chain: Declaration[] = [];

  /** A declaration's value on an element at some level, or null if it has none there. */
  function expand(declaration: Declaration, level: Level): string | null {
    const known = done.get(declaration);
    if (known !== undefined) return known;
    if (chain.includes(declaration)) refuseCycle(chain.slice(chain.indexOf(declaration)));
    if (chain.push(declaration) > MAX_DEPTH + 1) refuseDepth(user);
    if (measureDepth(declaration.value) > MAX_DEPTH) refuseDepth(declaration);

    const isPlain = !/var\(|env\(|\/\*/i.test(declaration.value);
    const value = isPlain ? declaration.value : replaceIn(parseMath(declaration.value), level);
    if (value && value.length > MAX_LENGTH) {
      throw new UnknownSize(`it is over ${MAX_LENGTH} characters long`);
    }
    chain.pop();
    done.set(declaration, value);
    return value;
  }

  function replaceIn(nodes: Node[], level: Level): string | null {
    let isUnset = false;
    const text = parseValue.stringify(nodes, (node) => {
      if (node.type === "comment") return " ";
      if (node.type !== "function" || !/^(?:var|env)$/i.test(node.value)) return undefined;
      const replacement = replaceCall(node, level);
      isUnset ||= replacement === null;
      return replacement ?? "";
    });
    return isUnset ? null : text;
  }

  function replaceCall(call: FunctionNode, level: Level): string | null {
    const name = call.nodes.find(({ type }) => type === "word")?.value ?? "";
    const comma = call.nodes.findIndex(({ type }) => type === "div");
    const isVar = call.value.toLowerCase() === "var";

    const value = isVar ? lookUp(name, level, listSources(name, level, view)) : readEnv(name);
    if (value !== null) return value;
    if (comma >= 0) return replaceIn(call.nodes.slice(comma + 1), level);

    // With no fallback, the author counts on some other rule to set it.
    const [elsewhere] = setters.get(name) ?? [];
    return elsewhere ? lookUp(name, level, [elsewhere]) : parseValue.stringify(call);
  }

  function lookUp(name: string, level: Level, sources: readonly Scope[]): string | null {
    const registration = registrations.get(name);
    for (const { selector, properties } of sources) {
      const rivals = properties.get(name);
      const winner = rivals && view.findWinner(rivals);
      if (!winner) continue;
      if (winner.value.toLowerCase() === "initial") break;

      // A property's own var() is filled in where it is set, not where it is used.
      const setAt = GLOBAL_SELECTORS.get(selector) ?? level;
      const value = expand(winner, DEPTHS[setAt] < DEPTHS[level] ? setAt : level);
      if (value === null) break;
      if (!registration?.isTyped || setAt !== "root") return value;
      return value.replaceAll(/(?<=\d)em\b/gi, "rem");
    }
    return registration?.initial ? expand(registration.initial, level) : null;
  }

  const value = expand(user, view.level)?.trim() ?? "";
  if (measureDepth(value) > MAX_DEPTH) refuseDepth(user);
  return { value, used: [...done.keys()].filter((item) => item !== user) };
}

/** The scopes that an element at some level gets a property from, the strongest first. */
function listSources(name: string, level: Level, view: View): Scope[] {
  const { variables, other } = view;
  const own = level === view.level ? view.own : undefined;
  const inherits = variables.registrations.get(name)?.inherits ?? true;

  // What an element sets on itself beats what it inherits, but a variant's class may beat that.
  const nearest = other && GLOBAL_SELECTORS.has(other.selector) ? [own, other] : [other, own];
  return [...nearest, ...variables.globals].filter((scope): scope is Scope => {
    const setAt = scope && GLOBAL_SELECTORS.get(scope.selector);
    if (!setAt || scope === own || scope.selector === "*") return scope !== undefined;
    return inherits ? DEPTHS[setAt] <= DEPTHS[level] : setAt === level;
  });
}

/** A browser defines these, so their fallbacks are not used. They are zero on most screens. */
function readEnv(name: string): string | null {
  return /^safe-area-(?:max-)?inset-/i.test(name) ? "0px" : null;
}

function refuseCycle(cycle: readonly Declaration[]): never {
  const names = [...cycle, ...cycle.slice(0, 1)].map(({ property }) => property);
  throw new UnknownSize(`custom properties form a cycle: ${names.join(" → ")}`);
}

function refuseDepth({ file, node, property }: Declaration): never {
  throw new FluidFadeError(
    `${file}:${lineOf(node)}: the value of ${property} nests over ${MAX_DEPTH} deep.`,
  );
}
