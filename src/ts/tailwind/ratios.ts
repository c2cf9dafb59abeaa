// A class with one value starts at that value divided by a ratio. This picks the ratio.
import { fail, formatUnknownKey, isMap, readRatio, suggest } from "../core.js";
import { listUtilities } from "./classes/utilities.js";
import type { Utility } from "./classes/utilities.js";
import { CALLER } from "./refusal.js";

/** The ratios once checked. */
export interface Ratios {
  general: number;
  text: number;
  /** By a family's name, such as `p`, or a whole class's, such as `text-4xl`. */
  named: ReadonlyMap<string, number>;
}

/** What starts an option that names one ratio, as in `ratio-p: 2`. */
export const RATIO_PREFIX = "ratio-";

/** Checks `ratio`, `textRatio`, `ratios`, and the options that start with {@link RATIO_PREFIX}. */
export function readRatios(given: Record<string, unknown>, warn: (text: string) => void): Ratios {
  const map = given.ratios ?? {};
  if (!isMap(map)) fail(CALLER, "ratios", "a map, such as { p: 2 }", map);
  const options = Object.entries(given).filter(([key]) => key.startsWith(RATIO_PREFIX));
  const names = listUtilities().flatMap(({ name, family = name }) => [name, family]);

  const named = new Map<string, number>();
  function add(name: string, option: string, value: unknown): void {
    if (value === undefined || value === null) return;
    named.set(name.toLowerCase(), readRatio(CALLER, option, value));
    if (!names.some((known) => `${name}-`.startsWith(`${known}-`))) {
      const meant = suggest(name, names);
      warn(formatUnknownKey(CALLER, option, meant && option.slice(0, -name.length) + meant));
    }
  }
  for (const [name, value] of Object.entries(map)) add(name, `ratios.${name}`, value);
  for (const [option, value] of options) add(option.slice(RATIO_PREFIX.length), option, value);

  return {
    general: readRatio(CALLER, "ratio", given.ratio ?? "golden"),
    text: readRatio(CALLER, "textRatio", given.textRatio ?? "major-second"),
    named,
  };
}

/** The most specific ratio for a class: for `fl-pt-4`, that of `pt-4`, `p-4`, `pt` or `p`. */
export function findRatio(ratios: Ratios, utility: Utility, key: string | undefined): number {
  const names = [utility.name, utility.family ?? utility.name];
  const withKey = key === undefined ? [] : names.map((name) => `${name}-${key.toLowerCase()}`);
  const match = [...withKey, ...names].find((name) => ratios.named.has(name));
  return ratios.named.get(match ?? "") ?? (utility.form === "text" ? ratios.text : ratios.general);
}
