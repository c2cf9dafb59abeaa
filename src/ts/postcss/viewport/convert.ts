import { formatLimitedProportion, isInRange, splitDimension } from "../../core.js";
import { readParts } from "../shared/parts.js";
import type { ValuePart } from "../shared/parts.js";
import { replaceParts } from "../shared/value.js";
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

/** A converted value, and the new pieces of it that could be mistaken for sizes to convert. */
export interface Converted {
  value: string;
  printed: string[];
}

/** Calls whose px must stay: the conditions of `if()`, and `fluid()`, which scales by itself. */
const KEEPS_PX = /^(media|supports|style|(.+\.)?fluid)$/;

const ONE_WORD = /^-?\d*\.?\d+[a-z]+$/;

/** How far `fontClamp` lets text shrink and grow. */
const TEXT_FACTORS = [0.75, 1.5] as const;

/** Converts each dimension in a value that has the unit, outside the pieces that are `scaled`. */
export function convertValue(
  value: string,
  scaled: readonly string[],
  conversion: Conversion,
  settings: ViewportSettings,
): Converted {
  const printed: string[] = [];

  /** A word's replacement, or null if it stays. */
  function convertWord(text: string): string | null {
    const size = readAmount(text, settings.unitToConvert);
    if (!isInRange(size) || Math.abs(size) <= conversion.threshold) return null;
    const share = formatScaled(size, conversion, settings);
    if (share.includes("px") || share.includes(settings.unitToConvert)) printed.push(share);
    return settings.keepOriginal ? `${share} /* ${text} */` : share;
  }

  // Most values are one size, and need no parser.
  if (scaled.length === 0 && ONE_WORD.test(value)) {
    return { value: convertWord(value) ?? value, printed };
  }
  const words = findWords(readParts(value), new Set(scaled));
  return { value: replaceParts(value, words, ({ text }) => convertWord(text)), printed };
}

function findWords(outer: ValuePart[], scaled: ReadonlySet<string>): ValuePart[] {
  const words: ValuePart[] = [];
  const found = new Set<string>();

  function visit(parts: ValuePart[]): void {
    for (const part of parts) {
      if (scaled.has(part.text)) found.add(part.text);
      else if (part.kind === "word") words.push(part);
      else if (part.children && !KEEPS_PX.test(part.name ?? "")) visit(part.children);
    }
  }
  visit(outer);

  // If another plugin has rewritten a scaled piece, its px cannot be told from the rest.
  return found.size === scaled.size ? words : [];
}

/** A word's number if it has just this unit, so that `PX` can opt out, or else NaN. */
function readAmount(text: string, unit: string): number {
  if (!text.endsWith(unit)) return NaN;
  const [amount, rest] = splitDimension(text.slice(0, -unit.length));
  return rest === "" ? amount : NaN;
}

function formatScaled(size: number, conversion: Conversion, settings: ViewportSettings): string {
  return formatLimitedProportion(size, {
    designWidth: conversion.designWidth,
    unit: conversion.unit,
    precision: settings.unitPrecision,
    widths: [settings.minViewportWidth, settings.maxViewportWidth],
    factors: conversion.isClampedText ? TEXT_FACTORS : [0, Infinity],
  });
}
