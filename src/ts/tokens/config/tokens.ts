import {
  declareGrid,
  declareSpaceScale,
  declareTextStyles,
  declareTokens,
  declareTypeScale,
  readNamed,
  readSettings,
} from "../../core.js";
import type { CustomProperties } from "../../core.js";
import { pickSettings, readSection, SECTIONS } from "./config.js";
import type { Config, Section } from "./config.js";
import { readBreakpoints, readSizes } from "./stepped.js";
import type { Override } from "./stepped.js";

/** `text` is a font size or what goes with one, and `size` is any other fluid length. */
export const KINDS = ["size", "text", "grid", "stepped"] as const;

/** One custom property. */
export interface Token {
  /** The key of the config that it comes from. */
  section: Section | "designTokens";
  kind: (typeof KINDS)[number];
  /** The name, without its two dashes. */
  name: string;
  value: string;
  /** What a stepped token changes to, narrowest first. */
  overrides: Override[];
}

/** What may go with a font size: each one's key in a style object, and how its token's name ends. */
export const TEXT_EXTRAS = Object.entries({
  lineHeight: "--line-height",
  letterSpacing: "--letter-spacing",
  fontWeight: "--font-weight",
});

export function isTextExtra(name: string): boolean {
  return TEXT_EXTRAS.some(([, ending]) => name.endsWith(ending));
}

const GENERATORS = {
  type: declareTypeScale,
  space: declareSpaceScale,
  grid: declareGrid,
  tokens: declareTokens,
  textStyles: declareTextStyles,
};

const KIND_BY_SECTION: Partial<Record<Token["section"], Token["kind"]>> = {
  type: "text",
  textStyles: "text",
  grid: "grid",
};

/** The tokens of a config's own sections. `source` names the config in messages. */
export function makeTokens(source: string, config: Config, warn: (text: string) => void): Token[] {
  return SECTIONS.flatMap((section) => {
    const options = readSection(source, config, section);
    if (!options) return [];
    if (section === "stepped") return makeStepped(source, config);

    // A section's own settings win, but a null there leaves the file's in force.
    const settings = { ...pickSettings(config), ...pickSettings(options) };
    const whole = { onWarning: warn, ...options, ...settings };
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the core checks its input
    return toTokens(section, GENERATORS[section](`${source}: ${section}`, whole as never));
  });
}

/** The custom properties that the core made for a section, as tokens. */
export function toTokens(
  section: Token["section"],
  properties: CustomProperties,
  kind = KIND_BY_SECTION[section] ?? "size",
): Token[] {
  return Object.entries(properties).map(([property, value]) => ({
    section,
    kind,
    name: property.slice("--".length),
    value,
    overrides: [],
  }));
}

function makeStepped(source: string, config: Config): Token[] {
  const breakpoints = readBreakpoints(source, config.breakpoints);
  return readNamed(source, "stepped", config.stepped).map(([name, sizes]) => {
    const settings = readSettings(`${source}: stepped: ${name}`, config);
    return {
      section: "stepped",
      kind: "stepped",
      name: `space-${name}`,
      ...readSizes(settings, sizes, breakpoints),
    };
  });
}
