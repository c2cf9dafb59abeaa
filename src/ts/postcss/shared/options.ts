import {
  EPSILON,
  fail,
  FluidFadeError,
  formatUnknownKey,
  isMap,
  readWidth,
  splitDimension,
  suggest,
} from "../../core.js";

/** The decimals that the plugins which these replace print. */
export const PRECISION = 5;

/** Checks that options are a map with only the keys of `defaults`, and fills its gaps from them. */
export function readOptions<Key extends string>(
  caller: string,
  options: unknown,
  defaults: Record<Key, unknown>,
): Record<Key, unknown> {
  const given = options ?? {};
  if (!isMap(given)) fail(caller, "the options", "a map", options);

  const keys = Object.keys(defaults);
  const stray = Object.keys(given).find((key) => !keys.includes(key));
  if (stray !== undefined) {
    const error = new FluidFadeError(formatUnknownKey(caller, stray, suggest(stray, keys)));
    throw Object.assign(error, { caller, option: stray });
  }

  const set = Object.entries(given).filter(([, value]) => value !== undefined && value !== null);
  return { ...defaults, ...Object.fromEntries(set) };
}

/** Reads a width that sizes are divided by. */
export function readDesignWidth(caller: string, option: string, value: unknown): number {
  if (splitDimension(value)[0] > EPSILON) return readWidth(caller, option, value);
  return fail(caller, option, "a width above 0", value);
}

/** Whether sizes are to be printed in px: they are unless one was written in rem. */
export function isAllPx(...sizes: unknown[]): boolean {
  return sizes.every((size) => splitDimension(size)[1] !== "rem");
}

/** Whether a value is the name of a custom property. */
export function isVariableName(value: unknown): value is `--${string}` {
  return typeof value === "string" && /^--[\w\u0080-\uffff-]+$/.test(value);
}
