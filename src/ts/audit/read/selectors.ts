// With no document to look at, only what selectors spell out tells which rules style one element.
import { selectorSpecificity } from "@csstools/selector-specificity";
import { list } from "postcss";
import selectorParser from "postcss-selector-parser";
import { MAX_DEPTH, measureDepth } from "../values/limits.js";

export interface Selector {
  /** One spelling for all that name the same elements: `html` and `:where(html)` are `:root`. */
  name: string;
  /** Ranks those spellings. An id counts a million, a class a thousand, and a tag one. */
  specificity: number;
}

/** Which element a selector is for, as far as inheritance goes. */
export type Level = "root" | "body" | "element";

export const ROOT: Selector = { name: ":root", specificity: 1000 };

/** Nested lists multiply. One that would come to more characters than this is not spelt out. */
const MAX_LENGTH = 10_000;

/** How many parts of a selector, from its end, are searched for shorter selectors. */
const MAX_PARTS = 30;

const COMBINATOR = /^[ >+~]$/;

const NESTING = /(?<!\\)&/g;

/** The plain selectors that one stands for, inside a rule with the selectors `parents`. */
export function readSelector(text: string, parents: readonly Selector[]): Selector[] {
  const isWhole = parents.length === 0 || text.match(NESTING);
  return expand(isWhole ? text : `& ${text}`, parents).map((item) =>
    /^(?::root)*$/i.test(item.name) ? { ...item, name: ROOT.name } : item,
  );
}

/** The selectors in the first brackets of `@scope (.card) to (.body)`. */
export function readScopeRoots(params: string, parents: readonly Selector[]): Selector[] {
  const start = /^\((.+)\)$/s.exec(list.space(params)[0] ?? "")?.[1];
  return start ? list.comma(start).flatMap((text) => readSelector(text, parents)) : [];
}

/** Stands for elements that no selector names. As an attribute, the text stays one part. */
export function nameApart(text: string): Selector {
  return { name: `[in="${text.replaceAll(/["\\]/g, "")}"]`, specificity: 0 };
}

/** A list as a browser ranks it in `&` and `:is()`, where each item counts as the strongest. */
export function rankAsOne(selectors: readonly Selector[]): Selector[] {
  const specificity = selectors.reduce((most, item) => Math.max(most, item.specificity), 0);
  return selectors.map(({ name }) => ({ name, specificity }));
}

export function isPseudoElement(name: string): boolean {
  return /::|:(?:before|after)\b/.test(name);
}

export function findLevel(name: string): Level {
  if (/^:root(?:[.:[#][^ >+~]*)?$/i.test(name)) return "root";
  return /^body(?:[.:[#][^ >+~]*)?$/i.test(name) ? "body" : "element";
}

/**
 * The selectors that are sure to match an element that this one matches, and then each ancestor
 * that it names: `.card a.big` gives `[[".card a.big", "a.big", "a", …], [".card"]]`.
 */
export function listImplied(name: string): string[][] {
  const parts = parse(name).map(String).slice(-MAX_PARTS);
  const elements = [[name]];
  let isSibling = false;
  for (let end = parts.length; end > 0; end -= 1) {
    const last = parts[end - 1] ?? "";
    if (COMBINATOR.test(last)) {
      isSibling = last === "+" || last === "~";
      if (!isSibling) elements.push([]);
    } else if (!isSibling) {
      elements.at(-1)?.push(...parts.slice(0, end).map((_, at) => parts.slice(at, end).join("")));
    }
  }
  return elements;
}

/** Spells out each `&`, and each `:is()` or `:where()` that starts a compound selector. */
function expand(text: string, parents: readonly Selector[]): Selector[] {
  function listChoices(part: string, isFirst: boolean): readonly Selector[] {
    if (part === "&" && parents.length > 0) return parents;
    const [, wrapper, inside] = /^:(where|is)\((.+)\)$/i.exec(part) ?? [];
    if (inside && isFirst && measureDepth(inside) < MAX_DEPTH) {
      const items = rankAsOne(list.comma(inside).flatMap((item) => expand(item, parents)));
      const isWhere = wrapper?.toLowerCase() === "where";
      return isWhere ? items.map(({ name }) => ({ name, specificity: 0 })) : items;
    }
    // The end of Sass's `&-large` only lengthens a name.
    if (!isFirst && /^[\w-]/.test(part)) return [{ name: part, specificity: 0 }];

    const name = /^[a-z]/i.test(part)
      ? part.toLowerCase()
      : part.replaceAll(NESTING, () => `:is(${parents.map((item) => item.name).join()})`);
    return [{ name: name === "html" ? ROOT.name : name, specificity: weigh(name) }];
  }

  let selectors = [{ name: "", specificity: 0 }];
  const parts = parse(text).map(String);
  for (const [index, part] of parts.entries()) {
    const all = listChoices(part, COMBINATOR.test(parts[index - 1] ?? " "));
    const names = all.map(({ name }) => name).join();
    const isTooLong = names.length * selectors.length > MAX_LENGTH;
    const choices = isTooLong ? [nameApart(`${names.slice(0, 100)}…${names.slice(-100)}`)] : all;
    selectors = selectors.flatMap((start) =>
      choices.map(({ name, specificity }) => ({
        name: start.name + name,
        specificity: start.specificity + specificity,
      })),
    );
  }
  return selectors;
}

/** A selector's simple selectors and combinators: `a`, `.big`, `>`, `:not(.x)`. */
function parse(selector: string): selectorParser.Node[] {
  try {
    return selectorParser().astSync(selector, { lossless: false }).first.nodes;
  } catch {
    // What only a preprocessor can read stays one part.
    return [selectorParser.string({ value: selector })];
  }
}

function weigh(part: string): number {
  const weights = parse(part).map((node) => selectorSpecificity(node));
  return weights.reduce((sum, { a, b, c }) => sum + a * 1_000_000 + b * 1000 + c, 0);
}
