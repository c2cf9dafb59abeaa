import { calculateFadeMask, FluidFadeError } from "../../../src/ts/core.js";
import type { FadeEdge } from "../../../src/ts/core.js";
import { autoScrollFade, scrollArrows } from "../../../src/ts/dom/index.js";
import { find, html } from "./elements.js";
import type { Problems, State } from "./state.js";

const EDGES: FadeEdge[] = [
  "top",
  "right",
  "bottom",
  "left",
  "x",
  "y",
  "all",
  "start",
  "end",
  "top-left",
  "top-right",
  "bottom-left",
  "bottom-right",
  "radial",
];

const PLACES = [
  "Salt marsh",
  "Lighthouse",
  "Causeway",
  "North dunes",
  "Harbour wall",
  "Seal rocks",
  "Old ferry",
  "Reed beds",
  "Shingle spit",
  "Chalk cliffs",
  "Oyster creek",
  "Wreck point",
];
const ARABIC_PLACES = [
  "الميناء",
  "المنارة",
  "الشاطئ",
  "الخليج",
  "الجزيرة",
  "الكثبان",
  "الصخور",
  "المرسى",
  "السوق",
  "القلعة",
  "الوادي",
  "الواحة",
];
const CHAT = [
  "Low tide is at ten.",
  "Meet at the harbour wall?",
  "Yes. Bring boots.",
  "And the flask.",
  "Is the causeway open?",
  "Until noon.",
  "Then we start there.",
  "See you at nine.",
];

const section = find("#fades", HTMLElement);

/** Fills the demonstration scrollers and starts the runtime on them. */
export function startFades(): void {
  const items = (texts: string[]): HTMLElement[] => texts.map((text) => html("li", {}, text));
  find("#list ul", HTMLElement).append(...items(PLACES));
  find("#tabs ul", HTMLElement).append(...items(PLACES));
  find("#rtl ul", HTMLElement).append(...items(ARABIC_PLACES));
  find("#chat ul", HTMLElement).append(...items(CHAT));
  find("#table table", HTMLElement).append(...tideTable());

  autoScrollFade();
  scrollArrows(find("#tabs", HTMLElement));
}

/** Applies a state's fade to every tile and scroller, or adds the library's message to `problems`. */
export function showFades(state: State, problems: Problems): void {
  const size = state["fade.size"].trim();
  const easing = state["fade.easing"];
  try {
    const tiles = EDGES.map((edges) => {
      // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the library checks it
      const mask = calculateFadeMask({ edges, size, easing: easing as "smooth" });
      const tile = html("span", { class: "tile" });
      for (const [property, value] of Object.entries(mask)) tile.style.setProperty(property, value);
      return html("li", {}, html("span", { class: "well" }, tile), html("code", {}, edges));
    });
    find("#directions", HTMLElement).replaceChildren(...tiles);
  } catch (error) {
    if (!(error instanceof FluidFadeError)) throw error;
    problems.set(error.option === "easing" ? "fade.easing" : "fade.size", error.message);
    return;
  }

  section.dataset.easing = easing;
  section.style.setProperty("--chosen-size", Number.isNaN(Number(size)) ? size : `${size}px`);
  find("#fade-code", HTMLElement).textContent =
    `@include scroll-fade($size: ${size}, $easing: ${easing});`;
}

/** Made-up tide heights, to fill a table that overflows both ways. */
function tideTable(): HTMLElement[] {
  const hours = Array.from({ length: 16 }, (_, index) => index + 6);
  const heads = ["Tide, m", ...hours.map((hour) => `${hour}:00`)];
  const rows = PLACES.map((place, offset) => {
    const heights = hours.map((hour) => (2.6 + 2 * Math.sin(hour / 2 + offset)).toFixed(1));
    return html(
      "tr",
      {},
      html("th", { scope: "row" }, place),
      ...heights.map((text) => html("td", {}, text)),
    );
  });
  return [
    html("thead", {}, html("tr", {}, ...heads.map((text) => html("th", { scope: "col" }, text)))),
    html("tbody", {}, ...rows),
  ];
}
