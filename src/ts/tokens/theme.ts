// Where tokens go in Tailwind's theme.
import { checkNames } from "./names.js";
import type { Token } from "./tokens.js";

/** The theme's namespaces that hold lengths. */
const NAMESPACE = /^(?:text|spacing|radius|container|leading|tracking|blur|perspective)-/;

/** The names that Tailwind's container widths have too. */
const CONTAINER = /^spacing-([23]?xs|sm|md|lg|[2-7]?xl)$/;

/** The namespaces that Tailwind tries before both, for w-*, min-w-*, max-w-* and basis-*. */
const CONTAINER_USERS = ["width", "min-width", "max-width", "flex-basis"];

/** The same tokens under their names in the theme, such as `spacing-gutter` and `text-step-1`. */
export function toThemeTokens(tokens: readonly Token[]): Token[] {
  const renamed = tokens.map((token) => ({ ...token, name: nameInTheme(token) }));
  checkNames(renamed, (name) => `--${name}`);
  return renamed;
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

/** Tailwind makes utilities only from names in its namespaces. */
function nameInTheme({ section, name }: Token): string {
  if (NAMESPACE.test(name)) return name;
  if (section === "type" || section === "textStyles") return `text-${name}`;
  return `spacing-${name.replace(/^space-/, "")}`;
}
