import { CssSyntaxError, parse } from "postcss";
import type { AtRule, Container, Node, Root } from "postcss";
import less from "postcss-less";
import { parse as parseScss } from "postcss-scss";
import { FluidFadeError } from "../../core.js";
import { MAX_DEPTH } from "../values/limits.js";

/** A stylesheet's text, and the name to report it under. */
export interface Source {
  path: string;
  text: string;
}

/** A parsed file, with the files that it imports. */
export interface Sheet {
  path: string;
  /** One for a stylesheet, and one for each style block of a component or page. */
  roots: readonly Root[];
  imports: ReadonlyMap<AtRule, Import>;
}

export interface Import {
  sheet: Sheet;
  /** What follows the address, as the at-rules that it stands for, outermost first. */
  wrappers: readonly Pick<AtRule, "name" | "params">[];
}

/** Parses a stylesheet: as SCSS or Less if its name says so, and otherwise as CSS. */
export function parseStylesheet({ path, text }: Source): Root {
  // PostCSS counts lines by line feeds alone.
  const lines = text.replaceAll(/\r(?!\n)/g, "\n");
  let parser = parse;
  if (/\.scss$/i.test(path)) parser = parseScss;
  if (/\.less$/i.test(path)) parser = less.parse;

  try {
    const root = parser(lines, { map: { prev: false } });
    checkDepth(path, root, 0);
    return root;
  } catch (error) {
    if (error instanceof CssSyntaxError) {
      throw new FluidFadeError(`${path}:${error.line}:${error.column}: ${error.reason}.`);
    }
    // The Less parser trips over some valid code, with errors of any kind.
    if (error instanceof FluidFadeError || parser !== less.parse) throw error;
    throw new FluidFadeError(`${path} cannot be read as Less. Use the CSS that it compiles to.`);
  }
}

/** Some sheets, and then every file that their imports lead to. */
export function withImports(sheets: readonly Sheet[]): Sheet[] {
  const all = new Set(sheets);
  for (const { imports } of all) for (const { sheet } of imports.values()) all.add(sheet);
  return [...all];
}

/** The line that a node starts on. */
export function lineOf(node: Node): number {
  return node.source?.start?.line ?? 1;
}

function checkDepth(path: string, container: Container, depth: number): void {
  if (depth > MAX_DEPTH) {
    throw new FluidFadeError(`${path}:${lineOf(container)}: rules nest over ${MAX_DEPTH} deep.`);
  }
  for (const node of container.nodes ?? []) {
    if (node.type === "rule" || node.type === "atrule") checkDepth(path, node, depth + 1);
  }
}
