import type { Declaration, Node, Result } from "postcss";
import { locateErrors } from "./errors.js";
import { findParts, readParts } from "./parts.js";
import type { ValuePart } from "./parts.js";
import { markScaled } from "./scaled.js";
import { readValue, replaceParts, writeValue } from "./value.js";

/** One use of a syntax. */
export interface Use {
  part: ValuePart;
  /** The outermost parts of the whole value. */
  outer: ValuePart[];
  declaration: Declaration;
  warn: (message: string) => void;
}

/** A piece of syntax that stands for plain CSS. */
export interface Syntax {
  /** A cheap test of a whole value, which spares most of them from being parsed. */
  hint: RegExp;
  /** Whether a part is this syntax. */
  matches: (part: ValuePart) => boolean;
}

interface Visitors {
  Declaration: (declaration: Declaration) => void;
  OnceExit: () => void;
}

/**
 * The visitors that replace each use of a syntax in one stylesheet. A use that cannot be read may
 * hold a variable that a later plugin fills in, so it is an error only once all have had their turn.
 */
export function visitSyntax(
  result: Result,
  syntax: Syntax,
  expand: (use: Use) => string,
): Visitors {
  const waiting = new Set<Declaration>();

  function expandAll(declaration: Declaration): void {
    const value = readValue(declaration);
    const outer = readParts(value);
    const parts = findParts(outer, syntax.matches);
    if (parts.length === 0) return;

    const warnings: [message: string, word: string][] = [];
    const printed: string[] = [];
    const expanded = replaceParts(value, parts, (part) => {
      const warn = (message: string): void => void warnings.push([message, part.text]);
      const text = locateErrors(declaration, part.text, () =>
        expand({ part, outer, declaration, warn }),
      );
      printed.push(text);
      return text;
    });
    for (const [message, word] of warnings) declaration.warn(result, message, { word });
    writeValue(declaration, expanded);
    markScaled(declaration, printed);
  }

  return {
    Declaration(declaration) {
      if (!syntax.hint.test(declaration.value)) return;
      try {
        expandAll(declaration);
      } catch {
        waiting.add(declaration);
      }
    },
    OnceExit() {
      for (const declaration of waiting) if (isInStylesheet(declaration)) expandAll(declaration);
    },
  };
}

/** Whether no plugin has removed a node, or a rule around it. */
function isInStylesheet(node: Node): boolean {
  return node.type === "root" || (node.parent !== undefined && isInStylesheet(node.parent));
}
