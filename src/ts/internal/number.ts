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
  return Math.abs(value) >= 1e15 ? value : Number(formatNumber(value, precision));
}

/**
 * Rounds as exact arithmetic would, with ties away from zero, and prints with no exponent, no `-0`
 * and no trailing zeros. Every clamp calls this four times, so it avoids the power where it can.
 */
export function formatNumber(value: number, precision: number): string {
  const scale = precision === 4 ? 10_000 : 10 ** precision;
  const scaled = Math.abs(value) * scale;

  // A double holds 15 digits. Beyond them, each runtime has its own idea of the last ones.
  if (scaled >= 1e15) {
    return precision > 0 ? formatNumber(value, precision - 1) : `${formatNumber(value / 10, 0)}0`;
  }

  // Float noise can leave a true tie just short of the half, so the half reaches out to meet it.
  const half = 0.5 + (precision < 6 ? scale * 1e-11 : 1e-5);
  const steps = Math.floor(scaled + half);

  // Whole numbers print several times faster than fractions, and never with an exponent.
  const whole = Math.floor(steps / scale);
  const text = value < 0 && steps > 0 ? `-${whole}` : `${whole}`;

  // The leading 1 keeps the zeros that follow the point.
  let decimals = steps - whole * scale + scale;
  while (decimals % 10 === 0) decimals /= 10;
  return decimals === 1 ? text : `${text}.${`${decimals}`.slice(1)}`;
}
