// Finds a stylesheet's comments and top-level statements without parsing what is in them, so that
// any CSS, SCSS or Less will do. PostCSS cannot do this job: postcss-less refuses valid code, such
// as an each() loop, or an apostrophe in a line comment inside a value.
import { FluidFadeError } from "../../core.js";

/** A stretch of the stylesheet, between two offsets. */
export interface Excerpt {
  start: number;
  end: number;
  text: string;
}

export interface Comment extends Excerpt {
  /** The offset of the brace that opens its block, or -1 at the top level. */
  block: number;
}

export interface Outline {
  /** The top-level rules, at-rules and comments. Their text has no comments inside it. */
  statements: Excerpt[];
  /** Every block comment, at any depth. */
  comments: Comment[];
}

/** An unquoted address. It may hold megabytes, so it is matched in runs, which need no stack. */
const ADDRESS = /url\((?!\s*["'])[^\\()"'{}]*(?:\\.[^\\()"'{}]*)*\)/;

/** An escape, an address, a comment, a word, or any other one character. */
const IN_CSS = new RegExp(String.raw`\\[^]|${ADDRESS.source}|/\*[^]*?(?:\*/|$)|\w+|[^]`, "iy");
const IN_PREPROCESSOR = new RegExp(`//.*|[#@]\\{|${IN_CSS.source}`, "iy");
const IN_STRING = /\\[^]|\w+|[^]/y;
const IN_SCSS_STRING = /\\[^]|#\{|\w+|[^]/y;

/** What can be left open, with what closes it and its name in a message. */
const PAIRS = new Map([
  ["{", ["}", "block"]],
  ["#{", ["}", "interpolation"]],
  ["@{", ["}", "interpolation"]],
  ["(", [")", "bracket"]],
  ['"', ['"', "string"]],
  ["'", ["'", "string"]],
]);

/** Outlines a stylesheet. Anything left open is an error, since it could hide a marker. */
export function readOutline(path: string, source: string): Outline {
  const inCode = /\.(?:scss|less)$/i.test(path) ? IN_PREPROCESSOR : IN_CSS;
  const inString = /\.scss$/i.test(path) ? IN_SCSS_STRING : IN_STRING;
  const outline: Outline = { statements: [], comments: [] };
  const open: Excerpt[] = [];
  let statement: Excerpt | undefined;

  function refuse({ start }: Excerpt, problem: string): never {
    throw new FluidFadeError(`${path}:${findLineAndColumn(source, start).join(":")}: ${problem}.`);
  }

  function takeComment(comment: Excerpt): void {
    if (!/^\/\*[^]*\*\/$/.test(comment.text)) refuse(comment, "Unclosed comment");
    if (open.length > 0 || !statement) {
      outline.comments.push({ ...comment, block: open.at(-1)?.start ?? -1 });
    }
    if (!statement) outline.statements.push(comment);
  }

  function takeCode(piece: Excerpt, isInString: boolean): void {
    const { text } = piece;
    const opener = open.at(-1)?.text ?? "";
    if (text === PAIRS.get(opener)?.[0]) open.pop();
    else if (isInString ? text === "#{" : PAIRS.has(text)) open.push(piece);
    else if (text === "}" && !isInString) refuse(open.at(-1) ?? piece, describeStray(opener));

    if (!statement) outline.statements.push((statement = { ...piece, text: "" }));
    statement.text += text;
    if (text.trim() !== "") statement.end = piece.end;
    if (open.length === 0 && (text === ";" || opener === "{")) statement = undefined;
  }

  for (let start = 0; start < source.length;) {
    const isInString = /["']/.test(open.at(-1)?.text ?? "");
    const pattern = isInString ? inString : inCode;
    pattern.lastIndex = start;
    const text = pattern.exec(source)?.[0] ?? "";
    const piece = { start, end: start + text.length, text };
    start = piece.end;

    if (text.startsWith("/*")) takeComment(piece);
    else if (!text.startsWith("//") && (statement || text.trim())) takeCode(piece, isInString);
  }

  const unclosed = open.at(-1);
  if (unclosed) refuse(unclosed, describeStray(unclosed.text));
  return outline;
}

/** The line and column of an offset, counted from 1. */
export function findLineAndColumn(source: string, offset: number): [line: number, column: number] {
  const lines = source.slice(0, offset).split(/\r\n?|\n/);
  return [lines.length, (lines.at(-1)?.length ?? 0) + 1];
}

function describeStray(opener: string): string {
  const name = PAIRS.get(opener)?.[1];
  return name ? `Unclosed ${name}` : "Unexpected }";
}
