import type { Optional } from "../internal/config.js";
import { isContained, readCssValue } from "../internal/css-text.js";
import { splitDimension } from "../internal/dimension.js";
import { fail } from "../internal/errors.js";
import { formatNumber, isInRange } from "../internal/number.js";
import { readChoice } from "../internal/read.js";

/** What every fade takes. */
export type FadeOptions = Optional<{
  /** How far the fade reaches: px, a length, a percentage or an expression. Defaults to 24. */
  size: number | string;
  /** How opacity falls across the fade. Defaults to `"smooth"`. */
  easing: FadeEasing;
}>;

/** `smooth` starts and ends gently, so the eye finds no line where the fade begins. */
export type FadeEasing = (typeof EASINGS)[number];

export const OPAQUE = "linear-gradient(#000, #000)";

const EASINGS = ["smooth", "linear"] as const;

/** With twelve straight pieces, the gradient is within about 1 in 255 of the true curve. */
const SMOOTH_PIECES = 12;

const SIZE_UNIT = /^(|%|px|cm|mm|q|in|pt|pc|r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)([whib]|min|max))$/;
const SIZE_FUNCTION = /^(calc|clamp|min|max|round|var|env)\(.*\)$/;

/** Reads a fade's size, as CSS text that `--fade-size` overrides. */
export function readFadeSize(caller: string, value: unknown): string {
  return `var(--fade-size, ${readDepth(caller, "size", value ?? 24)})`;
}

/** Reads how far a fade reaches, as CSS text. */
export function readDepth(caller: string, option: string, value: unknown): string {
  const [amount, unit] = splitDimension(value);
  const isUnit = SIZE_UNIT.test(unit);
  if (isExpression(value) || (isInRange(amount) && amount >= 0 && isUnit)) {
    return readCssValue(caller, option, value, "px", 4);
  }
  const expected = "a length or percentage of 0 or more, or calc(), clamp() or var()";
  return fail(caller, option, expected, value);
}

/** Reads an easing, as the number of straight pieces that draw it. */
export function readEasing(caller: string, value: unknown): number {
  return readChoice(caller, "easing", value ?? "smooth", EASINGS) === "smooth" ? SMOOTH_PIECES : 1;
}

/**
 * Colour stops that fall from opaque to clear along a smoothstep curve, over the last `size` of a
 * gradient. With no size they are evenly spread over all of it.
 */
export function formatColorStops(pieces: number, size: string | null): string {
  const stops = [];
  for (let piece = pieces; piece >= 0; piece -= 1) {
    const share = piece / pieces;
    const color = `rgb(0 0 0 / ${formatNumber(share * share * (3 - 2 * share), 3)})`;
    stops.push(size && piece ? `${color} calc(100% - ${size} * ${formatNumber(share, 3)})` : color);
  }
  return stops.join(", ");
}

function isExpression(value: unknown): boolean {
  return typeof value === "string" && SIZE_FUNCTION.test(value) && isContained(value);
}
