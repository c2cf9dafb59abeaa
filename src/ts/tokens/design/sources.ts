// A config's `designTokens`, checked: which files to read, and in what way.
import { fail, isMap, readPrefix, readWidth } from "../../core.js";

/** A file, or with `FILE#Set` one top-level key of it. */
export interface Address {
  path: string;
  set: string | undefined;
}

/** One item of `designTokens`. */
export interface Source {
  /** One file that has both ends of each size, or a file for each mode, narrowest first. */
  addresses: Address[];
  /** Each mode's width in px, if the source has `modes`. */
  widths: number[] | null;
  shared: Address[];
  skip: RegExp[];
  prefix: string;
}

/** A `#` anywhere else is part of a file's name. */
const WITH_SET = /^(.*?\.(?:json[c5]?|tokens))#(.+)$/i;

const FORMS = 'a path, or an object with "file", with "min" and "max", or with "modes"';

/** `resolvePath` turns a path in the config into one that can be read. */
export function readSources(
  caller: string,
  value: unknown,
  resolvePath: (path: string) => string,
): Source[] {
  const within = `${caller}: designTokens`;

  function readAddress(option: string, text: unknown): Address {
    if (typeof text !== "string" || text === "") fail(within, option, "a path", text);
    const [, path = text, set] = WITH_SET.exec(text) ?? [];
    return { path: resolvePath(path), set };
  }

  return [value ?? []].flat().map((item: unknown) => {
    const given = isMap(item) ? item : { file: item };
    const { shared, skip, prefix, ...files } = given;
    const form = Object.keys(files).toSorted().join();
    const isKnown = isMap(item) ? /^(?:file|max,min|modes)$/.test(form) : typeof item === "string";
    if (!isKnown || item === "") fail(caller, "designTokens", FORMS, item);

    const modes = form === "modes" ? readModes(within, files.modes) : null;
    const keys = form === "file" ? ["file"] : ["min", "max"];
    return {
      addresses:
        modes?.map(([, path]) => readAddress("each file in modes", path)) ??
        keys.map((key) => readAddress(key, files[key])),
      widths: modes?.map(([width]) => width) ?? null,
      shared: readTexts(within, "shared", shared).map((path) => readAddress("shared", path)),
      skip: readTexts(within, "skip", skip).map(toPattern),
      prefix: readPrefix(within, prefix, ""),
    };
  });
}

/** Each file that the sources name, once. */
export function listFiles(sources: readonly Source[]): string[] {
  const all = sources.flatMap(({ addresses, shared }) => [...addresses, ...shared]);
  return [...new Set(all.map(({ path }) => path))];
}

export function isSkipped({ skip }: Source, path: string): boolean {
  return skip.some((pattern) => pattern.test(path));
}

function readModes(caller: string, value: unknown): [width: number, path: unknown][] {
  const entries = isMap(value) ? Object.entries(value) : [];
  if (entries.length < 2) fail(caller, "modes", "a map of two or more widths to files", value);

  const modes = new Map<number, unknown>();
  for (const [key, path] of entries) {
    const width = readWidth(caller, "each width in modes", key);
    if (modes.has(width)) fail(caller, "each width in modes", "used once", key);
    modes.set(width, path);
  }
  return [...modes].toSorted(([a], [b]) => a - b);
}

function readTexts(caller: string, option: string, value: unknown): string[] {
  const items: unknown = value ?? [];
  const isText = (item: unknown): item is string => typeof item === "string" && item !== "";
  return Array.isArray(items) && items.every(isText)
    ? items
    : fail(caller, option, "a list of paths", value);
}

/** `*` stands for any text, and a group's path for all that is in the group. */
function toPattern(path: string): RegExp {
  const parts = path.split("*").map((part) => part.replaceAll(/[$()+.?[\\\]^{|}]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}(?:\\.|$)`);
}
