// Finds changes that make a failing size pass. None is offered until the changed CSS has passed.
import type { KnownSegment } from "../evaluate/trace.js";
import { judge, listOutcomes } from "../judge/judge.js";
import type { Context } from "../judge/scenarios.js";
import { SEVERITY, worse } from "../judge/verdicts.js";
import { findFailingSpans } from "../judge/zoom.js";
import type { Sample } from "../judge/zoom.js";
import { obtain } from "../maps.js";
import type { Declaration } from "../read/declarations.js";
import type { Subject } from "../read/subjects.js";
import { constant, constantValue, extremes, higher, lower, valueAt } from "../values/curve.js";
import { SQUARE } from "../values/screens.js";
import { rewrite } from "./rewrite.js";
import type { Bounds, Style } from "./rewrite.js";

/** A new value for a declaration, and the bounds that it puts on the size. */
export interface Change extends Bounds {
  declaration: Declaration;
  value: string;
}

/** What to change so that a declaration passes. */
export interface Advice {
  /** The declaration's own change comes first. There are none if no fix was found. */
  changes: readonly Change[];
  /** The bounds that pass, if nothing but the declaration itself has to change. */
  bounds: Bounds | undefined;
  /** If the changes lower a maximum: those that raise a minimum instead, and pass too. */
  alternative: readonly Change[];
  /** The px in one rem, or null if that changes with the screen. */
  rem: number | null;
}

export type Adviser = (declaration: Declaration) => Advice;

type Fix = ReadonlyMap<Declaration, Change>;

/** The sizes that one declaration gives, across all scenarios. */
interface Extent {
  segment: KnownSegment;
  least: number;
  greatest: number;
}

/** The widths at which a fix is compared with the design. */
const [PHONE, TABLET, LAPTOP, DESKTOP] = [400, 768, 1000, 1440];

/** Each finding lists every size that is raised, so the report would grow with their square. */
const MAX_RAISED = 20;

/** A maximum below this is no fix, so the size gets a minimum of at least `USUAL_SIZE` too. */
const SMALLEST_LEGIBLE = 10;
const USUAL_SIZE = 16;

/** No text is larger, so the search for a bound stops here. */
const LARGEST_SIZE = 4096;

/** Finds the fixes for some subjects, and makes the function that gives each size its part. */
export function createAdviser(subjects: readonly Subject[], context: Context): Adviser {
  const outcomes = subjects.flatMap((subject) => [...listOutcomes(subject, context)]);
  const samples = outcomes.flatMap((outcome) => outcome.samples);
  const segments = outcomes.flatMap((outcome) => outcome.segments);
  const extents = measureExtents(segments);
  const [first] = subjects;
  const rem = first ? constantValue(context.surround(first, SQUARE, new Set()).rem) : null;

  const [fix, alternative] = listBounds(samples, segments, extents).flatMap(
    (bounds) =>
      (["edit", "wrap"] as const)
        .map((style) => listChanges(extents, bounds, rem, style))
        .find((changes) => isFix(changes, subjects, context)) ?? [],
  );

  // A maximum on a failing size is part of that size's own finding. Other changes are shared.
  const failing = new Map(
    outcomes.flatMap(({ verdicts }) => verdicts.filter(([, { kind }]) => kind === "failed")),
  );
  const shared = [...(fix?.values() ?? [])].filter(
    ({ declaration, minimum }) => minimum !== null || !failing.has(declaration),
  );
  return (declaration) => {
    const own = fix?.get(declaration);
    const others = shared.filter((change) => change !== own);
    return {
      changes: own ? [own, ...others] : others,
      bounds: others.length === 0 ? own : undefined,
      alternative: [...(alternative?.values() ?? [])],
      rem,
    };
  };
}

/** Bounds that make every sample pass and keep the design's scale, the least drastic first. */
function listBounds(
  samples: readonly Sample[],
  segments: readonly KnownSegment[],
  extents: readonly Extent[],
): Bounds[] {
  /** The greatest size at a width. One that starts later, but by `latest`, counts as it starts. */
  const sizeAt = (width: number, latest = width): number =>
    segments
      .filter(({ span }) => span[0] <= latest)
      .reduce((most, { curve }) => Math.max(most, valueAt(curve, width)), 0);
  const [minimum, maximum] = [findBound(samples, higher), findBound(samples, lower)];
  const designed = sizeAt(LAPTOP, DESKTOP);

  // A minimum alone must not enlarge the text on a laptop. A maximum alone must not shrink it on a
  // phone, nor on a tablet if there is no minimum to choose instead.
  const raise = minimum <= designed ? [{ minimum, maximum: null }] : [];
  const narrow = sizeAt(raise.length > 0 ? PHONE : TABLET);
  const flattens = extents.some(({ least, greatest }) => least >= maximum && greatest > least);
  if (!flattens && maximum >= Math.max(narrow, SMALLEST_LEGIBLE)) {
    return [{ minimum: null, maximum }, ...raise];
  }

  // Otherwise the minimum is one that lets the text keep its size on a laptop.
  const kept = raise.length > 0 ? samples : applyBound(samples, lower, designed);
  const start = Math.max(findBound(kept, higher), USUAL_SIZE);
  const raised = applyBound(samples, higher, start);
  return [{ minimum: start, maximum: raised.every(passes) ? null : findBound(raised, lower) }];
}

/** The greatest maximum (`lower`) or least minimum (`higher`) that passes, in whole px. */
function findBound(samples: readonly Sample[], bound: typeof lower): number {
  let [good, bad] = bound === lower ? [0, LARGEST_SIZE] : [LARGEST_SIZE, 0];
  while (Math.abs(bad - good) > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (applyBound(samples, bound, middle).every(passes)) good = middle;
    else bad = middle;
  }
  return good;
}

function applyBound(samples: readonly Sample[], bound: typeof lower, px: number): Sample[] {
  return samples.map(({ curve, screen }) => ({ curve: bound(curve, constant(px)), screen }));
}

function passes(sample: Sample): boolean {
  return findFailingSpans(sample).length === 0;
}

function listChanges(
  extents: readonly Extent[],
  bounds: Bounds,
  rem: number | null,
  style: Style,
): Fix {
  const changes = new Map<Declaration, Change>();
  for (const { segment, least, greatest } of extents) {
    const minimum = least < (bounds.minimum ?? 0) ? bounds.minimum : null;
    const maximum = greatest > (bounds.maximum ?? Infinity) ? bounds.maximum : null;
    if (minimum === null && maximum === null) continue;

    // A size that is wholly out of bounds is replaced by the bound.
    const isOutside = least >= (maximum ?? Infinity) || greatest <= (minimum ?? -Infinity);
    const value = rewrite(segment, { minimum, maximum }, rem, isOutside ? "replace" : style);
    const { declaration } = segment;
    // A maximum below a fluid size's own minimum is not named as one.
    const isFlat = isOutside && greatest > least;
    changes.set(declaration, { declaration, value, minimum, maximum: isFlat ? null : maximum });
  }
  return changes;
}

/** Whether changes make some subjects pass, and leave the changed rules' other selectors no worse. */
function isFix(changes: Fix, subjects: readonly Subject[], context: Context): boolean {
  function rate(subject: Subject): number {
    const verdicts = [...judge(subject, context).values()];
    return SEVERITY[verdicts.reduce(worse, undefined)?.kind ?? "passed"];
  }

  if ([...changes.values()].filter(({ minimum }) => minimum).length > MAX_RAISED) return false;
  const touched = new Set([...subjects, ...[...changes.keys()].flatMap(context.subjectsOf)]);
  return [...touched].every((subject) => {
    const sizes = subject.sizes.map((size) => ({
      ...size,
      value: changes.get(size)?.value ?? size.value,
    }));
    const rating = rate({ ...subject, sizes });
    return rating <= SEVERITY.passed || (!subjects.includes(subject) && rating <= rate(subject));
  });
}

function measureExtents(segments: readonly KnownSegment[]): Extent[] {
  const extents = new Map<Declaration, Extent>();
  for (const segment of segments) {
    const [least, greatest] = extremes(segment.curve);
    const extent = obtain(extents, segment.declaration, () => ({ segment, least, greatest }));
    extent.least = Math.min(extent.least, least);
    extent.greatest = Math.max(extent.greatest, greatest);
  }
  return [...extents.values()];
}
