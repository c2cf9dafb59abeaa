import { calculateFadeMask, readDepth } from "../../../src/ts/core.js";
import type { FadeEdge } from "../../../src/ts/core.js";
import { autoScrollFade, scrollArrows } from "../../../src/ts/dom/index.js";
import { find, html } from "./elements.js";
import { checkFields, passes } from "./problems.js";
import type { Problems, Rules } from "./problems.js";
import { tidy } from "./state.js";
import type { State } from "./state.js";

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

const RULES: Rules = {
  "fade.size": {
    // The library does not look inside a calc(), so the browser is asked too.
    accepts: (size) => passes(() => CSS.supports("padding-top", readDepth("", "", size))),
    advice: "Write a length of 0 or more, such as 48px, 10% or calc(1rem + 2vw).",
  },
  "fade.easing": {
    accepts: (easing) => easing === "smooth" || easing === "linear",
    advice: "Choose Smooth or Linear.",
  },
};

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

/** What is wrong in the fade's fields. */
export function checkFades(state: State): Problems {
  return checkFields(state, RULES);
}

/** Applies a state's fade to every tile and scroller, once `checkFades` finds no problem. */
export function showFades(state: State): void {
  const size = tidy(state["fade.size"]);
  const easing = tidy(state["fade.easing"]) === "linear" ? "linear" : "smooth";
  const tiles = EDGES.map((edges) => {
    const mask = calculateFadeMask({ edges, size, easing });
    const tile = html("span", { class: "tile" });
    for (const [property, value] of Object.entries(mask)) tile.style.setProperty(property, value);
    return html("li", {}, html("span", { class: "well" }, tile), html("code", {}, edges));
  });
  find("#directions", HTMLElement).replaceChildren(...tiles);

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
