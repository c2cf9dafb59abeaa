/** What a comment does to a declaration. */
export type Mark = "skip" | "force";

/** What a comment does, and whether it trails or leads its declaration. */
export interface Directive {
  mark: Mark;
  /** Its side in the plugin that it comes from. */
  usualSide: "trails" | "leads";
  takesEitherSide: boolean;
}

/** Each comment's text, and what it does. */
export type Directives = ReadonlyMap<string, Directive>;

/** The comments to obey, given the words for `on` and `off`. */
export function listDirectives(on: string, off: string, hasInlineIgnore: boolean): Directives {
  const directives = new Map<string, Directive>([
    [on, { mark: "force", usualSide: "trails", takesEitherSide: true }],
    [off, { mark: "skip", usualSide: "trails", takesEitherSide: true }],
    ["px-to-viewport-ignore", { mark: "skip", usualSide: "trails", takesEitherSide: false }],
    ["px-to-viewport-ignore-next", { mark: "skip", usualSide: "leads", takesEitherSide: false }],
  ]);
  if (hasInlineIgnore) {
    directives.set("px-to-vw-ignore", { mark: "skip", usualSide: "leads", takesEitherSide: true });
  }
  return directives;
}

/** What a comment's text asks for. Compressed Sass keeps only the comments that start with `!`. */
export function findDirective(directives: Directives, text: string): Directive | undefined {
  return directives.get(text.replace(/^!/, "").trim());
}
