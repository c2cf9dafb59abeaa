import { html } from "./elements.js";
import { isField } from "./state.js";
import type { Field, Problems, State } from "./state.js";

type Control = HTMLInputElement | HTMLSelectElement;

const controls = document.querySelectorAll<Control>("input[name], select[name]");

/** Calls back with each edit of a field. */
export function watchForm(onEdit: (field: Field, text: string) => void): void {
  for (const control of controls) {
    const { name } = control;
    if (isField(name)) control.addEventListener("input", () => onEdit(name, control.value));
  }
}

/** Puts a state in the controls. */
export function showState(state: State): void {
  for (const control of controls) {
    if (!isField(control.name)) continue;
    const text = state[control.name];
    if (control instanceof HTMLSelectElement) {
      // A link may hold a value that the menu does not offer.
      if (![...control.options].some(({ value }) => value === text))
        control.add(new Option(text, text));
      control.value = text;
    } else if (control.type === "radio") {
      control.checked = control.value === text;
    } else if (control.value !== text) {
      control.value = text;
    }
  }
}

/** Shows each message under its field's row, and clears the rest. */
export function showProblems(problems: Problems): void {
  for (const control of controls) {
    const { name } = control;
    const message = name === "link" || isField(name) ? problems.get(name) : undefined;
    const id = `problem-${name}`;
    const shown = document.getElementById(id);

    // An alert is read out each time it appears, so one that still holds stays.
    if (shown?.textContent !== message) {
      shown?.remove();
      const alert = html("p", { id, class: "problem", role: "alert" }, message ?? "");
      if (message) control.closest(".row")?.append(alert);
    }
    control.ariaInvalid = message ? "true" : null;
    if (message) control.setAttribute("aria-describedby", id);
    else control.removeAttribute("aria-describedby");
  }
}
