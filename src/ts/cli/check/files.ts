// Which files the arguments of `check` stand for.
import { existsSync, readdirSync } from "node:fs";
import { join, normalize, relative } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import type { Skipped } from "../../audit/read/load.js";
import { FluidFadeError } from "../../core.js";
import { explain, readTextFile } from "../../tokens/files/read-file.js";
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
  if (isFolder(operand)) return match("**", operand, [CSS], `there is no .css file in ${operand}.`);

  // Windows shells complete a path with backslashes, and a glob reads those as escapes.
  const pattern = process.platform === "win32" ? operand.replaceAll("\\", "/") : operand;
  if (!existsSync(operand) && isDynamicPattern(pattern)) {
    return match(pattern, ".", [CSS, SOURCE], `no stylesheet matches ${operand}.`);
  }

  if ([MARKUP, OTHER_SYNTAX, DATA_OR_CODE].some((kind) => kind.test(operand))) {
    throw new FluidFadeError(`${operand} is not CSS. ${USE_THE_RULE}`);
  }
  return { paths: [normalize(operand)], skipped: [] };
}

/** The files of some kinds that match a glob. Other matches that have styles are skipped. */
function match(pattern: string, folder: string, kinds: readonly RegExp[], ifNone: string): Found {
  const files = listMatches(pattern, folder);
  const isRead = (file: string): boolean => kinds.some((kind) => kind.test(file));
  const paths = files.filter(isRead);
  const others = files.filter((file) => !isRead(file) && hasStyles(file));

  // Exiting with 0 would hide a wrong path in CI.
  if (paths.length === 0) {
    throw new FluidFadeError(others.length > 0 ? `${ifNone} ${USE_THE_RULE}` : ifNone);
  }
  return { paths, skipped: others.map((file) => ({ file, reason: `Not CSS. ${USE_THE_RULE}` })) };
}

/** Leaves out the hidden and installed files that the glob does not name. */
function listMatches(pattern: string, folder: string): string[] {
  // The library hides an error in reading a folder, and the files in it would go unmentioned.
  const errors: unknown[] = [];
  // A proxy keeps the type of all the overloads.
  const readFolder = new Proxy(readdirSync, {
    apply(read, _, args: [string]): unknown {
      try {
        return Reflect.apply(read, undefined, args);
      } catch (error) {
        if (existsSync(args[0]))
          errors.push(explain(error, `cannot read ${relative(".", args[0])}`));
        return [];
      }
    },
  });

  const matches = globSync(pattern, {
    cwd: folder,
    expandDirectories: false,
    ignore: pattern.includes("node_modules") ? [] : ["**/node_modules/**"],
    fs: { readdirSync: readFolder },
  });
  if (errors.length > 0) throw errors[0];
  return matches.toSorted().map((path) => join(folder, path));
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
