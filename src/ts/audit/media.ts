// What a media query says about the viewport's width.
import { splitDimension } from "../core.js";
import { FAR } from "./curve.js";
import { ABSOLUTE_UNITS } from "./units.js";

/** The widths between two bounds, in px. Whether a bound itself counts makes no difference here. */
export type Span = readonly [from: number, to: number];

export const EVERY_WIDTH: readonly Span[] = [[0, FAR]];

export interface MediaCondition {
  /** The widths at which it can hold on a screen. */
  spans: readonly Span[];
  /** Its tests of anything but the width, as text. */
  others: string[];
}

/** Reads the condition of an `@media` rule. */
export function readMedia(params: string): MediaCondition {
  const text = params.toLowerCase().replaceAll(/\s+/g, " ");
  const queries = text
    .split(",")
    .map(readQuery)
    .filter(({ spans }) => spans.length > 0);

  const others = queries.flatMap((query) => query.others);
  if (queries.length > 1 && others.length > 0) return { spans: EVERY_WIDTH, others: [text] };
  return { spans: unite(queries.flatMap(({ spans }) => spans)), others };
}

/** The widths that lie in both lists. */
export function intersect(a: readonly Span[], b: readonly Span[]): Span[] {
  return a
    .flatMap((x) => b.map((y): Span => [Math.max(x[0], y[0]), Math.min(x[1], y[1])]))
    .filter(([from, to]) => from < to);
}

export function isSameWidths(a: readonly Span[], b: readonly Span[]): boolean {
  return a === b || a.join() === b.join();
}

/** The same widths, in spans that do not overlap. */
function unite(spans: readonly Span[]): Span[] {
  const united: [number, number][] = [];
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = united.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else united.push([from, to]);
  }
  return united;
}

function readQuery(query: string): MediaCondition {
  const [, keyword, tests = ""] = /^ ?(?:(only|not)\b)?(.*)$/.exec(query) ?? [];

  let spans = EVERY_WIDTH;
  const others: string[] = [];
  for (const test of tests.split(/\band\b/).map((part) => part.replaceAll(" ", ""))) {
    const allowed = readTest(test);
    if (allowed) spans = intersect(spans, allowed);
    else others.push(test);
  }

  if (keyword !== "not") return { spans, others };
  if (others.length > 0) return { spans: EVERY_WIDTH, others: [query.trim()] };
  const [from, to] = spans[0] ?? [0, 0];
  const outside: Span[] = [
    [0, from],
    [to, FAR],
  ];
  return { spans: intersect(outside, EVERY_WIDTH), others };
}

/** The widths that one test allows on a screen, or null if it is about something else. */
function readTest(test: string): readonly Span[] | null {
  if (test === "screen" || test === "all") return EVERY_WIDTH;
  if (test === "print") return [];

  const range = test.replace("(min-width:", "(width>").replace("(max-width:", "(width<");
  const match = /^\((?:([^<>]+)([<>])=?)?width(?:([<>])=?([^<>]+))?\)$/.exec(range);
  if (!match) return null;

  const [, left, leftSign, rightSign, right] = match;
  const from = (leftSign === "<" && left) || (rightSign === ">" && right) || "0";
  const to = (leftSign === ">" && left) || (rightSign === "<" && right) || `${FAR}px`;
  const span: Span = [toPx(from), toPx(to)];
  return span.some(Number.isNaN) ? null : [span];
}

function toPx(length: string): number {
  const [amount, unit] = splitDimension(length);
  if (unit === "em" || unit === "rem") return amount * 16;
  return amount * (ABSOLUTE_UNITS.get(unit || "px") ?? NaN);
}
