// What loading a config asks of design tokens: their settings first, then their pairs and tokens.
import { DEFAULTS, FluidFadeError, readWidth } from "../../core.js";
import type { FluidSettings } from "../../core.js";
import type { Warn } from "../config/config.js";
import type { Declared } from "../config/sections.js";
import type { Token } from "../config/tokens.js";
import { dropClashes } from "./clashes.js";
import { declarePair } from "./declare.js";
import { explainEmpty, explainLeftOut } from "./messages.js";
import type { Design } from "./read.js";

const WIDTHS = ["minWidth", "maxWidth"] as const;

/**
 * The config's settings, then those of each design, where the first to give one wins. The designer
 * chose each size for a width, so losing that width gets a warning.
 */
export function mergeSettings(
  configName: string,
  own: FluidSettings,
  designs: readonly Design[],
  warn: Warn,
): FluidSettings {
  const givers = [{ label: configName, settings: own }, ...designs];
  for (const key of WIDTHS) {
    const [winner, ...losers] = givers
      .filter(({ settings }) => key in settings)
      .map(({ label, settings }) => ({ label, width: readWidth(label, key, settings[key]) }));
    for (const { label, width } of losers) {
      if (winner && width !== winner.width) {
        warn(
          `${winner.label}: ${key} is ${winner.width}px, which wins over the ${width}px in ${label}.`,
        );
      }
    }
  }
  return givers.reduceRight((merged, { settings }) => ({ ...merged, ...settings }), {});
}

/** The designs' pairs and their tokens. `own` are the tokens of the config's other sections. */
export function declareDesigns(
  designs: readonly Design[],
  own: readonly Token[],
  settings: FluidSettings,
  warn: Warn,
): Declared {
  const found = designs.flatMap((design) => design.pairs);
  const problems = designs.flatMap((design) => design.problems.map(explainLeftOut));

  // Odd tokens do not stop the config's own, but files with no size at all are a mistake.
  if (designs.length > 0 && found.length === 0 && (own.length === 0 || problems.length === 0)) {
    throw new FluidFadeError([...problems, ...designs.map(explainEmpty)].join(" "));
  }
  const empty = designs.filter((design) => design.pairs.length + design.problems.length === 0);
  for (const message of [...empty.map(explainEmpty), ...problems]) warn(message);
  warnOfAssumedWidths(designs, settings, warn);

  // Two names that only Sass or Tailwind reads as one are settled when that format is written.
  const kept = new Set(dropClashes([...own, ...found], (name) => `--${name}`, warn));
  const pairs = found.filter((pair) => kept.has(pair));
  const tokens = pairs.flatMap((pair) => declarePair(pair, { ...settings, onWarning: warn }));
  return { pairs, tokens };
}

/** A mode is drawn at some width, which its file does not say. */
function warnOfAssumedWidths(
  designs: readonly Design[],
  settings: FluidSettings,
  warn: Warn,
): void {
  const design = designs.find(({ source }) => source.sets.length > 1 && !source.widths);
  const missing = WIDTHS.filter((key) => !(key in settings));
  if (!design || missing.length === 0) return;
  const assumed = missing.map((key) => `a ${key} of ${DEFAULTS[key]}`).join(" and ");
  warn(`${design.label}: assumed ${assumed}. Give the config the widths that were designed for.`);
}
