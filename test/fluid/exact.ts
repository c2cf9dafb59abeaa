// Exact rational arithmetic on BigInt, as an oracle that shares nothing with the library.
// A rational is [numerator, denominator], and the denominator is positive.

export function rational(decimal) {
  const [whole, decimals = ""] = String(decimal).split(".");
  return [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
}

export const add = ([a, b], [c, d]) => [a * d + c * b, b * d];
export const subtract = (x, [c, d]) => add(x, [-c, d]);
export const multiply = ([a, b], [c, d]) => [a * c, b * d];
export const divide = ([a, b], [c, d]) => (c < 0n ? [-a * d, -b * c] : [a * d, b * c]);

/** Whether a number lies exactly between two that have `precision` decimals. */
export function isTie([a, b], precision) {
  const doubled = a * 2n * 10n ** BigInt(precision);
  return doubled % b === 0n && (doubled / b) % 2n !== 0n;
}

/** Rounded with ties away from zero. */
export function print([a, b], precision) {
  const steps = ((a < 0n ? -a : a) * 2n * 10n ** BigInt(precision) + b) / (2n * b);
  const digits = String(steps).padStart(precision + 1, "0");
  const point = digits.length - precision;
  const text = `${digits.slice(0, point)}.${digits.slice(point)}`.replace(/\.?0*$/, "");
  return a < 0n && steps > 0n ? `-${text}` : text;
}

/** A length such as `16`, `"16px"` or `"1.5rem"`, in px. */
export function px(length, rem = 16) {
  const amount = rational(Number.parseFloat(length));
  return String(length).endsWith("em")
    ? multiply(amount, rational(Number.parseFloat(rem)))
    : amount;
}

/** The four numbers in the clamp from one px size to another: lower, intercept, slope, upper. */
export function clampNumbers(from, to, { minWidth, maxWidth, usePx, rootFontSize }) {
  const start = px(minWidth ?? 320);
  const slope = divide(subtract(to, from), subtract(px(maxWidth ?? 1240), start));
  const intercept = subtract(from, multiply(slope, start));
  const [lower, upper] = subtract(to, from)[0] < 0n ? [to, from] : [from, to];
  const inUnit = (size) => (usePx ? size : divide(size, px(rootFontSize ?? 16)));
  return [inUnit(lower), inUnit(intercept), multiply(slope, rational(100)), inUnit(upper)];
}

/** The numbers in a CSS value, as they are written. */
export function numbersIn(value) {
  return value.match(/-?[\d.]+/g);
}
