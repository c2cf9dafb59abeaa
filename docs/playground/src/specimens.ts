// The tables of sizes. Each row has a size at both widths and at the chosen one, and a sample.
import { formatNumber, sizeAt } from "../../../src/ts/core.js";
import { find, html } from "./elements.js";
import { formatSizeAt } from "./printed.js";
import type { Scales, Specimen } from "./scales.js";

/** Shows the sizes as they would be in a viewport of one width. */
export function showSpecimens(scales: Scales, width: number): void {
  const { minWidth, maxWidth } = scales.checked;

  function fill(id: string, name: string, rows: HTMLElement[]): void {
    const heading = (at: number): string => `At ${formatNumber(at, 0)}px`;
    const head = html(
      "tr",
      {},
      html("th", { scope: "col" }, name),
      html("th", { scope: "col" }, heading(minWidth)),
      html("th", { scope: "col" }, heading(maxWidth)),
      html("th", { scope: "col", class: "now" }, heading(width)),
      html("td"),
    );
    const table = find(`#${id}`, HTMLElement);
    table.replaceChildren(html("thead", {}, head), html("tbody", {}, ...rows));
    table.hidden = rows.length === 0;
  }

  function row({ label, points }: Specimen, sample: HTMLElement): HTMLElement {
    return html(
      "tr",
      {},
      html("th", { scope: "row" }, label),
      html("td", {}, formatSizeAt(points, minWidth)),
      html("td", {}, formatSizeAt(points, maxWidth)),
      html("td", { class: "now" }, formatSizeAt(points, width)),
      html("td", {}, sample),
    );
  }

  function bar(specimen: Specimen): HTMLElement {
    const style = `width: ${sizeAt(specimen.points, width)}px`;
    return row(specimen, html("span", { class: "bar", style }));
  }

  const steps = scales.steps.toReversed().map((step) => {
    const style = `font-size: ${sizeAt(step.points, width)}px`;
    const text = row(step, html("span", { class: "sample", style }, "Slow tides shape quiet bays"));
    text.classList.toggle("fails", step.failure !== null);
    return text;
  });
  fill("type-specimens", "Step", steps);
  fill("size-specimens", "Size", scales.sizes.map(bar));
  fill("pair-specimens", "Pair", scales.pairs.map(bar));
  fill("other-specimens", "Size", scales.others.map(bar));
}
