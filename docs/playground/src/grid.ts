// The picture is a real CSS grid with the library's values, squeezed so that any viewport fits.
import type { Grid } from "../../../src/ts/core.js";
import { find, html } from "./elements.js";

/** Shows the columns in the chosen viewport, on a stage that stands for the `widest` one. */
export function showGrid(grid: Grid | undefined, widest: number): void {
  const stage = find("#grid", HTMLElement);
  const caption = find("#grid-caption", HTMLElement);
  stage.hidden = !grid;
  if (!grid) {
    caption.textContent = "Give two gutters and a column width to add a grid.";
    return;
  }

  const columns = find("#columns", HTMLElement);
  const first = html("span");
  columns.replaceChildren(first, ...Array.from({ length: grid.columns - 1 }, () => html("span")));
  stage.style.setProperty("--squeeze", `${stage.clientWidth / widest}`);
  stage.style.setProperty("--grid-max-width", grid.maxWidth);
  stage.style.setProperty("--grid-gutter", grid.gutter);
  stage.style.setProperty("--grid-columns", `${grid.columns}`);

  const column = toTenths(getComputedStyle(first).width);
  const gutter = toTenths(getComputedStyle(columns).paddingLeft);
  caption.textContent = `${grid.columns} × ${column}, with gutters of ${gutter}. The grid stops growing at ${grid.maxWidth}.`;
}

function toTenths(length: string): string {
  return `${Number.parseFloat(length).toFixed(1)}px`;
}
