import { DEFAULTS, readLength } from "../../core.js";
import type { Config } from "../../tokens/config/config.js";
import type { Breakpoint } from "../../tokens/config/stepped.js";
import { toAnswer, toValue, valueAt } from "./answers.js";
import type { Edit } from "./edit-json.js";
import type { Ask } from "./interview.js";

/** The t-shirt sizes, smallest first, each with the px suggested at base, `md` and `xl`. */
const SUGGESTIONS: Record<string, Record<string, number>> = {
  "3xs": { base: 1 },
  "2xs": { base: 2 },
  xs: { base: 4 },
  sm: { base: 8, xl: 12 },
  md: { base: 12, md: 16, xl: 20 },
  lg: { base: 16, md: 24, xl: 32 },
  xl: { base: 24, md: 32, xl: 48 },
  "2xl": { base: 32, md: 48, xl: 64 },
  "3xl": { base: 48, md: 64, xl: 96 },
  "4xl": { base: 64, md: 96, xl: 128 },
  "5xl": { base: 96, md: 128, xl: 160 },
};

const SIZES = Object.keys(SUGGESTIONS);
const SKIP = "skip";
const HINT = "Sizes are in px or rem. Type - to skip a breakpoint and keep the size before it.";

/** Asks for a range of t-shirt sizes, and for each one's value at each breakpoint. */
export async function askStepped(
  ask: Ask,
  config: Config,
  breakpoints: readonly Breakpoint[],
): Promise<Edit[]> {
  const edits: Edit[] = [];

  const existing = SIZES.filter((size) => valueAt(config, ["stepped", size]));
  const smallest = await choose(ask, "Smallest size", SIZES, existing[0] ?? "xs");
  const onwards = SIZES.slice(SIZES.indexOf(smallest));
  const largest = await choose(ask, "Largest size", onwards, existing.at(-1) ?? "xl");
  const wanted = onwards.slice(0, onwards.indexOf(largest) + 1);

  const places: [name: string, label: string][] = [
    ["base", "on the narrowest screens"],
    ...breakpoints.map(({ name, length }): [string, string] => [name, `from ${name} (${length})`]),
  ];

  for (const size of wanted) {
    const current = valueAt(config, ["stepped", size]);
    for (const [name, label] of places) {
      const value = valueAt(current ?? SUGGESTIONS[size], [name]);
      const answer = await ask({
        message: `Size ${size}, ${label}`,
        suggestion: toAnswer(value) ?? SKIP,
        check: (text) =>
          (name !== "base" && isSkip(text)) ||
          readLength("init", `the ${name} size`, text, DEFAULTS.rootFontSize),
        ...(size === smallest && name === "base" && { hint: HINT }),
      });
      edits.push([["stepped", size, name], isSkip(answer) ? undefined : toValue(answer, value)]);
    }
  }

  const dropped = existing.filter((size) => !wanted.includes(size));
  return [...edits, ...dropped.map((size): Edit => [["stepped", size], undefined])];
}

function choose(ask: Ask, message: string, sizes: string[], preferred: string): Promise<string> {
  const suggestion = sizes.includes(preferred) ? preferred : (sizes[0] ?? preferred);
  return ask({ message, suggestion, choices: sizes.map((size) => [size, size]) });
}

function isSkip(answer: string): boolean {
  return ["-", SKIP].includes(answer.toLowerCase());
}
