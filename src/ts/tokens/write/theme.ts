// Where tokens go in Tailwind's theme.
import type { Warn } from "../config/config.js";
import { settleNames } from "../config/names.js";
import type { Token } from "../config/tokens.js";

/** The theme's namespaces that hold lengths. */
const NAMESPACE = /^(?:text|spacing|radius|container|leading|tracking|blur|perspective)-/;

/** What designers call some of those namespaces. */
const DESIGN_GROUPS: [group: RegExp, namespace: string][] = [
  [/^font-?sizes?-/i, "text-"],
  [/^border-?radius-/i, "radius-"],
  [/^line-?heights?-/i, "leading-"],
  [/^letter-?spacing-/i, "tracking-"],
];

/** The names that Tailwind's container widths have too. */
const CONTAINER = /^spacing-([23]?xs|sm|md|lg|[2-7]?xl)$/;

/** The namespaces that Tailwind tries before both, for w-*, min-w-*, max-w-* and basis-*. */
const CONTAINER_USERS = ["width", "min-width", "max-width", "flex-basis"];

/** The same tokens under their names in the theme, such as `spacing-gutter` and `text-step-1`. */
export function toThemeTokens(tokens: readonly Token[], warn: Warn = console.warn): Token[] {
  const renamed = tokens.map((token) => ({ ...token, name: nameInTheme(token) }));
  return settleNames(renamed, warn);
}

/**
 * Tailwind tries --spacing-md before --container-md, which would shrink every max-w-md to a gap.
 * This lists each namespace and key that must be set to the container width to prevent that.
 */
export function listHiddenWidths(
  themeTokens: readonly Token[],
): [namespace: string, key: string][] {
  return themeTokens.flatMap(({ name }) => {
    const key = CONTAINER.exec(name)?.[1];
    return key ? CONTAINER_USERS.map((user): [string, string] => [user, key]) : [];
  });
}

/** Tailwind makes utilities only from names in its namespaces. A count of columns fits none. */
export function nameInTheme({ section, kind, name }: Token): string {
  if (NAMESPACE.test(name) || (kind === "grid" && name.endsWith("columns"))) return name;

  const designed = section === "designTokens" && DESIGN_GROUPS.find(([group]) => group.test(name));
  if (designed) return name.replace(...designed);
  return kind === "text" ? `text-${name}` : `spacing-${name.replace(/^space-/, "")}`;
}
