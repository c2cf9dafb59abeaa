// Design tokens → pairs of sizes. sources.ts says what to read, and sets.ts opens it. The readers
// in shapes/ find what may be pairs, sizes.ts keeps those that are lengths, and this file names them.
import { readSettings } from "../../core.js";
import type { FluidSettings } from "../../core.js";
import { pickSettings } from "../config/config.js";
import type { Warn } from "../config/config.js";
import { explainLeftOut } from "../config/names.js";
import type { Pair } from "../config/pairs.js";
import type { Origin } from "../config/tokens.js";
import { readExtension, WIDTHS_GROUP } from "./entries.js";
import type { Entry } from "./entries.js";
import { namesFontSize, toWords } from "./numbers.js";
import type { OpenSource } from "./sets.js";
import { findCandidates } from "./shapes/index.js";
import type { Found } from "./shapes/index.js";
import { readSizes, readWidthToken } from "./sizes.js";
import { isSkipped } from "./sources.js";
import { explainThirdEnds, explainUnreadSets } from "./unread.js";

export interface DesignPair extends Pair {
  origin: Origin;
}

/** What one source gives. */
export interface Design {
  source: OpenSource;
  /** The name of its file or set, or of the narrowest, in messages. */
  label: string;
  settings: FluidSettings;
  pairs: DesignPair[];
  /** A message for each token that is left out. */
  problems: string[];
  /** Messages about the screens whose sizes are not read. */
  unread: string[];
}

export function readDesign(source: OpenSource, warn: Warn): Design {
  const { sets, prefix, widths, resolve } = source;
  const label = sets[0]?.label ?? "";
  const skips = (path: string): boolean => isSkipped(source, path);

  // A $ref that leads to no token stands for a group, and means what $extends does.
  const isGroup = (entry: Entry): boolean =>
    "$ref" in entry.node && "$ref" in (resolve(entry).broken?.holder.node ?? {});
  for (const set of sets) {
    const references = set.entries.filter(isGroup).map(({ path }) => path);
    for (const path of [...set.extending, ...references].filter((group) => !skips(group))) {
      const key = set.byPath.has(path) ? "$ref" : "$extends";
      warn(`${set.label}: ${path}: ${key} is not followed. Only its own tokens are read.`);
    }
  }

  // Many tokens may share one conflict, which needs one warning.
  const conflicts = new Set<string>();

  function readPair(found: Found): DesignPair | string | null {
    const path = found.names.join(".");
    const paths = [path, ...found.ends.map((end) => end.path)];
    if (paths.some(skips) || found.ends.every(isGroup)) return null;

    const result = readSizes(found, resolve);
    if (result === null || typeof result === "string") return result;
    const { sizes, hasFontSizeType, rank } = result;
    for (const conflict of result.conflicts) conflicts.add(conflict);

    const { name: noted, ...notes } = found.notes ?? {};
    // A group's $root token goes by the group's name.
    const names = found.names.filter((name) => name !== "$root");
    const name = prefix + toName(typeof noted === "string" ? noted : names.join("-"));
    if (name === "")
      return explainLeftOut(label, 'a pair has no name, which "prefix" would give it');

    const stops = widths?.map((width, index) => [width, sizes[index]]);
    const details = {
      ...((hasFontSizeType || isNamedAsText(found, name)) && { kind: "text" }),
      ...(stops && { stops, mayBeFixed: true }),
      ...notes,
    };
    const origin = { label, path, rank };
    return { name, min: sizes[0] ?? 0, max: sizes.at(-1) ?? 0, details, origin };
  }

  const candidates = findCandidates(source);
  const results = candidates.flatMap((found) => readPair(found) ?? []);
  for (const conflict of conflicts) warn(conflict);
  const pairs = results.filter((result) => typeof result !== "string");
  const problems = results.filter((result) => typeof result === "string");
  const unread = [...explainUnreadSets(source), ...explainThirdEnds(source, candidates)];
  return { source, label, settings: readFileSettings(source), pairs, problems, unread };
}

/** Whether a pair's path, name or scope marks it as the size of some text. */
function isNamedAsText({ names, ends: [first] }: Found, name: string): boolean {
  const labels = [names.join(" "), name].map(toWords);
  return (
    labels.some((words) => /^text\b/.test(words) || namesFontSize(words)) ||
    namesFontSize(toWords(first?.scope ?? ""))
  );
}

/** Each run of characters that a name cannot hold becomes one dash. */
function toName(text: string): string {
  return text.replaceAll(/[^\w\u0080-\uffff-]+/g, "-");
}

function readFileSettings({ sets: [set], resolve }: OpenSource): FluidSettings {
  if (!set) return {};
  const widths = ["minWidth", "maxWidth"].map((key) => {
    const entry = set.byPath.get(`${WIDTHS_GROUP}.${key}`);
    return [key, entry && readWidthToken(entry, resolve)] as const;
  });
  const settings = pickSettings({ ...readExtension(set.root), ...Object.fromEntries(widths) });
  readSettings(set.label, settings);
  return settings;
}
