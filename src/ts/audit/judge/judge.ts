// Turns a subject's trials into a verdict on each of its declarations.
import { constantValue } from "../values/curve.js";
import type { Declaration } from "../read/declarations.js";
import { isFixed } from "../values/evaluate.js";
import type { Page } from "../evaluate/page.js";
import { FAR, intersect } from "../values/spans.js";
import type { Span, Spans } from "../values/spans.js";
import type { Subject } from "../read/subjects.js";
import { findGaps, isKnown, join } from "../evaluate/trace.js";
import type { KnownPiece, Piece } from "../evaluate/trace.js";
import { listTrials } from "./trials.js";
import type { Trial } from "./trials.js";
import { findAxes, listUnits } from "../values/units.js";
import { UnknownSize } from "../values/unknown.js";
import { toUnevaluated, worse } from "./verdicts.js";
import type { Verdict } from "./verdicts.js";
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

export function judge(subject: Subject, page: Page): Verdicts {
  const verdicts = new Map<Declaration, Verdict>();
  for (const { rulings } of listOutcomes(subject, page)) {
    for (const [size, verdict] of rulings) verdicts.set(size, worse(verdicts.get(size), verdict));
    if (subject.sizes.every((size) => verdicts.get(size)?.kind === "failed")) break;
  }
  return verdicts;
}

/** One at a time, since there may be thousands. */
export function* listOutcomes(subject: Subject, page: Page): Generator<Outcome> {
  try {
    for (const trial of listTrials(subject, page)) {
      const { pieces } = trial;
      yield pieces.every(isKnown)
        ? judgeWhole(pieces, trial, subject)
        : judgeInPart(trial, subject);
    }
  } catch (error) {
    if (!(error instanceof UnknownSize)) throw error;
    yield { ...NOTHING, rulings: subject.sizes.map((size) => [size, toUnevaluated(error)]) };
  }
}

/** Judges a trial in which every piece has a size. */
function judgeWhole(pieces: readonly KnownPiece[], trial: Trial, subject: Subject): Outcome {
  if (pieces.length === 0) return NOTHING;
  const { em, screen } = trial.surroundings;
  const [gap] = findGaps(pieces);

  // In a gap, html and body inherit. Any other element may also get a size from another selector,
  // which is guessed to be level with the size beside the gap.
  const isGuessed = gap && subject.selector !== ":root" && subject.selector !== "body";
  const level = join(pieces);
  const inherited = gap ? join(pieces, em) : level;
  const curves = isGuessed ? [level, inherited] : [inherited];
  const samples = curves.map((curve) => ({ curve, widest: screen.widest }));
  const results = samples.map(findFailingSpans);
  const failing = results.find((spans) => spans.length > 0) ?? [];
  const isCertain = results.every((spans) => spans.length > 0);

  // A multiple of the root's or the parent's size fails only if that does, which is reported there.
  const isSteady = isMultiple(pieces) || constantValue(level) !== null;
  if (isSteady && isCertain && (isGuessed || !gap)) return NOTHING;

  const doubt = trial.doubt ?? (gap && !isCertain ? describeGap(gap) : undefined);
  const passed: Verdict = { kind: "passed", assumptions: trial.assumptions };
  const passes = listChanging(pieces, isSteady).map(({ declaration }): Ruling => [
    declaration,
    passed,
  ]);
  return { rulings: [...passes, ...blame(pieces, failing, { ...trial, doubt })], samples, pieces };
}

/** Judges a trial in which some piece has no size. The others may fail whatever that size is. */
function judgeInPart(trial: Trial, { sizes }: Subject): Outcome {
  const { pieces, surroundings } = trial;
  const mayBeFluid = pieces.some(
    ({ size }) => size !== pieces[0]?.size || findAxes(size).length > 0 || FLUID_SIGN.test(size),
  );
  // A fixed size is harmless, unless a browser drops it as invalid and uses a fluid rival.
  const isHarmless = isOneSize(pieces) && sizes.every(({ value }) => findAxes(value).length === 0);
  const rulings = pieces.flatMap(({ declaration, curve }): Ruling[] => {
    if (!(curve instanceof UnknownSize)) return [];
    if (curve.kind === "undefined" && !mayBeFluid) return [[declaration, { kind: "undefined" }]];
    return isHarmless ? [] : [[declaration, toUnevaluated(curve)]];
  });

  const known = pieces.filter(isKnown);
  if (known.length === 0) return { ...NOTHING, rulings };
  const sample = { curve: join(known), widest: surroundings.screen.widest };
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

  const { axis, assumptions, doubt } = trial;
  return Array.from(blamed, ([declaration, { piece, from, to }]): Ruling => {
    if (doubt) return [declaration, { kind: "unevaluated", reason: doubt, isUncompiled: false }];
    const source = piece.used.find(({ value }) => findAxes(value).length > 0);
    const widths = { from: Math.round(from), to: to < FAR ? Math.round(to) : null };
    return [declaration, { kind: "failed", ...widths, axis, source, assumptions }];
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

function describeGap([from, to]: Span): string {
  let where = `at ${Math.round(from)}–${Math.round(to)}px`;
  if (from === 0) where = `below ${Math.round(to)}px`;
  else if (to === FAR) where = `above ${Math.round(from)}px`;
  return `it depends on the size ${where}, which no rule for this selector gives`;
}
