// The picture is a real CSS grid with the library's values, squeezed so that any viewport fits.
import { formatNumber, sizeAt } from "../../../src/ts/core.js";
import { find, html } from "./elements.js";
import type { Columns } from "./scales.js";

/** Shows the columns in a viewport of one `width`, on a stage that stands for the `widest` one. */
export function showGrid(grid: Columns | undefined, width: number, widest: number): void {
  const stage = find("#grid", HTMLElement);
  const caption = find("#grid-caption", HTMLElement);
  stage.hidden = !grid;
  if (!grid) {
    caption.textContent = "Give two gutters and a column width to add a grid.";
    return;
  }

  const columns = find("#columns", HTMLElement);
  const first = html("span");
  columns.replaceChildren(first, ...Array.from({ length: grid.count - 1 }, () => html("span")));
  stage.style.setProperty("--viewport", `${width}px`);
  stage.style.setProperty("--squeeze", `${stage.clientWidth / widest}`);
  stage.style.setProperty("--grid-max-width", `${grid.maxWidth}px`);
  stage.style.setProperty("--grid-gutter", `${sizeAt(grid.gutter, width)}px`);
  stage.style.setProperty("--grid-columns", `${grid.count}`);

  const column = toTenths(getComputedStyle(first).width);
  const gutter = toTenths(getComputedStyle(columns).paddingLeft);
  caption.textContent = `${grid.count} × ${column}, with gutters of ${gutter}. The grid stops growing at ${formatNumber(grid.maxWidth, 1)}px.`;
}

function toTenths(length: string): string {
  return `${Number.parseFloat(length).toFixed(1)}px`;
}
