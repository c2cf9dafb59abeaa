// Tokens that jump at breakpoints.
import {
  fail,
  formatNumber,
  formatSize,
  isMap,
  MAX_PRECISION,
  readChoice,
  readNamed,
  readSize,
  readWidth,
  splitDimension,
} from "../../core.js";
import type { Settings } from "../../core.js";

/** Tailwind's own, so that a token and a variant such as `md:` change at the same width. */
export const DEFAULT_BREAKPOINTS: Readonly<Record<string, string>> = {
  sm: "40rem",
  md: "48rem",
  lg: "64rem",
  xl: "80rem",
  "2xl": "96rem",
};

export interface Breakpoint {
  name: string;
  /** In px. */
  width: number;
  /** The width in the unit that it was given in: only rem and em follow a reader's font size. */
  length: string;
}

/** The value that a token takes from one breakpoint up. */
export interface Override {
  breakpoint: Breakpoint;
  value: string;
}

export type Stop = [width: unknown, size: unknown];

/** The default breakpoints and a config's own, narrowest first. `null` removes one. */
export function readBreakpoints(caller: string, custom: unknown): Breakpoint[] {
  const own = Object.fromEntries(readNamed(caller, "breakpoints", custom ?? {}));
  return Object.entries({ ...DEFAULT_BREAKPOINTS, ...own })
    .filter(([, value]) => value !== null)
    .map(([name, value]) => readBreakpoint(caller, name, value))
    .toSorted((a, b) => a.width - b.width);
}

export function readBreakpoint(caller: string, name: string, value: unknown): Breakpoint {
  if (name === "base") fail(caller, "a breakpoint's name", 'other than "base"', name);
  const width = readWidth(caller, `the breakpoint ${name}`, value);
  const [amount, unit] = splitDimension(value);
  return { name, width, length: formatNumber(amount, MAX_PRECISION) + (unit || "px") };
}

/** Reads one token's sizes. A breakpoint with none has no override, so the size before it holds. */
export function readSizes(
  settings: Settings,
  sizes: unknown,
  breakpoints: readonly Breakpoint[],
): { value: string; overrides: Override[]; stops: Stop[] } {
  const { caller } = settings;
  if (!isMap(sizes)) fail(caller, "the token", "a map of breakpoints to sizes", sizes);

  const names = ["base", ...breakpoints.map(({ name }) => name)];
  const given = new Map(Object.entries(sizes).filter(([, size]) => size !== null));
  for (const name of given.keys()) readChoice(caller, "each breakpoint", name, names);

  const format = (name: string): string =>
    formatSize(readSize(settings, name, given.get(name)), settings);
  const used = breakpoints.filter(({ name }) => given.has(name));
  return {
    value: format("base"),
    overrides: used.map((breakpoint) => ({ breakpoint, value: format(breakpoint.name) })),
    stops: [[0, sizes.base], ...used.map(({ name, length }): Stop => [length, sizes[name]])],
  };
}
