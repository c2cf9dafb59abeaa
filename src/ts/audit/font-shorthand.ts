import parseValue from "postcss-value-parser";
import type { Node } from "postcss-value-parser";
import { splitDimension } from "../core.js";

const ANGLE = /^(?:deg|grad|rad|turn)$/;

/** The size in a `font` value, if one is written out there. */
export function findSizeInFont(value: string): Node | undefined {
  const nodes = parseValue(value).nodes.filter(({ type }) => type !== "space");

  // Style, weight and width come before the size, and only the line height and family after it.
  const slash = nodes.findIndex((node) => node.type === "div" && node.value === "/");
  return slash > 0 ? nodes[slash - 1] : nodes.findLast(isLength);
}

function isLength({ type, value }: Node): boolean {
  if (type === "function") return value.toLowerCase() !== "var";
  const [, unit] = splitDimension(value);
  return type === "word" && unit !== "" && !ANGLE.test(unit);
}
