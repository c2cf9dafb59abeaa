// The tokens of the project's config, as an addition to Tailwind's theme.
import type { Rules } from "../core.js";
import { listHiddenWidths } from "../tokens/write/theme.js";
import { isTextExtra, TEXT_EXTRAS } from "../tokens/config/tokens.js";
import type { Token } from "../tokens/config/tokens.js";
import { ROOT_SELECTOR } from "./api/api.js";
import type { ThemeAccess } from "./api/api.js";

type Section = Record<string, unknown>;

/** Each namespace of tokens, and its section in a Tailwind config. */
const SECTIONS = {
  spacing: "spacing",
  radius: "borderRadius",
  container: "maxWidth",
  leading: "lineHeight",
  tracking: "letterSpacing",
  blur: "blur",
  perspective: "perspective",
};

/**
 * A config's `theme.extend`. Each section is a function, since the widths that the tokens scale
 * between may be the theme's own breakpoints.
 */
export function extendTheme(
  getTokens: (access: ThemeAccess) => readonly Token[],
): Record<string, (access: ThemeAccess) => Section> {
  const extend: Record<string, (access: ThemeAccess) => Section> = {
    fontSize: (access) => listFontSizes(getTokens(access)),
  };
  for (const [namespace, section] of Object.entries(SECTIONS)) {
    extend[section] = (access) => listValues(getTokens(access), namespace);
  }
  for (const namespace of ["width", "min-width", "max-width", "flex-basis"]) {
    extend[namespace] = (access) => restoreWidths(getTokens(access), namespace, access);
  }
  return extend;
}

/** The variables of the stepped tokens, which change at breakpoints as no theme value can. */
export function declareSteppedTokens(tokens: readonly Token[]): Rules[] {
  return tokens.filter(isStepped).flatMap(({ name, value, overrides }) => [
    { [ROOT_SELECTOR]: { [`--${name}`]: value } },
    ...overrides.map((override) => ({
      [`@media (min-width: ${override.breakpoint.length})`]: {
        [ROOT_SELECTOR]: { [`--${name}`]: override.value },
      },
    })),
  ]);
}

function isStepped({ overrides }: Token): boolean {
  return overrides.length > 0;
}

function listValues(tokens: readonly Token[], namespace: string): Record<string, string> {
  return Object.fromEntries(
    tokens
      .filter(({ name }) => name.startsWith(`${namespace}-`))
      .map((token) => [
        token.name.slice(`${namespace}-`.length),
        isStepped(token) ? `var(--${token.name})` : token.value,
      ]),
  );
}

function listFontSizes(tokens: readonly Token[]): Section {
  const values = listValues(tokens, "text");
  const sizes = Object.keys(values).filter((key) => !isTextExtra(key));
  return Object.fromEntries(
    sizes.map((key) => {
      const extras = TEXT_EXTRAS.flatMap(([extra, end]) =>
        values[key + end] ? [[extra, values[key + end]]] : [],
      );
      return [key, [values[key], Object.fromEntries(extras)]];
    }),
  );
}

/** Only Tailwind 4 has `--container-*`, and only there does a spacing of the same name hide it. */
function restoreWidths(tokens: readonly Token[], namespace: string, access: ThemeAccess): Section {
  return Object.fromEntries(
    listHiddenWidths(tokens).flatMap(([user, key]) => {
      const width = user === namespace && access.theme(`--container-${key}`);
      return width ? [[key, width]] : [];
    }),
  );
}
