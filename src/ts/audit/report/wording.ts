// The sentences that the command line and the stylelint rule share.
import { formatNumber } from "../../core.js";
import type { Failure } from "../judge/verdicts.js";
import type { Declaration } from "../read/declarations.js";
import type { Advice, Change } from "./fixes.js";

const MAX_SHOWN_LENGTH = 200;

const NO_FIX = "No fix is sure to pass. Check that its selector has a known size at every width";

/** Where a size fails: `a viewport width of 1010–2060px`. */
export function describeWidths({ from, to, axis }: Failure): string {
  if (to !== null) return `a ${axis} of ${from}–${to}px`;
  return from === 0 ? `any ${axis}` : `a ${axis} of ${from}px or more`;
}

/** A sentence for each fix, with no full stop. `describePlace` says where another declaration is. */
export function describeFixes(
  declaration: Declaration,
  { changes, alternative, rem }: Advice,
  describePlace: (other: Declaration) => string,
): string[] {
  const quote = ({ declaration: target, value }: Change): string =>
    `"${target.property}: ${shorten(value)}"` +
    (target.node === declaration.node ? "" : ` at ${describePlace(target)}`);

  if (changes.length === 0) return [NO_FIX];
  const first = `Write ${changes.map(quote).join(" and ")}`;
  const minimum = alternative[0]?.minimum;
  if (!minimum) return [first];
  const raised = alternative.map(quote).join(" and ");
  return [first, `Or raise the minimum to ${formatPx(minimum, rem)}: write ${raised}`];
}

export function formatPx(px: number, rem: Advice["rem"]): string {
  return rem ? `${px}px (${formatNumber(px / rem, 4)}rem)` : `${px}px`;
}

export function shorten(value: string): string {
  return value.length > MAX_SHOWN_LENGTH ? `${value.slice(0, MAX_SHOWN_LENGTH)}…` : value;
}
