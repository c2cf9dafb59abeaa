// Works out a subject's font size across every width, in one set of surroundings.
import { obtain } from "../maps.js";
import { listTurns } from "../read/cascade.js";
import type { Rivals, Turn } from "../read/cascade.js";
import type { Surroundings } from "../read/conditions.js";
import type { Declaration } from "../read/declarations.js";
import { admit } from "../read/lineage.js";
import type { OtherRule } from "../read/lineage.js";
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
export interface Piece extends Substituted {
  span: Span;
  /** The declaration that wins there. */
  declaration: Declaration;
  /** The size in the value, which for `font` is only a part of it. */
  size: string;
  /** In px across the span, or why that is not known. */
  curve: Curve | UnknownSize;
}

export type KnownPiece = Piece & { curve: Curve };

/** `max-width: 767px` and `min-width: 768px` are meant to meet. */
const SEAM = 1.001;

/** The pieces, narrowest first. There is none where no rule gives a size. */
export function trace(
  subject: Subject,
  other: OtherRule | undefined,
  surroundings: Surroundings,
  variables: Variables,
): Piece[] {
  const turns = new Map<Rivals, Turn[]>();
  let [from, to] = [0, FAR];

  /** The winner just past `from`. The piece ends where any winner that it depends on changes. */
  function findWinner(rivals: Rivals): Declaration | undefined {
    const all = obtain(turns, rivals, () => listTurns(rivals, surroundings));
    const turn = all[findBeyond(all, from, ({ span }) => span[1])];
    to = Math.min(to, turn?.span[1] ?? FAR);
    return turn?.winner;
  }

  const lineage = admit(subject.lineage, other);
  const view: View = { variables, lineage, sheet: subject.sheet, other, findWinner };
  const pieces: Piece[] = [];
  for (; from < FAR; [from, to] = [to, FAR]) {
    const declaration = findWinner(subject.sizes);
    if (!declaration) continue;

    const result = attempt(() => substitute(declaration, view));
    const span: Span = [from, to];
    if (result instanceof UnknownSize) {
      const { value } = declaration;
      pieces.push({ span, declaration, value, used: [], borrowed: [], size: value, curve: result });
    } else if (result.value !== "") {
      const size = readSize(declaration.property, result.value);
      // Browsers raise a negative font size to zero.
      const curve = attempt(() => slice(higher(evaluate(size, surroundings), constant(0)), span));
      pieces.push({ span, declaration, size, curve, ...result });
    }
  }
  return pieces;
}

export function isKnown(piece: Piece): piece is KnownPiece {
  return !(piece.curve instanceof UnknownSize);
}

/** The widths at which no piece gives a size. */
export function findGaps(pieces: readonly Piece[]): Spans {
  return invert(pieces.map(({ span }) => span)).filter(([from, to]) => to - from > SEAM);
}

/** One curve from pieces. In the gaps it is `inherited`, or without that it stays level. */
export function join(pieces: readonly KnownPiece[], inherited?: Curve): Curve {
  const parts = pieces.map(({ curve }) => curve);
  if (inherited) for (const gap of findGaps(pieces)) parts.push(slice(inherited, gap));
  return parts.toSorted((a, b) => (a[0]?.[0] ?? 0) - (b[0]?.[0] ?? 0)).flat();
}
