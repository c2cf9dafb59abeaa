// Tokens that jump at breakpoints.
import { formatSize } from "../../fluid/line.js";
import { readSize } from "../../fluid/settings.js";
import type { Settings } from "../../fluid/settings.js";
import { isMap } from "../../internal/config.js";
import { readNamed } from "../../internal/css-text.js";
import { splitDimension } from "../../internal/dimension.js";
import { fail } from "../../internal/errors.js";
import { formatNumber, MAX_PRECISION } from "../../internal/number.js";
import { readChoice, readWidth } from "../../internal/read.js";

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
export interface Step {
  breakpoint: Breakpoint;
  value: string;
}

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

/** Reads one token's sizes. A breakpoint with none has no step, so the size before it holds. */
export function readSteps(
  settings: Settings,
  sizes: unknown,
  breakpoints: readonly Breakpoint[],
): { value: string; steps: Step[] } {
  const { caller } = settings;
  if (!isMap(sizes)) fail(caller, "the token", "a map of breakpoints to sizes", sizes);

  const names = ["base", ...breakpoints.map(({ name }) => name)];
  const given = new Map(Object.entries(sizes).filter(([, size]) => size !== null));
  for (const name of given.keys()) readChoice(caller, "each breakpoint", name, names);

  const format = (name: string): string =>
    formatSize(readSize(settings, name, given.get(name)), settings);
  return {
    value: format("base"),
    steps: breakpoints
      .filter(({ name }) => given.has(name))
      .map((breakpoint) => ({ breakpoint, value: format(breakpoint.name) })),
  };
}
