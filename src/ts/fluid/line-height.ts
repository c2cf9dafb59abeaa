// The line height of a text style.
import { readCssValue } from "../internal/css-text.js";
import { splitDimension } from "../internal/dimension.js";
import { fail, show } from "../internal/errors.js";
import { EPSILON, isInRange } from "../internal/number.js";
import { readPair } from "../internal/read.js";
import { MAX_RATIO, readSizeAmong } from "./ends.js";
import type { Ends } from "./ends.js";
import { formatClamp } from "./line.js";
import { warn } from "./settings.js";
import type { Settings } from "./settings.js";

/**
 * A pair becomes a fluid length, since `clamp()` cannot scale a plain number. `from`, `to` and
 * `unit` are the ends of the font size.
 */
export function formatLineHeight(
  value: unknown,
  settings: Settings,
  ...[from, to, unit]: Ends
): string {
  const { caller } = settings;
  if (!Array.isArray(value)) {
    warnOfLength(settings, value);
    return readCssValue(caller, "lineHeight", value, "", settings.precision);
  }

  const [start, end] = readPair(
    caller,
    "lineHeight",
    value,
    "one value, or a pair such as (1.3, 1.1)",
  );
  if (unit && (isRatio(start) || isRatio(end)))
    return formatRatiosInEm(start, end, settings, from, to);
  return formatClamp(readLeading(settings, start, from), readLeading(settings, end, to), settings);
}

/**
 * An em is the parent's font size in `font-size`, but the text's own in `line-height`. So the two
 * widths are measured in the text's own em: 1200px is 25em where the text has grown to 48px.
 */
function formatRatiosInEm(
  start: unknown,
  end: unknown,
  settings: Settings,
  from: number,
  to: number,
): string {
  const { caller } = settings;
  if (!isRatio(start) || !isRatio(end)) {
    const expected = "two ratios or two lengths, since the font size is in em";
    fail(caller, "lineHeight", expected, [start, end]);
  }

  const em = settings.rootFontSize;
  const minWidth = (settings.minWidth * em) / from;
  const maxWidth = (settings.maxWidth * em) / to;
  if (from < EPSILON || to < EPSILON || maxWidth - minWidth < EPSILON) {
    const hint =
      "Two ratios need a font size in em to stay above 0, and to grow more slowly than the viewport.";
    fail(caller, "lineHeight", "one value or two lengths", [start, end], hint);
  }
  return formatClamp(
    readLeading(settings, start, em),
    readLeading(settings, end, em),
    { ...settings, minWidth, maxWidth },
    "em",
  );
}

/** Whether a line height multiplies the font size. As in CSS, a bare number and an em both do. */
function isRatio(value: unknown): boolean {
  const [amount, unit] = splitDimension(value);
  return isInRange(amount) && (unit === "" || unit === "em");
}

/** Reads one end of a line height as px. */
function readLeading(settings: Settings, value: unknown, fontSize: number): number {
  warnOfLength(settings, value);
  const px = splitDimension(value)[0] * fontSize;
  if (isRatio(value) && isInRange(px)) return px;
  return readSizeAmong(settings, "each item in lineHeight", value, undefined);
}

function warnOfLength(settings: Settings, value: unknown): void {
  const [amount, unit] = splitDimension(value);
  if (unit === "" && amount > MAX_RATIO && isInRange(amount)) {
    const shown = show(amount);
    warn(
      settings,
      `a lineHeight of ${shown} is ${shown} times the font size. Did you mean ${shown}px?`,
    );
  }
}
