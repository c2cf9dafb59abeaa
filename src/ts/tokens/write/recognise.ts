// A file is ours if it has our notice, and nothing under it but tokens as we print them, in any
// layout. The json format has no place for a notice, so the new tokens must vouch for it.
import { DEFAULTS, isMap } from "../../core.js";
import { isTextExtra } from "../config/tokens.js";
import type { Token } from "../config/tokens.js";
import { EXTENSION, WIDTHS_GROUP } from "../design/entries.js";
import { CONTAINER_NOTE, toJsonValue } from "./formats.js";
import { NOTICE, squeeze } from "./generated.js";
import { STYLE_PARTS } from "./typescript.js";

// These patterns are for text that `compact` has been over.
const LENGTH = String.raw`(?:0|-?[\d.]+(?:px|r?em))`;
const CLAMP = String.raw`clamp\(${LENGTH},${LENGTH}\+-?[\d.]+[a-z]+,${LENGTH}\)`;
const QUERY = String.raw`\(min-width:${LENGTH}\)`;

const IS_LENGTH = whole(LENGTH);
const IS_FLUID = whole(String.raw`${CLAMP}|calc\(${CLAMP}(?:\+${CLAMP})+\)`);
const IS_STEP = whole(`base|${QUERY}`);

const DECLARATION = /(?<![\w-])(?:--|\$)([\w\u0080-\uffff-]+):(?:#\{"([^"]*)"\}|([^;{}]*));/g;
const EMPTY_SHEET = whole(String.raw`(?:(?::root|@theme)\{\}(?:@media${QUERY}\{:root\{\}\})*)?`);
const SASS_SETTINGS = whole(
  String.raw`@forward"fluid-fade"with\(\$fluid-settings:\((?:(?:${Object.keys(DEFAULTS).join("|")}):[\w".-]+,?)+\)\);`,
);
const CONSTANT = /\/\*\*[^*]*\*\/exportconst(\w+)=(\{.*?\})asconst;?/g;

/** Whether we could have written all of a file. `tokens` are about to replace it. */
export function isGenerated(text: string, tokens: readonly Token[] = []): boolean {
  const code = compact(text);
  const notice = [`/* ${NOTICE} */`, `// ${NOTICE}`].map(compact).find((n) => code.startsWith(n));
  if (!notice) return isDesignTokens(parse(code)) || isJson(parse(code), tokens);

  const body = code.slice(notice.length);
  return body !== "" && (isSheet(body) || isScript(body) || SASS_SETTINGS.test(body));
}

/** Whether we print such a value under such a name. */
function isToken(name: string, value: unknown): boolean {
  if (isMap(value)) {
    return "base" in value && all(value, (step, size) => IS_STEP.test(step) && isLength(size));
  }
  if (typeof value !== "string") return false;
  if (isLength(value) || IS_FLUID.test(value)) return true;
  if (isTextExtra(name)) return !value.includes("/*");
  if (name.endsWith("columns") && /^\d+$/.test(value)) return true;

  // A width that a theme keeps, or a stepped token's Sass variable.
  const key = /^(?:(?:min-|max-)?width|flex-basis)-(.+)/.exec(name)?.[1];
  return value === (key ? `var(--container-${key})` : `var(--${name})`);
}

/** The css, scss and tailwind formats. */
function isSheet(body: string): boolean {
  const rest = body
    .replace(compact(CONTAINER_NOTE), "")
    .replaceAll(DECLARATION, (text, name: string, quoted?: string, bare?: string) =>
      isToken(name, quoted ?? bare) ? "" : text,
    );
  return EMPTY_SHEET.test(rest);
}

/** The ts format. */
function isScript(body: string): boolean {
  const rest = body.replaceAll(CONSTANT, (text, constant: string, object: string) => {
    const entries = parse(object.replaceAll(/(?<=[{,])([^"{},:]+):/g, '"$1":'));
    return all(entries, (name, value) => isInConstant(constant, name, value)) ? "" : text;
  });
  return rest === "";
}

function isInConstant(constant: string, name: string, value: unknown): boolean {
  if (constant === "settings") return Object.hasOwn(DEFAULTS, name);
  if (constant === "tokens" || constant === "stepped") return isToken(name, value);
  const isPart = (key: string, part: unknown): boolean =>
    STYLE_PARTS.some(([known, ending]) => key === known && isToken(name + ending, part));
  return constant === "textStyles" && all(value, isPart);
}

/** The json format. Anyone may write a plain length, so a new token must vouch for each one. */
function isJson(root: unknown, tokens: readonly Token[]): boolean {
  if (!isMap(root)) return false;
  const spell = (value: unknown): string => compact(JSON.stringify(value));
  const byName = new Map(tokens.map((token) => [`--${token.name}`, spell(toJsonValue(token))]));
  // A token that has a new name vouches for its old one by its value.
  const moved = new Set([...byName].flatMap(([name, value]) => (name in root ? [] : value)));
  const hasMoved = (key: string): boolean => moved.has(spell(root[key]));
  const isExtra = (key: string): boolean =>
    isTextExtra(key) || (key.endsWith("max-width") && key.replace(/max-width$/, "gutter") in root);

  const keys = Object.keys(root);
  const fluid = keys.filter((key) => isMap(root[key]) || IS_FLUID.test(String(root[key])));
  const isVouchedFor =
    fluid.length > 0
      ? keys.some((key) => byName.has(key)) || fluid.some(hasMoved)
      : keys.length > 0 &&
        keys.every((key) => hasMoved(key) || byName.get(key) === spell(root[key]));
  return (
    isVouchedFor &&
    all(root, (key, value) => key.startsWith("--") && isToken(key, value)) &&
    all(root, (key, value) => !isLength(value) || byName.has(key) || hasMoved(key) || isExtra(key))
  );
}

/** The dtcg format. */
function isDesignTokens(root: unknown): boolean {
  if (!isMap(root) || root.$description !== compact(NOTICE)) return false;
  return all(root, (key, group) => {
    if (key === "$extensions") return hasOnly(group, [EXTENSION]);
    const ends = key === WIDTHS_GROUP ? ["minWidth", "maxWidth"] : ["min", "max"];
    return key === "$description" || holdsSizes(group, ends);
  });
}

function holdsSizes(group: unknown, ends: string[]): boolean {
  if (!hasOnly(group, [...ends, "$extensions"])) return false;
  const tokens = ends.map((end) => group[end]);
  return (
    hasOnly(group.$extensions ?? {}, [EXTENSION]) &&
    tokens.every(
      (token) => hasOnly(token, ["$type", "$value"]) && hasOnly(token.$value, ["value", "unit"]),
    )
  );
}

function isLength(value: unknown): boolean {
  return typeof value === "string" && IS_LENGTH.test(value);
}

function hasOnly(value: unknown, keys: string[]): value is Record<string, unknown> {
  return all(value, (key) => keys.includes(key));
}

/** Whether a value is a map, all of whose entries pass a test. */
function all(map: unknown, test: (key: string, value: unknown) => boolean): boolean {
  return isMap(map) && Object.entries(map).every(([key, value]) => test(key, value));
}

function compact(text: string): string {
  return squeeze(text).replaceAll(" ", "");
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
