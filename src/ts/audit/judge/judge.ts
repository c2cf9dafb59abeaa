// Turns a subject's trials into a verdict on each of its declarations.
import { findGaps, isKnown, join } from "../evaluate/trace.js";
import type { KnownPiece, Piece } from "../evaluate/trace.js";
import type { Declaration } from "../read/declarations.js";
import type { Subject } from "../read/subjects.js";
import { constant, constantValue } from "../values/curve.js";
import { isFixed } from "../values/evaluate.js";
import { FAR, intersect, invert, unite } from "../values/spans.js";
import type { Span, Spans } from "../values/spans.js";
import { findAxes, isRelative, listUnits } from "../values/units.js";
import { UnknownSize } from "../values/unknown.js";
import { listTrials } from "./trials.js";
import type { Context, Trial } from "./trials.js";
import { toUnevaluated, worse } from "./verdicts.js";
import type { Doubt, Verdict } from "./verdicts.js";
import { dropSlivers, findFailingSpans, keepSelfContained } from "./zoom.js";
import type { Sample } from "./zoom.js";

export type Verdicts = ReadonlyMap<Declaration, Verdict>;

type Ruling = readonly [Declaration, Verdict];

/** What one trial shows. */
export interface Outcome {
  rulings: Ruling[];
  /** The ways that the size may run, and the pieces that those are made of. */
  samples: Sample[];
  pieces: readonly KnownPiece[];
}

const NOTHING: Outcome = { rulings: [], samples: [], pieces: [] };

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
    for (const trial of listTrials(subject, context)) {
      const { pieces } = trial;
      yield pieces.every(isKnown)
        ? judgeWhole(pieces, trial, subject, context)
        : judgeInPart(trial, subject);
    }
  } catch (error) {
    if (!(error instanceof UnknownSize)) throw error;
    yield { ...NOTHING, rulings: subject.sizes.map((size) => [size, toUnevaluated(error)]) };
  }
}

/** Judges a trial in which every piece has a size. */
function judgeWhole(
  pieces: readonly KnownPiece[],
  trial: Trial,
  { selector, level }: Subject,
  context: Context,
): Outcome {
  if (pieces.length === 0) return NOTHING;
  const { screen } = trial;
  const gaps = listGaps(trial);
  const [gap] = gaps;
  const own = { curve: join(pieces), screen };
  const inherited = gap ? { curve: join(pieces, trial.surroundings.em), screen } : own;

  // In a gap, html and body inherit. Any other element is likely to be sized by another selector.
  const inherits = gap !== undefined && (selector === ":root" || selector === "body");
  const failing = findFailingSpans(inherits ? inherited : own);
  const certain = gap && !inherits ? intersect(failing, keepSelfContained(invert(gaps))) : failing;

  // A multiple of the root's or the parent's size fails only if that does, which is reported there.
  const isSteady = isMultiple(pieces) || constantValue(own.curve) !== null;
  if (isSteady && !inherits && failing.length > 0) return NOTHING;

  const rulings = blame(pieces, certain, trial);
  if (gap) {
    const others = context
      .findRange(level)
      .map((px) => ({ curve: join(pieces, constant(px)), screen }));
    const possible = [inherited, ...others].map(findFailingSpans).reduce(unite, failing);
    rulings.push(...blame(pieces, possible, { ...trial, doubt: describeGap(gap) }));
  }
  const passed: Verdict = { kind: "passed", assumptions: trial.assumptions };
  const passes = listChanging(pieces, isSteady).map(({ declaration }): Ruling => [
    declaration,
    passed,
  ]);
  const samples = gap && !inherits ? [own, inherited] : [inherited];
  return { rulings: [...passes, ...rulings], samples, pieces };
}

/** Judges a trial in which some piece has no size. The others may fail whatever that size is. */
function judgeInPart(trial: Trial, { sizes }: Subject): Outcome {
  const { pieces, screen } = trial;
  const isStepped =
    listGaps(trial).length > 0 || pieces.some(({ size }) => size !== pieces[0]?.size);
  const mayBeFluid =
    isStepped || pieces.some(({ size }) => findAxes(size).length > 0 || FLUID_SIGN.test(size));
  // A fixed size is harmless, unless a browser drops it as invalid and uses a fluid rival.
  const isHarmless =
    !isStepped && isOneSize(pieces) && sizes.every(({ value }) => findAxes(value).length === 0);
  const rulings = pieces.flatMap(({ declaration, curve }): Ruling[] => {
    if (!(curve instanceof UnknownSize)) return [];
    if (curve.kind === "undefined" && !mayBeFluid) return [[declaration, { kind: "undefined" }]];
    return isHarmless ? [] : [[declaration, toUnevaluated(curve)]];
  });

  const known = pieces.filter(isKnown);
  if (known.length === 0) return { ...NOTHING, rulings };
  const sample = { curve: join(known), screen };
  const sure = keepSelfContained(known.map(({ span }) => span));
  const failing = intersect(findFailingSpans(sample), sure);
  return {
    rulings: [...rulings, ...blame(known, failing, trial)],
    samples: [sample],
    pieces: known,
  };
}

/** The pieces that count as judged: the fluid ones, or else those that a breakpoint brings in. */
function listChanging(pieces: readonly Piece[], isSteady: boolean): readonly Piece[] {
  const fluid = pieces.filter(({ size }) => !isFixed(size));
  if (fluid.length > 0 || isSteady) return fluid;
  return pieces.length > 1 ? pieces.slice(1) : pieces;
}

/** Shares out failing widths among the declarations that give the size there, before any zoom. */
function blame(pieces: readonly Piece[], failing: Spans, trial: Trial): Ruling[] {
  const blamed = new Map<Declaration, { piece: Piece; from: number; to: number }>();
  for (const [index, piece] of pieces.entries()) {
    // A piece also answers for the gap beside it.
    const reach: Span = [index === 0 ? 0 : piece.span[0], pieces[index + 1]?.span[0] ?? FAR];
    for (const [from, to] of dropSlivers(intersect([reach], failing))) {
      blamed.set(piece.declaration, { piece, from, ...blamed.get(piece.declaration), to });
    }
  }

  const { axis, assumptions, doubt, surroundings } = trial;
  const isRootAssumed =
    surroundings.isRootAssumed && pieces.some(({ size }) => listUnits(size).some(isRelative));
  return Array.from(blamed, ([declaration, { piece, from, to }]): Ruling => {
    if (doubt) return [declaration, { kind: "unevaluated", ...doubt }];
    const source = piece.used.find(({ value }) => findAxes(value).length > 0);
    const widths = { from: Math.round(from), to: to < FAR ? Math.round(to) : null };
    return [declaration, { kind: "failed", ...widths, axis, source, assumptions, isRootAssumed }];
  });
}

/** Whether pieces all have one value, and it does not follow the screen by itself. */
function isOneSize(pieces: readonly Piece[]): boolean {
  return pieces.every(({ size }) => size === pieces[0]?.size && isFixed(size));
}

/** Whether that one value is all in rem, or all in em and %. */
function isMultiple(pieces: readonly Piece[]): boolean {
  if (!isOneSize(pieces)) return false;
  const units = listUnits(pieces[0]?.size ?? "");
  const isAllIn = (...allowed: string[]): boolean => units.every((unit) => allowed.includes(unit));
  return isAllIn("rem") || isAllIn("em", "%");
}

function listGaps({ pieces, screen }: Trial): Spans {
  return findGaps(pieces).filter(([from]) => from < screen.end);
}

function describeGap([from, to]: Span): Doubt {
  let where = `at ${Math.round(from)}–${Math.round(to)}px`;
  if (from === 0) where = `below ${Math.round(to)}px`;
  else if (to === FAR) where = `above ${Math.round(from)}px`;
  const reason = `it depends on the size ${where}, which no rule for this selector gives`;
  return { reason, cause: "gap" };
}
