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

/** Scroll fades and shadows are off in print, and in forced colours. */
export const ON_SCREEN = "@media screen and (forced-colors: none)";

/** Every fade declares this empty layer. With `none` in its place, Firefox would hide the element. */
export const EMPTY_LAYER: Rules = { "--_ff-empty": "linear-gradient(#0000, #0000)" };

/**
 * The empty layers that a mask starts with. A rule of someone else's that sets only `mask-image` is
 * drawn with our sizes, positions and compositing, layer by layer. These give it the defaults, so it
 * wins whole. Tailwind's masks have up to six layers.
 */
export const GUARD =
  "var(--_ff-empty), var(--_ff-empty), var(--_ff-empty), var(--_ff-empty), var(--_ff-empty), var(--_ff-empty)";

/** An opaque layer that the later ones are cut out of. */
export const SHEET = "linear-gradient(#000, #000) subtract";

/**
 * The same condition, out of Svelte's reach. Unless an attribute is inside `:not()`, Svelte scopes
 * it to the component, and drops the rule if the markup does not have it.
 */
export function unscope(selector: string): string {
  return `:not(:not(${selector}))`;
}

/**
 * A selector for right-to-left elements. Build tools rewrite `:dir()` as a list of languages for
 * older browsers, so it is asked only where the `dir` attributes in sight cannot give the answer.
 */
export function formatRtl(): string {
  const inLeftToRightIsland = "[dir=rtl] [dir]:not([dir=rtl]) *";
  const byAncestor = `[dir=rtl] :not([dir], ${inLeftToRightIsland})`;

  const setByText = "bdi, [dir=auto], [dir=auto] *";
  const inNestedIsland = "[dir=rtl] [dir] [dir=rtl] *";
  const inShadowRoot = ":not(:root *)";
  const byBrowser = `:dir(rtl):is(${setByText}, ${inNestedIsland}, ${inShadowRoot}):not([dir=ltr])`;

  return `&${unscope(`:where([dir=rtl], ${byAncestor}, ${byBrowser})`)}`;
}
