import { FluidFadeError, formatProblem } from "../../../src/ts/core.js";
import { find } from "./elements.js";
import { showMessage } from "./form.js";
import { readLink } from "./link.js";
import type { Imported } from "./link.js";
import { attempt } from "./problems.js";
import { makeUndoable } from "./undo.js";
import type { Store } from "./undo.js";

const input = find("[name=link]", HTMLInputElement);
const button = find("#import", HTMLElement);
const report = find("#imported", HTMLElement);
const undo = find("#undo-import", HTMLElement);

/** Imports a link as soon as it is pasted, or for a typed one, on Enter or with the button. */
export function startImport(store: Store): void {
  const overwrite = makeUndoable(store, undo, button);

  function importLink(): void {
    // A pasted link is imported at once, so Import often comes after the field was emptied.
    if (input.value.trim() === "" && report.textContent !== "") return;
    const imported = tryLink(input.value);
    if (!imported) return;
    overwrite(imported.fields);
    // A link that stayed in the field could be imported again by accident, over later edits.
    input.value = "";
    const parts = new Intl.ListFormat("en-GB").format(imported.parts);
    report.textContent = [`Imported ${parts}.`, ...imported.notes].join(" ");
  }

  input.addEventListener("input", (event) => {
    const isTyped = event instanceof InputEvent && !event.inputType.startsWith("insertFrom");
    if (isTyped || input.value.trim() === "") showMessage(input);
    else importLink();
  });
  input.addEventListener("keydown", ({ key }) => {
    if (key === "Enter") importLink();
  });
  button.addEventListener("click", importLink);
  undo.addEventListener("click", () => (report.textContent = "The import is undone."));
}

/** Empties the field, and takes away what was said about the last link. */
export function clearImport(): void {
  input.value = "";
  report.textContent = "";
  showMessage(input);
}

/** Opens the state in the page's own address. What is wrong with it may be far down the page. */
export function openHash(store: Store, hash: string): void {
  const imported = tryLink(hash);
  if (imported) {
    store.edit(imported.fields);
    showMessage(input, imported.notes.join(" "));
  }
  document.querySelector(".problem")?.scrollIntoView({ block: "center" });
}

/** What a link holds, or null after saying why it cannot be read. */
function tryLink(link: string): Imported | null {
  const result = attempt(() => readLink(link));
  const isRefused = result instanceof FluidFadeError;
  report.textContent = "";
  showMessage(input, isRefused ? explain(result) : undefined);
  return isRefused ? null : result;
}

function explain(error: FluidFadeError): string {
  return error.option === "the address"
    ? "Paste a link from this page, or from the type, space, grid or clamp calculator at utopia.fyi."
    : `This link cannot be read: ${formatProblem(error)}.`;
}
