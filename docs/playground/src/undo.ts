import { keepInHistory } from "./address.js";
import { isField } from "./state.js";
import type { State } from "./state.js";

/** The page's state, and the way to change some of its fields. */
export interface Store {
  getState: () => State;
  edit: (fields: Partial<State>) => void;
}

/**
 * Returns an `edit` that `button` can undo, and so can the browser's Back. The button restores only
 * the fields that the edit changed, so later work in other fields stays. When nothing is left to
 * undo, the button hides and `neighbour` takes the focus.
 */
export function makeUndoable(
  store: Store,
  button: HTMLElement,
  neighbour: HTMLElement,
): Store["edit"] {
  const overwritten: Partial<State>[] = [];
  button.addEventListener("click", () => {
    store.edit(overwritten.pop() ?? {});
    if (overwritten.length > 0) return;
    neighbour.focus();
    button.hidden = true;
  });

  return (fields) => {
    const state = store.getState();
    const changed = Object.entries(state).filter(
      ([name, text]) => isField(name) && (fields[name] ?? text) !== text,
    );
    if (changed.length === 0) return;

    overwritten.push(Object.fromEntries(changed));
    button.hidden = false;
    keepInHistory(state);
    store.edit(fields);
  };
}
