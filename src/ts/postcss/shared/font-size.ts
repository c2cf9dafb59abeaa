import type { Use } from "./expand.js";
import { splitParts } from "./parts.js";
import type { ValuePart } from "./parts.js";

/**
 * Whether a use is the whole of a font size.
 * A term inside `calc()` is not: alone, it says nothing of how the text zooms.
 */
export function isFontSize({ declaration, part, outer }: Use): boolean {
  if (!/^font(-size)?$/i.test(declaration.prop)) return false;

  // In the shorthand, what follows a slash is the line height.
  const [size = []] = splitParts(outer, "/");
  const isPart = (other: ValuePart): boolean =>
    other === part || (other.name === "var" && (other.children ?? []).some(isPart));
  return size.some(isPart);
}
