// One way to read both themes: Tailwind 3's config object and Tailwind 4's variables.
import { isMap, toKebabCase } from "../../core.js";
import { isTailwind3 } from "./api.js";
import type { TailwindApi, ThemeAccess } from "./api.js";

/** What a theme's font size may carry beside the size, as CSS text. */
export type TextExtras = Partial<
  Record<"lineHeight" | "letterSpacing" | "fontWeight", string | undefined>
>;

/** Sections go by their names in a config file, such as `borderRadius`. */
export interface Theme {
  /** The keys worth suggesting. Some may have no value. */
  keys(section: string): string[];
  get(section: string, key: string): string | undefined;
  /** Whether a screen is in the config, but only as `{ max }` or `{ raw }`. */
  lacksMin(screen: string): boolean;
  getTextExtras(key: string): TextExtras;
  /** The length that a bare number multiplies. */
  getSpacingStep(): string | undefined;
  /** The colour of a ring that no class has given one. */
  getRingColor(): string | undefined;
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

/** The variables that hold the key `DEFAULT`, where that is not the namespace itself. */
const DEFAULT_VARIABLES: Record<string, string> = {
  borderWidth: "--default-border-width",
  outlineWidth: "--default-outline-width",
  ringWidth: "--default-ring-width",
};

/**
 * Defaults that Tailwind 4 keeps for old class names, and never puts on the page. A `var()` of one
 * reads the project's own variable of that name, as with shadcn's `--radius`, which we cannot see.
 */
const REFERENCE_ONLY: Record<string, string> = { "--radius": "0.25rem", "--blur": "8px" };

const CONTAINER_NAME = /^(\d*x[sl]|sm|md|lg)$/;
const VARIABLE_NAME = /^[\w.%-]+$/;
const ALIAS = /^(?:var|theme|--theme)\(\s*(--[\w-]+)\s*\)$/;
const MAX_ALIASES = 10;

export function readTheme(api: TailwindApi): Theme {
  return isTailwind3(api) ? readConfigTheme(api) : readVariableTheme(api);
}

/** The theme as a config file has it. In Tailwind 4, Tailwind 3's defaults fill its gaps. */
export function readConfigTheme(api: ThemeAccess): Theme {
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
    lacksMin: (key) => Object.hasOwn(read("screens"), key) && get("screens", key) === undefined,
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
    getRingColor: () => get("ringColor", "DEFAULT"),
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
    if (!alias) return value;

    const targetName = withoutPrefix(alias);
    const target = read(targetName, aliases + 1);
    // A list, as in `--clamp-gutter: 1rem, 2rem`, is a value only once the page runs.
    const isKnown = target && !target.includes(",") && target !== REFERENCE_ONLY[targetName];
    return isKnown ? target : value;
  }

  /** A plugin is not told of `prefix(…)`. `--tw-` is Tailwind's own, so that one is safe to assume. */
  function withoutPrefix(name: string): string {
    const start = `--${toText(api.config("prefix"))?.replace(/-$/, "") || "tw"}-`;
    return name.startsWith(start) ? `--${name.slice(start.length)}` : name;
  }

  return {
    ...readConfigTheme(api),
    get(section, key) {
      const namespace = NAMESPACES[section] ?? toKebabCase(section);
      if (key !== "DEFAULT") return read(`--${namespace}-${key}`);
      // `--spacing` is a step to multiply, and no class's default.
      return section === "spacing"
        ? undefined
        : read(DEFAULT_VARIABLES[section] ?? `--${namespace}`);
    },
    getTextExtras: (key) => ({
      lineHeight: read(`--text-${key}--line-height`),
      letterSpacing: read(`--text-${key}--letter-spacing`),
      fontWeight: read(`--text-${key}--font-weight`),
    }),
    getSpacingStep: () => read("--spacing"),
    getRingColor: () => read("--default-ring-color"),
  };
}

function toText(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? `${value}` : undefined;
}
