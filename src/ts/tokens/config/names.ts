// Two tokens cannot have one name, since the first would be lost.
import { FluidFadeError } from "../../core.js";
import type { Warn } from "./config.js";
import type { Token } from "./tokens.js";

type Named = Pick<Token, "name" | "origin"> & Partial<Pick<Token, "section">>;

/**
 * Leaves out each design token whose name another takes first. Two of the config's own are an
 * error. `spell` gives a name as the format reads it.
 */
export function settleNames<Item extends Named>(
  items: readonly Item[],
  warn: Warn,
  spell = (name: string): string => `--${name}`,
): Item[] {
  const owners = new Map<string, Item>();
  for (const item of items.toSorted(byPrecedence)) {
    const spelling = spell(item.name);
    const owner = owners.get(spelling);
    if (!owner) {
      owners.set(spelling, item);
    } else if (item.origin) {
      const winner = owner.origin ? `${owner.origin.path} in ${owner.origin.label}` : "the config";
      const cause = `${item.origin.path} would be ${spelling}, but that name is taken`;
      warn(
        `${explainLeftOut(item.origin.label, cause)} It is used by ${winner}. Use "skip" or "prefix".`,
      );
    } else {
      throw new FluidFadeError(
        `${spelling} is made twice, by ${owner.section} and by ${item.section}. Change a name or a prefix.`,
      );
    }
  }
  return items.filter((item) => owners.get(spell(item.name)) === item);
}

/** `label` is the token's file or set. `cause` starts with its path, and has no full stop. */
export function explainLeftOut(label: string, cause: string): string {
  return `left out a token in ${label}: ${cause}.`;
}

/** The first few items of a list, and a count of the rest. */
export function abridge(items: readonly string[], limit = 3): string {
  const rest = items.length - limit;
  return items.slice(0, limit).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** The config's own tokens have no origin, and come before all others. */
function byPrecedence(first: Named, second: Named): number {
  const [a, b] = [first.origin?.rank ?? [-1], second.origin?.rank ?? [-1]];
  return a.map((place, index) => place - (b[index] ?? 0)).find(Boolean) ?? 0;
}
