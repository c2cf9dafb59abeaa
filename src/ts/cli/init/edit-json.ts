// Changes JSON one value at a time, so that its comments, order and layout all stay. The parser's
// own `modify` will not do: it reformats a value's neighbours, and drops the comments beside them.
import { createScanner, findNodeAtLocation, getNodeValue, parseTree } from "jsonc-parser";
import type { Node } from "jsonc-parser";
import { isMap } from "../../core.js";
import type { TextFile } from "../../tokens/files/text-file.js";

/** A new value for one place. `undefined` removes the key. */
export type Edit = readonly [path: readonly string[], value: unknown];

/** Objects this deep, such as one token's sizes, are written on one line. */
const INLINE_DEPTH = 2;

/** A file's text after some edits. Objects are made wherever a path needs them. */
export function editJson({ text, lineEnd }: TextFile, edits: readonly Edit[]): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const newLine = (depth: number): string => lineEnd + indent.repeat(depth);

  function apply(json: string, [path, value]: Edit): string {
    const node = findNode(json, path);
    if (value === undefined) {
      return node?.parent && node.type !== "null" ? remove(json, node.parent) : json;
    }

    const literal = formatValue(value, newLine, path.length);
    if (node) {
      const isSame = JSON.stringify(getNodeValue(node)) === JSON.stringify(value);
      return isSame ? json : splice(json, node.offset, endOf(node), literal);
    }

    const above = path.slice(0, -1);
    const parent = findNode(json, above);
    if (parent?.type !== "object") return apply(apply(json, [above, {}]), [path, value]);

    const source = json.slice(parent.offset, endOf(parent));
    const isInline = source === "{}" ? above.length >= INLINE_DEPTH : !/[\r\n]/.test(source);
    const property = `${JSON.stringify(path.at(-1))}: ${literal}`;
    return isInline
      ? append(json, parent, ` ${property}`, " ")
      : append(json, parent, newLine(path.length) + property, newLine(above.length));
  }

  return edits.reduce(apply, text);
}

/** A list of objects has a line for each. Any other value stands on one line. */
function formatValue(value: unknown, newLine: (depth: number) => string, depth: number): string {
  if (!Array.isArray(value)) return JSON.stringify(value, null, 1).replaceAll(/\n */g, " ");
  const items = value.map((item) => formatValue(item, newLine, depth + 1));
  if (items.length < 2 || !value.some(isMap)) return `[${items.join(", ")}]`;
  return `[${items.map((item) => newLine(depth + 1) + item).join(",")}${newLine(depth)}]`;
}

/** Adds a last property. `padding` goes before the closing brace, if nothing is there yet. */
function append(json: string, object: Node, property: string, padding: string): string {
  const brace = endOf(object) - 1;
  const end = json.slice(0, brace).trimEnd().length;
  const longer = splice(json, end, end, property + (end === brace ? padding : ""));

  const last = object.children?.at(-1);
  return last && findComma(json, last) === null
    ? splice(longer, endOf(last), endOf(last), ",")
    : longer;
}

function remove(json: string, property: Node): string {
  // Keep the line break if more follows on this line, or that would join a // comment above.
  const isAlone = /^[ \t]*,?[ \t]*[\r\n]/.test(json.slice(endOf(property)));
  const start = json.slice(0, property.offset).search(isAlone ? /(?:\r\n?|\n)?[ \t]*$/ : /[ \t]*$/);
  const comma = findComma(json, property);
  if (comma !== null) return splice(splice(json, comma, comma + 1), start, endOf(property));

  // The last property has no comma, so the comma before it is removed.
  const shorter = splice(json, start, endOf(property));
  const previous = property.parent?.children?.at(-2);
  const before = previous ? findComma(json, previous) : null;
  return before === null ? shorter : splice(shorter, before, before + 1);
}

function findNode(json: string, path: readonly string[]): Node | undefined {
  const tree = parseTree(json);
  return tree && findNodeAtLocation(tree, [...path]);
}

/** The offset of the comma that follows a property, past any comments. */
function findComma(json: string, property: Node): number | null {
  const scanner = createScanner(json, true);
  scanner.setPosition(endOf(property));
  scanner.scan();
  return json[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : null;
}

function endOf({ offset, length }: Node): number {
  return offset + length;
}

function splice(text: string, start: number, end: number, insert = ""): string {
  return text.slice(0, start) + insert + text.slice(end);
}
