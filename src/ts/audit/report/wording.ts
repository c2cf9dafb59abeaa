// The sentences that the command line and the stylelint rule share.
import { formatNumber } from "../../core.js";
import type { Advice } from "../audit.js";
import type { Doubt, Failure } from "../judge/verdicts.js";
import type { Declaration } from "../read/declarations.js";
import type { Change } from "./advice.js";

const MAX_SHOWN_LENGTH = 200;

/** Reasons that differ only in a name or a width are one reason to the reader. */
const SHARED_REASONS: Partial<Record<Doubt["cause"], string>> = {
  uncompiled: "it is not CSS yet: check the compiled file",
  undefined: "a custom property has no value in these files",
  unit: "the length of a unit is not known",
  gap: "it depends on the size at other widths, which no rule for this selector gives",
  unrelated: "it fails if the custom properties of another selector reach this element",
};

export function describeCause({ reason, cause }: Doubt): string {
  return SHARED_REASONS[cause] ?? reason;
}

/** Where a size fails: `a viewport width of 1010–2060px`. */
export function describeWidths({ from, to, axis }: Failure): string {
  if (to !== null) return `a ${axis} of ${from}–${to}px`;
  return from === 0 ? `any ${axis}` : `a ${axis} of ${from}px or more`;
}

/** The bounds that would pass, if a maximum is among them. */
export function describeBounds({ own, others, rem }: Advice): string | undefined {
  if (!own || own.maximum === null || others.length > 0) return undefined;
  const minimum = own.minimum === null ? "" : `, with a minimum of ${formatPx(own.minimum, rem)},`;
  return `A maximum of ${formatPx(own.maximum, rem)}${minimum} would pass.`;
}

/** A sentence for each fix, with no full stop. `locate` says where another declaration is. */
export function describeFixes(
  declaration: Declaration,
  { own, others, alternative, rem }: Advice,
  locate: (other: Declaration) => string,
): string[] {
  const quote = ({ declaration: target, value }: Change): string =>
    `"${target.property}: ${shorten(value)}"` +
    (target.node === declaration.node ? "" : ` at ${locate(target)}`);

  const changes = own ? [{ ...own, declaration }, ...others] : others;
  const sentences = changes.length > 0 ? [`Write ${changes.map(quote).join(" and ")}`] : [];
  const minimum = alternative[0]?.minimum;
  if (!minimum) return sentences;
  const raised = alternative.map(quote).join(" and ");
  return [...sentences, `Or raise the minimum to ${formatPx(minimum, rem)}: write ${raised}`];
}

function formatPx(px: number, rem: Advice["rem"]): string {
  return rem ? `${px}px (${formatNumber(px / rem, 4)}rem)` : `${px}px`;
}

export function shorten(value: string): string {
  return value.length > MAX_SHOWN_LENGTH ? `${value.slice(0, MAX_SHOWN_LENGTH)}…` : value;
}
