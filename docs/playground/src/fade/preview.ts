// The chosen fade, on the same markup and styles that the code has.
import { LINEAR_EASING } from "../../../../src/ts/core.js";
import { scrollArrows } from "../../../../src/ts/dom/index.js";
import type { ScrollArrows } from "../../../../src/ts/dom/index.js";
import { find, html } from "../elements.js";
import type { Box, Example } from "./box.js";
import { EXAMPLE_NAMES, fitFade, hasArrows, isLinear } from "./choices.js";
import type { Fade } from "./choices.js";
import { EXAMPLES } from "./examples.js";
import { markFade } from "./marks.js";
import { printCss, printRule } from "./print-css.js";

const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

let shownFade = "";
let shownMarkup = "";
let arrows: ScrollArrows[] = [];

export function showExamples(fade: Fade): void {
  // A new sheet restyles the whole page, which an edit of the scales must not wait for.
  if (JSON.stringify(fade) === shownFade) return;
  shownFade = JSON.stringify(fade);

  find("#pinned", HTMLElement).hidden = fade.kind === "static";
  const examples = EXAMPLE_NAMES.map((name) => ({ name, ...EXAMPLES[name](fade) }));
  const lines = listFadeLines(fade);
  sheet.replaceSync(
    examples.map((example) => printCss(example, lines)).join("") +
      printRule("#more-scrollers [data-scroll-fade]", lines),
  );

  // A new size or easing keeps the elements, and so how far each is scrolled.
  const markup = JSON.stringify([markFade(fade), hasArrows(fade)]);
  if (markup === shownMarkup) return;
  shownMarkup = markup;

  for (const { destroy } of arrows) destroy();
  arrows = [];
  for (const example of examples) {
    const slot = find(`#${example.name}-example`, HTMLElement);
    slot.replaceChildren(render(example.root, example, fade));
    if (hasArrows(fitFade(fade, example.name))) {
      arrows.push(scrollArrows(find("[data-scroll-fade]", HTMLElement, slot)));
    }
  }
}

function listFadeLines(fade: Fade): string[] {
  const properties = { "--fade-size": fade.size, ...(isLinear(fade) && LINEAR_EASING) };
  return Object.entries(properties).map(([property, value]) => `${property}: ${value}`);
}

function render(box: Box, example: Example, fade: Fade): HTMLElement {
  const { tag, look, children } = box;
  const attributes = {
    ...(look && { class: look.name }),
    ...(box === example.faded && markFade(fade)),
    ...box.attributes,
  };
  if (typeof children === "string") return html(tag, attributes, children);
  return html(tag, attributes, ...children.map((child) => render(child, example, fade)));
}
