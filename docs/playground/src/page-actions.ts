// Copy link and Reset, which work on every field of the page.
import { keepInAddress } from "./address.js";
import { find } from "./elements.js";
import { clearImport } from "./import.js";
import { writeHash } from "./link.js";
import { INITIAL } from "./state.js";
import { makeUndoable } from "./undo.js";
import type { Store } from "./undo.js";

const status = find("#page-status", HTMLElement);

export function startPageActions(store: Store): void {
  async function copyLink(): Promise<void> {
    const state = store.getState();
    keepInAddress(state);
    try {
      await navigator.clipboard.writeText(new URL(writeHash(state), location.href).href);
      status.textContent = "Link copied.";
    } catch {
      status.textContent = "Copy the link from the address bar.";
    }
  }
  find("#copy-link", HTMLElement).addEventListener("click", () => void copyLink());

  const reset = find("#reset", HTMLElement);
  const overwrite = makeUndoable(store, find("#undo-reset", HTMLElement), reset);
  reset.addEventListener("click", () => {
    overwrite(INITIAL);
    clearImport();
    status.textContent = "Every field is reset.";
  });
}

/** Takes away the word that the link was copied or the fields reset, which an edit makes untrue. */
export function clearPageStatus(): void {
  status.textContent = "";
}
