// Comments that skip or force one declaration. Each is removed, and its mark is kept in the
// declaration's raws, where a second pass or a second instance of the plugin still finds it.
import type { ChildNode, Comment, Declaration, Result } from "postcss";
import { findComments, readValue, removeComments, writeValue } from "../shared/value.js";
import { fileOf } from "./designs.js";
import { findDirective } from "./directives.js";
import type { Directive, Directives, Mark } from "./directives.js";
import type { ViewportSettings } from "./options.js";
import { findSourceComments, readSourceFile } from "./source-file.js";
import type { SourceComment } from "./source-file.js";

const LESS = /\.less($|[?&])|\blang=["']?less\b/;

/** Makes the function that marks a comment's declaration, for one stylesheet. */
export function createMarker(
  settings: ViewportSettings,
  result: Result,
): (comment: Comment, directive: Directive) => void {
  const lessFiles = new Map<string, SourceComment[] | null>();

  /** A file's comments as they were written, or null if it is not Less. */
  function readLess(file: string): SourceComment[] | null {
    if (!lessFiles.has(file)) {
      const source = readSourceFile(file);
      lessFiles.set(file, LESS.test(file) || LESS.test(source) ? findSourceComments(source) : null);
    }
    return lessFiles.get(file) ?? null;
  }

  /** Whether a comment on its own line trailed the line above, before Less moved it down. */
  function wasTrailing(
    comment: Comment,
    directive: Directive,
    before: Declaration,
  ): [guess: boolean, isSure: boolean] {
    const written = readLess(findOriginalFile(before))?.filter(({ text }) => text === comment.text);
    // A plain .css file may be Less's output too.
    if (!written) return [!directive.takesEitherSide, directive.usualSide === "leads"];
    if (!written.some(({ startsLine }) => startsLine)) return [true, true];
    if (!directive.takesEitherSide) return [true, false];
    if (written.every(({ startsLine }) => startsLine)) return [false, true];
    return [directive.usualSide === "trails", false];
  }

  function findTarget(comment: Comment, directive: Directive): Declaration | undefined {
    const [before, isOnItsLine] = findBefore(comment);
    const after = findAfter(comment);
    if (!directive.takesEitherSide && directive.usualSide === "leads") return after;
    if (before && isOnItsLine) return before;

    // The comment is on a line of its own. It is in doubt only between two sizes.
    const mayConvert = ({ value }: Declaration): boolean =>
      value.includes(settings.unitToConvert) || value.includes("$");
    if (!before || !mayConvert(before)) {
      return directive.takesEitherSide ? (after ?? before) : undefined;
    }
    if (!after || !mayConvert(after)) return before;

    const [trails, isSure] = wasTrailing(comment, directive, before);
    const target = trails ? before : after;
    if (!isSure) {
      comment.warn(
        result,
        `/* ${comment.text} */ could mean ${before.prop} or ${after.prop}, and was taken for ` +
          `${target.prop}. To be sure, put it before that declaration's semicolon.`,
      );
    }
    return target;
  }

  return (comment, directive) => {
    const declaration = findTarget(comment, directive);
    if (declaration) {
      setMark(declaration, directive.mark);
      comment.remove();
    } else if (!directive.takesEitherSide) {
      const place =
        directive.usualSide === "trails"
          ? "after a declaration, on its line"
          : "before a declaration";
      comment.warn(result, `/* ${comment.text} */ does nothing here. Put it ${place}.`);
    }
  };
}

/** Marks a declaration to be skipped or forced. */
export function setMark(declaration: Declaration, mark: Mark): void {
  declaration.raws["pxToViewport"] = mark;
}

/** A declaration's mark. A directive before its semicolon counts too, and is removed. */
export function takeMark(declaration: Declaration, directives: Directives): unknown {
  const { raws } = declaration;

  function strip(text: string): string {
    if (!text.includes("/*")) return text;
    const comments = findComments(text).filter((comment) => {
      const directive = findDirective(directives, comment.text.slice(2, -2));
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

/** The file that a declaration was written in, by the source map. Less maps no comments. */
function findOriginalFile(declaration: Declaration): string {
  const { input, start } = declaration.source ?? {};
  const origin = start && input?.origin(start.line, start.column);
  return (origin && origin.file) || fileOf(declaration);
}

/** The declaration before a comment, and whether it ends on the comment's line. */
function findBefore(comment: Comment): [Declaration | undefined, isOnItsLine: boolean] {
  let node: ChildNode | undefined = comment;
  let isOnItsLine = true;
  while (node?.type === "comment") {
    isOnItsLine &&= !node.raws.before?.includes("\n");
    node = node.prev();
  }
  return [node?.type === "decl" ? node : undefined, isOnItsLine];
}

function findAfter(node: ChildNode): Declaration | undefined {
  const next = node.next();
  if (next?.type === "comment") return findAfter(next);
  return next?.type === "decl" ? next : undefined;
}
