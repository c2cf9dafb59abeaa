// Turns a subject's scenarios into a verdict on each of its declarations.
import { findGaps, isKnown, join, SEAM } from "../evaluate/trace.js";
import type { KnownSegment, Segment } from "../evaluate/trace.js";
import type { Declaration } from "../read/declarations.js";
import type { Subject } from "../read/subjects.js";
import { constant, constantValue, isStepwise } from "../values/curve.js";
import type { Curve } from "../values/curve.js";
import { isFixed } from "../values/evaluate.js";
import { readSize } from "../values/font-size.js";
import { EVERY_WIDTH, FAR, intersect, invert, unite } from "../values/spans.js";
import type { Span, Spans } from "../values/spans.js";
import { findAxes, isOfParent, isRelative, listUnits } from "../values/units.js";
import { UnknownSize } from "../values/unknown.js";
import { listScenarios } from "./scenarios.js";
import type { Context, Scenario } from "./scenarios.js";
import type { Setter } from "./setters.js";
import { SEVERITY, worse } from "./verdicts.js";
import type { Doubt, Verdict } from "./verdicts.js";
import { dropSlivers, findFailingSpans, keepSelfContained } from "./zoom.js";
import type { Sample } from "./zoom.js";

export type Verdicts = ReadonlyMap<Declaration, Verdict | undefined>;

/** What one scenario shows. */
export interface Outcome {
  verdicts: [Declaration, Verdict][];
  /** The ways that the size may run, and the segments that those are made of. */
  samples: Sample[];
  segments: readonly KnownSegment[];
}

/** What suggests that a value with an undefined property is fluid, besides its units. */
const FLUID_SIGN = /clamp\(|fluid|--step-/i;

const UNKNOWN_PARENT = "its em or % depends on a parent whose size is not certain";

export function judge(subject: Subject, context: Context): Verdicts {
  const worst = new Map<Declaration, Verdict | undefined>();
  const usage = context.findUsage(subject);
  const isRepeat = context.findRepeats(subject, usage);
  // A rule that may not reach the element can only raise a doubt, and one doubt is enough.
  const isInDoubt = (size: Declaration): boolean =>
    SEVERITY[worst.get(size)?.kind ?? "passed"] >= SEVERITY.unevaluated;
  const isNeedless = (setter: Setter): boolean =>
    (!setter.isSure && subject.sizes.every(isInDoubt)) || isRepeat(setter);

  for (const { verdicts } of listOutcomes(subject, context, usage, isNeedless)) {
    for (const [size, verdict] of verdicts) worst.set(size, worse(worst.get(size), verdict));
    if (subject.sizes.every((size) => worst.get(size)?.kind === "failed")) break;
  }
  return worst;
}

/** One at a time, since there may be thousands. */
export function* listOutcomes(
  subject: Subject,
  context: Context,
  usage = context.findUsage(subject),
  isNeedless: (setter: Setter) => boolean = () => false,
): Generator<Outcome> {
  try {
    for (const scenario of listScenarios(subject, context, usage, isNeedless)) {
      yield judgeScenario(scenario, subject, context);
    }
  } catch (error) {
    if (!(error instanceof UnknownSize)) throw error;
    const verdicts = subject.sizes.flatMap((declaration): Outcome["verdicts"] => {
      const size = readSize(declaration.property, declaration.value);
      return Number.parseFloat(size) === 0 ? [] : [[declaration, toUnevaluated(error, size)]];
    });
    yield { verdicts, samples: [], segments: [] };
  }
}

function judgeScenario(scenario: Scenario, subject: Subject, context: Context): Outcome {
  const { screen, surroundings, assumptions } = scenario;
  const segments = scenario.segments.filter(isKnown);
  const verdicts = judgeUnknown(scenario, subject);
  if (segments.length === 0) return { verdicts, samples: [], segments };

  // In a gap, html and body inherit. Any other element is likely to be sized by another selector.
  const gaps = listGaps(segments, scenario);
  const isWhole = segments.length === scenario.segments.length;
  const inherits = isWhole && gaps.length > 0 && [":root", "body"].includes(subject.selector);
  const fill = (size?: Curve): Sample => ({ curve: join(segments, size), screen });
  const samples = [fill(inherits ? surroundings.em : undefined)];
  const failing = samples.flatMap(findFailingSpans);

  // A multiple of the root's or the parent's size fails only if that does, which is reported there.
  const isSteady = isMultiple(scenario.segments) && !inherits;
  if (isSteady && failing.length > 0) return { verdicts, samples: [], segments: [] };

  // Some widths fail whatever the size is in the gaps. With an unknown size, that is all we know.
  const certain = inherits ? failing : intersect(failing, keepSelfContained(invert(gaps)));
  verdicts.push(...blame(segments, certain, scenario));
  if (!isWhole) return { verdicts, samples, segments };

  if (gaps[0]) {
    samples.push(...[surroundings.em, ...context.findRange(subject.level).map(constant)].map(fill));
    const possible = samples.map(findFailingSpans).reduce(unite);
    verdicts.push(...blame(segments, possible, { ...scenario, doubt: describeGap(gaps[0]) }));
  }
  const usesParent = segments.some(({ size }) => listUnits(size).some(isOfParent));
  if (surroundings.problem && usesParent && !isSteady) {
    const doubt = { reason: UNKNOWN_PARENT, cause: surroundings.problem };
    verdicts.push(...blame(segments, EVERY_WIDTH, { ...scenario, doubt }));
  }
  for (const { declaration, size } of segments.filter(isText)) {
    if (!isFixed(size)) verdicts.push([declaration, { kind: "passed", assumptions }]);
  }
  return { verdicts, samples, segments };
}

/** The verdicts on the segments that have no size. */
function judgeUnknown(scenario: Scenario, { sizes }: Subject): Outcome["verdicts"] {
  const { segments } = scenario;
  if (segments.every(isKnown)) return [];
  const isStepped = listGaps(segments, scenario).length > 0 || !isOneValue(segments);

  return segments.flatMap(({ declaration, size, curve }): Outcome["verdicts"] => {
    if (!(curve instanceof UnknownSize)) return [];
    const mayBeFluid = isStepped || findAxes(size).length > 0 || FLUID_SIGN.test(size);
    if (curve.kind === "undefined" && !mayBeFluid) return [[declaration, { kind: "undefined" }]];
    // A fixed size is harmless, unless a browser drops it as invalid and uses a fluid candidate.
    const isHarmless =
      !isStepped && isFixed(size) && sizes.every(({ value }) => findAxes(value).length === 0);
    return isHarmless ? [] : [[declaration, toUnevaluated(curve, size)]];
  });
}

/** Shares out failing widths among the declarations that give the size there, before any zoom. */
function blame(
  segments: readonly KnownSegment[],
  failing: Spans,
  scenario: Scenario,
): Outcome["verdicts"] {
  const blamed = new Map<Declaration, { segment: KnownSegment; from: number; to: number }>();
  for (const [index, segment] of segments.entries()) {
    if (!isText(segment)) continue;
    // A segment also answers for the gap beside it.
    const reach: Span = [index === 0 ? 0 : segment.span[0], segments[index + 1]?.span[0] ?? FAR];
    for (const [from, to] of dropSlivers(intersect([reach], failing))) {
      blamed.set(segment.declaration, { segment, from, ...blamed.get(segment.declaration), to });
    }
  }

  const { axis, assumptions, doubt, surroundings } = scenario;
  const isRootAssumed =
    surroundings.isRootAssumed && segments.some(({ size }) => listUnits(size).some(isRelative));
  return Array.from(blamed, ([declaration, { segment, from, to }]) => {
    // An em or a rem is as fluid as the size that it multiplies.
    const isLevel = isFixed(segment.size) && isStepwise(segment.curve, SEAM);
    const facts = { axis, assumptions, isRootAssumed, isFixed: isLevel };
    if (doubt) return [declaration, { kind: "unevaluated", ...doubt, isFixed: isLevel }];
    const source = segment.used.find(({ value }) => findAxes(value).length > 0);
    const widths = { from: Math.round(from), to: to < FAR ? Math.round(to) : null };
    return [declaration, { kind: "failed", ...widths, source, ...facts }];
  });
}

/** A size of 0 hides text, so there is nothing to zoom. */
function isText({ curve }: KnownSegment): boolean {
  return constantValue(curve) !== 0;
}

function isOneValue(segments: readonly Segment[]): boolean {
  return segments.every(({ size }) => size === segments[0]?.size);
}

/** Whether segments have one fixed value, which is all in rem, or all in em and %. */
function isMultiple(segments: readonly Segment[]): boolean {
  const size = segments[0]?.size ?? "";
  const units = listUnits(size);
  const hasOneBase = units.every((unit) => unit === "rem") || units.every(isOfParent);
  return hasOneBase && isOneValue(segments) && isFixed(size);
}

function listGaps(segments: readonly Segment[], { screen }: Scenario): Spans {
  return findGaps(segments).filter(([from]) => from < screen.end);
}

function toUnevaluated({ message, kind }: UnknownSize, size: string): Verdict {
  return { kind: "unevaluated", reason: message, cause: kind, isFixed: isFixed(size) };
}

function describeGap([from, to]: Span): Doubt {
  let where = `at ${Math.round(from)}–${Math.round(to)}px`;
  if (from === 0) where = `below ${Math.round(to)}px`;
  else if (to === FAR) where = `above ${Math.round(from)}px`;
  const reason = `it depends on the size ${where}, which no rule for this selector gives`;
  return { reason, cause: "gap" };
}
