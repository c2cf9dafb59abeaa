// With no document to look at, only rules with the same selector are sure to style one element.
import { list } from "postcss";

export interface Selector {
  /** One spelling for all that name the same elements: `html` and `:where(html)` are `:root`. */
  name: string;
  /** Ranks those spellings, as specificity does. */
  specificity: number;
}

/** Which element a selector is for, as far as inheritance goes. */
export type Level = "root" | "body" | "element";

export const ROOT: Selector = { name: ":root", specificity: 2 };

/** Reads one selector. `ancestry` is the name of the rule around it, if there is one. */
export function readSelector(text: string, ancestry: string): Selector[] {
  const selector = text.replaceAll(/\s+/g, " ").replaceAll(/ ?([>+~,]) ?/g, "$1");
  if (ancestry !== "") {
    const rest = selector.startsWith("&") ? selector.slice(1) : selector.replace(/^(?![>+~])/, " ");
    return [{ name: ancestry + rest, specificity: 1 }];
  }

  const [, wrapper, inside] = /^:(where|is)\(([^()]*)\)$/i.exec(selector) ?? [];
  if (inside) {
    const selectors = list.comma(inside).flatMap((item) => readSelector(item, ""));
    const isWhere = wrapper?.toLowerCase() === "where";
    return selectors.map((item) => (isWhere ? { ...item, specificity: 0 } : item));
  }

  if (/^(?:html)?(?::root)*$/i.test(selector)) {
    const roots = selector.split(":").length - 1;
    return [{ ...ROOT, specificity: roots * ROOT.specificity + Number(/^html/i.test(selector)) }];
  }
  return [
    { name: /^[a-z]\w*$/i.test(selector) ? selector.toLowerCase() : selector, specificity: 1 },
  ];
}

/** The name that a nested rule starts with. A list stays whole, so that lists do not multiply. */
export function nameAncestry(texts: readonly string[], ancestry: string): string {
  const text = texts.length === 1 ? texts.join() : `:is(${texts.join()})`;
  const [only, other] = readSelector(text, ancestry);
  return only && !other ? only.name : text;
}

export function findLevel(name: string): Level {
  if (/^(?::root|html)(?:[.:[#][^ >+~]*)?$/i.test(name)) return "root";
  return /^body(?:[.:[#][^ >+~]*)?$/i.test(name) ? "body" : "element";
}
