import type { Declaration } from "postcss";
import { splitTokens } from "./tokens.js";
import type { Token } from "./tokens.js";

/**
 * Whether a token is the whole of a font size, given its value's outer tokens.
 * A term inside `calc()` is not: alone, it says nothing of how the text zooms.
 */
export function isFontSize(declaration: Declaration, token: Token, outer: Token[]): boolean {
  if (!/^font(-size)?$/i.test(declaration.prop)) return false;

  // In the shorthand, what follows a slash is the line height.
  const [size = []] = splitTokens(outer, "/");
  const isToken = (other: Token): boolean =>
    other === token || (other.name === "var" && (other.children ?? []).some(isToken));
  return size.some(isToken);
}
