import { calculateFadeMask } from "../../../../../src/ts/core.js";
import type { FadeEdge } from "../../../../../src/ts/core.js";
import type { Example } from "../box.js";
import { printCss, printRule } from "../print-css.js";

/** An example's stylesheet with a linear static fade, which fade.css does not have. */
export function printLinearMask(example: Example, edges: FadeEdge[], size: string): string {
  const mask = Object.entries(calculateFadeMask({ edges, size, easing: "linear" }));
  const css = printCss(
    example,
    mask.map(([property, value]) => `${property}: ${value}`),
  );
  if (!edges.includes("start") && !edges.includes("end")) return css;

  const selector = `[dir="rtl"] .${example.faded.look.name}`;
  return `${css}\n\n${printRule(selector, ["--fade-direction: -1"])}`;
}
