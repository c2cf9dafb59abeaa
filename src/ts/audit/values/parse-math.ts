import parseValue from "postcss-value-parser";
import type { Node } from "postcss-value-parser";

/** Parses a value that may hold math. Only in `calc()` does the parser end a word at a `*`. */
export function parseMath(value: string): Node[] {
  return freeCalls(parseValue(value).nodes);
}

/** Splits a call that the parser has named `2*pow` into the word `2*` and a call of `pow`. */
function freeCalls(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (node.type !== "function") return [node];
    const start = node.value.lastIndexOf("*") + 1;
    const call = { ...node, value: node.value.slice(start), nodes: freeCalls(node.nodes) };
    if (start === 0) return [call];
    const { sourceIndex } = node;
    const value = node.value.slice(0, start);
    return [{ type: "word", value, sourceIndex, sourceEndIndex: sourceIndex + start }, call];
  });
}
