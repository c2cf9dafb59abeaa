import type { Optional } from "../internal/config.js";
import { isContained, readCssValue } from "../internal/css-text.js";
import { splitDimension } from "../internal/dimension.js";
import { fail } from "../internal/errors.js";
import { formatNumber, isInRange, roundTo } from "../internal/number.js";
import { readChoice } from "../internal/read.js";
import type { Rules } from "../internal/rules.js";

/** What every fade takes. */
export type FadeOptions = Optional<{
  /** How far the fade reaches: px, a length, a percentage or an expression. Defaults to 24. */
  size: number | string;
  /** How opacity falls across the fade. Defaults to `"smooth"`. */
  easing: FadeEasing;
}>;

/** `smooth` starts and ends gently, so the eye finds no line where the fade begins. */
export type FadeEasing = (typeof EASINGS)[number];

export const DEFAULT_SIZE = "24px";

/** Makes every fade on an element linear. Only Tailwind has a use for this. */
export const LINEAR_EASING: Rules = { "--_ff-easing": "#00000080" };

const EASINGS = ["smooth", "linear"] as const;

/** With twelve straight pieces, the gradient is within about 1 in 255 of the true curve. */
const SMOOTH_PIECES = 12;

const SIZE_UNIT = /^(|%|px|cm|mm|q|in|pt|pc|r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)([whib]|min|max))$/;
const SIZE_FUNCTION = /^(calc|clamp|min|max|round|var|env)\(.*\)$/;

/** Reads a fade's size, as CSS text that the page's custom properties override. */
export function readFadeSize(caller: string, value: unknown, usual = DEFAULT_SIZE): string {
  if (value === undefined || value === null) {
    return `var(--fade-size, var(--fade-default-size, ${usual}))`;
  }
  return `var(--fade-size, ${readDepth(caller, "size", value)})`;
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

/** Colour stops that fall from opaque to clear over the last `size` of a gradient. */
export function formatColorStops(pieces: number, size: string): string {
  const stops = [];
  for (let piece = pieces; piece >= 0; piece -= 1) {
    const share = piece / pieces;
    const color = `rgb(0 0 0 / ${formatNumber(smoothstep(share), 3)})`;
    stops.push(piece > 0 ? `${color} calc(100% - ${size} * ${formatNumber(share, 3)})` : color);
  }
  return stops.join(", ");
}

/**
 * The colours between the two ends of a gradient that falls from opaque to clear, or rises. They
 * need no positions, since a browser spreads them evenly. Tailwind's `fade-linear` replaces them.
 */
export function formatMiddleStops(pieces: number, isRising: boolean): string {
  // A straight line still needs a colour here, and its midpoint lies on the curve too.
  const count = Math.max(pieces, 2);
  const colors = [];
  for (let piece = 1; piece < count; piece += 1) {
    colors.push(formatBlack(smoothstep((isRising ? piece : count - piece) / count)));
  }
  return `var(--_ff-easing, ${colors.join(", ")})`;
}

function smoothstep(share: number): number {
  return share * share * (3 - 2 * share);
}

/** A mask has 256 levels of opacity, so a hex colour loses none. */
function formatBlack(opacity: number): string {
  const level = roundTo(opacity * 255, 0);
  return `#000000${level.toString(16).padStart(2, "0")}`;
}

function isExpression(value: unknown): boolean {
  return typeof value === "string" && SIZE_FUNCTION.test(value) && isContained(value);
}
