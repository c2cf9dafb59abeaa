// The stylesheets that bear on the one being linted.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { Document, Root } from "postcss";
import { loadSheets } from "../audit/read/load.js";
import { parseStylesheet } from "../audit/read/stylesheet.js";
import type { Sheet } from "../audit/read/stylesheet.js";
import { readTextFile } from "../tokens/files/read-file.js";
import { findTokenFiles } from "./token-files.js";

/** The token files and imports that have been parsed, since most serve every file of a project. */
const parsed = new Map<string, { version: string; root: Root }>();

/** The token files, then the linted file, each with what it imports. */
export function gatherSheets(file: Root | Document, tokenFiles: readonly string[]): Sheet[] {
  // A component's style blocks are linted one by one, but they style one page.
  const roots = file.type === "document" ? file.nodes : [file];
  const path = resolve(file.source?.input.file ?? "input.css");

  const tokens = [...new Set(tokenFiles.flatMap((pattern) => findTokenFiles(pattern, path)))]
    .filter((other) => other !== path)
    .map((other) => ({ path: other, roots: [parseOnce(other)] }));
  return loadSheets([...tokens, { path, roots }], parseOnce).sheets;
}

/** Parses a file again only if it has changed, as it may while an editor runs the linter. */
function parseOnce(path: string): Root {
  const { ino, size, mtimeMs, ctimeMs } = statSync(path, { throwIfNoEntry: false }) ?? {};
  const version = [ino, size, mtimeMs, ctimeMs].join();
  const known = parsed.get(path);
  if (known?.version === version) return known.root;

  const root = parseStylesheet(readTextFile(path));
  parsed.set(path, { version, root });
  return root;
}
