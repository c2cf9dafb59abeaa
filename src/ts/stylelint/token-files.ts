// Which files `tokenFiles` stands for.
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { FluidFadeError } from "../core.js";

/** The files that a path or a glob names, when the file at `linted` is checked. */
export function findTokenFiles(pattern: string, linted: string): string[] {
  // Climbing with `**` could search the whole disk.
  const folders = pattern.startsWith("**") ? [process.cwd()] : listFolders(linted);
  for (const cwd of folders) {
    // A backslash is an escape in a glob, and a separator on Windows.
    for (const text of new Set([pattern, pattern.replaceAll("\\", "/")])) {
      const paths = existsSync(resolve(cwd, text))
        ? [text]
        : globSync(text, { cwd, expandDirectories: false });
      if (paths.length > 0) return paths.toSorted().map((path) => resolve(cwd, path));
    }
  }
  throw new FluidFadeError(`no file matches ${pattern} in tokenFiles.`);
}

/**
 * The folders that a relative path may start from, the likeliest first. stylelint does not tell a
 * rule the `cwd` of its API, so the folders above the linted file stand in for it.
 */
function listFolders(linted: string): string[] {
  const above = [];
  for (let path = linted; path !== dirname(path); path = dirname(path)) above.push(dirname(path));
  const cwd = process.cwd();
  return [...new Set(above.includes(cwd) ? [cwd, ...above] : [...above, cwd])];
}
