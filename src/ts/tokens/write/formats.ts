import { FluidFadeError, splitDimension } from "../../core.js";
import type { Warn } from "../config/config.js";
import { settleNames } from "../config/names.js";
import type { Breakpoint } from "../config/stepped.js";
import { listHiddenWidths, toThemeTokens } from "./theme.js";
import type { Token } from "../config/tokens.js";

/** The formats that can stand in a stylesheet's marked block. */
export const BLOCK_FORMATS = ["css", "scss", "tailwind"] as const;

export const FORMATS = [...BLOCK_FORMATS, "json", "ts", "scss-settings", "dtcg"] as const;

export type BlockFormat = (typeof BLOCK_FORMATS)[number];
export type Format = (typeof FORMATS)[number];

export const CONTAINER_NOTE =
  "/* Keeps w-*, min-w-*, max-w-* and basis-* at the container widths. */";

/** A name that starts with a digit is no variable, and one with - or _ is private. */
const SASS_NAME = /^[a-z\u0080-\uffff]/i;

/** Prints tokens in a format, with line feeds and no last one. */
export function formatTokens(
  tokens: readonly Token[],
  format: BlockFormat | "json",
  warn: Warn = console.warn,
): string {
  if (format === "tailwind") return toTailwind(toThemeTokens(tokens, warn));
  if (format === "scss") return toScss(settleNames(tokens, warn, toVariable));
  return (format === "css" ? toCss : toJson)(settleNames(tokens, warn));
}

/** A stepped token's values: `base`, then one for each media query. */
export function listSteps({ value, overrides }: Token): Record<string, string> {
  const byQuery = overrides.map((step) => [query(step.breakpoint), step.value] as const);
  return { base: value, ...Object.fromEntries(byQuery) };
}

function toCss(tokens: readonly Token[]): string {
  return [block(":root", tokens.map(declare)), ...mediaQueries(tokens)].join("\n\n");
}

/** Sass reads _ and - as the same. */
function toVariable(name: string): string {
  return `$${name.replaceAll("_", "-")}`;
}

function toScss(tokens: readonly Token[]): string {
  const variables = tokens.map(({ section, kind, name, value }) => {
    if (!SASS_NAME.test(name)) {
      throw new FluidFadeError(
        `${section}: $${name} cannot be a Sass variable. Start its name or prefix with a letter.`,
      );
    }
    // A Sass variable cannot change at a breakpoint, so it stands for a property that can.
    if (kind === "stepped") return `$${name}: var(--${name});`;
    // Sass rewrites a real clamp(), and leaves a string as it is.
    return `$${name}: ${Number.isNaN(splitDimension(value)[0]) ? `#{"${value}"}` : value};`;
  });

  const stepped = tokens.filter(({ kind }) => kind === "stepped");
  return variables.join("\n") + (stepped.length > 0 ? `\n\n${toCss(stepped)}` : "");
}

function toTailwind(tokens: readonly Token[]): string {
  const widths = listHiddenWidths(tokens).map(
    ([namespace, key]) => `--${namespace}-${key}: var(--container-${key});`,
  );
  if (widths.length > 0) widths.unshift("", CONTAINER_NOTE);

  const theme = block("@theme", [...tokens.map(declare), ...widths]);
  return [theme, ...mediaQueries(tokens)].join("\n\n");
}

export function toJsonValue(token: Token): string | Record<string, string> {
  return token.kind === "stepped" ? listSteps(token) : token.value;
}

function toJson(tokens: readonly Token[]): string {
  const entries = tokens.map((token) => [`--${token.name}`, toJsonValue(token)]);
  return JSON.stringify(Object.fromEntries(entries), null, 2);
}

function mediaQueries(tokens: readonly Token[]): string[] {
  const steps = tokens
    .flatMap(({ name, overrides }) => overrides.map((override) => ({ name, ...override })))
    .toSorted((a, b) => a.breakpoint.width - b.breakpoint.width);

  const changes = new Map<string, string[]>();
  for (const step of steps) {
    const condition = query(step.breakpoint);
    if (!changes.has(condition)) changes.set(condition, []);
    changes.get(condition)?.push(declare(step));
  }
  return [...changes].map(([when, lines]) => block(`@media ${when}`, [block(":root", lines)]));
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
