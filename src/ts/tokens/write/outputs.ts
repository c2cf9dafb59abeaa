// The files that a config asks for, and the text that each should have.
import { fail, FluidFadeError, isMap, readChoice } from "../../core.js";
import { parseMarkedSheet, placeBlock, SHEET_EXTENSION } from "./block.js";
import { BLOCK_FORMATS, FORMATS, formatTokens } from "./formats.js";
import type { Format } from "./formats.js";
import { hasMarker, isSameCode, isSameScript } from "./generated.js";
import { adaptTo } from "../files/text-file.js";
import type { TextFile } from "../files/text-file.js";
import { formatFile, requireTokens } from "./whole-file.js";
import type { TokenSet } from "./whole-file.js";

export interface Output {
  /** `out` replaces the whole file, and `into` only its marked block. */
  mode: "out" | "into";
  path: string;
  format: Format | undefined;
}

const FORMAT_BY_EXTENSION: [RegExp, Format][] = [
  [/\.scss$/i, "scss"],
  [/\.json$/i, "json"],
  [/\.[cm]?ts$/i, "ts"],
  [/\.tailwind$/i, "tailwind"],
];

/** Checks a config's `outputs`. Their paths are left as they are written. */
export function readOutputs(source: string, value: unknown): Output[] {
  if (value === undefined || value === null) return [];
  if (!Array.isArray(value)) fail(source, "outputs", 'a list, such as [{ "out": PATH }]', value);

  return value.map((item: unknown) => {
    const { format = null, ...target } = isMap(item) ? item : {};
    const [[mode, path] = [], extra] = Object.entries(target);
    if ((mode !== "out" && mode !== "into") || typeof path !== "string" || !path || extra) {
      const shape = '{ "out": PATH } or { "into": PATH }, with or without a "format"';
      fail(source, "each item in outputs", shape, item);
    }
    if (mode === "into") checkSheetPath(`${source}: outputs`, mode, path);
    const caller = `${source}: outputs: ${path}`;
    return {
      mode,
      path,
      format: format === null ? undefined : readChoice(caller, "format", format, FORMATS),
    };
  });
}

/** Refuses a file that cannot hold a marked block. */
export function checkSheetPath(caller: string, option: string, path: string): void {
  if (!SHEET_EXTENSION.test(path)) {
    fail(caller, option, "a .css, .pcss, .postcss, .scss or .less file", path);
  }
}

/** The text that a file should have. That is the text it has, if only the layout would change. */
export function renderOutput(set: TokenSet, { mode, format }: Output, file: TextFile): string {
  return mode === "into" ? renderBlock(set, file, format) : renderFile(set, file, format);
}

function renderFile(set: TokenSet, file: TextFile, asked: Format | undefined): string {
  if (hasMarker(file.text)) {
    throw new FluidFadeError(
      `${file.path} has a marked block, and "out" would overwrite the rest of it. Use "into".`,
    );
  }

  const implied = FORMAT_BY_EXTENSION.find(([extension]) => extension.test(file.path))?.[1];
  const format = asked ?? implied ?? "css";
  const text = adaptTo(file, formatFile(set, format));
  return (format === "ts" ? isSameScript : isSameCode)(file.text, text) ? file.text : text;
}

function renderBlock(set: TokenSet, file: TextFile, asked: Format | undefined): string {
  const sheet = parseMarkedSheet(file);
  const wanted = asked ?? sheet.block?.format ?? "css";
  const format = BLOCK_FORMATS.find((name) => name === wanted);
  if (!format || (format === "scss" && !/\.scss$/i.test(file.path))) {
    throw new FluidFadeError(`the format ${wanted} cannot go into ${file.path}.`);
  }
  return placeBlock(sheet, formatTokens(requireTokens(set), format, set.warn), format);
}
