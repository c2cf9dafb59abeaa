import type { Comment, Declaration, Helpers, Root, Rule } from "postcss";
import { warnOnce } from "../shared/errors.js";
import { markScaled, readScaled, readScaledCalls } from "../shared/scaled.js";
import { readValue, writeValue } from "../shared/value.js";
import { collectNodes } from "./collect.js";
import type { RelevantNodes } from "./collect.js";
import { convertValue } from "./convert.js";
import type { Converted } from "./convert.js";
import { createDesigns } from "./designs.js";
import type { Design } from "./designs.js";
import { findDirective } from "./directives.js";
import { createExclusions } from "./exclusions.js";
import { createConversionFinder } from "./fallbacks.js";
import type { FindConversion } from "./fallbacks.js";
import { addLandscape } from "./landscape.js";
import type { LandscapeValues } from "./landscape.js";
import { createMarker, setMark, takeMark } from "./marks.js";
import type { ViewportSettings } from "./options.js";
import { isOwnDeclaration } from "./own-rules.js";
import { readSurroundings } from "./surroundings.js";
import type { Surroundings } from "./surroundings.js";
import { isTailwindBanner, listLosses } from "./tailwind.js";
import { createWaitTest } from "./unfinished.js";
import { wrapInQueries } from "./wrap.js";

/** The conversion of one stylesheet. */
export interface Sheet {
  /** An optional first pass. It leaves out what other plugins have yet to work on. */
  start: () => void;
  /** Converts all that is left. */
  finish: () => void;
}

/** What one pass looks up for each declaration. */
interface Pass {
  findConversion: FindConversion;
  scaledCalls: ReadonlySet<string>;
}

/** The properties that `fontClamp` covers. The shorthand has no lengths but those two. */
const TEXT = /^(font|font-size|line-height)$/i;

const EMPTY_LIST =
  'propList is empty, so only what a comment forces is converted. Write ["*"] for every ' +
  'property, or ["!*"] for none.';

export function createSheet(root: Root, settings: ViewportSettings, helpers: Helpers): Sheet {
  const { result } = helpers;
  const designs = createDesigns(settings, result);
  const markByComment = createMarker(settings, result);
  const exclusions = createExclusions();
  const seenComments = new WeakSet<Comment>();
  const skippedRules = new WeakSet<Rule>();
  const landscapeValues: LandscapeValues = new Map();

  function skipsRule(rule: Rule): boolean {
    const { skipsSelector } = settings;
    return skipsSelector !== null && (skippedRules.has(rule) || skipsSelector(rule.selector));
  }

  function readComments(allComments: Comment[]): void {
    const comments = allComments.filter((comment) => !seenComments.has(comment));
    const banner = comments.find(isTailwindBanner);
    if (banner) {
      seenComments.add(banner);
      for (const loss of listLosses(root, designs, settings, result)) warnOnce(result, root, loss);
    }

    designs.define(comments);
    for (const comment of comments) {
      const directive = findDirective(settings.directives, comment.text);
      if (!directive || !designs.of(comment)) continue;
      seenComments.add(comment);
      markByComment(comment, directive);
    }
  }

  function convertAll(
    { candidates, mixedBlocks, comments }: RelevantNodes,
    isReady: (declaration: Declaration, around: Surroundings) => boolean,
  ): void {
    const pass: Pass = {
      findConversion: createConversionFinder(mixedBlocks),
      scaledCalls: readScaledCalls(root, settings.unitToConvert),
    };
    readComments(comments);
    if (settings.listsNoProperty && candidates.some(designs.of)) warnOnce(result, root, EMPTY_LIST);

    for (const declaration of candidates) {
      const design = designs.of(declaration);
      if (!design || isOwnDeclaration(declaration)) continue;

      // Other plugins may drop the comments in a value, so those are read at once.
      const mark = takeMark(declaration, settings.directives);
      const around = readSurroundings(declaration, settings, skipsRule);
      const isExcluded =
        mark !== "force" && (mark === "skip" || isLeftByOptions(declaration, around));
      if (isExcluded) {
        // A name with a `$` in it is not yet a property's, so only a comment excludes it for good.
        if (mark === "skip" || !declaration.prop.includes("$")) exclusions.add(declaration);
      } else if (around && isReady(declaration, around)) {
        const threshold = mark === "force" ? 0 : settings.minPixelValue;
        convertDeclaration(declaration, around, design, threshold, pass);
      }
    }
    addLandscape(landscapeValues, helpers);
    landscapeValues.clear();
  }

  function isLeftByOptions(declaration: Declaration, around: Surroundings | null): boolean {
    return (
      around?.isSkipped || exclusions.has(declaration) || !settings.takesProperty(declaration.prop)
    );
  }

  function convertDeclaration(
    declaration: Declaration,
    { orientation, inKeyframes }: Surroundings,
    { viewportWidth, landscapeWidth }: Design,
    threshold: number,
    { findConversion, scaledCalls }: Pass,
  ): void {
    const { prop } = declaration;
    const original = readValue(declaration);
    const scaled = {
      inValue: readScaled(declaration, settings.unitToConvert),
      inSheet: scaledCalls,
    };
    const isClampedText = settings.fontClamp && TEXT.test(prop);
    const excluded = exclusions.sizesIn(declaration);
    const convert = (designWidth: number, unit: string): Converted =>
      convertValue(
        original,
        scaled,
        { designWidth, unit, threshold, isClampedText, excluded },
        settings,
      );

    const unit = prop.includes("font") ? settings.fontViewportUnit : settings.viewportUnit;
    const landscape = landscapeWidth !== null && convert(landscapeWidth, settings.landscapeUnit);
    const { value, printed } =
      landscape && orientation === "landscape" ? landscape : convert(viewportWidth, unit);
    if (value === original) return;

    // A conversion may hold px of its own, as its bounds, and those must stay.
    const conversion = findConversion(declaration, value);
    if (conversion) {
      setMark(conversion, "skip");
      return;
    }

    const target = settings.replace ? declaration : declaration.cloneAfter();
    if (target !== declaration) setMark(declaration, "skip");
    writeValue(target, value);
    markScaled(target, printed);
    // A second @keyframes of the same name would replace the first, not add to it.
    if (landscape && !orientation && !inKeyframes) landscapeValues.set(target, landscape.value);
  }

  return {
    start() {
      // CSS Modules and nesting plugins rewrite selectors before the second pass.
      if (settings.skipsSelector) {
        root.walkRules((rule) => {
          const isInSkipped = rule.parent?.type === "rule" && skipsRule(rule.parent);
          if (isInSkipped || skipsRule(rule)) skippedRules.add(rule);
        });
      }
      const mustWait = createWaitTest(settings);
      const nodes = collectNodes(root, settings, true);
      convertAll(nodes, (declaration, { inMixin }) => !inMixin && !mustWait(declaration));
      exclusions.followVariables(root);
    },
    finish() {
      convertAll(collectNodes(root, settings, false), () => true);
      if (settings.targets.some(({ query }) => query !== null)) {
        wrapInQueries(root, designs.of, helpers);
      }
    },
  };
}
