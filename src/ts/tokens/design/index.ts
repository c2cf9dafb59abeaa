// What loading a config asks of design tokens: their settings first, then their pairs and tokens.
import { DEFAULTS, FluidFadeError, readWidth } from "../../core.js";
import type { FluidSettings } from "../../core.js";
import type { Warn } from "../config/config.js";
import { settleNames } from "../config/names.js";
import type { Declared } from "../config/sections.js";
import type { Token } from "../config/tokens.js";
import { declarePair } from "./declare.js";
import type { Design } from "./read.js";
import { keepsSets, listSets } from "./sets.js";

const WIDTHS = ["minWidth", "maxWidth"] as const;

const SHOWN_PROBLEMS = 2;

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
  const problems = designs.flatMap((design) => design.problems);

  // Odd tokens do not stop the config's own, but files with no size at all are a mistake.
  if (designs.length > 0 && found.length === 0 && (own.length === 0 || problems.length === 0)) {
    const rest = problems.length - SHOWN_PROBLEMS;
    const causes = [
      ...problems.slice(0, SHOWN_PROBLEMS),
      ...(rest > 0 ? [`And ${rest} more.`] : []),
    ];
    throw new FluidFadeError([...causes, ...designs.map(explainEmpty)].join(" "));
  }
  const empty = designs.filter((design) => design.pairs.length + design.problems.length === 0);
  const unread = designs.flatMap((design) => design.unread);
  for (const message of [...empty.map(explainEmpty), ...problems, ...unread]) warn(message);
  warnOfAssumedWidths(designs, settings, warn);

  // Each format settles the rest: a name that the config repeats, and two that it reads as one.
  const ownByName = new Map(own.map((token) => [token.name, token]));
  const kept = new Set(settleNames([...ownByName.values(), ...found], warn));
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

/** What a source holds in place of pairs, and the key that would help. */
function explainEmpty({ source: { sets, skip }, label }: Design): string {
  const [first, second] = sets;
  const count = first?.entries.length ?? 0;
  const subject = second ? `${sets.map((set) => set.label).join(" and ")} give` : `${label} gives`;
  const found = `${subject} no pair of sizes, from ${count} token${count === 1 ? "" : "s"}.`;

  if (skip.length > 0) return `${found} Check that "skip" does not leave out too much.`;
  if (first && keepsSets(first)) {
    return `${found} Its sets are ${listSets(first)}. Name them as FILE#Set in "min" and "max", or in "modes".`;
  }
  if (count === 0)
    return `${found} A token needs a "$value" or a "value", and a list needs "items".`;
  return second
    ? `${found} If aliases lead to another file, add it to "shared".`
    : `${found} If each mode has a file, set designTokens to { "min": FILE, "max": FILE }. For a set in a file, write FILE#Set.`;
}
