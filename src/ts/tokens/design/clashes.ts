// Two tokens cannot have one name, so the design token that ranks lower is left out.
import type { Warn } from "../config/config.js";
import type { Token } from "../config/tokens.js";
import { explainLeftOut } from "./messages.js";

type Named = Pick<Token, "name" | "origin">;

/** `spell` gives a name as the format reads it. The config's own tokens win, and are all kept. */
export function dropClashes<Item extends Named>(
  items: readonly Item[],
  spell: (name: string) => string,
  warn: Warn,
): Item[] {
  const owners = new Map<string, Item>();
  const losers = new Set<Item>();
  for (const item of items.toSorted(byPrecedence)) {
    const spelling = spell(item.name);
    const owner = owners.get(spelling);
    if (!owner) {
      owners.set(spelling, item);
    } else if (item.origin) {
      const { label, path } = item.origin;
      const winner = owner.origin ? `${owner.origin.path} in ${owner.origin.label}` : "the config";
      const cause = `${path} would be ${spelling}, but that name is taken. It is used by ${winner}`;
      warn(`${explainLeftOut({ label, cause })} Use "skip" or "prefix".`);
      losers.add(item);
    }
  }
  return items.filter((item) => !losers.has(item));
}

function byPrecedence(...items: Named[]): number {
  const [a = [], b = []] = items.map(({ origin }) => origin?.rank ?? [-1]);
  return a.map((place, index) => place - (b[index] ?? 0)).find(Boolean) ?? 0;
}
