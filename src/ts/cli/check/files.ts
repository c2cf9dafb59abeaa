// Which files the arguments of `check` stand for.
import { existsSync } from "node:fs";
import { join, normalize } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import type { Skipped } from "../../audit/load.js";
import { FluidFadeError } from "../../core.js";
import { readTextFile } from "../../tokens/read-file.js";
import { isFolder } from "../files.js";

export interface Found {
  paths: string[];
  skipped: Skipped[];
}

const CSS = /\.css$/i;

/** Sources that `check` reads as well as it can, if it is asked to. */
const SOURCE = /\.(?:pcss|postcss|scss|less)$/i;

/** Files that may have a style block. */
const MARKUP = /\.(?:vue|svelte|astro|html?)$/i;

const OTHER_SYNTAX = /\.(?:sass|styl)$/i;
const DATA_OR_CODE = /\.(?:jsonc?|[cm]?[jt]sx?|mdx?|php|erb)$/i;

const USE_THE_RULE =
  "Check the built CSS, or lint the source with the stylelint rule fluid-fade/zoomable-text.";

export function findFiles(operands: readonly string[]): Found {
  const found = operands.map(expand);
  const paths = new Set(found.flatMap((item) => item.paths));
  const skipped = new Map(found.flatMap((item) => item.skipped).map((item) => [item.file, item]));
  return {
    paths: [...paths],
    skipped: [...skipped.values()].filter(({ file }) => !paths.has(file)),
  };
}

function expand(operand: string): Found {
  if (isFolder(operand)) {
    const files = match("**", operand).map((path) => join(operand, path));
    return sort(files, [CSS], `there is no .css file in ${operand}.`);
  }

  // Windows shells complete a path with backslashes, and a glob reads those as escapes.
  const pattern = process.platform === "win32" ? operand.replaceAll("\\", "/") : operand;
  if (!existsSync(operand) && isDynamicPattern(pattern)) {
    return sort(
      match(pattern, ".").map(normalize),
      [CSS, SOURCE],
      `no stylesheet matches ${operand}.`,
    );
  }

  if ([MARKUP, OTHER_SYNTAX, DATA_OR_CODE].some((kind) => kind.test(operand))) {
    throw new FluidFadeError(`${operand} is not CSS. ${USE_THE_RULE}`);
  }
  return { paths: [normalize(operand)], skipped: [] };
}

/** The files that match a glob, but for hidden and installed ones that it does not name. */
function match(pattern: string, cwd: string): string[] {
  return globSync(pattern, {
    cwd,
    expandDirectories: false,
    ignore: pattern.includes("node_modules") ? [] : ["**/node_modules/**"],
  }).toSorted();
}

/** Keeps the files of some kinds, and notes the others that have styles. */
function sort(files: readonly string[], kinds: readonly RegExp[], ifNone: string): Found {
  const isRead = (file: string): boolean => kinds.some((kind) => kind.test(file));
  const paths = files.filter(isRead);
  const others = files.filter((file) => !isRead(file) && hasStyles(file));

  // Exiting with 0 would hide a wrong path in CI.
  if (paths.length === 0) {
    throw new FluidFadeError(others.length > 0 ? `${ifNone} ${USE_THE_RULE}` : ifNone);
  }
  return { paths, skipped: others.map((file) => ({ file, reason: `Not CSS. ${USE_THE_RULE}` })) };
}

function hasStyles(file: string): boolean {
  if (!MARKUP.test(file)) return SOURCE.test(file) || OTHER_SYNTAX.test(file);
  try {
    return /<style[\s>]/i.test(readTextFile(file).text);
  } catch (error) {
    // A file that cannot be read may have some.
    if (error instanceof FluidFadeError) return true;
    throw error;
  }
}
