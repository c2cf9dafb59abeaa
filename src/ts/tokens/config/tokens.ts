import type { CustomProperties } from "../../core.js";
import type { Section } from "./config.js";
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
  origin?: Origin;
}

/** Where a design token comes from. */
export interface Origin {
  /** Its file or set, and its path there, for messages. */
  label: string;
  path: string;
  /** Of two tokens with one name, the lower wins. Each number settles a tie in those before it. */
  rank: number[];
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

const KIND_BY_SECTION: Partial<Record<Token["section"], Token["kind"]>> = {
  type: "text",
  textStyles: "text",
  grid: "grid",
};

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
