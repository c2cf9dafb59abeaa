// One way to read both themes: Tailwind 3's config object and Tailwind 4's variables.
import { isMap, toKebabCase } from "../../core.js";
import { isTailwind3 } from "./api.js";
import type { TailwindApi } from "./api.js";

/** What a theme's font size may carry beside the size, as CSS text. */
export type TextExtras = Partial<
  Record<"lineHeight" | "letterSpacing" | "fontWeight", string | undefined>
>;

/** Sections go by their names in a config file, such as `borderRadius`. */
export interface Theme {
  /** The keys worth suggesting. Some may have no value. */
  keys(section: string): string[];
  get(section: string, key: string): string | undefined;
  getTextExtras(key: string): TextExtras;
  /** The length that a bare number multiplies. */
  getSpacingStep(): string | undefined;
}

/** The sections whose variables are not their own name in kebab-case. */
const NAMESPACES: Record<string, string> = {
  borderRadius: "radius",
  containers: "container",
  fontSize: "text",
  letterSpacing: "tracking",
  lineHeight: "leading",
  screens: "breakpoint",
};

const CONTAINER_NAME = /^(\d*x[sl]|sm|md|lg)$/;
const VARIABLE_NAME = /^[\w.%-]+$/;
const ALIAS = /^var\((--[\w-]+)\)$/;
const MAX_ALIASES = 10;

export function readTheme(api: TailwindApi): Theme {
  return isTailwind3(api) ? readConfigTheme(api) : readVariableTheme(api);
}

/** The theme as a config file has it. In Tailwind 4, Tailwind 3's defaults fill its gaps. */
export function readConfigTheme(api: TailwindApi): Theme {
  function read(section: string): Record<string, unknown> {
    const values = api.theme(section);
    if (isMap(values)) return values;
    if (section !== "containers") return {};

    // Without its container query plugin, Tailwind 3 has the same sizes only among its max-widths.
    const sizes = Object.entries(read("maxWidth")).filter(([key]) => CONTAINER_NAME.test(key));
    return Object.fromEntries(sizes);
  }

  function get(section: string, key: string): string | undefined {
    // A font size may be `[size, extras]`, and a breakpoint `{ min }`.
    const [value]: unknown[] = [read(section)[key]].flat();
    return toText(isMap(value) ? value.min : value);
  }

  return {
    keys: (section) => Object.keys(read(section)),
    get,
    getTextExtras(key) {
      const [, extras]: unknown[] = [read("fontSize")[key]].flat();
      if (!isMap(extras)) return { lineHeight: toText(extras) };
      return {
        lineHeight: toText(extras.lineHeight),
        letterSpacing: toText(extras.letterSpacing),
        fontWeight: toText(extras.fontWeight),
      };
    },
    getSpacingStep: () => get("spacing", "1"),
  };
}

/**
 * Tailwind 4's variables, which its own classes read. Its config theme would ignore a changed
 * `--spacing` and revive removed keys. An `@config` file joins these once plugins have loaded.
 */
function readVariableTheme(api: TailwindApi): Theme {
  function read(name: string, aliases = 0): string | undefined {
    // theme() takes a path, in which a slash adds opacity and a dot outside brackets descends.
    if (!VARIABLE_NAME.test(name)) return undefined;
    const value = toText(api.theme(`[${name}]`) ?? api.theme(name.replaceAll(".", "_")));
    const alias = aliases < MAX_ALIASES && value?.match(ALIAS)?.[1];
    const target = alias && read(alias, aliases + 1);
    // A list, as in `--clamp-gutter: 1rem, 2rem`, is a value only once the page runs.
    return target && !target.includes(",") ? target : value;
  }

  return {
    ...readConfigTheme(api),
    get(section, key) {
      const namespace = NAMESPACES[section] ?? toKebabCase(section);
      return read(`--${namespace}-${key}`);
    },
    getTextExtras: (key) => ({
      lineHeight: read(`--text-${key}--line-height`),
      letterSpacing: read(`--text-${key}--letter-spacing`),
      fontWeight: read(`--text-${key}--font-weight`),
    }),
    getSpacingStep: () => read("--spacing"),
  };
}

function toText(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? `${value}` : undefined;
}
