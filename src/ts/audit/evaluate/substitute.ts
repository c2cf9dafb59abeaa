// Replaces var() and env() with text, as a browser does before it reads a value.
import * as css from "@csstools/css-parser-algorithms";
import { tokenize } from "@csstools/css-tokenizer";
import { FluidFadeError, isRelativeUnit } from "../../core.js";
import { strongestFirst } from "../read/cascade.js";
import type { Match, Candidates } from "../read/cascade.js";
import type { Declaration } from "../read/declarations.js";
import { isGlobal } from "../read/ancestry.js";
import type { Ancestry, OtherRule } from "../read/ancestry.js";
import { lineOf } from "../read/stylesheet.js";
import type { Variables } from "../read/variables.js";
import { MAX_DEPTH, measureDepth } from "../values/limits.js";
import { UnknownSize } from "../values/unknown.js";

/** What an element can see of the custom properties, at one width. */
export interface View {
  variables: Variables;
  ancestry: Ancestry;
  /** The sheet that wins, if several have a rule for a selector. */
  sheet: number;
  other: OtherRule | undefined;
  findWinner: (candidates: Candidates) => Declaration | undefined;
}

export interface Substituted {
  /** Empty if it needs a property that is not set here. One that no file defines stays a var(). */
  value: string;
  /** The custom properties that went into it. */
  used: Declaration[];
  /** Those that nothing in the ancestry sets, each with the selector that lent it a value. */
  borrowed: [name: string, selector: string][];
}

/** Each property may use the one before it twice, so a few lines can come to gigabytes. */
const MAX_LENGTH = 20_000;

/** Brackets, fallbacks and properties may each nest, and the call stack has to hold them all. */
const MAX_NESTING = 5 * MAX_DEPTH;

export function substitute(user: Declaration, view: View): Substituted {
  const { findSetters, registrations } = view.variables;
  const done = new Map<Declaration, string | null>();
  const borrowed: Substituted["borrowed"] = [];
  const chain: Declaration[] = [];
  let nesting = 0;

  /** A declaration's value on the first element of an ancestry, or null if it has none there. */
  function expand(declaration: Declaration, ancestry: Ancestry): string | null {
    const known = done.get(declaration);
    if (known !== undefined) return known;
    if (chain.includes(declaration)) refuseCycle(chain.slice(chain.indexOf(declaration)));
    if (chain.push(declaration) > MAX_DEPTH + 1) refuseDepth(user);
    if (measureDepth(declaration.value) > MAX_DEPTH) refuseDepth(declaration);

    const value = /var\(|env\(|\/\*/i.test(declaration.value)
      ? replaceIn(css.parseListOfComponentValues(tokenize({ css: declaration.value })), ancestry)
      : declaration.value;
    if (value && value.length > MAX_LENGTH) {
      throw new UnknownSize(`it is over ${MAX_LENGTH} characters long`);
    }
    chain.pop();
    done.set(declaration, value);
    return value;
  }

  function replaceIn(nodes: readonly css.ComponentValue[], ancestry: Ancestry): string | null {
    if (++nesting > MAX_NESTING) refuseDepth(user);
    const texts = nodes.map((node) => replace(node, ancestry));
    nesting -= 1;
    return texts.includes(null) ? null : texts.join("");
  }

  function replace(node: css.ComponentValue, ancestry: Ancestry): string | null {
    if (css.isCommentNode(node)) return " ";
    if (!css.isFunctionNode(node) && !css.isSimpleBlockNode(node)) return String(node);
    const [, start] = css.isFunctionNode(node) ? node.name : node.startToken;
    if (!/^(?:var|env)\($/i.test(start)) {
      const inside = replaceIn(node.value, ancestry);
      return inside === null ? null : start + inside + node.endToken[1];
    }

    const name = String(node.value.find(css.isTokenNode));
    const value = /^var/i.test(start) ? lookUp(name, ancestry) : readEnv(name);
    if (value !== null) return value;
    // The fallback would make a size from interpolate() look fixed.
    if (isMeasuredWidth(name)) return `var(${name})`;
    const comma = node.value.findIndex((item) => String(item) === ",");
    if (comma >= 0) return replaceIn(node.value.slice(comma + 1), ancestry)?.trim() ?? null;

    // With no fallback, the author counts on some other rule to set it.
    const setters = findSetters(name);
    const [lender] = setters.keys();
    if (lender === undefined) return String(node);
    if (view.ancestry.flat().some((selector) => setters.has(selector))) return null;
    borrowed.push([name, lender]);
    return lookUp(name, ancestry.with(0, [lender, ...(ancestry[0] ?? [])]));
  }

  function lookUp(name: string, ancestry: Ancestry): string | null {
    const { inherits = true, isTyped, initial } = registrations.get(name) ?? {};
    for (const [index, selectors] of (inherits ? ancestry : ancestry.slice(0, 1)).entries()) {
      const winner = findDefinition(name, selectors, view);
      if (!winner) continue;

      // A property's own var() is filled in where it is set, not where it is used.
      const value = /^initial$/i.test(winner.value) ? null : expand(winner, ancestry.slice(index));
      if (value === null) break;
      const isOnRoot = selectors.includes(":root");
      return isTyped && isOnRoot ? value.replaceAll(/(?<=\d)em\b/gi, "rem") : value;
    }
    return initial ? expand(initial, ancestry) : null;
  }

  const value = expand(user, view.ancestry)?.trim() ?? "";
  if (measureDepth(value) > MAX_DEPTH) refuseDepth(user);
  return { value, used: [...done.keys()].filter((item) => item !== user), borrowed };
}

/** The declaration that sets a property on an element that some selectors match. */
function findDefinition(
  name: string,
  selectors: readonly string[],
  { variables, sheet, other, findWinner }: View,
): Declaration | undefined {
  const matches = selectors.flatMap((selector): Match[] => {
    const sheets = variables.findSetters(name).get(selector);
    if (!sheets) return [];
    const nearest = sheets.get(selector === other?.selector ? other.sheet : sheet);
    for (const candidates of [nearest, ...[...sheets.values()].toReversed()]) {
      const declaration = candidates && findWinner(candidates);
      if (!declaration) continue;
      const spellings = declaration.selectors.filter((item) => item.name === selector);
      return spellings.map((item) => ({ declaration, ...item }));
    }
    return [];
  });

  // The element's own value wins over a global or an unrelated one.
  const candidates = matches.filter(
    (match, index) => index === 0 || !(isGlobal(match.name) || match.name === other?.selector),
  );
  return candidates.toSorted(strongestFirst)[0]?.declaration;
}

/** Whether a property is one of the widths that `generateInterpolationRoot` sets. */
function isMeasuredWidth(name: string): boolean {
  return isRelativeUnit(/^--fluid-(.+)/.exec(name)?.[1]);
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
