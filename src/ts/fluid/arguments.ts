// What may follow the two ends of `fluid()` or `interpolate()`: two widths, then a unit, then options.
import { isMap } from "../internal/config.js";
import { splitDimension } from "../internal/dimension.js";
import { fail } from "../internal/errors.js";
import type { FluidSettings, RelativeTo } from "./settings.js";

/** Any string. A plain `string` would swallow the units beside it, and an editor would offer none. */
type AnyString = string & {};

/**
 * What follows the sizes in `fluid()`. Each of its three parts may be left out. Their order is
 * checked at run time, since a union of tuples would refuse wrappers typed as `typeof fluid`.
 */
export type FluidArguments = [
  minWidthOrUnit?: number | AnyString | RelativeTo | FluidSettings | null | undefined,
  maxWidth?: FluidSettings["maxWidth"] | FluidSettings,
  relativeTo?: FluidSettings["relativeTo"] | FluidSettings,
  options?: FluidSettings | null | undefined,
];

/** Sorts the arguments into one config, in which the widths and the unit win over the options. */
export function readArguments(caller: string, rest: readonly unknown[]): FluidSettings {
  const hasWidths = rest.length > 1 && !isWord(rest[0]) && !isMap(rest[0]) && !isMap(rest[1]);
  const [minWidth, maxWidth, ...tail] = hasWidths ? rest : [null, null, ...rest];
  const [relativeTo = null, options, ...extra] = isMap(tail[0]) ? [null, ...tail] : tail;

  const shared = options ?? {};
  if (extra.length > 0 || (relativeTo !== null && !isWord(relativeTo)) || !isMap(shared)) {
    fail(caller, "what follows the sizes", "two widths, a unit or options, in that order", rest);
  }
  const given = Object.entries({ minWidth, maxWidth, relativeTo }).filter(
    ([, value]) => value !== null && value !== undefined,
  );
  return given.length > 0 ? { ...shared, ...Object.fromEntries(given) } : shared;
}

function isWord(value: unknown): boolean {
  return typeof value === "string" && Number.isNaN(splitDimension(value)[0]);
}
