// Writes bounds into a font size.
import { list } from "postcss";
import parseValue from "postcss-value-parser";
import { formatBounded, formatNumber } from "../../core.js";
import type { Segment } from "../evaluate/trace.js";
import { findSizeInFont } from "../values/font-size.js";

/** In px. Null stands for no bound. */
export interface Bounds {
  minimum: number | null;
  maximum: number | null;
}

/** `edit` changes the ends of a `clamp()` where there is one, and otherwise wraps too. */
export type Style = "edit" | "wrap" | "replace";

/** A declaration's value with bounds on its size: in rem, unless `rem` is not one length. */
export function rewrite(
  segment: Segment,
  bounds: Bounds,
  rem: number | null,
  style: Style,
): string {
  const format = (px: number | null): string | null => {
    if (px === null) return null;
    return rem ? `${formatNumber(px / rem, 4)}rem` : `${px}px`;
  };
  const [minimum, maximum] = [format(bounds.minimum), format(bounds.maximum)];

  function bound(size: string): string {
    if (style === "replace") return maximum ?? minimum ?? size;
    const [name, [least, preferred, most]] = readCall(size);
    if (style === "edit" && name === "clamp" && least && preferred && most) {
      return formatBounded(preferred, minimum ?? least, maximum ?? most);
    }
    return formatBounded(name === "calc" && least ? least : size, minimum, maximum);
  }

  const { property, value } = segment.declaration;
  if (property !== "font") return bound(value);

  // If a var() hides where the size is, the value is written out with its properties filled in.
  const font = findSizeInFont(value) ? value : segment.value;
  const node = findSizeInFont(font);
  if (!node) return bound(font);
  const size = bound(parseValue.stringify(node));
  return font.slice(0, node.sourceIndex) + size + font.slice(node.sourceEndIndex);
}

/** The name and the arguments of a value that is one function. */
function readCall(value: string): [name: string, args: string[]] {
  const [call, extra] = parseValue(value).nodes;
  if (call?.type !== "function" || extra) return ["", []];
  return [call.value.toLowerCase(), list.comma(parseValue.stringify(call.nodes))];
}
