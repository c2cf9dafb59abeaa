import type { Declaration } from "../read/declarations.js";
import type { UnknownSize } from "../values/unknown.js";

export interface Failure {
  kind: "failed";
  /** The first and last failing widths, in whole px. `to` is null if there is no last. */
  from: number;
  to: number | null;
  /** What those measure, such as `"viewport width"`. */
  axis: string;
  /** The custom property that makes the size fluid, if one does. */
  source: Declaration | undefined;
  assumptions: readonly string[];
  /** Whether it also takes a rem to be 16px, since nothing says otherwise. */
  isRootAssumed: boolean;
  /** Whether only a query changes the size, on the element or on a parent. */
  isFixed: boolean;
}

/** Why a size is not evaluated. */
export interface Doubt {
  reason: string;
  /** `gap` depends on widths at which its selector has no size, `unrelated` on another selector. */
  cause: UnknownSize["kind"] | "gap" | "unrelated";
}

/** What became of a size that changes with the screen, or may. */
export type Verdict =
  | Failure
  | ({ kind: "unevaluated"; isFixed: boolean } & Doubt)
  | { kind: "passed"; assumptions: readonly string[] }
  /** It is a var() that no file defines, and nothing suggests that it is fluid. */
  | { kind: "undefined" }
  | { kind: "exempt" };

export const SEVERITY = { exempt: 0, undefined: 0, passed: 1, unevaluated: 2, failed: 3 };

/** The verdict to report, of two on one declaration. The first wins a tie. */
export function worse<T extends Verdict>(first?: T, second?: T): T | undefined {
  return !first || (second && SEVERITY[second.kind] > SEVERITY[first.kind]) ? second : first;
}
