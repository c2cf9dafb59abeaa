import type { Declaration, Helpers, Root } from "postcss";
import { readValue, writeValue } from "../shared/value.js";
import { collectNodes } from "./collect.js";
import { convertValue } from "./convert.js";
import { readDesigns } from "./designs.js";
import type { Design } from "./designs.js";
import { createConversionFinder } from "./fallbacks.js";
import { appendLandscape } from "./landscape.js";
import type { Copy } from "./landscape.js";
import { applyDirective, isDirective, setMark, takeMark } from "./marks.js";
import type { ViewportSettings } from "./options.js";
import { readSurroundings } from "./surroundings.js";
import type { Surroundings } from "./surroundings.js";
import { wrapInQueries } from "./wrap.js";

/** The properties that `fontClamp` covers. The shorthand has no lengths but those two. */
const TEXT = /^(font|font-size|line-height)$/i;

/** Converts a stylesheet. No state is kept from one stylesheet to the next. */
export function convertSheet(root: Root, settings: ViewportSettings, helpers: Helpers): void {
  const { candidates, mixedBlocks, comments } = collectNodes(root, settings);
  const designOf = readDesigns(comments, settings);
  const findConversion = createConversionFinder();
  const copies: Copy[] = [];

  function convertDeclaration(
    declaration: Declaration,
    surroundings: Surroundings,
    design: Design,
  ): void {
    const { prop } = declaration;
    const mark = takeMark(declaration);
    const isWanted = mark !== "skip" && !surroundings.isSkipped && settings.takesProperty(prop);
    if (!isWanted && mark !== "force") return;

    const original = readValue(declaration);
    const threshold = mark === "force" ? 0 : settings.minPixelValue;
    const isClampedText = settings.fontClamp && TEXT.test(prop);
    const convert = (designWidth: number, unit: string): string =>
      convertValue(original, { designWidth, unit, threshold, isClampedText }, settings);

    const unit = prop.includes("font") ? settings.fontViewportUnit : settings.viewportUnit;
    let value = convert(design.viewportWidth, unit);
    if (design.landscapeWidth !== null) {
      const landscape = convert(design.landscapeWidth, settings.landscapeUnit);
      if (surroundings.orientation === "landscape") value = landscape;
      // A second @keyframes of the same name would replace the first, not add to it.
      if (!surroundings.orientation && !surroundings.inKeyframes)
        copies.push([declaration, landscape]);
    }
    if (value === original) return;

    // A conversion may hold px of its own, as its bounds, and those must stay.
    const conversion = mixedBlocks.has(declaration.parent) && findConversion(declaration, value);
    if (conversion) setMark(conversion, "skip");
    else writeValue(settings.replace ? declaration : declaration.cloneAfter(), value);
  }

  for (const comment of comments) {
    if (isDirective(comment.text) && designOf(comment)) applyDirective(comment, helpers.result);
  }
  for (const declaration of candidates) {
    const surroundings = readSurroundings(declaration, settings);
    const design = surroundings && designOf(declaration);
    if (surroundings && design) convertDeclaration(declaration, surroundings, design);
  }
  appendLandscape(root, copies, designOf, helpers);
  if (settings.targets.some(({ query }) => query !== null)) wrapInQueries(root, designOf, helpers);
}
