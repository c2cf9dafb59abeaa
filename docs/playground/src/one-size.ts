// Two sizes in, one clamp() out. It has its own widths, and prints as the scales do.
import {
  calculateClamp,
  checkWCAG,
  formatNumber,
  readSettings,
  readSize,
  sizeAt,
} from "../../../src/ts/core.js";
import { checkOneSize } from "./check-scales.js";
import { createListing, showWarnings } from "./code.js";
import { find, html, reword } from "./elements.js";
import { showStale } from "./form.js";
import { findRoundingFailure, formatSizeAt, readPrinted } from "./printed.js";
import type { Problems } from "./problems.js";
import { readConfigs } from "./scales.js";
import { toValue } from "./state.js";
import type { State } from "./state.js";
import { markVerdicts } from "./verdict.js";
import { findSizeFix } from "./zoom-fix.js";

const listing = createListing(
  find("#one-code", HTMLElement),
  find("#one-copy", HTMLButtonElement),
  find("#one-copied", HTMLElement),
);

/** Shows the value, or marks it as out of date. Returns what is wrong in its fields. */
export function showOneSize(state: State): Problems {
  const problems = checkOneSize(state);
  if (problems.size === 0) showValue(state);
  else listing.hold();
  showStale("one", problems);
  return problems;
}

function showValue(state: State): void {
  const widths = { minWidth: state["one.minWidth"], maxWidth: state["one.maxWidth"] };
  const { settings } = readConfigs({ ...state, ...widths });
  const checked = readSettings("playground", settings);
  const { minWidth, maxWidth } = checked;
  const min = readSize(checked, "minSize", toValue(state["one.minSize"]));
  const max = readSize(checked, "maxSize", toValue(state["one.maxSize"]));

  const warnings: string[] = [];
  const onWarning = (message: string): unknown => warnings.push(message);
  const clamp = calculateClamp({ ...settings, minSize: min, maxSize: max, onWarning });
  listing.show(clamp);
  showWarnings(find("#one-warnings", HTMLElement), warnings);

  const points = readPrinted(clamp, checked);
  const samples = [minWidth, maxWidth].map((width) =>
    html(
      "li",
      {},
      html("span", { class: "letters", style: `font-size: ${sizeAt(points, width)}px` }, "Tide"),
      html(
        "span",
        {},
        html("b", {}, formatSizeAt(points, width)),
        ` at ${formatNumber(width, 0)}px wide`,
      ),
    ),
  );
  find("#one-samples", HTMLElement).replaceChildren(...samples);

  const failure =
    checkWCAG({ min, max, minWidth, maxWidth, precision: 0 }) ?? findRoundingFailure(points);
  reword(find("#one-failure", HTMLElement), failure ? [`${failure[0]}px to ${failure[1]}px`] : []);
  markVerdicts("one", !failure, failure ? findSizeFix(min, max, checked) : []);
}
