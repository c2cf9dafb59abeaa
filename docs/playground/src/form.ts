import { find, html, reword } from "./elements.js";
import type { Problems } from "./problems.js";
import { isField, toItems } from "./state.js";
import type { Field, State } from "./state.js";

type Control = HTMLInputElement | HTMLSelectElement;

/** Calls back with each edit of a field. */
export function watchForm(onEdit: (field: Field, text: string) => void): void {
  // Enter would submit a form that has one field, and so load the page again.
  addEventListener("submit", (event) => event.preventDefault());

  for (const control of listControls()) {
    const { name } = control;
    if (!isField(name)) continue;
    control.addEventListener("input", () => {
      const { top } = control.getBoundingClientRect();
      onEdit(name, textOf(control));
      // The preview above may change its height, and Safari has no scroll anchoring.
      scrollBy(0, control.getBoundingClientRect().top - top);
    });
  }
}

/** Puts a state in the controls. */
export function showState(state: State): void {
  for (const control of listControls()) {
    if (!isField(control.name)) continue;
    const text = state[control.name];
    if (control instanceof HTMLSelectElement) {
      // A link may hold a value that the menu does not offer.
      if (![...control.options].some(({ value }) => value === text))
        control.add(new Option(text, text));
      control.value = text;
    } else if (control.type === "radio") {
      control.checked = control.value === text;
    } else if (control.type === "checkbox") {
      control.checked = toItems(text).includes(control.value);
    } else if (control.value !== text) {
      control.value = text;
    }
  }
}

/** Hides the rows of these fields, and shows every other row. */
export function hideFields(fields: string[]): void {
  for (const control of listControls()) {
    control.closest(".row")?.toggleAttribute("hidden", fields.includes(control.name));
  }
}

/** Shows each problem under its field's row, and clears the rest. */
export function showProblems(problems: Problems): void {
  for (const control of listControls()) {
    const { name } = control;
    if (!isField(name)) continue;
    const problem = problems.get(name);
    showMessage(control, problem && `${labelOf(name)} ${problem}`);
  }
}

/** Marks a control as wrong, with a message under its row. With no message, clears the mark. */
export function showMessage(control: Control, message?: string): void {
  const id = `problem-${control.name}`;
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

/**
 * Marks the results that some fields feed as out of date, for as long as one of them is wrong.
 * In index.html, each such result has `data-from` with this `group`, and holds a `.stale` notice.
 */
export function showStale(group: string, problems: Problems): void {
  const inOrder = new Set(Array.from(listControls(), ({ name }) => name).filter(isField));
  const wrong = [...inOrder].filter((field) => problems.has(field));
  for (const result of document.querySelectorAll(`[data-from="${group}"]`)) {
    result.toggleAttribute("data-stale", problems.size > 0);
    const links = wrong.flatMap((field) => [", ", linkTo(field)]).slice(1);
    reword(result.querySelector(":scope > .stale .fields"), links);
  }
}

/** A link that has a field's label, and leads to the field. */
export function linkTo(field: Field): HTMLElement {
  const control = controlOf(field);
  const link = html("a", { href: `#${control.closest("section")?.id}` }, labelOf(field));
  link.addEventListener("click", (event) => {
    event.preventDefault();
    control.scrollIntoView({ block: "center" });
    control.focus();
  });
  return link;
}

function listControls(): Control[] {
  return [...document.querySelectorAll<Control>("input[name], select[name]")];
}

/** A field's text. Checkboxes with one name make a list. */
function textOf(control: Control): string {
  if (control.type !== "checkbox") return control.value;
  const checked = document.querySelectorAll<Control>(`[name="${control.name}"]:checked`);
  return Array.from(checked, ({ value }) => value).join(" ");
}

function controlOf(field: Field): HTMLElement {
  return find(`[name="${field}"]`, HTMLElement);
}

/** A field's name as the form shows it. */
function labelOf(field: Field): string {
  const control = controlOf(field);
  const text = control.matches("[type=radio], [type=checkbox]")
    ? control.closest("fieldset")?.querySelector("legend")
    : control.closest("label")?.firstChild;
  return control.dataset.label ?? text?.textContent?.trim() ?? field;
}
