import { FluidFadeError } from "../../core.js";
import type { Token } from "../config/tokens.js";

/** Refuses two tokens that would be one in the output, since the first would be lost. */
export function checkNames(
  tokens: readonly Pick<Token, "section" | "name">[],
  spell: (name: string) => string,
): void {
  const owners = new Map<string, string>();
  for (const { section, name } of tokens) {
    const spelling = spell(name);
    const owner = owners.get(spelling);
    if (owner) {
      throw new FluidFadeError(
        `${spelling} is made twice, by ${owner} and by ${section}. Change a name or a prefix.`,
      );
    }
    owners.set(spelling, section);
  }
}
