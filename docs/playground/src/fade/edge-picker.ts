import { calculateFadeMask } from "../../../../src/ts/core.js";
import { find, html } from "../elements.js";
import { EDGES } from "./choices.js";

/** Adds a checkbox for each edge, with a picture of its fade. */
export function startEdgePicker(): void {
  const choices = EDGES.map((edge) => {
    const tile = html("span", { class: "tile" });
    const mask = calculateFadeMask({ edges: edge, size: "45%" });
    for (const [property, value] of Object.entries(mask)) tile.style.setProperty(property, value);
    const checkbox = html("input", { type: "checkbox", name: "fade.edges", value: edge });
    return html("label", {}, html("span", { class: "well" }, tile), checkbox, edge);
  });
  find("#directions", HTMLElement).append(...choices);
}
