// Comments that skip or force one declaration. Each is removed, and its mark is kept in the
// declaration's raws, where a second pass or a second instance of the plugin still finds it.
import type { Comment, Declaration, Result } from "postcss";
import { findComments, readValue, removeComments, writeValue } from "../shared/value.js";
import { findBeside } from "./beside.js";
import { findDirective } from "./directives.js";
import type { Directive, Directives, Mark } from "./directives.js";
import { createSideFinder } from "./less.js";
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
    if (!takesEitherSide && usualSide === "leads") return after;
    if (before && beside.trails) return before;

    // The comment is on a line of its own, where Less may have moved it.
    const side = findWrittenSide(comment, beside);
    if (before && side === "trails") return before;
    if (after && side === "leads" && takesEitherSide) return after;

    // It is in doubt only between two sizes.
    if (!before || !mayConvert(before)) return takesEitherSide ? (after ?? before) : undefined;
    if (!after || !mayConvert(after)) return before;

    // A comment that may lead does so, and is in doubt only in Less. One that may not is in
    // doubt unless Less explains its place.
    const target = takesEitherSide ? after : before;
    if (takesEitherSide === (side === "unknown")) {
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
