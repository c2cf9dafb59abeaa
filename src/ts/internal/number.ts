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
  const scale = scaleFor(precision);
  if (Math.abs(value) * scale < 1e15) return countSteps(value, scale) / scale;
  return Math.abs(value) < 1e15 ? Number(formatNumber(value, precision)) : value;
}

/** Prints a rounded number with no exponent, no `-0` and no trailing zeros. */
export function formatNumber(value: number, precision: number): string {
  const scale = scaleFor(precision);

  // A double holds 15 digits. Beyond them, each runtime has its own idea of the last ones.
  if (Math.abs(value) * scale >= 1e15) {
    return precision > 0 ? formatNumber(value, precision - 1) : `${formatNumber(value / 10, 0)}0`;
  }

  // Whole numbers print several times faster than fractions, and never with an exponent.
  const steps = countSteps(value, scale);
  const whole = Math.floor(Math.abs(steps) / scale);
  const text = steps < 0 ? `-${whole}` : `${whole}`;

  // The leading 1 keeps the zeros that follow the point.
  let decimals = Math.abs(steps) - whole * scale + scale;
  if (decimals === scale) return text;
  while (decimals % 10 === 0) decimals /= 10;
  return `${text}.${`${decimals}`.slice(1)}`;
}

/** Rounds `value * scale` as exact arithmetic would, with ties away from zero. */
function countSteps(value: number, scale: number): number {
  // Float noise can leave a true tie just short of the half, so the half reaches out to meet it.
  const half = 0.5 + (scale < 1e6 ? scale * 1e-11 : 1e-5);
  const steps = Math.floor(Math.abs(value) * scale + half);
  // Subtracting from zero, unlike negating, never gives -0.
  return value < 0 ? 0 - steps : steps;
}

/** A power is slow, and every clamp needs four, so the usual ones are spelled out. */
function scaleFor(precision: number): number {
  if (precision === 4) return 10_000;
  return precision === 0 ? 1 : 10 ** precision;
}
