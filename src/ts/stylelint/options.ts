/** The secondary options of `fluid-fade/zoomable-text`. */
export interface ZoomableTextOptions {
  /** The stylesheets that define custom properties or the root's size: paths or globs. */
  tokenFiles?: string | string[];
  /** More custom properties to judge as font sizes, such as `"--font-size-*"`. */
  properties?: string | string[];
  /** The px in one rem. Defaults to what the stylesheets give `html`, or else 16. */
  rootFontSize?: number;
  /** Judge no viewport wider than this many px. */
  widestScreen?: number;
  /** Also report the sizes that cannot be evaluated, unless they wait for a preprocessor. */
  strict?: boolean;
}

/** What stylelint checks each option, or each item of a list, against. */
export const POSSIBLE = {
  tokenFiles: [(value: unknown): boolean => typeof value === "string" && value !== ""],
  properties: [(value: unknown): boolean => typeof value === "string" && value.startsWith("--")],
  rootFontSize: [isPositive],
  widestScreen: [isPositive],
  strict: [true, false],
};

function isPositive(value: unknown): boolean {
  return typeof value === "number" && value > 0 && value < Infinity;
}
