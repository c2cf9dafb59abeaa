import { FluidFadeError, readWidth } from "../../../src/ts/core.js";
import { find } from "./elements.js";
import { showFades, startFades } from "./fades.js";
import { showProblems, showState, watchForm } from "./form.js";
import { showGrid } from "./grid.js";
import { holdsState, readLink, writeHash } from "./link.js";
import { OUTPUTS } from "./outputs.js";
import { showPlot, showVerdict, widestWidth } from "./plot.js";
import { readScales } from "./scales.js";
import type { Scales } from "./scales.js";
import { showSpecimens } from "./specimens.js";
import { INITIAL } from "./state.js";
import type { Problems, State } from "./state.js";

const slider = find("[name=width]", HTMLInputElement);
const output = find("#code", HTMLElement);
const copied = find("#copied", HTMLElement);

let state: State = INITIAL;
let pendingAddress = 0;

// What the page shows: the last values that were valid.
let scales: Scales | null = null;
let width = Number(INITIAL.width);
let format = OUTPUTS.css;

/** Shows whatever is valid in a new state, and a message for whatever is not. */
function show(next: State, problems: Problems = new Map()): void {
  state = next;
  scales = readScales(state, problems) ?? scales;
  try {
    width = readWidth("playground link", "width", state.width);
  } catch (error) {
    problems.set("width", messageOf(error));
  }
  const formats = new Map(Object.entries(OUTPUTS));
  format = formats.get(state.format) ?? format;
  if (!formats.has(state.format)) {
    const valid = [...formats.keys()].join(", ");
    problems.set(
      "link",
      `playground link: format must be one of ${valid}, but got "${state.format}".`,
    );
  }

  if (scales) showScales(scales);
  showFades(state, problems);
  showState(state);
  showProblems(problems);
}

function showScales(shown: Scales): void {
  slider.max = `${widestWidth(shown)}`;
  const visibleWidth = Math.min(width, Number(slider.max));
  find("#width", HTMLElement).textContent = `${visibleWidth}px`;
  showPlot(shown, visibleWidth);
  showVerdict(shown);
  showSpecimens(shown, visibleWidth);
  showGrid(shown.columns, Number(slider.max));

  // A resize comes here too, and must keep the selection and the word that it was copied.
  const code = format(shown);
  if (code === output.textContent) return;
  output.textContent = code;
  copied.textContent = "";
}

/** Shows a state, and keeps it in the address. */
function change(next: State, problems?: Problems): void {
  show(next, problems);

  // Safari throws if the address changes too often, as it would during a drag.
  clearTimeout(pendingAddress);
  pendingAddress = setTimeout(() => history.replaceState(null, "", writeHash(state)), 100);
}

function openLink(link: string): void {
  const notes: string[] = [];
  try {
    const next = readLink(link, state, (note) => notes.push(note));
    change(next, new Map(notes.length > 0 ? [["link", notes.join(" ")]] : []));
  } catch (error) {
    show(state, new Map([["link", messageOf(error)]]));
  }
}

/** Opens the state in the address. The field that it gets wrong may be far down the page. */
function openAddress(): void {
  openLink(location.hash);
  document.querySelector(".problem")?.scrollIntoView({ block: "center" });
}

function messageOf(error: unknown): string {
  if (error instanceof FluidFadeError) return error.message;
  throw error;
}

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(output.textContent);
    copied.textContent = "Copied.";
  } catch {
    getSelection()?.selectAllChildren(output);
    copied.textContent = "Selected: copy it with your keyboard.";
  }
}

startFades();
show(INITIAL);
if (holdsState(location.hash)) openAddress();

watchForm((field, text) => change({ ...state, [field]: text }));
new ResizeObserver(() => scales && showScales(scales)).observe(find("#preview", HTMLElement));

addEventListener("hashchange", () => {
  // A link to a section has done its scrolling by now, so the state can have the address back.
  if (holdsState(location.hash)) openAddress();
  else history.replaceState(null, "", writeHash(state));
});

const link = find("[name=link]", HTMLInputElement);
link.addEventListener("input", () => (link.value.trim() ? openLink(link.value) : show(state)));

find("#copy", HTMLElement).addEventListener("click", () => void copy());
find("#steepen", HTMLElement).addEventListener("click", () => {
  change({
    ...state,
    "type.minTypeScale": "1.2",
    "type.maxTypeScale": "1.5",
    "type.positiveSteps": "5",
  });
});
