// Fades are built as data, so that the Sass mixins and the Tailwind plugin print the same CSS.
// Custom properties that start with --_ff- are private.
import type { Rules } from "../internal/rules.js";

/** All the CSS of one fade. */
export interface Fade {
  /** What goes inside the element's own rule. */
  style: Rules;
  /** `@property` and `@keyframes` rules, which belong at the top level of the stylesheet. */
  root: Rules;
}

/** Every fade declares this empty layer. With `none` in its place, Firefox would hide the element. */
export const EMPTY_LAYER: Rules = { "--_ff-nil": "linear-gradient(#0000, #0000)" };

/**
 * How every mask starts: empty layers, then an opaque sheet that the later layers are cut out of.
 *
 * A rule of someone else's that sets only `mask-image` is drawn with our sizes, positions and
 * compositing, layer by layer. The empty layers give it the defaults, so it wins whole.
 * Tailwind's masks have up to six layers.
 */
export const SHEET =
  "var(--_ff-nil), var(--_ff-nil), var(--_ff-nil), var(--_ff-nil), var(--_ff-nil), var(--_ff-nil), " +
  "linear-gradient(#000, #000) subtract";

/**
 * Matches right-to-left elements. Build tools rewrite `:dir()` as a list of languages for older
 * browsers, so it is asked only where the `dir` attributes in sight cannot give the answer.
 * Svelte would scope those attributes to the component, if they were not inside `:not()`.
 */
export const RTL =
  "&:not(:not(:where([dir=rtl], [dir=rtl] :not([dir], [dir=rtl] [dir]:not([dir=rtl]) *), " +
  ":dir(rtl):is(bdi, [dir=auto], [dir=auto] *, [dir=rtl] [dir] [dir=rtl] *, :not(:root *)):not([dir=ltr]))))";
