import { splitDimension } from "./dimension.js";
import { formatNumber, MAX_PRECISION } from "./number.js";

/** Thrown for bad input. The message names the function, the option and the value. */
export class FluidFadeError extends Error {
  override name = "FluidFadeError";
}

/** Stops with the one error sentence that both languages use. */
export function fail(caller: string, option: string, expected: string, value: unknown): never {
  throw new FluidFadeError(`${caller}: ${option} must be ${expected}, but got ${show(value)}.`);
}

/** Writes a value as Sass source would, so that a message reads the same in both languages. */
export function show(value: unknown): string {
  if (value === undefined || value === null) return "nothing";
  if (typeof value === "object") {
    const items = Object.entries(value).map(([key, item]) =>
      Array.isArray(value) ? show(item) : `${key}: ${show(item)}`,
    );
    return `(${items.join(", ")})`;
  }

  const [amount, unit] = splitDimension(value);
  if (Number.isFinite(amount)) return formatNumber(amount, MAX_PRECISION) + unit;
  // oxlint-disable-next-line typescript/no-base-to-string -- objects have returned above
  return typeof value === "string" ? `"${value.replaceAll("\n", " ")}"` : String(value);
}
