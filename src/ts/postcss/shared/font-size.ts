import type { Declaration } from "postcss";
import { splitParts } from "./parts.js";
import type { ValuePart } from "./parts.js";

/**
 * Whether a part is the whole of a font size, given its value's outer parts.
 * A term inside `calc()` is not: alone, it says nothing of how the text zooms.
 */
export function isFontSize(declaration: Declaration, part: ValuePart, outer: ValuePart[]): boolean {
  if (!/^font(-size)?$/i.test(declaration.prop)) return false;

  // In the shorthand, what follows a slash is the line height.
  const [size = []] = splitParts(outer, "/");
  const isPart = (other: ValuePart): boolean =>
    other === part || (other.name === "var" && (other.children ?? []).some(isPart));
  return size.some(isPart);
}
