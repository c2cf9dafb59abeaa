// Less and Tailwind lose facts about comments on the way to PostCSS. The file on disk has them.
import { readFileSync } from "node:fs";
import { withoutQuery } from "../shared/patterns.js";

/** A file's text. It is empty if the path is a bundler's invention, or cannot be read. */
export function readSourceFile(path: string): string {
  try {
    return readFileSync(withoutQuery(path), "utf8");
  } catch {
    return "";
  }
}

/** The text of each one-line comment in a file of any language. */
export function findSourceComments(source: string): string[] {
  return Array.from(source.matchAll(/\/\*([^*\n]*)\*\//g), ([, text = ""]) => text.trim());
}
