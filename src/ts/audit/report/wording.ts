// The sentences that the command line and the stylelint rule share.
import { formatNumber } from "../../core.js";
import type { Advice } from "../audit.js";
import type { Declaration } from "../read/declarations.js";
import type { Failure } from "../judge/verdicts.js";

const MAX_SHOWN_LENGTH = 200;

/** Where a size fails: `a viewport width of 1010–2060px`. */
export function describeWidths({ from, to, axis }: Failure): string {
  if (to !== null) return `a ${axis} of ${from}–${to}px`;
  return from === 0 ? `any ${axis}` : `a ${axis} of ${from}px or more`;
}

/** The bounds that would pass, if a maximum is among them. */
export function describeBounds({ own, others, rem }: Advice): string | undefined {
  if (!own || own.maximum === null || others.length > 0) return undefined;
  const size = (px: number): string =>
    rem ? `${px}px (${formatNumber(px / rem, 4)}rem)` : `${px}px`;
  const minimum = own.minimum === null ? "" : `, with a minimum of ${size(own.minimum)},`;
  return `A maximum of ${size(own.maximum)}${minimum} would pass.`;
}

/** The declarations to write in place of the present ones. `locate` says where another one is. */
export function describeChanges(
  { property }: Declaration,
  { own, others }: Advice,
  locate: (other: Declaration) => string,
): string[] {
  return [
    ...(own ? [`"${property}: ${shorten(own.value)}"`] : []),
    ...others.map(
      ({ declaration, value }) =>
        `"${declaration.property}: ${shorten(value)}" at ${locate(declaration)}`,
    ),
  ];
}

export function shorten(value: string): string {
  return value.length > MAX_SHOWN_LENGTH ? `${value.slice(0, MAX_SHOWN_LENGTH)}…` : value;
}
