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

/** Calls whose px must stay: the conditions of `if()`, and `fluid()`, which scales by itself. */
const KEEPS_PX = new Set(["media", "supports", "style", "fluid"]);

const ONE_WORD = /^-?\d*\.?\d+[a-z]+$/;

/** How far `fontClamp` lets text shrink and grow. */
const TEXT_FACTORS = [0.75, 1.5] as const;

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
  return replaceParts(value, findWords(readParts(value)), ({ text }) => convertWord(text));
}

function findWords(parts: ValuePart[], words: ValuePart[] = []): ValuePart[] {
  for (const part of parts) {
    if (part.kind === "word") words.push(part);
    else if (part.children && !KEEPS_PX.has(part.name ?? "")) findWords(part.children, words);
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
  return formatLimitedProportion(size, {
    designWidth: conversion.designWidth,
    unit: conversion.unit,
    precision: settings.unitPrecision,
    widths: [settings.minViewportWidth, settings.maxViewportWidth],
    factors: conversion.isClampedText ? TEXT_FACTORS : [0, Infinity],
  });
}
