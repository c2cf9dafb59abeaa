// Comments that skip or force one declaration. Each is removed, and its mark is kept in the
// declaration's raws, where a second pass or a second instance of the plugin still finds it.
import type { Comment, Declaration, Result } from "postcss";
import { findComments, readValue, removeComments, writeValue } from "../shared/value.js";
import { findBeside } from "./beside.js";
import type { Beside } from "./beside.js";
import { findDirective } from "./directives.js";
import type { Directive, Directives, Mark } from "./directives.js";
import { createSideFinder } from "./less.js";
import type { WrittenSide } from "./less.js";
import type { ViewportSettings } from "./options.js";

/** Makes the function that marks a comment's declaration, for one stylesheet. */
export function createMarker(
  settings: ViewportSettings,
  result: Result,
): (comment: Comment, directive: Directive) => void {
  const findWrittenSide = createSideFinder();
  const mayConvert = ({ value }: Declaration): boolean =>
    value.includes(settings.unitToConvert) || value.includes("$");

  function findTarget(comment: Comment, directive: Directive): Declaration | undefined {
    const { takesEitherSide, usualSide } = directive;
    const beside = findBeside(comment);
    const { before, after } = beside;
    const onlyLeads = !takesEitherSide && usualSide === "leads";
    if (onlyLeads) return after;
    if (before && beside.trails) return before;

    // The comment is on a line of its own, where Less may have moved it.
    const side = findWrittenSide(comment, beside);
    const wasMovedDown = side === "trails";
    if (before && wasMovedDown) return before;
    return (takesEitherSide ? findForEitherSide : findForTrailing)(comment, beside, side);
  }

  /** On a line of its own, a comment such as `off` means the next size, or else the one before. */
  function findForEitherSide(
    comment: Comment,
    { before, after }: Beside,
    side: WrittenSide | null,
  ): Declaration | undefined {
    const wasWrittenAbove = side === "leads";
    if (after && wasWrittenAbove) return after;
    if (!before || !mayConvert(before)) return after ?? before;
    if (!after || !mayConvert(after)) return before;

    const mayHaveMoved = side === "unknown";
    if (mayHaveMoved) warnOfDoubt(comment, before, after, after);
    return after;
  }

  /** On a line of its own, `px-to-viewport-ignore` is out of place unless Less moved it there. */
  function findForTrailing(
    comment: Comment,
    { before, after }: Beside,
    side: WrittenSide | null,
  ): Declaration | undefined {
    if (!before || !mayConvert(before)) return undefined;
    const mayHaveMoved = side === "unknown";
    if (after && mayConvert(after) && !mayHaveMoved) warnOfDoubt(comment, before, after, before);
    return before;
  }

  function warnOfDoubt(
    comment: Comment,
    before: Declaration,
    after: Declaration,
    taken: Declaration,
  ): void {
    comment.warn(
      result,
      `/* ${comment.text} */ could mean ${before.prop} or ${after.prop}, and was taken for ` +
        `${taken.prop}. To be sure, put it before that declaration's semicolon.`,
    );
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
