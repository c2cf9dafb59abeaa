import type { Plugin, PluginCreator, Result, Root } from "postcss";
import { NAME, readViewportOptions } from "./viewport/options.js";
import type { PxToViewportOptions } from "./viewport/options.js";
import { createSheet } from "./viewport/sheet.js";
import type { Sheet } from "./viewport/sheet.js";
import { isTailwind4 } from "./viewport/tailwind.js";

/**
 * Replaces postcss-px-to-viewport and its forks: px in a fixed-width design become vw.
 * Text sized in vw alone does not grow with browser zoom. Prefer `fluid()` for it.
 *
 * @example
 * postcss([pxToViewport({ viewportWidth: 375 })]).process("a { top: 24px }"); // top: 6.4vw
 */
const pxToViewport: PluginCreator<PxToViewportOptions> = (options) => {
  const settings = readViewportOptions(options);

  const plugin: Plugin = {
    postcssPlugin: NAME,
    prepare(result) {
      if (!needsSecondPass(plugin, result)) {
        return { Once: (root, helpers) => createSheet(root, settings, helpers).finish() };
      }

      // The first pass keeps our place in the list, so that later plugins see vw. The second
      // converts what the others have added. An HTML file has a root for each <style>.
      const sheets = new Map<Root, Sheet>();
      return {
        Once(root, helpers) {
          const sheet = createSheet(root, settings, helpers);
          sheets.set(root, sheet);
          sheet.start();
        },
        OnceExit: (root, helpers) =>
          (sheets.get(root) ?? createSheet(root, settings, helpers)).finish(),
      };
    },
  };
  return plugin;
};
pxToViewport.postcss = true;

/**
 * Alone there is nothing to wait for, and `OnceExit` would make PostCSS walk the whole tree.
 * Tailwind 4 builds a new tree, in which a second pass could not tell what the first had done.
 */
function needsSecondPass(plugin: Plugin, { processor: { plugins } }: Result): boolean {
  return plugins.length > 1 && !plugins.slice(plugins.indexOf(plugin)).some(isTailwind4);
}

export type { PxToViewportOptions };
export { pxToViewport as default, pxToViewport as "module.exports" };
