import type { AtRule, Result } from "postcss";
import {
  enforceZoom,
  fail,
  formatClamp,
  formatPlaces,
  formatStops,
  pointsBetween,
  readArguments,
  readEnds,
  readPoints,
  readSettings,
  warnOfRatios,
  warnOfWidths,
} from "../../core.js";
import type { Settings } from "../../core.js";
import type { Syntax, Use } from "../shared/expand.js";
import { isFontSize } from "../shared/font-size.js";
import { warnOfBareLineHeight } from "../shared/line-height.js";
import { findParts, listArguments, readParts, splitParts } from "../shared/parts.js";
import type { ValuePart } from "../shared/parts.js";

const CALLER = "fluid";
const QUERIES = /^(media|custom-media|container|supports|import)$/i;

// A negated call matches too, so that it is reported rather than printed.
export const CALLS: Syntax = {
  hint: /fluid\(/i,
  matches: ({ name }) => name === "fluid" || name === "-fluid",
};

/** Prints one `fluid()`, and checks a font size against WCAG 1.4.4. */
export function expandCall(use: Use, project: Settings): string {
  const { part: call, declaration } = use;
  if (call.name === "-fluid") {
    fail(CALLER, "a negative value", "written as fluid(-1rem, -2rem)", call.text);
  }
  const items = listArguments(call);
  const hasUnit = items.length > 2 && /^[a-z-]+$/i.test(items.at(-1) ?? "");
  const unit = hasUnit ? items.pop()?.toLowerCase() : undefined;
  const hasStops = items.some((item) => / at\b/i.test(item));
  const [minParts = [], maxParts] = splitParts(call.children ?? [], ",");
  // One list alone goes on to the core, whose error says that a comma may be missing.
  const isLoneList = isList(minParts) && !maxParts;
  if (!hasStops && !isLoneList && items.length !== 2 && items.length !== 4) {
    const expected = "two sizes, two sizes and two widths, or stops such as 16px at 320px";
    fail(CALLER, "the arguments", expected, items);
  }
  const onWarning = project.onWarning ?? use.warn;
  warnOfBareLineHeight(CALLER, declaration.prop, items.slice(0, 2), onWarning);

  const widths = hasStops ? [] : items.slice(2);
  const config = readArguments(CALLER, unit ? [...widths, unit] : widths);
  const settings = readSettings(CALLER, config, { ...project, onWarning });
  if (hasStops) {
    const [points, sizeUnit] = readPoints(settings, items.map(splitStop));
    if (isFontSize(use)) enforceZoom(settings, "font-size", points);
    return formatStops(points, settings, sizeUnit);
  }

  warnOfWidths(settings);
  if (isList(minParts) || isList(maxParts ?? [])) {
    return formatPlaces(listPlaces(minParts), maxParts && listPlaces(maxParts), settings, config);
  }

  const [from, to, sizeUnit] = readEnds(settings, items[0], items[1], config);
  // A line height has a stricter rule of its own.
  if (declaration.prop.toLowerCase() !== "line-height") warnOfRatios(settings, items[0], items[1]);
  if (isFontSize(use)) enforceZoom(settings, "font-size", pointsBetween(from, to, settings));
  return formatClamp(from, to, settings, sizeUnit);
}

/** Warns of a `fluid()` in a query. Other at-rules, such as `@mixin`, may pass it on to a value. */
export function checkPrelude(atRule: AtRule, result: Result): void {
  if (!QUERIES.test(atRule.name) || !CALLS.hint.test(atRule.params)) return;
  for (const { text } of findParts(readParts(atRule.params), CALLS.matches)) {
    const advice = `only a declaration's value is expanded. Give @${atRule.name} a fixed size.`;
    atRule.warn(result, `${CALLER}: ${advice}`, { word: text });
  }
}

/** Splits `16px at 320px` into the core's `[width, size]`. */
function splitStop(stop: string): string[] {
  const parts = stop.split(/ at /i);
  if (parts.length !== 2) fail(CALLER, "each stop", "a size at a width, as in 16px at 320px", stop);
  return parts.toReversed();
}

/** A `$variable` that no plugin filled in is two parts as well, but is meant as one size. */
function isList(parts: ValuePart[]): boolean {
  return parts.length > 1 && parts[0]?.text !== "$";
}

/** A keyword such as `AUTO` may be in capitals, but the name in a `var()` keeps its case. */
function listPlaces(parts: ValuePart[]): string[] {
  return parts.map(({ kind, text }) => (kind === "word" ? text.toLowerCase() : text));
}
