// What a browser needs to know to decide an @media, @container or @supports rule.
import type { Axis } from "../values/screens.js";
import { EVERY_WIDTH, intersect, invert, unite } from "../values/spans.js";
import type { Spans } from "../values/spans.js";
import type { Units } from "../values/units.js";
import type { UnknownSize } from "../values/unknown.js";

/** A test of something other than a size, such as `(hover: hover)`. It is tried both ways. */
export interface Switch {
  text: string;
  /** Whether it asks what the browser supports. Only such a test starts out true. */
  isSupport: boolean;
  /** Switches with the same feature exclude each other, as two values of `hover` do. */
  feature: string;
}

/** Everything but the width that decides which rules apply, and what their units mean. */
export interface Surroundings extends Units {
  /** The switches that are not as they start out, by their text. */
  flipped: ReadonlySet<string>;
}

export interface Condition {
  /** The widths at which it holds. */
  findSpans: (surroundings: Surroundings) => Spans;
  axes: readonly Axis[];
  switches: readonly Switch[];
  /** Why it cannot be decided, if it cannot. It is then taken to hold. */
  problem?: UnknownSize | undefined;
}

/** The media features that have only one value at a time. */
const EXCLUSIVE = /^\((?:hover|pointer|prefers-[\w-]+|[\w]+-colors|display-mode|scripting|update):/;

export const ALWAYS: Condition = { findSpans: () => EVERY_WIDTH, axes: [], switches: [] };
export const NEVER = not(ALWAYS);

export function not(condition: Condition): Condition {
  if (condition.problem) return condition;
  return { ...condition, findSpans: (surroundings) => invert(condition.findSpans(surroundings)) };
}

export function allOf(conditions: readonly Condition[]): Condition {
  return combine(conditions, intersect, EVERY_WIDTH);
}

export function anyOf(conditions: readonly Condition[]): Condition {
  return combine(conditions, unite, []);
}

export function toSwitch(text: string, isSupport = false): Condition {
  return {
    findSpans: ({ flipped }) => (flipped.has(text) === isSupport ? [] : EVERY_WIDTH),
    axes: [],
    switches: [{ text, isSupport, feature: EXCLUSIVE.exec(text)?.[0] ?? text }],
  };
}

function combine(
  conditions: readonly Condition[],
  merge: (a: Spans, b: Spans) => Spans,
  start: Spans,
): Condition {
  return {
    findSpans: (surroundings) =>
      conditions.reduce((spans, { findSpans }) => merge(spans, findSpans(surroundings)), start),
    axes: conditions.flatMap(({ axes }) => axes),
    switches: conditions.flatMap(({ switches }) => switches),
    problem: conditions.find(({ problem }) => problem)?.problem,
  };
}
