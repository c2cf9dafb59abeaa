import { find, html } from "./elements.js";

const output = find("#code", HTMLElement);
const button = find("#copy", HTMLButtonElement);
const copied = find("#copied", HTMLElement);

export function startCopy(): void {
  button.addEventListener("click", () => void copy());
}

/** Shows code to copy, with what the library will warn of when it runs. */
export function showCode(code: string, warnings: string[]): void {
  button.disabled = false;
  const items = warnings.map((warning) => html("li", {}, warning));
  find("#warnings", HTMLElement).replaceChildren(...items);

  // An edit that changes nothing here must keep the selection, and the word that it was copied.
  if (code === output.textContent) return;
  output.textContent = code;
  copied.textContent = "";
}

/** Turns Copy off until the next `showCode`. */
export function holdCode(): void {
  button.disabled = true;
  copied.textContent = "";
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
