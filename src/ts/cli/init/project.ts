// What init can learn about a project without asking.
import { existsSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { ChildNode } from "postcss";
import { lineOf, parseStylesheet } from "../../audit/stylesheet.js";
import { FluidFadeError } from "../../core.js";
import type { MarkedSheet } from "../../tokens/block.js";
import { hasMarker } from "../../tokens/generated.js";
import { DEFAULT_BREAKPOINTS, readBreakpoint } from "../../tokens/stepped.js";
import type { TextFile } from "../../tokens/text-file.js";
import { isFolder, listStylesheets, readText } from "../files.js";

/** Where frameworks and their starters keep the main stylesheet, besides the top folder. */
const FOLDERS = ["src", "app", "styles", "style", "css", "assets", "resources", "static", "client"];
const SEARCH_DEPTH = 4;

const HAS_TAILWIND = /^\s*@(?:import\s*(?:url\()?["']?tailwindcss\b|tailwind\s)/im;
const IMPORTS_THEME = /^@import\s*(?:url\(\s*)?["']?tailwindcss(?:\/theme(?:\.css)?)?["')]/i;

/** The stylesheets that have our block, then those that load Tailwind; the shallowest first. */
export async function findStylesheets(): Promise<string[]> {
  const nested = FOLDERS.filter(isFolder).flatMap((name) => listStylesheets(name, SEARCH_DEPTH));
  const paths = [...listStylesheets(".", 1), ...nested].toSorted(
    (a, b) => a.split(sep).length - b.split(sep).length,
  );

  const marked: string[] = [];
  const others: string[] = [];
  for (const path of paths) {
    const text = await peek(path);
    if (hasMarker(text)) marked.push(path);
    else if (HAS_TAILWIND.test(text)) others.push(path);
  }
  return [...marked, ...others];
}

/** Whether package.json lists Tailwind. */
export async function dependsOnTailwind(): Promise<boolean> {
  return /"(?:tailwindcss|@tailwindcss\/[\w-]+)"\s*:/.test(await peek("package.json"));
}

/** Whether a stylesheet loads Tailwind 4. Earlier versions do not read `@theme`. */
export function readsTheme({ statements }: MarkedSheet): boolean {
  return statements.some(({ text }) => IMPORTS_THEME.test(text));
}

/**
 * The `--breakpoint-*` values in the theme of a stylesheet and the local files that it imports.
 * A default that the theme removes is null.
 */
export async function readThemeBreakpoints(
  file: TextFile,
  warn: (message: string) => void,
  found = new Map<string, string | null>(),
  seen = new Set([file.path]),
): Promise<Map<string, string | null>> {
  const { path } = file;
  for (const node of parseStylesheet(file).nodes) {
    const imported = join(dirname(path), importedBy(node));
    if (imported.endsWith(".css") && existsSync(imported) && !seen.has(imported)) {
      await readThemeBreakpoints(await readText(imported), warn, found, seen.add(imported));
    }
    if (node.type !== "atrule" || node.name.toLowerCase() !== "theme") continue;

    node.walkDecls(/^--(?:breakpoint-|\*$)/i, (declaration) => {
      const name = declaration.prop.replace(/^--(?:breakpoint-)?/i, "").toLowerCase();
      const value = declaration.value.trim().toLowerCase();
      if (value === "initial") {
        const all = [...Object.keys(DEFAULT_BREAKPOINTS), ...found.keys()];
        for (const removed of name === "*" ? all : [name]) found.set(removed, null);
        return;
      }
      try {
        found.set(name, readBreakpoint(`${path}:${lineOf(declaration)}`, name, value).length);
      } catch (error) {
        if (!(error instanceof FluidFadeError)) throw error;
        warn(`${error.message} It is left out.`);
      }
    });
  }
  return found;
}

function importedBy(node: ChildNode): string {
  if (node.type !== "atrule" || node.name.toLowerCase() !== "import") return "";
  return /^(?:url\(\s*)?["']?([^"')]+)/i.exec(node.params)?.[1] ?? "";
}

/** A file's text, or nothing if it cannot be read: a stray file should not stop a search. */
function peek(path: string): Promise<string> {
  return readText(path).then(
    ({ text }) => text,
    () => "",
  );
}
