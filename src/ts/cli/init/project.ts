// What init can learn about a project without asking.
import { existsSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { ChildNode, Root } from "postcss";
import { FluidFadeError } from "../../internal/errors.js";
import { hasMarker } from "../build/generated.js";
import { DEFAULT_BREAKPOINTS, readBreakpoint } from "../build/stepped.js";
import { isFolder, listStylesheets, readText } from "../files.js";
import { lineOf, parseStylesheet } from "../stylesheet.js";

/** Where frameworks and their starters keep the main stylesheet, besides the top folder. */
const FOLDERS = ["src", "app", "styles", "style", "css", "assets", "resources", "static", "client"];
const SEARCH_DEPTH = 4;

const HAS_TAILWIND = /^\s*@(?:import\s*(?:url\()?["']?tailwindcss\b|tailwind\s)/im;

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
export function readsTheme(root: Root): boolean {
  return root.nodes.some((node) => /^tailwindcss(?:\/theme(?:\.css)?)?$/i.test(importedBy(node)));
}

/**
 * The `--breakpoint-*` values in the theme of a stylesheet and the local files that it imports.
 * A default that the theme removes is null.
 */
export async function readThemeBreakpoints(
  path: string,
  root: Root,
  warn: (message: string) => void,
  found = new Map<string, string | null>(),
  seen = new Set([path]),
): Promise<Map<string, string | null>> {
  for (const node of root.nodes) {
    const imported = join(dirname(path), importedBy(node));
    if (imported.endsWith(".css") && existsSync(imported) && !seen.has(imported)) {
      const inner = parseStylesheet(await readText(imported));
      await readThemeBreakpoints(imported, inner, warn, found, seen.add(imported));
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
