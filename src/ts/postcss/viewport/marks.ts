// Comments that skip or force one declaration. Each is removed, and its mark is kept in the
// declaration's raws, where a second instance of the plugin still finds it.
import type { ChildNode, Comment, Declaration, Result } from "postcss";
import { findComments, readValue, removeComments, writeValue } from "../shared/value.js";

type Mark = "skip" | "force";

/** What a comment does, and on which side of it the declaration is. */
interface Directive {
  mark: Mark;
  side: "before" | "after" | "either";
}

const DIRECTIVES = new Map<string, Directive>([
  ["px-to-viewport-ignore", { mark: "skip", side: "before" }],
  ["px-to-viewport-ignore-next", { mark: "skip", side: "after" }],
  ["px-to-vw-ignore", { mark: "skip", side: "either" }],
  ["off", { mark: "skip", side: "either" }],
  ["on", { mark: "force", side: "either" }],
]);

/** Whether a comment's text skips or forces a declaration. */
export function isDirective(text: string): boolean {
  return findDirective(text) !== undefined;
}

/** Marks the declaration that a comment is about, or warns that there is none. */
export function applyDirective(comment: Comment, result: Result): void {
  const directive = findDirective(comment.text);
  if (!directive) return;

  const { mark, side } = directive;
  const before = side === "after" ? undefined : declarationBefore(comment);
  const declaration = before ?? (side === "before" ? undefined : declarationAfter(comment));
  if (declaration) {
    setMark(declaration, mark);
    comment.remove();
  } else if (side !== "either") {
    const place = side === "before" ? "after a declaration, on its line" : "before a declaration";
    comment.warn(result, `/* ${comment.text} */ does nothing here. Put it ${place}.`);
  }
}

/** Marks a declaration to be skipped or forced. */
export function setMark(declaration: Declaration, mark: Mark): void {
  declaration.raws["pxToViewport"] = mark;
}

/** A declaration's mark. A directive before its semicolon counts too, and is removed. */
export function takeMark(declaration: Declaration): unknown {
  const { raws } = declaration;

  function strip(text: string): string {
    const comments = findComments(text).filter((comment) => {
      const directive = findDirective(comment.text.slice(2, -2));
      if (directive) setMark(declaration, directive.mark);
      return directive;
    });
    return removeComments(text, comments);
  }

  const value = readValue(declaration);
  const stripped = strip(value);
  if (stripped !== value) writeValue(declaration, stripped);
  if (raws.between) raws.between = strip(raws.between);
  if (raws.important) raws.important = strip(raws.important);
  return raws["pxToViewport"];
}

/** Compressed Sass keeps only the comments that start with `!`. */
function findDirective(text: string): Directive | undefined {
  return DIRECTIVES.get(text.replace(/^!/, "").trim());
}

/** The declaration that ends on a comment's line. */
function declarationBefore(node: ChildNode): Declaration | undefined {
  const previous = node.raws.before?.includes("\n") ? undefined : node.prev();
  if (previous?.type === "comment") return declarationBefore(previous);
  return previous?.type === "decl" ? previous : undefined;
}

function declarationAfter(node: ChildNode): Declaration | undefined {
  const next = node.next();
  if (next?.type === "comment") return declarationAfter(next);
  return next?.type === "decl" ? next : undefined;
}
