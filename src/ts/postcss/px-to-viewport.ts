import type { PluginCreator } from "postcss";
import { NAME, readViewportOptions } from "./viewport/options.js";
import type { PxToViewportOptions } from "./viewport/options.js";
import { convertSheet } from "./viewport/sheet.js";

/**
 * Replaces postcss-px-to-viewport and its forks: px in a fixed-width design become vw.
 * Text sized in vw alone does not grow with browser zoom. Prefer `fluid()` for it.
 *
 * @example
 * postcss([pxToViewport({ viewportWidth: 375 })]).process("a { top: 24px }"); // top: 6.4vw
 */
const pxToViewport: PluginCreator<PxToViewportOptions> = (options) => {
  const settings = readViewportOptions(options);

  // Declaring any visitor makes PostCSS walk the tree too, which costs more than converting it.
  return { postcssPlugin: NAME, Once: (root, helpers) => convertSheet(root, settings, helpers) };
};
pxToViewport.postcss = true;

export type { PxToViewportOptions };
export { pxToViewport as default, pxToViewport as "module.exports" };
