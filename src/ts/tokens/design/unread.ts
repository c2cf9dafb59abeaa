// Sizes for a screen that the source does not read. Without a word, the output would look whole.
import { isInRange } from "../../core.js";
import { abridge } from "../config/names.js";
import { splitValue } from "./aliases.js";
import type { DesignSet } from "./entries.js";
import type { OpenSource } from "./sets.js";
import type { Candidate } from "./shapes/candidate.js";
import { isSize } from "./sizes.js";
import { isSkipped } from "./sources.js";

const SCREEN = /mobile|phone|tablet|laptop|desk/i;

/** What stands before and after the word that makes a path the narrow end. */
const MOBILE = /^(.*)mobile((?:\..*)?)$/i;

/** A warning about sets that are named after a screen, or that hold the same sizes as a mode. */
export function explainUnreadSets(source: OpenSource): string[] {
  const { sets, others, resolve } = source;
  const files = new Set(sets.map(({ file }) => file));
  const nameOf = ({ file, label }: DesignSet): string => label.slice(file.length + 1);
  const listSizes = ({ entries }: DesignSet): string =>
    entries
      .flatMap((entry) => (isSize(entry, resolve) ? entry.path : []))
      .toSorted()
      .join("\n");

  const unread = others.filter(
    (set) =>
      files.has(set.file) &&
      !sets.includes(set) &&
      !source.shared.some((address) => address.set === nameOf(set)) &&
      !isSkipped(source, nameOf(set)),
  );
  if (unread.length === 0) return [];
  const sizes = new Map([...sets, ...unread].map((set) => [set, listSizes(set)]));
  const peers = sets.length > 1 ? sets : unread;
  const isLikeMode = (set: DesignSet): boolean =>
    SCREEN.test(nameOf(set)) ||
    peers.some((peer) => peer !== set && sizes.get(peer) === sizes.get(set));

  const labels = unread
    .filter((set) => sizes.get(set) && isLikeMode(set))
    .map(({ label }) => label);
  if (labels.length === 0) return [];
  return [
    `these sets look like modes, but are not read as modes: ${abridge(labels)}. ` +
      'Name each as FILE#Set in "modes", or add its name to "skip".',
  ];
}

/** A warning about tokens such as type.tablet.h1, beside type.mobile.h1 and type.desktop.h1. */
export function explainThirdEnds(source: OpenSource, pairs: readonly Candidate[]): string[] {
  const [set, second] = source.sets;
  const whole = pairs.filter(({ flaw, isDerived }) => isDerived && !flaw);
  const places = new Set(whole.map(({ ends }) => ends[0]?.path.replace(MOBILE, "$1*$2")));
  if (!set || second || places.size === 0) return [];

  const used = new Set(pairs.flatMap(({ ends }) => ends));
  const isThird = (path: string): boolean =>
    Array.from(path, (_, at) => path.slice(0, at) + path.slice(at).replace(/^[^.]*/, "*")).some(
      (place) => places.has(place),
    );
  const paths = [...set.entries, ...whole.flatMap(({ rest = [] }) => rest)]
    .filter(
      (entry) =>
        !used.has(entry) &&
        isThird(entry.path) &&
        isInRange(splitValue(source.resolve(entry).value)[0]),
    )
    .flatMap(({ path }) => (isSkipped(source, path) ? [] : path));
  if (paths.length === 0) return [];
  return [
    `${set.label}: only mobile and desktop are read, and not ${abridge(paths)}. ` +
      'For a third size, give each width its own file or set in "modes".',
  ];
}
