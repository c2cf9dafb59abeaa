// Each specimen has the library's real clamp(), inside a container as wide as the chosen viewport.
import { find, html } from "./elements.js";
import { stepSize } from "./plot.js";
import type { Scales, Specimen } from "./scales.js";

/** Shows the sizes as they would be in a viewport of one width. */
export function showSpecimens(scales: Scales, width: number): void {
  find("#preview", HTMLElement).style.setProperty("--viewport", `${width}px`);

  function caption(name: string, from: number, to: number): HTMLElement {
    const size = stepSize(scales, from, to, width).toFixed(1);
    return html("span", { class: "caption" }, html("b", {}, name), html("span", {}, `${size}px`));
  }

  function bar({ label, minSize, maxSize, clamp }: Specimen): HTMLElement {
    const sample = html("span", { class: "bar", style: `width: ${clamp}` });
    return html("li", {}, caption(label, minSize, maxSize), sample);
  }

  find("#type-specimens", HTMLElement).replaceChildren(
    ...scales.steps
      .toReversed()
      .map(({ label, minSize, maxSize, clamp, wcagViolation }) =>
        html(
          "li",
          wcagViolation ? { class: "fails" } : {},
          caption(`step ${label}`, minSize, maxSize),
          html(
            "span",
            { class: "sample", style: `font-size: ${clamp}` },
            "Slow tides shape quiet bays",
          ),
        ),
      ),
  );
  find("#size-specimens", HTMLElement).replaceChildren(...scales.sizes.map(bar));
  find("#pair-specimens", HTMLElement).replaceChildren(...scales.pairs.map(bar));
  find("#other-specimens", HTMLElement).replaceChildren(...scales.others.map(bar));
  find("#others", HTMLElement).hidden = scales.others.length === 0;
}
