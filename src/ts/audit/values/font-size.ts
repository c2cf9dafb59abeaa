import parseValue from "postcss-value-parser";
import type { Node } from "postcss-value-parser";
import { splitDimension } from "../../core.js";

const ANGLE = /^(?:deg|grad|rad|turn)$/;

/** What browsers make of each keyword at their default settings. */
const KEYWORDS = new Map(
  Object.entries({
    "xx-small": "9px",
    "x-small": "10px",
    small: "13px",
    medium: "16px",
    large: "18px",
    "x-large": "24px",
    "xx-large": "32px",
    "xxx-large": "48px",
    initial: "16px",
    inherit: "1em",
    unset: "1em",
    larger: "1.2em",
    smaller: "calc(1em / 1.2)",
  }),
);

/** The size in a value of `font-size` or `font`, with a keyword turned into a length. */
export function readSize(property: string, value: string): string {
  const node = property === "font" ? findSizeInFont(value) : undefined;
  const size = node ? parseValue.stringify(node) : value;
  return KEYWORDS.get(size.toLowerCase()) ?? size;
}

/** The size in a `font` value, if one is written out there. */
export function findSizeInFont(value: string): Node | undefined {
  const nodes = parseValue(value).nodes.filter(({ type }) => type !== "space");

  // Style, weight and width come before the size, and only the line height and family after it.
  const slash = nodes.findIndex((node) => node.type === "div" && node.value === "/");
  if (slash > 0) return nodes[slash - 1];
  return nodes.findLast(isLength) ?? nodes.find((node) => KEYWORDS.has(node.value.toLowerCase()));
}

function isLength({ type, value }: Node): boolean {
  if (type === "function") return value.toLowerCase() !== "var";
  const [amount, unit] = splitDimension(value);
  return type === "word" && (unit !== "" || amount === 0) && !ANGLE.test(unit);
}
