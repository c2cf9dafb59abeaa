import type { Declaration, Result } from "postcss";
import {
  enforceZoom,
  fail,
  formatStops,
  pointsBetween,
  readSettings,
  readSize,
  readStops,
  readUnit,
  readWidth,
  splitDimension,
} from "../../core.js";
import type { Point, Settings } from "../../core.js";
import { expandSyntax } from "../shared/expand.js";
import type { Syntax } from "../shared/expand.js";
import { isFontSize } from "../shared/font-size.js";
import { listArguments } from "../shared/parts.js";

const CALLER = "fluid";
// A negated call matches too, so that it is reported rather than printed.
const SYNTAX: Syntax = {
  hint: /fluid\(/i,
  matches: ({ name }) => name === "fluid" || name === "-fluid",
};

/** Replaces each `fluid()` in a declaration, and checks a font size against WCAG 1.4.4. */
export function expandCalls(declaration: Declaration, project: Settings, result: Result): void {
  expandSyntax(declaration, SYNTAX, (call, outer) => {
    if (call.name === "-fluid") {
      fail(CALLER, "a negative value", "written as fluid(-1rem, -2rem)", call.text);
    }
    const items = listArguments(call);
    if (/^line-height$/i.test(declaration.prop) && items.slice(0, 2).some(isRatio)) {
      const advice = "a bare number is px here, not a ratio. Give each line height a unit.";
      declaration.warn(result, `${CALLER}: ${advice}`, { word: call.text });
    }
    const unit =
      /^[a-z-]+$/i.test(items.at(-1) ?? "") && items.length > 2 ? items.pop() : undefined;
    const settings: Settings = {
      ...project,
      caller: CALLER,
      relativeTo: readUnit(CALLER, "the unit", unit?.toLowerCase() ?? project.relativeTo),
      onWarning:
        project.onWarning ?? ((message) => declaration.warn(result, message, { word: call.text })),
    };

    const hasStops = items.some((item) => / at\b/i.test(item));
    const points = hasStops ? readStops(settings, items.map(splitStop)) : readEnds(items, settings);
    if (isFontSize(declaration, call, outer)) enforceZoom(settings, "font-size", points);
    return formatStops(points, settings);
  });
}

function isRatio(text: string): boolean {
  const [amount, unit] = splitDimension(text);
  return unit === "" && amount > 0;
}

/** Splits `16px at 320px` into the core's `[width, size]`. */
function splitStop(stop: string): string[] {
  const parts = stop.split(/ at /i);
  if (parts.length !== 2) fail(CALLER, "each stop", "a size at a width, as in 16px at 320px", stop);
  return parts.toReversed();
}

function readEnds(items: string[], settings: Settings): Point[] {
  if (items.length !== 2 && items.length !== 4) {
    const expected = "two sizes, two sizes and two widths, or stops such as 16px at 320px";
    fail(CALLER, "the arguments", expected, items);
  }
  const [minSize, maxSize, minWidth = settings.minWidth, maxWidth = settings.maxWidth] = items;
  const widths = {
    minWidth: readWidth(CALLER, "minWidth", minWidth),
    maxWidth: readWidth(CALLER, "maxWidth", maxWidth),
  };
  return pointsBetween(
    readSize(settings, "minSize", minSize),
    readSize(settings, "maxSize", maxSize),
    readSettings(CALLER, widths),
  );
}
