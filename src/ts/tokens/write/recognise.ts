// Tells a file that is all our own output from one that holds anything of the user's. It must go on
// knowing what every release wrote, however a formatter has laid that out.
import { DEFAULTS, isMap } from "../../core.js";
import { isTextExtra, TEXT_EXTRAS } from "../config/tokens.js";
import { EXTENSION, WIDTHS_GROUP } from "../design/entries.js";
import { CONTAINER_NOTE } from "./formats.js";
import { NOTICE } from "./generated.js";

type Declaration = [name: string, value: unknown];

// These patterns are for text that `compact` has been over.
const NAME = String.raw`[\w\u0080-\uffff-]+`;
const LENGTH = String.raw`-?[\d.]+(?:px|r?em)`;
const CLAMP = String.raw`clamp\(${LENGTH},${LENGTH}\+-?[\d.]+[a-z]+,${LENGTH}\)`;
const QUERY = String.raw`\(min-width:${LENGTH}\)`;

const IS_LENGTH = whole(LENGTH);
const IS_FLUID = whole(String.raw`${CLAMP}|calc\(${CLAMP}(?:\+${CLAMP})+\)`);
const IS_STEP = whole(`base|${QUERY}`);

const DECLARATION = new RegExp(
  String.raw`(?<![\w-])(?:--|\$)(${NAME}):(?:#\{"([^"]*)"\}|([^;{}]*));`,
  "g",
);
const EMPTY_SHEET = whole(String.raw`(?:(?::root|@theme)\{\}(?:@media${QUERY}\{:root\{\}\})*)?`);
const SASS_SETTINGS = whole(
  String.raw`@forward"fluid-fade"with\(\$fluid-settings:\((?:(?:${Object.keys(DEFAULTS).join("|")}):[\w".-]+,?)+\)\);`,
);
const CONSTANT = /\/\*\*[^*]*\*\/exportconst(\w+)=(\{.*?\})asconst;?/g;

/**
 * Whether all of a file is something that we could have written. Only design tokens with stops, as
 * `modes` gives, put a plain length under any name. Without those, `--header: 4rem` is the user's.
 */
export function isGenerated(text: string, { hasDesignStops = true } = {}): boolean {
  const code = compact(text);
  const notice = [`/* ${NOTICE} */`, `// ${NOTICE}`].map(compact).find((n) => code.startsWith(n));
  const body = code.slice(notice?.length);
  if (notice ? SASS_SETTINGS.test(body) : isDesignTokens(parse(body))) return true;

  const declarations = notice ? (readSheet(body) ?? readScript(body)) : readJson(parse(body));
  if (!declarations?.length) return false;

  const names = new Set(declarations.map(([name]) => name));
  return declarations.every(([name, value]) => {
    if (typeof value !== "string") return false;
    if (IS_FLUID.test(value)) return true;
    if (isTextExtra(name)) return !value.includes("/*");
    if (!IS_LENGTH.test(value)) return isCountOrAlias(name, value);
    const isGridWidth =
      name.endsWith("max-width") && names.has(name.replace(/max-width$/, "gutter"));
    return hasDesignStops || isGridWidth || /^spac(?:e|ing)-/.test(name);
  });
}

/** A grid's columns, a stepped token's Sass variable, or a width that a theme keeps. */
function isCountOrAlias(name: string, value: string): boolean {
  if (name.endsWith("columns") && /^\d+$/.test(value)) return true;
  const key = /^(?:(?:min-|max-)?width|flex-basis)-(.+)/.exec(name)?.[1];
  return value === (key ? `var(--container-${key})` : `var(--${name})`);
}

/** The css, scss and tailwind formats. Each reader gives null if the text has more than tokens. */
function readSheet(body: string): Declaration[] | null {
  const code = body.replace(compact(CONTAINER_NOTE), "");
  if (!EMPTY_SHEET.test(code.replaceAll(DECLARATION, ""))) return null;
  return Array.from(code.matchAll(DECLARATION), ([, name = "", quoted, bare]) => {
    return [name, quoted ?? bare];
  });
}

/** The ts format. */
function readScript(body: string): Declaration[] | null {
  if (body.replaceAll(CONSTANT, "") !== "") return null;
  return [...body.matchAll(CONSTANT)].flatMap(([, constant = "", object = ""]): Declaration[] => {
    const entries = parse(object.replaceAll(/(?<=[{,])([^"{},:]+):/g, '"$1":'));
    if (!isMap(entries)) return [[constant, null]];
    return Object.entries(entries).flatMap(([name, value]): Declaration[] => {
      if (constant === "settings" && Object.hasOwn(DEFAULTS, name)) return [];
      if (constant === "textStyles" && isMap(value)) return readStyle(name, value);
      return constant === "tokens" || constant === "stepped"
        ? readSteps(name, value)
        : [[name, null]];
    });
  });
}

function readStyle(name: string, { fontSize, ...extras }: Record<string, unknown>): Declaration[] {
  const endings = new Map(TEXT_EXTRAS);
  const others = Object.entries(extras).map(([key, value]): Declaration => {
    return endings.has(key) ? [name + endings.get(key), value] : [key, null];
  });
  return [[name, fontSize], ...others];
}

/** The json format. It has no notice, so a file of nothing but plain lengths may be anyone's. */
function readJson(root: unknown): Declaration[] | null {
  const entries = isMap(root) ? Object.entries(root) : [];
  const isTelling = entries.some(([, value]) => isMap(value) || IS_FLUID.test(String(value)));
  if (!isTelling || !entries.every(([key]) => key.startsWith("--"))) return null;
  return entries.flatMap(([key, value]) => readSteps(key.slice("--".length), value));
}

/** A token's value, or each value of a stepped one. */
function readSteps(name: string, value: unknown): Declaration[] {
  const isStepped =
    isMap(value) && "base" in value && Object.keys(value).every((key) => IS_STEP.test(key));
  return (isStepped ? Object.values(value) : [value]).map((step) => [name, step]);
}

/** The dtcg format. */
function isDesignTokens(root: unknown): boolean {
  if (!isMap(root)) return false;
  const { $description, $extensions = {}, [WIDTHS_GROUP]: widths, ...groups } = root;
  return (
    $description === compact(NOTICE) &&
    hasOnly($extensions, [EXTENSION]) &&
    holdsSizes(widths, ["minWidth", "maxWidth"]) &&
    Object.values(groups).every((group) => holdsSizes(group, ["min", "max"]))
  );
}

function holdsSizes(group: unknown, names: string[]): boolean {
  if (!hasOnly(group, [...names, "$extensions"])) return false;
  const tokens = names.map((name) => group[name]);
  return (
    hasOnly(group.$extensions ?? {}, [EXTENSION]) &&
    tokens.every(
      (token) => hasOnly(token, ["$type", "$value"]) && hasOnly(token.$value, ["value", "unit"]),
    )
  );
}

function hasOnly(value: unknown, keys: string[]): value is Record<string, unknown> {
  return isMap(value) && Object.keys(value).every((key) => keys.includes(key));
}

/** Takes out what formatters change: spaces, the kind of quote, and commas after a last item. */
function compact(text: string): string {
  return text
    .replaceAll(/\s+/g, "")
    .replaceAll("'", '"')
    .replaceAll(/,(?=[)}])/g, "");
}

/** Strict JSON, since a comment would be the user's. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

function whole(pattern: string): RegExp {
  return new RegExp(`^(?:${pattern})$`);
}
