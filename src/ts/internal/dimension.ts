const DIMENSION = /^([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)([a-z]*|%)$/;

/**
 * Splits `"1.5rem"` into `[1.5, "rem"]`, as Sass does for every number that it parses.
 * Anything that is not a number has the amount `NaN`, which fails every range check.
 */
export function splitDimension(value: unknown): [amount: number, unit: string] {
  if (typeof value === "number") return [value, ""];
  const match = typeof value === "string" ? DIMENSION.exec(value.toLowerCase()) : null;
  return [Number(match?.[1]), match?.[2] ?? ""];
}
