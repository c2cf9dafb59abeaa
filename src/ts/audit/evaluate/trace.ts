// Works out a subject's font size across every width, in one set of surroundings.
import { obtain } from "../maps.js";
import { listWinners } from "../read/cascade.js";
import type { Candidates, Winner } from "../read/cascade.js";
import type { Surroundings } from "../read/conditions.js";
import type { Declaration } from "../read/declarations.js";
import { admit } from "../read/ancestry.js";
import type { OtherRule } from "../read/ancestry.js";
import type { Subject } from "../read/subjects.js";
import type { Variables } from "../read/variables.js";
import { constant, higher, slice } from "../values/curve.js";
import type { Curve } from "../values/curve.js";
import { evaluate } from "../values/evaluate.js";
import { readSize } from "../values/font-size.js";
import { FAR, findBeyond, invert } from "../values/spans.js";
import type { Span, Spans } from "../values/spans.js";
import { attempt, UnknownSize } from "../values/unknown.js";
import { substitute } from "./substitute.js";
import type { Substituted, View } from "./substitute.js";

/** A span of widths over which the font size is written in one way. */
export interface Segment extends Substituted {
  span: Span;
  /** The declaration that wins there. */
  declaration: Declaration;
  /** The size in the value, which for `font` is only a part of it. */
  size: string;
  /** In px across the span, or why that is not known. */
  curve: Curve | UnknownSize;
}

export type KnownSegment = Segment & { curve: Curve };

/** `max-width: 767px` and `min-width: 768px` are meant to meet. */
export const SEAM = 1.001;

/** The segments, narrowest first. There is none where no rule gives a size. */
export function trace(
  subject: Subject,
  other: OtherRule | undefined,
  surroundings: Surroundings,
  variables: Variables,
): Segment[] {
  const winners = new Map<Candidates, Winner[]>();
  let [from, to] = [0, FAR];

  /** The winner just past `from`. The segment ends where any winner that it depends on changes. */
  function findWinner(candidates: Candidates): Declaration | undefined {
    const all = obtain(winners, candidates, () => listWinners(candidates, surroundings));
    const winner = all[findBeyond(all, from, ({ span }) => span[1])];
    to = Math.min(to, winner?.span[1] ?? FAR);
    return winner?.declaration;
  }

  const ancestry = admit(subject.ancestry, other);
  const view: View = { variables, ancestry, sheet: subject.sheet, other, findWinner };
  const segments: Segment[] = [];
  for (; from < FAR; [from, to] = [to, FAR]) {
    const declaration = findWinner(subject.sizes);
    if (!declaration) continue;

    const result = attempt(() => substitute(declaration, view));
    const span: Span = [from, to];
    if (result instanceof UnknownSize) {
      const { value } = declaration;
      segments.push({
        span,
        declaration,
        value,
        used: [],
        borrowed: [],
        size: value,
        curve: result,
      });
    } else if (result.value !== "") {
      const size = readSize(declaration.property, result.value);
      // Browsers raise a negative font size to zero.
      const curve = attempt(() => slice(higher(evaluate(size, surroundings), constant(0)), span));
      segments.push({ span, declaration, size, curve, ...result });
    }
  }
  return segments;
}

export function isKnown(segment: Segment): segment is KnownSegment {
  return !(segment.curve instanceof UnknownSize);
}

/** The widths at which no segment gives a size. */
export function findGaps(segments: readonly Segment[]): Spans {
  return invert(segments.map(({ span }) => span)).filter(([from, to]) => to - from > SEAM);
}

/** One curve from segments. In the gaps it is `inherited`, or without that it stays level. */
export function join(segments: readonly KnownSegment[], inherited?: Curve): Curve {
  const parts = segments.map(({ curve }) => curve);
  if (inherited) for (const gap of findGaps(segments)) parts.push(slice(inherited, gap));
  return parts.toSorted((a, b) => (a[0]?.[0] ?? 0) - (b[0]?.[0] ?? 0)).flat();
}
