// postcss-value-parser finds the strings, URLs, comments and brackets in a value. Its words are
// coarser than CSS's own (`2*32px` and `[a]32px` are one word each), so they are split here.
import valueParser from "postcss-value-parser";
import type { Node } from "postcss-value-parser";

/** A piece of a value. White space is left out. */
export interface ValuePart {
  /** A `word` is a number, a dimension, a name or one mark of punctuation. */
  kind: "word" | "call" | "string" | "comment";
  /** The source text. A call's runs from its name to its closing bracket. */
  text: string;
  /** Where the text starts in the value. */
  start: number;
  /** A call's name, in lower case, with any Sass namespace: `ff.fluid`. */
  name?: string;
  /** What a call holds. A URL holds nothing. */
  children?: ValuePart[];
}

/** A number with its unit, a name, or any other one character. */
const WORD =
  /[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?(?:%|-?[a-z_\x80-\uffff][\w\x80-\uffff-]*|--[\w\x80-\uffff-]*)?|[#@]?[\w\x80-\uffff-]+|[^]/gi;

/** The parser misreads `URL(` in capitals, and the space that ends an escape such as `\31 `. */
const MISREAD = /url\(|\\(?:[\da-f]{1,6}(?:\r\n|[ \t\r\n\f])?|(?!\*\/)[^])/gi;

/** Reads a value as a tree of parts. */
export function readParts(value: string): ValuePart[] {
  // Each stand-in is as long as what it hides, so that positions still hold.
  const masked = value.replace(MISREAD, (text) =>
    text.startsWith("\\") ? "_".repeat(text.length) : "url(",
  );
  return toParts(parse(masked), value);
}

/** The parts that pass a test, at any depth, in order. A match is not searched further. */
export function findParts(parts: ValuePart[], test: (part: ValuePart) => boolean): ValuePart[] {
  return parts.flatMap((part) => (test(part) ? part : findParts(part.children ?? [], test)));
}

/** Splits parts at a mark such as a comma, and drops their comments. */
export function splitParts(parts: ValuePart[], separator: string): ValuePart[][] {
  const groups: ValuePart[][] = [[]];
  for (const part of parts) {
    if (part.text === separator) groups.push([]);
    else if (part.kind !== "comment") groups.at(-1)?.push(part);
  }
  return groups;
}

/** Parts as text, with one space between them. */
export function joinParts(parts: ValuePart[]): string {
  return parts.map((part) => part.text).join(" ");
}

/** A call's arguments as text. */
export function listArguments(call: ValuePart): string[] {
  const items = splitParts(call.children ?? [], ",").map(joinParts);
  return items.length === 1 && items[0] === "" ? [] : items;
}

function parse(value: string): Node[] {
  const parsed = valueParser(value);
  if (!value.includes("/*/")) return parsed.nodes;

  // The parser takes a slash, a star and a slash for a whole comment, when they only open one.
  let slash = Infinity;
  parsed.walk(({ type, sourceIndex }) => {
    if (type === "comment" && value[sourceIndex + 2] === "/") {
      slash = Math.min(slash, sourceIndex + 2);
    }
  });
  if (slash === Infinity) return parsed.nodes;
  return parse(`${value.slice(0, slash)} ${value.slice(slash + 1)}`);
}

function toParts(nodes: Node[], source: string): ValuePart[] {
  const parts: ValuePart[] = [];
  const add = (kind: ValuePart["kind"], start: number, end: number): void => {
    parts.push({ kind, text: source.slice(start, end), start });
  };

  for (const node of nodes) {
    let start = node.sourceIndex;
    if (node.type === "string" || node.type === "comment") {
      add(node.type, start, node.sourceEndIndex);
    } else if (node.type === "div") {
      start = source.indexOf(node.value, start);
      add("word", start, start + 1);
    } else if (node.type !== "space") {
      const words: string[] = node.value.match(WORD) ?? [];
      const name = node.type === "function" ? takeName(words) : "";
      for (const word of words) add("word", start, (start += word.length));
      if (node.type === "function") {
        const children = name === "url" ? [] : toParts(node.nodes, source);
        const text = source.slice(start, node.sourceEndIndex);
        parts.push({ kind: "call", text, start, name, children });
      }
    }
  }
  return parts;
}

/** Takes a call's name off the words before its bracket. A plain bracket has none. */
function takeName(words: string[]): string {
  const isName = (word = ""): boolean => /^[@-]*[a-z_]/i.test(word);
  if (!isName(words.at(-1))) return "";
  const hasNamespace = words.at(-2) === "." && isName(words.at(-3));
  return words
    .splice(hasNamespace ? -3 : -1)
    .join("")
    .toLowerCase();
}
