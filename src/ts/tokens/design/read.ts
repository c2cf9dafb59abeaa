// Design tokens → pairs of sizes. sources.ts says what to read, and sets.ts opens it. The readers
// in shapes/ find what may be pairs, sizes.ts keeps those that are lengths, and this file names them.
import { readSettings } from "../../core.js";
import type { FluidSettings } from "../../core.js";
import { pickSettings } from "../config/config.js";
import type { Warn } from "../config/config.js";
import type { Pair } from "../config/pairs.js";
import type { Origin } from "../config/tokens.js";
import { readExtension, WIDTHS_GROUP } from "./entries.js";
import type { Entry } from "./entries.js";
import { namesFontSize, toWords } from "./numbers.js";
import type { OpenSource } from "./sets.js";
import { findCandidates } from "./shapes/index.js";
import type { Found } from "./shapes/index.js";
import { readSizes, readWidthToken } from "./sizes.js";
import type { Problem, Sizes } from "./sizes.js";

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
  problems: Problem[];
}

export function readDesign(source: OpenSource, warn: Warn): Design {
  const { sets, skip, resolve } = source;
  const label = sets[0]?.label ?? "";
  const settings = readFileSettings(source);
  const design: Design = { source, label, settings, pairs: [], problems: [] };
  const isSkipped = (path: string): boolean => skip.some((pattern) => pattern.test(path));

  // A $ref that leads to no token stands for a group, and means what $extends does.
  const isGroup = (entry: Entry): boolean =>
    "$ref" in entry.node && "$ref" in (resolve(entry).broken?.holder.node ?? {});
  for (const set of sets) {
    const references = set.entries.filter(isGroup).map(({ path }) => path);
    for (const [key, paths] of Object.entries({ $extends: set.extending, $ref: references })) {
      for (const path of paths.filter((group) => !isSkipped(group))) {
        warn(`${set.label}: ${path}: ${key} is not followed. Only its own tokens are read.`);
      }
    }
  }

  const conflicts = new Set<string>();
  for (const found of findCandidates(sets)) {
    const paths = [found.names.join("."), ...found.ends.map(({ path }) => path)];
    if (paths.some(isSkipped) || found.ends.every(isGroup)) continue;

    const result = readSizes(found, resolve);
    if (!result) continue;
    const outcome = "cause" in result ? result : toPair(found, result, design);
    if ("cause" in outcome) design.problems.push(outcome);
    else design.pairs.push(outcome);
    for (const conflict of "cause" in result ? [] : result.conflicts) conflicts.add(conflict);
  }
  for (const conflict of conflicts) warn(conflict);
  return design;
}

function toPair(found: Found, result: Sizes, { source, label }: Design): DesignPair | Problem {
  const { prefix, widths } = source;
  const { sizes, hasFontSizeType, isTypography, hasMainType } = result;
  const { name: noted, ...notes } = found.notes ?? {};
  // A group's $root token goes by the group's name.
  const names = found.names.filter((name) => name !== "$root");
  const name = prefix + toName(typeof noted === "string" ? noted : names.join("-"));
  if (name === "") return { label, cause: 'a pair has no name, which "prefix" would give it' };

  const isText = hasFontSizeType || isNamedAsText(found, name);
  const rank = [isTypography ? 1 : 0, found.shape, hasMainType ? 0 : 1];
  const stops = widths?.map((width, index) => [width, sizes[index]]);

  return {
    name,
    min: sizes[0] ?? 0,
    max: sizes.at(-1) ?? 0,
    details: {
      ...(isText && { kind: "text" }),
      ...(stops && { stops, mayBeFixed: true }),
      ...notes,
    },
    origin: { label, path: found.names.join("."), rank },
  };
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
