// Picks the declarations to judge, and groups those that compete for the same text.
import { findAxes } from "../values/units.js";
import { groupCandidates } from "./cascade.js";
import type { Candidates } from "./cascade.js";
import { setsFontSize } from "./declarations.js";
import type { Declaration } from "./declarations.js";
import { findAncestry } from "./ancestry.js";
import type { Ancestry } from "./ancestry.js";
import { findLevel } from "./selectors.js";
import type { Level } from "./selectors.js";
import type { Variables } from "./variables.js";

/** The text that one selector sizes in one sheet, or that one token would size. */
export interface Subject {
  sheet: number;
  selector: string;
  level: Level;
  ancestry: Ancestry;
  sizes: Candidates;
}

/** Which custom properties to judge as font sizes, besides those in Tailwind's theme. */
export interface TokenOptions {
  /** Names, in which a `*` stands for any text. */
  properties?: readonly string[];
  /** The names of a project's generated font sizes. Those with our default prefixes need none. */
  generated?: readonly string[];
  /** Picks the declarations to report on. The others still count in the cascade. */
  isWanted?: (declaration: Declaration) => boolean;
}

/** Tailwind makes a font size of each of these in its theme. */
const THEME_SIZE = /^--text-(?!shadow|color|indent|underline|decoration)(?!.*--[a-z])/i;

/** What a type scale prints by default, in each style of label. */
const SCALE_STEP = /^--step-(?:-?\d+|\d*x*[sl]|sm|m|md|base|lg)$/;

/** Outside a theme, `--text-` also starts the names of other lengths. */
const NOT_A_SIZE = /gap|width|height|space|spacing|margin|padding|offset|stroke|leading|tracking/;

export function listSubjects(
  declarations: readonly Declaration[],
  variables: Variables,
  { properties = [], generated = [], isWanted = () => true }: TokenOptions,
): Subject[] {
  const fontSizes = declarations.filter(({ property }) => setsFontSize(property));
  const used = variables.findReachable(fontSizes.map(({ value }) => value));
  const patterns = properties.map(toPattern);
  const ours = new Set(generated);

  const isToken = (declaration: Declaration): boolean => {
    const { property, isTheme } = declaration;
    return (
      (isTheme && THEME_SIZE.test(property)) ||
      patterns.some((pattern) => pattern.test(property)) ||
      // One that is in use is judged there, where a font size may cap it.
      (!used.has(property) && (ours.has(property) || looksGenerated(declaration)))
    );
  };
  const tokens = [...variables.definitions.values()].filter(
    (all) => all.some(isWanted) && all.some(isToken),
  );

  return [fontSizes, ...tokens].flatMap((sizes) =>
    groupCandidates(sizes).map(({ sheet, selector, candidates }) => {
      // A token's em is worked out on the element that uses it.
      const level = sizes === fontSizes ? findLevel(selector) : "element";
      return { sheet, selector, level, ancestry: findAncestry(selector, level), sizes: candidates };
    }),
  );
}

/** The patterns that no custom property matches, which are likely to be misspelt. */
export function listUnmatched(properties: readonly string[], variables: Variables): string[] {
  const names = [...variables.definitions.keys()];
  return properties.filter((text) => {
    const pattern = toPattern(text);
    return !names.some((name) => pattern.test(name));
  });
}

/** Whether a custom property looks like a step of our type scales, or one of our text styles. */
function looksGenerated({ property, value }: Declaration): boolean {
  const isNamed =
    SCALE_STEP.test(property) || (THEME_SIZE.test(property) && !NOT_A_SIZE.test(property));
  return isNamed && value.startsWith("clamp(") && findAxes(value).length > 0;
}

function toPattern(name: string): RegExp {
  const parts = name.split("*").map((part) => part.replaceAll(/[^\w-]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`);
}
