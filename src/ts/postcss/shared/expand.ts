import type { Declaration } from "postcss";
import { locateErrors } from "./errors.js";
import { findParts, readParts } from "./parts.js";
import type { ValuePart } from "./parts.js";
import { readValue, replaceParts, writeValue } from "./value.js";

/** A piece of syntax that stands for plain CSS. */
export interface Syntax {
  /** A cheap test of a whole value, which spares most of them from being parsed. */
  hint: RegExp;
  /** Whether a part is this syntax. */
  matches: (part: ValuePart) => boolean;
}

/** Replaces each use of a syntax in a declaration. `expand` also gets the value's outer parts. */
export function expandSyntax(
  declaration: Declaration,
  syntax: Syntax,
  expand: (part: ValuePart, outer: ValuePart[]) => string,
): void {
  if (!syntax.hint.test(declaration.value)) return;

  const value = readValue(declaration);
  const outer = readParts(value);
  const uses = findParts(outer, syntax.matches);
  if (uses.length === 0) return;

  const expanded = replaceParts(value, uses, (part) =>
    locateErrors(declaration, part.text, () => expand(part, outer)),
  );
  writeValue(declaration, expanded);
}
