// Scrollers with harder layouts. They take the chosen kind, and keep their own axis.
import { scrollArrows, scrollWheel } from "../../../../src/ts/dom/index.js";
import type { ScrollArrows } from "../../../../src/ts/dom/index.js";
import { find, html } from "../elements.js";
import type { Fade } from "./choices.js";
import { ARABIC_PLACES, CHAT, PLACES } from "./content.js";

const section = find("#more-scrollers", HTMLElement);

let arrows: ScrollArrows | undefined;

export function startScrollers(): void {
  const items = (texts: string[]): HTMLElement[] => texts.map((text) => html("li", {}, text));
  find("#chat ul", HTMLElement).append(...items(CHAT));
  find("#tabs ul", HTMLElement).append(...items(PLACES));
  find("#rtl ul", HTMLElement).append(...items(ARABIC_PLACES));
  // These rows have no scrollbar for a mouse to drag.
  for (const row of ["#tabs", "#rtl"]) scrollWheel(find(row, HTMLElement));
}

export function showScrollers({ kind }: Fade): void {
  section.hidden = kind === "static";
  for (const scroller of section.querySelectorAll("[data-scroll-fade]")) {
    scroller.toggleAttribute("data-fade-shadow", kind === "shadow");
  }

  // Without a fade to stand on, an arrow would cover a tab's name.
  if (kind === "scroll") {
    arrows ??= scrollArrows(find("#tabs", HTMLElement));
  } else {
    arrows?.destroy();
    arrows = undefined;
  }
}
