/** Sass prints ten decimals at most. */
export const MAX_PRECISION = 10;

/** Smaller differences count as none. Sass compares loosely, so both languages need a margin. */
export const EPSILON = 1e-9;

/** Whether a number is finite, with room for the product of two such numbers. */
export function isInRange(value: number): boolean {
  return Math.abs(value) < 1e100;
}

/** The number that {@link formatNumber} prints. */
export function roundTo(value: number, precision: number): number {
  return Math.abs(value) < 1e15 ? Number(formatNumber(value, precision)) : value;
}

/** Rounds as exact arithmetic would, with ties away from zero, and prints the result. */
export function formatNumber(value: number, precision: number): string {
  // Four decimals is the default, and a power is slow to work out.
  const scale = precision === 4 ? 1e4 : 10 ** precision;
  const scaled = Math.abs(value) * scale;

  // A double holds 15 digits. Beyond them, each runtime has its own idea of the last ones.
  if (scaled >= 1e15) {
    return precision > 0 ? formatNumber(value, precision - 1) : `${formatNumber(value / 10, 0)}0`;
  }

  // Float noise can leave a true tie just under a half, so slightly more than a half is added.
  const rounded = Math.floor(scaled + (0.5 + (precision < 6 ? scale * 1e-11 : 1e-5)));
  return printQuotient(value < 0 ? -rounded : rounded, scale);
}

/** Prints a whole number over a power of ten as Sass does: no exponent, `-0` or trailing zeros. */
function printQuotient(count: number, scale: number): string {
  const whole = Math.floor(Math.abs(count) / scale);
  const text = count < 0 ? `-${whole}` : `${whole}`;

  // Adding `scale` puts a 1 before the decimals, which keeps their leading zeros.
  let decimals = Math.abs(count) - whole * scale + scale;
  if (decimals === scale) return text;
  while (decimals % 10 === 0) decimals /= 10;
  return `${text}.${`${decimals}`.slice(1)}`;
}
