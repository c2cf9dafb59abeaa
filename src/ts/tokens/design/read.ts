// Finds the pairs of sizes in design tokens.
import { FluidFadeError, readNamed, readSettings, splitDimension } from "../../core.js";
import type { FluidSettings } from "../../core.js";
import { pickSettings } from "../config/config.js";
import type { Pair } from "../config/pairs.js";
import { readExtension, WIDTHS_GROUP } from "./document.js";
import type { Entry, TokenDocument } from "./document.js";
import { isFontSize, readTokenSize } from "./sizes.js";

export interface DesignTokens {
  /** The name of the file, or of the narrow one, in messages. */
  source: string;
  settings: FluidSettings;
  pairs: Pair[];
}

type Warn = (message: string) => void;

/** A pair under the names that the file gives it. */
interface Match extends Omit<Pair, "name"> {
  names: string[];
}

const WIDTHS = ["minWidth", "maxWidth"];

/** Reads one file whose groups have `min` and `max`, or a narrow file and a wide one. */
export function readDesignTokens(
  narrow: TokenDocument,
  wide: TokenDocument | undefined,
  warn: Warn,
): DesignTokens {
  const { source } = narrow;
  const matches = wide ? matchModes(narrow, wide) : matchSiblings(narrow, warn);
  if (matches.length === 0) throw new FluidFadeError(explainNoMatch(narrow, wide));

  const usable = matches.filter(({ names, min, max }) => {
    const other = [min, max].find((size) => !["", "px", "rem"].includes(splitDimension(size)[1]));
    if (other) warn(`${source}: left out ${names.join(".")}, since ${other} is not in px or rem.`);
    return !other;
  });
  return { source, settings: readFileSettings(narrow), pairs: namePairs(source, usable) };
}

function matchSiblings(document: TokenDocument, warn: Warn): Match[] {
  const groups = new Map<Entry["group"], Entry[]>();
  for (const entry of document.entries) {
    if (!groups.has(entry.group)) groups.set(entry.group, []);
    groups.get(entry.group)?.push(entry);
  }

  return [...groups].flatMap(([group, members]) => {
    const [min, max] = ["min", "max"].map((end) => findEnd(document, members, end));
    if (min && max) {
      const names = min.entry.names.slice(0, -1);
      const details = { ...guessKind(min.entry), ...readExtension(group) };
      return { names, min: min.size, max: max.size, details };
    }

    const lone = min ?? max;
    if (!lone) return [];
    const partner = `size named ${min ? "max" : "min"}`;
    const problem = `${document.source}: ${lone.entry.path} has no ${partner} beside it`;
    // Among several sizes, as in radius.small, radius.large and radius.max, it is just one more.
    if (members.length <= 2) throw new FluidFadeError(`${problem}.`);
    warn(`${problem}, so it is left out.`);
    return [];
  });
}

/** A group's `min` or `max`, in any letter case, if that is a size. */
function findEnd(
  document: TokenDocument,
  members: readonly Entry[],
  end: string,
): { entry: Entry; size: Pair["min"] } | null {
  const [entry, twin] = members.filter(({ names }) => names.at(-1)?.toLowerCase() === end);
  const size = entry ? readTokenSize(document, entry) : null;
  if (!entry || size === null) return null;
  if (twin) {
    throw new FluidFadeError(`${document.source}: ${entry.path} and ${twin.path} are both ${end}.`);
  }
  return { entry, size };
}

function matchModes(narrow: TokenDocument, wide: TokenDocument): Match[] {
  const paths = new Set([...narrow.entries, ...wide.entries].map(({ path }) => path));
  for (const width of WIDTHS) paths.delete(`${WIDTHS_GROUP}.${width}`);

  return [...paths].flatMap((path) => {
    const [min, max] = [sizeAt(narrow, path), sizeAt(wide, path)];
    const entry = narrow.find(path);
    if (entry && min !== null && max !== null) {
      return { names: entry.names, min, max, details: guessKind(entry) };
    }
    if (min === null && max === null) return [];
    const [has, lacks] = min === null ? [wide, narrow] : [narrow, wide];
    throw new FluidFadeError(`${has.source}: ${path} has no size to pair with in ${lacks.source}.`);
  });
}

function guessKind(entry: Entry): Pair["details"] {
  return isFontSize(entry) ? { kind: "text" } : {};
}

function sizeAt(document: TokenDocument, path: string): Pair["min"] | null {
  const entry = document.find(path);
  return entry ? readTokenSize(document, entry) : null;
}

function namePairs(source: string, matches: readonly Match[]): Pair[] {
  const paths = new Map<string, string>();

  return matches.map(({ names: all, min, max, details: { name: noted, ...details } }) => {
    const path = all.join(".") || "the top level";
    // A group's $root token goes by the group's name.
    const names = all.filter((name) => name !== "$root");
    const name = typeof noted === "string" ? noted : names.join("-");
    readNamed(source, path, { [name]: null });

    const twin = paths.get(name);
    if (twin) throw new FluidFadeError(`${source}: ${twin} and ${path} both make --${name}.`);
    paths.set(name, path);
    return { name, min, max, details };
  });
}

function readFileSettings(document: TokenDocument): FluidSettings {
  const widths = WIDTHS.map((key) => [key, sizeAt(document, `${WIDTHS_GROUP}.${key}`)] as const);
  const settings = pickSettings({ ...readExtension(document.root), ...Object.fromEntries(widths) });
  readSettings(document.source, settings);
  return settings;
}

function explainNoMatch({ source, entries }: TokenDocument, wide?: TokenDocument): string {
  if (entries.length === 0) {
    return `${source} has no token with a "$value". Export it in the DTCG format.`;
  }
  return wide
    ? `${source} and ${wide.source} have no token that is a size.`
    : `${source} has no group of sizes named min and max. ` +
        'If each mode has a file, set designTokens to { "min": FILE, "max": FILE }.';
}
