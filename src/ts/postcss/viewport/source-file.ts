// Less and Tailwind lose facts about comments on the way to PostCSS. The file on disk has them.
import { readFileSync } from "node:fs";

/** A comment in a source file. */
export interface SourceComment {
  text: string;
  startsLine: boolean;
}

/** A file's text. It is empty if the path is a bundler's invention, or cannot be read. */
export function readSourceFile(path: string): string {
  try {
    return readFileSync(path.replace(/\?(?![/\\]).*/, ""), "utf8");
  } catch {
    return "";
  }
}

/** The one-line comments in a file of any language. */
export function findSourceComments(source: string): SourceComment[] {
  return Array.from(source.matchAll(/(^[ \t]*)?\/\*([^*\n]*)\*\//gm), ([, indent, text = ""]) => ({
    text: text.trim(),
    startsLine: indent !== undefined,
  }));
}
