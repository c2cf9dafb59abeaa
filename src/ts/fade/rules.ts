// Fades are built as data, so that the Sass mixins and the Tailwind plugin print the same CSS.

/** Declarations, and rules nested under a selector or an at-rule, in the order to print them. */
export interface Rules {
  [key: string]: string | Rules;
}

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

/** Registers custom properties so that nested elements do not inherit them. */
export function register(names: readonly string[], syntax = "*", initial?: string): Rules {
  const rule = {
    syntax: `"${syntax}"`,
    inherits: "false",
    ...(initial && { "initial-value": initial }),
  };
  return Object.fromEntries(names.map((name) => [`@property ${name}`, rule]));
}
