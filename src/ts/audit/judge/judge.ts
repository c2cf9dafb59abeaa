// Turns a subject's scenarios into a verdict on each of its declarations.
import { findGaps, isKnown, join } from "../evaluate/trace.js";
import type { KnownSegment, Segment } from "../evaluate/trace.js";
import type { Declaration } from "../read/declarations.js";
import type { Subject } from "../read/subjects.js";
import { constant, constantValue } from "../values/curve.js";
import { isFixed } from "../values/evaluate.js";
import { FAR, intersect, invert, unite } from "../values/spans.js";
import type { Span, Spans } from "../values/spans.js";
import { findAxes, isRelative, listUnits } from "../values/units.js";
import { UnknownSize } from "../values/unknown.js";
import { listScenarios } from "./scenarios.js";
import type { Context, Scenario } from "./scenarios.js";
import { toUnevaluated, worse } from "./verdicts.js";
import type { Doubt, Verdict } from "./verdicts.js";
import { dropSlivers, findFailingSpans, keepSelfContained } from "./zoom.js";
import type { Sample } from "./zoom.js";

export type Verdicts = ReadonlyMap<Declaration, Verdict>;

type Ruling = readonly [Declaration, Verdict];

/** What one scenario shows. */
export interface Outcome {
  rulings: Ruling[];
  /** The ways that the size may run, and the segments that those are made of. */
  samples: Sample[];
  segments: readonly KnownSegment[];
}

const NOTHING: Outcome = { rulings: [], samples: [], segments: [] };

/** What suggests that a value with an undefined property is fluid, besides its units. */
const FLUID_SIGN = /clamp\(|fluid|--step-/i;

export function judge(subject: Subject, context: Context): Verdicts {
  const verdicts = new Map<Declaration, Verdict>();
  for (const { rulings } of listOutcomes(subject, context)) {
    for (const [size, verdict] of rulings) verdicts.set(size, worse(verdicts.get(size), verdict));
    if (subject.sizes.every((size) => verdicts.get(size)?.kind === "failed")) break;
  }
  return verdicts;
}

/** One at a time, since there may be thousands. */
export function* listOutcomes(subject: Subject, context: Context): Generator<Outcome> {
  try {
    for (const scenario of listScenarios(subject, context)) {
      const { segments } = scenario;
      yield segments.every(isKnown)
        ? judgeWhole(segments, scenario, subject, context)
        : judgeInPart(scenario, subject);
    }
  } catch (error) {
    if (!(error instanceof UnknownSize)) throw error;
    yield { ...NOTHING, rulings: subject.sizes.map((size) => [size, toUnevaluated(error)]) };
  }
}

/** Judges a scenario in which every segment has a size. */
function judgeWhole(
  segments: readonly KnownSegment[],
  scenario: Scenario,
  { selector, level }: Subject,
  context: Context,
): Outcome {
  if (segments.length === 0) return NOTHING;
  const { screen } = scenario;
  const gaps = listGaps(scenario);
  const [gap] = gaps;
  const own = { curve: join(segments), screen };
  const inherited = gap ? { curve: join(segments, scenario.surroundings.em), screen } : own;

  // In a gap, html and body inherit. Any other element is likely to be sized by another selector.
  const inherits = gap !== undefined && (selector === ":root" || selector === "body");
  const failing = findFailingSpans(inherits ? inherited : own);
  const certain = gap && !inherits ? intersect(failing, keepSelfContained(invert(gaps))) : failing;

  // A multiple of the root's or the parent's size fails only if that does, which is reported there.
  const isSteady = isMultiple(segments) || constantValue(own.curve) !== null;
  if (isSteady && !inherits && failing.length > 0) return NOTHING;

  const rulings = blame(segments, certain, scenario);
  if (gap) {
    const others = context
      .findRange(level)
      .map((px) => ({ curve: join(segments, constant(px)), screen }));
    const possible = [inherited, ...others].map(findFailingSpans).reduce(unite, failing);
    rulings.push(...blame(segments, possible, { ...scenario, doubt: describeGap(gap) }));
  }
  const passed: Verdict = { kind: "passed", assumptions: scenario.assumptions };
  const passes = listChanging(segments, isSteady).map(({ declaration }): Ruling => [
    declaration,
    passed,
  ]);
  const samples = gap && !inherits ? [own, inherited] : [inherited];
  return { rulings: [...passes, ...rulings], samples, segments };
}

/** Judges a scenario in which some segment has no size. The others may fail whatever that size is. */
function judgeInPart(scenario: Scenario, { sizes }: Subject): Outcome {
  const { segments, screen } = scenario;
  const isStepped =
    listGaps(scenario).length > 0 || segments.some(({ size }) => size !== segments[0]?.size);
  const mayBeFluid =
    isStepped || segments.some(({ size }) => findAxes(size).length > 0 || FLUID_SIGN.test(size));
  // A fixed size is harmless, unless a browser drops it as invalid and uses a fluid candidate.
  const isHarmless =
    !isStepped && isOneSize(segments) && sizes.every(({ value }) => findAxes(value).length === 0);
  const rulings = segments.flatMap(({ declaration, curve }): Ruling[] => {
    if (!(curve instanceof UnknownSize)) return [];
    if (curve.kind === "undefined" && !mayBeFluid) return [[declaration, { kind: "undefined" }]];
    return isHarmless ? [] : [[declaration, toUnevaluated(curve)]];
  });

  const known = segments.filter(isKnown);
  if (known.length === 0) return { ...NOTHING, rulings };
  const sample = { curve: join(known), screen };
  const sure = keepSelfContained(known.map(({ span }) => span));
  const failing = intersect(findFailingSpans(sample), sure);
  return {
    rulings: [...rulings, ...blame(known, failing, scenario)],
    samples: [sample],
    segments: known,
  };
}

/** The segments that count as judged: the fluid ones, or else those that a breakpoint brings in. */
function listChanging(segments: readonly Segment[], isSteady: boolean): readonly Segment[] {
  const fluid = segments.filter(({ size }) => !isFixed(size));
  if (fluid.length > 0 || isSteady) return fluid;
  return segments.length > 1 ? segments.slice(1) : segments;
}

/** Shares out failing widths among the declarations that give the size there, before any zoom. */
function blame(segments: readonly Segment[], failing: Spans, scenario: Scenario): Ruling[] {
  const blamed = new Map<Declaration, { segment: Segment; from: number; to: number }>();
  for (const [index, segment] of segments.entries()) {
    // A segment also answers for the gap beside it.
    const reach: Span = [index === 0 ? 0 : segment.span[0], segments[index + 1]?.span[0] ?? FAR];
    for (const [from, to] of dropSlivers(intersect([reach], failing))) {
      blamed.set(segment.declaration, { segment, from, ...blamed.get(segment.declaration), to });
    }
  }

  const { axis, assumptions, doubt, surroundings } = scenario;
  const isRootAssumed =
    surroundings.isRootAssumed && segments.some(({ size }) => listUnits(size).some(isRelative));
  return Array.from(blamed, ([declaration, { segment, from, to }]): Ruling => {
    if (doubt) return [declaration, { kind: "unevaluated", ...doubt }];
    const source = segment.used.find(({ value }) => findAxes(value).length > 0);
    const widths = { from: Math.round(from), to: to < FAR ? Math.round(to) : null };
    return [declaration, { kind: "failed", ...widths, axis, source, assumptions, isRootAssumed }];
  });
}

/** Whether segments all have one value, and it does not follow the screen by itself. */
function isOneSize(segments: readonly Segment[]): boolean {
  return segments.every(({ size }) => size === segments[0]?.size && isFixed(size));
}

/** Whether that one value is all in rem, or all in em and %. */
function isMultiple(segments: readonly Segment[]): boolean {
  if (!isOneSize(segments)) return false;
  const units = listUnits(segments[0]?.size ?? "");
  const isAllIn = (...allowed: string[]): boolean => units.every((unit) => allowed.includes(unit));
  return isAllIn("rem") || isAllIn("em", "%");
}

function listGaps({ segments, screen }: Scenario): Spans {
  return findGaps(segments).filter(([from]) => from < screen.end);
}

function describeGap([from, to]: Span): Doubt {
  let where = `at ${Math.round(from)}–${Math.round(to)}px`;
  if (from === 0) where = `below ${Math.round(to)}px`;
  else if (to === FAR) where = `above ${Math.round(from)}px`;
  const reason = `it depends on the size ${where}, which no rule for this selector gives`;
  return { reason, cause: "gap" };
}
