import { fail } from "../../core.js";

/** A string or a RegExp, or a list of them. */
export type Patterns = string | RegExp | readonly (string | RegExp)[];

/** Whether some text matches. */
export type Matcher = (text: string) => boolean;

/** Reads patterns as a list. */
export function readPatterns(caller: string, option: string, value: unknown): (string | RegExp)[] {
  return [value].flat().map((pattern) => {
    if (pattern instanceof RegExp || (typeof pattern === "string" && pattern !== ""))
      return pattern;
    return fail(caller, option, "a string or a RegExp, or a list of them", pattern);
  });
}

/** Matches text that contains one of the strings, or matches one of the RegExps. */
export function matchText(patterns: (string | RegExp)[]): Matcher {
  if (patterns.length === 0) return () => false;

  // Unlike test(), search() neither reads nor moves the lastIndex of a RegExp with the g flag.
  return (text) =>
    patterns.some((pattern) =>
      typeof pattern === "string" ? text.includes(pattern) : text.search(pattern) !== -1,
    );
}

/** Matches a file by its path as given or with forward slashes, with or without a `?query`. */
export function matchFile(patterns: (string | RegExp)[]): Matcher {
  const matches = matchText(patterns);
  return (file) =>
    [file, file.replaceAll("\\", "/")].some((path) => matches(path) || matches(withoutQuery(path)));
}

/** A path without a bundler's `?query`. The start of a long Windows path, `\\?\`, is no query. */
export function withoutQuery(path: string): string {
  return path.replace(/\?(?![/\\]).*/, "");
}

/** Matches a property by name. A string may have `*` at either end, and `!` first to exclude. */
export function matchProperty(patterns: (string | RegExp)[]): Matcher {
  const wanted: Matcher[] = [];
  const unwanted: Matcher[] = [];
  for (const pattern of patterns) {
    if (typeof pattern !== "string") wanted.push(matchText([pattern]));
    else if (pattern.startsWith("!")) unwanted.push(matchWildcard(pattern.slice(1)));
    else wanted.push(matchWildcard(pattern));
  }
  return (name) =>
    wanted.some((matches) => matches(name)) && !unwanted.some((matches) => matches(name));
}

function matchWildcard(pattern: string): Matcher {
  const stem = pattern.replace(/^\*|\*$/g, "");
  if (pattern.startsWith("*")) {
    return pattern.endsWith("*") ? (name) => name.includes(stem) : (name) => name.endsWith(stem);
  }
  return pattern.endsWith("*") ? (name) => name.startsWith(stem) : (name) => name === stem;
}
