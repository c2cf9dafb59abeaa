/** Sass prints ten decimals at most. */
export const MAX_PRECISION = 10;

/** Smaller differences count as none. Sass compares loosely, so both languages need a margin. */
export const EPSILON = 1e-9;

/** Whether a number is finite, with room for the product of two such numbers. */
export function isInRange(value: number): boolean {
  return Math.abs(value) < 1e100;
}

/** Rounds as exact arithmetic would, with ties away from zero. */
export function roundTo(value: number, precision: number): number {
  const scale = 10 ** precision;
  const scaled = Math.abs(value) * scale;

  // A double holds 15 digits, so any decimal beyond them is noise.
  if (scaled >= 1e15) return precision > 0 ? roundTo(value, precision - 1) : value;

  // Float noise can leave a true tie just short of the half, so the half reaches out to meet it.
  const steps = Math.floor(scaled + 0.5 + (precision < 6 ? scale * 1e-11 : 1e-5));

  // Subtracting from zero, unlike negating, never gives -0.
  return (value < 0 ? 0 - steps : steps) / scale;
}

/** Prints a rounded number with no exponent, no `-0` and no trailing zeros. */
export function formatNumber(value: number, precision: number): string {
  // Beyond 15 digits, each runtime has its own idea of the last ones.
  if (Math.abs(value) >= 1e15) return `${formatNumber(value / 10, 0)}0`;

  const rounded = roundTo(value, precision);
  const needsExponent = rounded !== 0 && Math.abs(rounded) < 1e-6;
  return needsExponent ? rounded.toFixed(precision).replace(/0+$/, "") : `${rounded}`;
}
