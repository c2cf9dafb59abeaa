import { FluidFadeError, splitDimension } from "../core.js";
import { checkNames } from "./names.js";
import type { Breakpoint } from "./stepped.js";
import { listHiddenWidths, toThemeTokens } from "./theme.js";
import type { Token } from "./tokens.js";

export const FORMATS = ["css", "scss", "tailwind", "json"] as const;

export type Format = (typeof FORMATS)[number];

/** A name that starts with a digit is no variable, and one with - or _ is private. */
const SASS_NAME = /^[a-z\u0080-\uffff]/i;

/** Prints tokens in a format, with line feeds and no last one. */
export function formatTokens(tokens: readonly Token[], format: Format): string {
  return { css: toCss, scss: toScss, tailwind: toTailwind, json: toJson }[format](tokens);
}

function toCss(tokens: readonly Token[]): string {
  checkNames(tokens, (name) => `--${name}`);
  return [block(":root", tokens.map(declare)), ...mediaQueries(tokens)].join("\n\n");
}

function toScss(tokens: readonly Token[]): string {
  checkNames(tokens, (name) => `$${name.replaceAll("_", "-")}`);

  const variables = tokens.map(({ section, name, value }) => {
    if (!SASS_NAME.test(name)) {
      throw new FluidFadeError(
        `${section}: $${name} cannot be a Sass variable. Start its name or prefix with a letter.`,
      );
    }
    // A Sass variable cannot change at a breakpoint, so it stands for a property that can.
    if (section === "stepped") return `$${name}: var(--${name});`;
    // Sass rewrites a real clamp(), and leaves a string as it is.
    return `$${name}: ${Number.isNaN(splitDimension(value)[0]) ? `#{"${value}"}` : value};`;
  });

  const stepped = tokens.filter(({ section }) => section === "stepped");
  return variables.join("\n") + (stepped.length > 0 ? `\n\n${toCss(stepped)}` : "");
}

function toTailwind(original: readonly Token[]): string {
  const tokens = toThemeTokens(original);
  const widths = listHiddenWidths(tokens).map(
    ([namespace, key]) => `--${namespace}-${key}: var(--container-${key});`,
  );
  if (widths.length > 0)
    widths.unshift("", "/* Keeps w-*, min-w-*, max-w-* and basis-* at the container widths. */");

  const theme = block("@theme", [...tokens.map(declare), ...widths]);
  return [theme, ...mediaQueries(tokens)].join("\n\n");
}

function toJson(tokens: readonly Token[]): string {
  checkNames(tokens, (name) => `--${name}`);

  const entries = tokens.map(({ section, name, value, overrides }): [string, unknown] => {
    const byQuery = overrides.map(
      (override) => [query(override.breakpoint), override.value] as const,
    );
    return [
      `--${name}`,
      section === "stepped" ? { base: value, ...Object.fromEntries(byQuery) } : value,
    ];
  });
  return JSON.stringify(Object.fromEntries(entries), null, 2);
}

function mediaQueries(tokens: readonly Token[]): string[] {
  const changes = new Map<Breakpoint, string[]>();
  for (const { name, overrides } of tokens) {
    for (const { breakpoint, value } of overrides) {
      if (!changes.has(breakpoint)) changes.set(breakpoint, []);
      changes.get(breakpoint)?.push(declare({ name, value }));
    }
  }
  return [...changes]
    .toSorted(([a], [b]) => a.width - b.width)
    .map(([breakpoint, lines]) => block(`@media ${query(breakpoint)}`, [block(":root", lines)]));
}

function query({ length }: Breakpoint): string {
  return `(min-width: ${length})`;
}

function declare({ name, value }: Pick<Token, "name" | "value">): string {
  return `--${name}: ${value};`;
}

function block(head: string, lines: readonly string[]): string {
  return `${head} {\n${lines.join("\n").replaceAll(/^(?=.)/gm, "  ")}\n}`;
}
