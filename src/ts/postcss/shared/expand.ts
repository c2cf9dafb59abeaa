import type { Declaration } from "postcss";
import { locateErrors } from "./errors.js";
import { findTokens, tokenize } from "./tokens.js";
import type { Token } from "./tokens.js";
import { readValue, replaceTokens, writeValue } from "./value.js";

/** A piece of syntax that stands for plain CSS. */
export interface Syntax {
  /** A cheap test of a whole value, which spares most of them from being parsed. */
  hint: RegExp;
  /** Whether a token is this syntax. */
  matches: (token: Token) => boolean;
}

/** Replaces each use of a syntax in a declaration. `expand` also gets the value's outer tokens. */
export function expandSyntax(
  declaration: Declaration,
  syntax: Syntax,
  expand: (token: Token, outer: Token[]) => string,
): void {
  if (!syntax.hint.test(declaration.value)) return;

  const value = readValue(declaration);
  const outer = tokenize(value);
  const uses = findTokens(outer, syntax.matches);
  if (uses.length === 0) return;

  const expanded = replaceTokens(value, uses, (token) =>
    locateErrors(declaration, token.text, () => expand(token, outer)),
  );
  writeValue(declaration, expanded);
}
