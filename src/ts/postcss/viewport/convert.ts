import { formatLimitedProportion, isInRange, splitDimension } from "../../core.js";
import { readParts } from "../shared/parts.js";
import type { ValuePart } from "../shared/parts.js";
import { fingerprint } from "../shared/scaled.js";
import { replaceParts } from "../shared/value.js";
import type { ViewportSettings } from "./options.js";

/** How one declaration is converted. */
export interface Conversion {
  designWidth: number;
  unit: string;
  /** A size at or below this stays as it is. */
  threshold: number;
  /** Sizes that stay as they are, whatever their sign. */
  excluded: readonly string[];
  /** Whether sizes are kept within `fontClamp`'s range. */
  isClampedText: boolean;
}

/** Fingerprints of what is scaled already: in this value, and among all the stylesheet's calls. */
export interface Scaled {
  inValue: readonly string[];
  inSheet: ReadonlySet<string>;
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

/** Converts each dimension in a value that has the unit, outside the pieces that are scaled already. */
export function convertValue(
  value: string,
  scaled: Scaled,
  conversion: Conversion,
  settings: ViewportSettings,
): Converted {
  const printed: string[] = [];

  /** A word's replacement, or null if it stays. */
  function convertWord(text: string): string | null {
    const size = readAmount(text, settings.unitToConvert);
    if (!isInRange(size) || Math.abs(size) <= conversion.threshold) return null;
    if (conversion.excluded.includes(size < 0 ? text.slice(1) : text)) return null;
    const share = formatScaled(size, conversion, settings);
    if (share.includes("px") || share.includes(settings.unitToConvert)) printed.push(share);
    return settings.keepOriginal ? `${share} /* ${text} */` : share;
  }

  // Most values are one size, and need no parser.
  if (scaled.inValue.length === 0 && ONE_WORD.test(value)) {
    return { value: convertWord(value) ?? value, printed };
  }
  const words = findWords(omitScaled(readParts(value), scaled));
  return { value: replaceParts(value, words, ({ text }) => convertWord(text)), printed };
}

function findWords(parts: ValuePart[], words: ValuePart[] = []): ValuePart[] {
  for (const part of parts) {
    if (part.kind === "word") words.push(part);
    else if (part.children && !KEEPS_PX.test(part.name ?? "")) findWords(part.children, words);
  }
  return words;
}

/** The parts that are not scaled yet, at any depth. */
function omitScaled(outer: ValuePart[], { inValue, inSheet }: Scaled): ValuePart[] {
  if (inValue.length === 0 && inSheet.size === 0) return outer;

  const expected = new Set(inValue);
  const missing = new Set(inValue);
  const omit = (parts: ValuePart[]): ValuePart[] =>
    parts.flatMap((part) => {
      const text = fingerprint(part);
      missing.delete(text);
      if (expected.has(text) || inSheet.has(text)) return [];
      return { ...part, children: omit(part.children ?? []) };
    });
  const rest = omit(outer);

  // If another plugin has rewritten a scaled piece, its px cannot be told from the rest.
  return missing.size === 0 ? rest : [];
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
