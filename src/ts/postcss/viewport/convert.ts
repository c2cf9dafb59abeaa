import { formatBounded, formatProportion } from "../../fluid/to-viewport.js";
import { splitDimension } from "../../internal/dimension.js";
import { formatNumber, isInRange } from "../../internal/number.js";
import { tokenize } from "../shared/tokens.js";
import type { Token } from "../shared/tokens.js";
import { replaceTokens } from "../shared/value.js";
import type { ViewportSettings } from "./options.js";

/** How one declaration is converted. */
export interface Conversion {
  designWidth: number;
  unit: string;
  /** A size at or below this stays as it is. */
  threshold: number;
  /** Whether sizes are kept within `fontClamp`'s range. */
  isClampedText: boolean;
}

/** Calls whose px must stay: the conditions of `if()`, and `fluid()`, which scales by itself. */
const KEEPS_PX = new Set(["media", "supports", "style", "fluid"]);

const ONE_WORD = /^-?\d*\.?\d+[a-z]+$/;

/** How far `fontClamp` lets text shrink and grow. */
const MIN_TEXT_SCALE = 0.75;
const MAX_TEXT_SCALE = 1.5;

/** Converts each dimension in a value that has the unit, and nothing else. */
export function convertValue(
  value: string,
  conversion: Conversion,
  settings: ViewportSettings,
): string {
  /** A word's replacement, or null if it stays. */
  function convertWord(text: string): string | null {
    const size = readAmount(text, settings.unitToConvert);
    if (!isInRange(size) || Math.abs(size) <= conversion.threshold) return null;
    const scaled = formatScaled(size, conversion, settings);
    return settings.keepOriginal ? `${scaled} /* ${text} */` : scaled;
  }

  // Most values are one size, and need no parser.
  if (ONE_WORD.test(value)) return convertWord(value) ?? value;
  return replaceTokens(value, findWords(tokenize(value)), ({ text }) => convertWord(text));
}

function findWords(tokens: Token[], words: Token[] = []): Token[] {
  for (const token of tokens) {
    if (token.kind === "word") words.push(token);
    else if (token.children && !KEEPS_PX.has(token.name ?? "")) findWords(token.children, words);
  }
  return words;
}

/** A word's number if it has just this unit, so that `PX` can opt out, or else NaN. */
function readAmount(text: string, unit: string): number {
  if (!text.endsWith(unit)) return NaN;
  const [amount, rest] = splitDimension(text.slice(0, -unit.length));
  return rest === "" ? amount : NaN;
}

function formatScaled(size: number, conversion: Conversion, settings: ViewportSettings): string {
  const { designWidth, unit, isClampedText } = conversion;
  const { minViewportWidth, maxViewportWidth, unitPrecision } = settings;

  /** The size in px where scaling stops, or null if it never does on that side. */
  function boundAt(viewportWidth: number): string | null {
    let scale = viewportWidth / designWidth;
    if (isClampedText) scale = Math.min(Math.max(scale, MIN_TEXT_SCALE), MAX_TEXT_SCALE);
    if (scale === 0 || scale === Infinity) return null;
    return `${formatNumber(size * scale, unitPrecision)}px`;
  }

  const proportion = formatProportion(size, designWidth, unit, unitPrecision);
  const narrow = boundAt(minViewportWidth);
  const wide = boundAt(maxViewportWidth);
  return size < 0
    ? formatBounded(proportion, wide, narrow)
    : formatBounded(proportion, narrow, wide);
}
