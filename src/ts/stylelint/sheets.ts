// The stylesheets that bear on the one being linted.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Document, Root } from "postcss";
import { globSync } from "tinyglobby";
import { loadSheets } from "../audit/read/load.js";
import { parseStylesheet } from "../audit/read/stylesheet.js";
import type { Sheet } from "../audit/read/stylesheet.js";
import { FluidFadeError } from "../core.js";
import { readTextFile } from "../tokens/read-file.js";

/** The token files, then the linted file, each with what it imports. */
export function gatherSheets(file: Root | Document, tokenFiles: readonly string[]): Sheet[] {
  // A component's style blocks are linted one by one, but they style one page.
  const roots = file.type === "document" ? file.nodes : [file];
  const path = resolve(file.source?.input.file ?? "input.css");

  const tokens = [...new Set(tokenFiles.flatMap(expand))]
    .filter((other) => other !== path)
    .map((other) => ({ path: other, roots: [parseStylesheet(readTextFile(other))] }));
  return loadSheets([...tokens, { path, roots }], readTextFile).sheets;
}

function expand(pattern: string): string[] {
  const paths = existsSync(pattern) ? [pattern] : globSync(pattern, { expandDirectories: false });
  if (paths.length === 0) throw new FluidFadeError(`no file matches ${pattern} in tokenFiles.`);
  return paths.toSorted().map((path) => resolve(path));
}
