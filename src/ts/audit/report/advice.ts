// Finds changes that fix a failure. None is offered until the changed CSS has been judged.
import type { KnownSegment } from "../evaluate/trace.js";
import { judge, listOutcomes } from "../judge/judge.js";
import type { Verdicts } from "../judge/judge.js";
import type { Context } from "../judge/scenarios.js";
import type { Verdict } from "../judge/verdicts.js";
import { findFailingSpans } from "../judge/zoom.js";
import type { Sample } from "../judge/zoom.js";
import { addTo } from "../maps.js";
import type { Declaration } from "../read/declarations.js";
import type { Subject } from "../read/subjects.js";
import { constant, constantValue, extremes, higher, lower } from "../values/curve.js";
import type { Curve } from "../values/curve.js";
import { SQUARE } from "../values/screens.js";
import { FAR } from "../values/spans.js";
import { rewrite } from "./rewrite.js";
import type { Bounds, Style } from "./rewrite.js";

/** A new value for a declaration, and the bounds that it puts on the size. */
export interface Change extends Bounds {
  declaration: Declaration;
  value: string;
}

export interface Fix {
  /** Together they make the text pass. There are none if no fix was found. */
  changes: ReadonlyMap<Declaration, Change>;
  /** If those lower a maximum: the changes that raise a minimum instead, and pass too. */
  alternative: readonly Change[];
  /** The px in one rem, or null if that changes with the screen. */
  rem: number | null;
}

/** What the fix must know of the audit so far. */
export interface Evidence {
  context: Context;
  subjectsOf: (declaration: Declaration) => readonly Subject[];
  verdictsOf: (subject: Subject) => Verdicts;
}

/** The sizes that one declaration gives, across all scenarios. */
interface Extent {
  segment: KnownSegment;
  least: number;
  greatest: number;
}

/** A maximum below this is no fix, so the size gets a minimum of `USUAL_SIZE` too. */
const SMALLEST_LEGIBLE = 10;
const USUAL_SIZE = 16;

/** No text is larger, so the search for a bound stops here. */
const LARGEST_SIZE = 4096;

/** Changes that make all of some subjects pass, and no other fail. */
export function findFix(subjects: readonly Subject[], evidence: Evidence): Fix {
  const outcomes = subjects.flatMap((subject) => [...listOutcomes(subject, evidence.context)]);
  const samples = outcomes.flatMap((outcome) => outcome.samples);
  const extents = measureExtents(outcomes.flatMap(({ segments }) => segments));
  const [first] = subjects;
  const rem = first ? constantValue(evidence.context.surround(first, SQUARE, new Set()).rem) : null;

  // A size that can no longer be read does not fail, but it is not fixed either.
  const wasRead = outcomes.every(({ rulings }) =>
    rulings.every(([, { kind }]) => kind !== "unevaluated"),
  );
  const refused: Verdict["kind"][] = wasRead ? ["failed", "unevaluated"] : ["failed"];

  function tryBounds(bounds: Bounds): Fix["changes"] | undefined {
    return (["edit", "wrap"] as const)
      .map((style) => listChanges(extents, bounds, rem, style))
      .find((changes) => isFix(changes, subjects, refused, evidence));
  }

  for (const bounds of listBounds(samples, extents)) {
    const changes = tryBounds(bounds);
    if (!changes) continue;
    // No minimum can keep up with a size that never stops growing.
    const mayRaise =
      bounds.minimum === null && samples.flatMap(findFailingSpans).every(([, to]) => to < FAR);
    const raised = mayRaise ? tryBounds({ minimum: findMinimum(samples), maximum: null }) : null;
    return { changes, alternative: [...(raised?.values() ?? [])], rem };
  }
  return { changes: new Map(), alternative: [], rem };
}

/** The bounds that would make every sample pass, the least drastic first. */
function* listBounds(samples: readonly Sample[], extents: readonly Extent[]): Generator<Bounds> {
  const maximum = findMaximum(samples);
  if (maximum < SMALLEST_LEGIBLE) {
    const raised = samples.map((sample) => reshape(sample, higher, USUAL_SIZE));
    yield { minimum: USUAL_SIZE, maximum: findMaximum(raised) };
    return;
  }

  // A maximum under a fluid size's own minimum would undo it. It is kinder to raise the small size.
  if (extents.some((extent) => flattens(extent, maximum))) {
    const minimum = findMinimum(samples);
    const raised = extents.filter(({ least }) => least < minimum);
    if (raised.length === 1) yield { minimum, maximum: null };
  }
  yield { minimum: null, maximum };
}

/** The greatest whole px at which the sizes could stop. Any lower maximum passes too. */
function findMaximum(samples: readonly Sample[]): number {
  let maximum = LARGEST_SIZE;
  for (const sample of samples) {
    maximum = search(0, maximum, (px) => passes(reshape(sample, lower, px)));
  }
  return maximum;
}

/** The least whole px at which the sizes could start. Any higher minimum passes too. */
function findMinimum(samples: readonly Sample[]): number {
  let minimum = 0;
  for (const sample of samples) {
    minimum = search(LARGEST_SIZE, minimum, (px) => passes(reshape(sample, higher, px)));
  }
  return minimum;
}

/** The whole number nearest to `wanted` that is good enough, on the way to one that is `safe`. */
function search(safe: number, wanted: number, isGood: (px: number) => boolean): number {
  if (isGood(wanted)) return wanted;
  let [good, bad] = [safe, wanted];
  while (Math.abs(bad - good) > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (isGood(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

function listChanges(
  extents: readonly Extent[],
  bounds: Bounds,
  rem: number | null,
  style: Style,
): Map<Declaration, Change> {
  const changes = new Map<Declaration, Change>();
  for (const extent of extents) {
    const { segment, least, greatest } = extent;
    const minimum = bounds.minimum !== null && least < bounds.minimum ? bounds.minimum : null;
    const maximum = bounds.maximum !== null && greatest > bounds.maximum ? bounds.maximum : null;
    if (minimum === null && maximum === null) continue;

    // A size that is wholly out of bounds is replaced by the bound.
    const isOutside = least >= (maximum ?? Infinity) || greatest <= (minimum ?? -Infinity);
    const value = rewrite(segment, { minimum, maximum }, rem, isOutside ? "replace" : style);
    const { declaration } = segment;
    changes.set(declaration, {
      declaration,
      value,
      minimum,
      maximum: maximum !== null && flattens(extent, maximum) ? null : maximum,
    });
  }
  return changes;
}

/** Judges the changed CSS. `refused` are the verdicts that the subjects must no longer have. */
function isFix(
  changes: ReadonlyMap<Declaration, Change>,
  subjects: readonly Subject[],
  refused: readonly Verdict["kind"][],
  { context, subjectsOf, verdictsOf }: Evidence,
): boolean {
  function judgeChanged(subject: Subject): Verdicts {
    const sizes = subject.sizes.map((size) => ({
      ...size,
      value: changes.get(size)?.value ?? size.value,
    }));
    return judge({ ...subject, sizes }, context);
  }

  // A changed rule may have other selectors too.
  const bystanders = [...new Set([...changes.keys()].flatMap(subjectsOf))].filter(
    (subject) => !subjects.includes(subject) && !hasAny(verdictsOf(subject), ["failed"]),
  );
  return (
    !subjects.some((subject) => hasAny(judgeChanged(subject), refused)) &&
    !bystanders.some((subject) => hasAny(judgeChanged(subject), ["failed"]))
  );
}

function hasAny(verdicts: Verdicts, kinds: readonly Verdict["kind"][]): boolean {
  return [...verdicts.values()].some(({ kind }) => kinds.includes(kind));
}

function measureExtents(segments: readonly KnownSegment[]): Extent[] {
  const byDeclaration = new Map<Declaration, KnownSegment[]>();
  for (const segment of segments) addTo(byDeclaration, segment.declaration, segment);

  return [...byDeclaration.values()].flatMap((own) => {
    const [least, greatest] = extremes(own.flatMap(({ curve }) => curve));
    return own.slice(0, 1).map((segment) => ({ segment, least, greatest }));
  });
}

/** Whether a maximum leaves nothing of a size that changes. */
function flattens({ least, greatest }: Extent, maximum: number): boolean {
  return least >= maximum && greatest > least;
}

function reshape(sample: Sample, bound: (a: Curve, b: Curve) => Curve, px: number): Sample {
  return { ...sample, curve: bound(sample.curve, constant(px)) };
}

function passes(sample: Sample): boolean {
  return findFailingSpans(sample).length === 0;
}
