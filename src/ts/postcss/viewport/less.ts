// Less puts every comment on a line of its own. The file on disk says where each was written.
import type { Comment, Declaration } from "postcss";
import less from "postcss-less";
import { findBeside } from "./beside.js";
import type { Beside } from "./beside.js";
import { fileOf } from "./designs.js";
import { readSourceFile } from "./source-file.js";

/** Where a comment was written. It is unknown if the file has it on both sides, or on neither. */
export type WrittenSide = "trails" | "leads" | "unknown";

interface WrittenComment extends Beside {
  text: string;
}

const LESS_PATH = /\.less($|[?&])|\blang=less\b/;
const LESS_STYLE = /<style\b[^>]*\blang=["']?less\b[^>]*>(.*?)<\/style>/gs;

/** A value that Less prints as it is. */
const PLAIN_VALUE = /^[\w\s%]+$/;

/** Makes a finder for one stylesheet. It gives null for a comment that did not come from Less. */
export function createSideFinder(): (comment: Comment, beside: Beside) => WrittenSide | null {
  const files = new Map<string, WrittenComment[] | null>();

  return (comment, { before, after }) => {
    const declaration = before ?? after;
    if (!declaration) return null;
    const file = findOriginalFile(declaration);
    if (!files.has(file)) files.set(file, readComments(file));

    const matches = files
      .get(file)
      ?.filter(
        (written) =>
          written.text === comment.text &&
          mayBecome(written.before, before) &&
          mayBecome(written.after, after),
      );
    if (!matches) return null;
    const sides = new Set(matches.map(({ trails }) => trails));
    if (sides.size !== 1) return "unknown";
    return sides.has(true) ? "trails" : "leads";
  };
}

/** The file that a declaration was written in, by the source map. Less maps no comments. */
function findOriginalFile(declaration: Declaration): string {
  const { input, start } = declaration.source ?? {};
  const origin = start && input?.origin(start.line, start.column);
  return (origin && origin.file) || fileOf(declaration);
}

/** The comments that are beside a declaration in a Less file or component. Null if it is neither. */
function readComments(file: string): WrittenComment[] | null {
  const source = readSourceFile(file);
  const styles = Array.from(source.matchAll(LESS_STYLE), ([, style]) => style);
  if (styles.length === 0 && !LESS_PATH.test(file)) return null;

  const comments: WrittenComment[] = [];
  try {
    less.parse(styles.length > 0 ? styles.join("\n") : source).walkComments((comment) => {
      comments.push({ text: comment.text, ...findBeside(comment) });
    });
  } catch {
    // Less has compiled this file, so the fault is the parser's. Each side is then unknown.
  }
  return comments.filter(({ before, after }) => before ?? after);
}

/** Whether Less may print one declaration as the other. Where none was written, a mixin may. */
function mayBecome(written: Declaration | undefined, printed: Declaration | undefined): boolean {
  if (!written || written.prop.includes("@")) return true;
  if (written.prop !== printed?.prop) return false;
  return written.value === printed.value || !PLAIN_VALUE.test(written.value);
}
