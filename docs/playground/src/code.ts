import { html } from "./elements.js";

/** Code on show, with its Copy button. */
export interface Listing {
  show: (code: string) => void;
  /** Turns Copy off until the next `show`. */
  hold: () => void;
}

/** Makes `button` copy the code in `output`, and say in `status` how that went. */
export function createListing(
  output: HTMLElement,
  button: HTMLButtonElement,
  status: HTMLElement,
): Listing {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(output.textContent);
      status.textContent = "Copied.";
    } catch {
      getSelection()?.selectAllChildren(output);
      status.textContent = "Selected: copy it with your keyboard.";
    }
  }
  button.addEventListener("click", () => void copy());

  return {
    show(code) {
      button.disabled = false;
      // An edit that changes nothing here must keep the selection, and the word that it was copied.
      if (code === output.textContent) return;
      output.textContent = code;
      status.textContent = "";
    },
    hold() {
      button.disabled = true;
      status.textContent = "";
    },
  };
}

/** Lists what the library warns of when it makes the code. */
export function showWarnings(list: HTMLElement, warnings: string[]): void {
  list.replaceChildren(...warnings.map((warning) => html("li", {}, warning)));
}
