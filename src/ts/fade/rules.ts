// Fades are built as data, so that the Sass mixins and the Tailwind plugin print the same CSS.
import type { Rules } from "../internal/rules.js";

/** All the CSS of one fade. */
export interface Fade {
  /** What goes inside the element's own rule. */
  style: Rules;
  /** `@property` and `@keyframes` rules, which belong at the top level of the stylesheet. */
  root: Rules;
}

/**
 * Matches right-to-left elements. Build tools rewrite `:dir()` as a list of languages for older
 * browsers, so the common cases are spelled out by attribute too.
 */
export const RTL =
  "&:where(:dir(rtl), [dir=rtl], [dir=rtl] :not([dir], [dir=rtl] [dir]:not([dir=rtl]) *))";
