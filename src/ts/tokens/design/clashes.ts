// Two tokens cannot have one name.
import { FluidFadeError } from "../../core.js";
import type { Token } from "../config/tokens.js";
import { nameInTheme } from "../write/theme.js";
import type { Design, DesignPair } from "./read.js";
import type { Problem } from "./sizes.js";

type Named = Pick<Token, "section" | "kind" | "name">;

/**
 * A config that built before a shape was added must still build, so a new pair whose name is taken
 * gives way. Any other clash is an error. `own` are the tokens of the config's other sections.
 */
export function settleNames(
  designs: readonly Design[],
  own: readonly Named[],
): { pairs: DesignPair[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const pairs = designs.flatMap((design) => {
    const established = design.pairs.filter(({ isNew }) => !isNew).map(toNamed);
    const spell = established.length > 0 ? listSpellings : ({ name }: Named) => [name];
    const taken = new Set([...own, ...established].flatMap(spell));

    return design.pairs.filter((pair) => {
      if (!pair.isNew) return true;
      const spellings = spell(toNamed(pair));
      const isTaken = spellings.some((spelling) => taken.has(spelling));
      if (isTaken)
        problems.push({
          label: pair.label,
          cause: `${pair.path} would be --${pair.name}, but that name is taken`,
        });
      else if (established.length > 0) for (const spelling of spellings) taken.add(spelling);
      return !isTaken;
    });
  });

  refuseTwins(pairs);
  return { pairs, problems };
}

function refuseTwins(pairs: readonly DesignPair[]): void {
  const owners = new Map<string, DesignPair>();
  for (const pair of pairs) {
    const { name, label, path } = pair;
    const twin = owners.get(name);
    if (twin) {
      const other = twin.label === label ? path : `${label}: ${path}`;
      throw new FluidFadeError(
        `${twin.label}: ${twin.path} and ${other} both make --${name}. ` +
          'Leave one out with "skip", or give a file a "prefix".',
      );
    }
    owners.set(name, pair);
  }
}

/** A name as CSS and Sass read it, for which - and _ are the same, and as Tailwind's theme has it. */
function listSpellings(token: Named): string[] {
  return [token.name.replaceAll("_", "-"), `@theme ${nameInTheme(token)}`];
}

function toNamed({ name, details }: DesignPair): Named {
  return { section: "designTokens", kind: details.kind === "text" ? "text" : "size", name };
}
