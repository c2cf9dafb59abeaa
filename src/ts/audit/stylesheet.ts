import { CssSyntaxError, parse } from "postcss";
import type { Container, Node, Root } from "postcss";
import { FluidFadeError } from "../core.js";
import { MAX_DEPTH } from "./limits.js";

/** A stylesheet's text, and the name to report it under. */
export interface Source {
  path: string;
  text: string;
}

/** Strings, comments and addresses come first, so that a `//` inside one is left alone. */
const PREPROCESSOR_SYNTAX =
  /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|\/\*[^]*?\*\/|url\([^"')]*\)|(\/\/.*)|([#@]\{[^{}\n]*\})/gi;

/** Parses a stylesheet. Each node's offsets are offsets in `file.text`. */
export function parseStylesheet({ path, text }: Source): Root {
  // PostCSS counts lines by line feeds alone.
  const lines = text.replaceAll(/\r(?!\n)/g, "\n");
  const css = /\.(?:scss|less)$/i.test(path) ? hidePreprocessorSyntax(lines) : lines;

  try {
    const root = parse(css, { map: { prev: false } });
    checkDepth(path, root, 0);
    return root;
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    throw new FluidFadeError(`${path}:${error.line}:${error.column}: ${error.reason}.`);
  }
}

/** The line that a node starts on. */
export function lineOf(node: Node): number {
  return node.source?.start?.line ?? 1;
}

/** Writes over line comments and interpolation, keeping their length, to leave the shape of CSS. */
function hidePreprocessorSyntax(text: string): string {
  return text.replaceAll(PREPROCESSOR_SYNTAX, (match, comment, interpolation) => {
    if (comment) return " ".repeat(match.length);
    return interpolation ? "$".padEnd(match.length, "_") : match;
  });
}

function checkDepth(path: string, container: Container, depth: number): void {
  if (depth > MAX_DEPTH) {
    throw new FluidFadeError(`${path}:${lineOf(container)}: rules nest over ${MAX_DEPTH} deep.`);
  }
  for (const node of container.nodes ?? []) {
    if (node.type === "rule" || node.type === "atrule") checkDepth(path, node, depth + 1);
  }
}
