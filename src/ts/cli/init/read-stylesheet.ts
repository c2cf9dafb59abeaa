// What a project's main stylesheet already says, there or in the local files that it loads.
import { existsSync } from "node:fs";
import { basename, dirname, join, normalize } from "node:path";
import { FluidFadeError, splitDimension } from "../../core.js";
import { parseMarkedSheet } from "../../tokens/write/block.js";
import type { MarkedSheet } from "../../tokens/write/block.js";
import { isGenerated } from "../../tokens/write/recognise.js";
import { findLineAndColumn } from "../../tokens/write/outline.js";
import { readTextFile } from "../../tokens/files/read-file.js";
import { DEFAULT_BREAKPOINTS, readBreakpoint } from "../../tokens/config/stepped.js";
import { isFolder } from "../files.js";

/** A top-level rule or at-rule that the user wrote, without its comments. */
export interface Statement {
  text: string;
  /** Its file, and the line that it starts on. */
  place(): string;
}

/** The widths that a stylesheet gives to this package, as they are written. */
type GivenWidths = Partial<Record<"minWidth" | "maxWidth", string>>;

const LOADS_FILE = /^@(?:import|use|forward)\s*(?:url\(\s*)?["']?([^"');]+)/i;
const IMPORTS_THEME = /^@import\s*(?:url\(\s*)?["']?tailwindcss(?:\/theme(?:\.css)?)?["')]/i;
const LOADS_PACKAGE = /^@(?:plugin|use|forward)\s*["'](?:pkg:)?fluid-fade["'/]/i;
const CUSTOM_PROPERTY = /[{;]\s*(--[^\s:;{}]+)\s*:([^;{}]*)/g;

/** Whether a stylesheet loads Tailwind 4. Earlier versions do not read `@theme`. */
export function readsTheme({ statements }: MarkedSheet): boolean {
  return statements.some(({ text }) => IMPORTS_THEME.test(text));
}

/** The statements outside our block, with each local file's in the place that loads it. */
export function listStatements(
  { file, statements, block }: MarkedSheet,
  seen = new Set([normalize(file.path)]),
): Statement[] {
  return statements
    .filter(({ start }) => !block || start < block.start || start >= block.end)
    .flatMap(({ text, start }) => {
      const path = findLoadedFile(file.path, text);
      if (!path)
        return { text, place: () => `${file.path}:${findLineAndColumn(file.text, start)[0]}` };
      if (seen.has(path)) return [];
      const loaded = readTextFile(path);
      return isGenerated(loaded.text)
        ? []
        : listStatements(parseMarkedSheet(loaded), seen.add(path));
    });
}

/** Each custom property that the statements set, as `[name, value, statement]`. */
export function listProperties(statements: readonly Statement[]): [string, string, Statement][] {
  return statements.flatMap((statement) =>
    Array.from(statement.text.matchAll(CUSTOM_PROPERTY), ([, name = "", value = ""]) => {
      return [name, value.trim(), statement] satisfies [string, string, Statement];
    }),
  );
}

/** The `--breakpoint-*` values in Tailwind's theme. A default that the theme removes is null. */
export function readThemeBreakpoints(
  statements: readonly Statement[],
  warn: (message: string) => void,
): Map<string, string | null> {
  const found = new Map<string, string | null>();
  const themes = statements.filter(({ text }) => /^@theme\b/i.test(text));

  for (const [property, value, theme] of listProperties(themes)) {
    const name = /^--(?:breakpoint-|(?=\*$))(.+)/.exec(property.toLowerCase())?.[1];
    if (name === undefined) continue;
    if (value.toLowerCase() === "initial") {
      const all = [...Object.keys(DEFAULT_BREAKPOINTS), ...found.keys()];
      for (const removed of name === "*" ? all : [name]) found.set(removed, null);
      continue;
    }
    try {
      found.set(name, readBreakpoint(theme.place(), name, value.toLowerCase()).length);
    } catch (error) {
      if (!(error instanceof FluidFadeError)) throw error;
      warn(`${error.message} It is left out.`);
    }
  }
  return found;
}

/** The statements that load this package: `@plugin` in Tailwind, `@use` or `@forward` in Sass. */
export function findPackageLoads(statements: readonly Statement[]): Statement[] {
  return statements.filter(({ text }) => LOADS_PACKAGE.test(text));
}

/** The widths in those statements. The plugin also takes a breakpoint's name for one. */
export function readGivenWidths(statements: readonly Statement[]): GivenWidths {
  const options = findPackageLoads(statements).map(({ text }) => text);
  const theme = readThemeBreakpoints(statements, () => {});
  const breakpoints = new Map([...Object.entries(DEFAULT_BREAKPOINTS), ...theme]);

  const widths: GivenWidths = {};
  for (const end of ["min", "max"] as const) {
    const option = new RegExp(`\\b${end}-?(?:width|size)["']?\\s*:\\s*["']?([\\w.-]+)`, "i");
    const value = option.exec(options.join())?.[1] ?? "";
    const width = breakpoints.get(value) ?? value;
    if (!Number.isNaN(splitDimension(width)[0])) widths[`${end}Width`] = width;
  }
  return widths;
}

/** The local stylesheet that a statement loads, under any of the names that Sass would try. */
function findLoadedFile(from: string, statement: string): string | undefined {
  const address = LOADS_FILE.exec(statement)?.[1];
  if (!address) return undefined;
  const path = join(dirname(from), address);
  const partial = join(dirname(path), `_${basename(path, ".scss")}.scss`);
  return [path, `${path}.css`, `${path}.scss`, partial, join(path, "_index.scss")].find(
    (name) => /\.s?css$/i.test(name) && existsSync(name) && !isFolder(name),
  );
}
