import { find, html, reword } from "./elements.js";
import { linkTo } from "./form.js";
import type { Scales } from "./scales.js";
import { findZoomFix } from "./zoom-fix.js";
import type { Change } from "./zoom-fix.js";

/** Says whether every step passes WCAG 1.4.4, and if not, where it fails and what to change. */
export function showVerdict(scales: Scales): void {
  const failures = scales.steps.flatMap(({ label, failure }) =>
    failure ? html("li", {}, `Step ${label} fails from ${failure[0]}px to ${failure[1]}px.`) : [],
  );
  find("#failures", HTMLElement).replaceChildren(...failures);

  const fix = failures.length > 0 ? findZoomFix(scales) : [];
  markVerdicts("scales", failures.length === 0, fix);
}

/** Turns each verdict that has `data-from` with this `group` to a pass, or to a failure and its fix. */
export function markVerdicts(group: string, hasPassed: boolean, fix: Change[]): void {
  for (const verdict of document.querySelectorAll<HTMLElement>(`.verdict[data-from="${group}"]`)) {
    verdict.dataset.passes = `${hasPassed}`;
    reword(verdict.querySelector(".fix"), describe(fix));
  }
}

function describe(fix: Change[]): (Node | string)[] {
  const words = fix.flatMap(({ field, from, to }, index) => [
    index === 0 ? "To pass, " : " and ",
    to < from ? "lower " : "raise ",
    linkTo(field),
    ` to ${to}`,
  ]);
  return fix.length > 0 ? [...words, "."] : [];
}
