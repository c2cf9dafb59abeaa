import { DEFAULTS, readWidth } from "../../../src/ts/core.js";
import { autoScrollFade } from "../../../src/ts/dom/index.js";
import { keepInAddress, watchAddress } from "./address.js";
import { checkScales } from "./check-scales.js";
import { createListing, showWarnings } from "./code.js";
import { find, markCode, reword } from "./elements.js";
import { fitFade, hasArrows } from "./fade/choices.js";
import { startEdgePicker } from "./fade/edge-picker.js";
import { EXAMPLES } from "./fade/examples.js";
import { holdFiles, showFiles } from "./fade/files.js";
import { FORMATS } from "./fade/formats/index.js";
import { showExamples } from "./fade/preview.js";
import { showScrollers, startScrollers } from "./fade/scrollers.js";
import { checkFades, listUnusedFields, readCodeChoice, readFade } from "./fades.js";
import { hideFields, showProblems, showStale, showState, watchForm } from "./form.js";
import { showGrid } from "./grid.js";
import { openHash, startImport } from "./import.js";
import { showOneSize } from "./one-size.js";
import { OUTPUTS } from "./outputs.js";
import { clearPageStatus, startPageActions } from "./page-actions.js";
import { showPlot, widestWidth } from "./plot.js";
import { readScales } from "./scales.js";
import { showSpecimens } from "./specimens.js";
import { INITIAL, tidy } from "./state.js";
import type { State } from "./state.js";
import { makeUndoable } from "./undo.js";
import type { Store } from "./undo.js";
import { showVerdict } from "./verdict.js";

const slider = find("[name=width]", HTMLInputElement);
const listing = createListing(
  find("#code", HTMLElement),
  find("#copy", HTMLButtonElement),
  find("#copied", HTMLElement),
);

let state: State = INITIAL;

// What the preview shows: the last values that were valid.
let scales = readScales(INITIAL);
let width = Number(INITIAL.width);

const store: Store = {
  getState: () => state,
  edit(fields) {
    state = { ...state, ...fields };
    clearPageStatus();
    show();
    keepInAddress(state);
  },
};

/** Shows the results of the fields that are right, and marks the other results as out of date. */
function show(): void {
  const oneSizeProblems = showOneSize(state);

  const scaleProblems = checkScales(state);
  const format = OUTPUTS[tidy(state.format)];
  if (format && scaleProblems.size === 0) {
    scales = readScales(state);
    showVerdict(scales);
    showWarnings(find("#warnings", HTMLElement), scales.warnings);
    listing.show(format.print(scales));
    const base = scales.steps.find(({ step }) => step === 0);
    reword(find("#usage", HTMLElement), markCode(format.explain(`step-${base?.label}`)));
  } else listing.hold();
  if (!scaleProblems.has("width")) width = readWidth("playground", "width", tidy(state.width));
  showPreview();
  showStale("scales", scaleProblems);

  const fadeProblems = checkFades(state);
  if (fadeProblems.size === 0) showFade();
  else holdFiles();
  showStale("fades", fadeProblems);

  hideFields(listUnusedFields(state));
  showState(state);
  showProblems(new Map([...oneSizeProblems, ...scaleProblems, ...fadeProblems]));
}

function showFade(): void {
  const fade = readFade(state);
  const { example, format } = readCodeChoice(state);
  showExamples(fade);
  showScrollers(fade);
  const shown = fitFade(fade, example);
  showFiles(FORMATS[format](shown, EXAMPLES[example](shown)), hasArrows(fade) && !hasArrows(shown));
}

function showPreview(): void {
  slider.max = `${widestWidth(scales)}`;
  const visibleWidth = Math.min(width, Number(slider.max));
  find("#width", HTMLElement).textContent = `${visibleWidth}px`;
  showPlot(scales, visibleWidth);
  showSpecimens(scales, visibleWidth);
  showGrid(scales.columns, visibleWidth, Number(slider.max));
}

function startSteepen(): void {
  const undo = find("#undo-steepen", HTMLElement);
  const overwrite = makeUndoable(store, undo, find("#verdict", HTMLElement));
  find("#steepen", HTMLElement).addEventListener("click", () => {
    overwrite({
      "type.minTypeScale": "1.2",
      "type.maxTypeScale": "1.5",
      "type.positiveSteps": "5",
    });
    // The button that was pressed has gone, with the verdict that it was part of.
    undo.focus();
  });
}

for (const name of ["minWidth", "maxWidth", "rootFontSize", "precision"] as const) {
  for (const input of document.querySelectorAll<HTMLInputElement>(`[name$=${name}]`)) {
    input.placeholder = `${DEFAULTS[name]}`;
  }
}
startEdgePicker();
startScrollers();
autoScrollFade();
startImport(store);
startPageActions(store);
startSteepen();
show();

watchAddress(store.getState, (hash) => openHash(store, hash));
watchForm((field, text) => store.edit({ [field]: text }));
new ResizeObserver(showPreview).observe(find("#preview", HTMLElement));
