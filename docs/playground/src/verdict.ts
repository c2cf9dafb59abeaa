import { find, html, reword } from "./elements.js";
import { linkTo } from "./form.js";
import type { Scales } from "./scales.js";
import { findZoomFix } from "./zoom-fix.js";
import type { Change } from "./zoom-fix.js";

/** Says whether every step passes WCAG 1.4.4, and if not, where it fails and what to change. */
export function showVerdict(scales: Scales): void {
  const failures = scales.steps.flatMap(({ label, wcagViolation: range }) =>
    range ? html("li", {}, `Step ${label} fails from ${range.from}px to ${range.to}px.`) : [],
  );
  find("#failures", HTMLElement).replaceChildren(...failures);

  const fix = failures.length > 0 ? findZoomFix(scales) : [];
  for (const verdict of document.querySelectorAll<HTMLElement>(".verdict")) {
    verdict.dataset.passes = `${failures.length === 0}`;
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
