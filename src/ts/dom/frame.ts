// Gathers the updates that a document needs, and runs them together in its next frame.
import { windowOf } from "./nodes.js";

/** An update in three steps. */
export interface Update {
  /** Measures, and changes nothing. It returns the other two steps, unless there is nothing to do. */
  read: () => Steps | undefined;
}

export interface Steps {
  /** Changes the DOM, and measures nothing. */
  write: () => void;
  /** Calls the user's code, which may do either. */
  report: () => void;
}

const waiting = /* @__PURE__ */ new WeakMap<Document, Set<Update>>();

/** Runs updates a step at a time, or each one would force a layout of its own. */
export function updateNow(updates: readonly Update[]): void {
  const pending = updates.map((update) => update.read());
  for (const steps of pending) steps?.write();
  for (const steps of pending) steps?.report();
}

/** A frame sends its scroll events before it calls back, so a scroll shows in its own frame. */
export function updateInFrame(document: Document, update: Update): void {
  const updates = waiting.get(document) ?? new Set();
  if (updates.size === 0) {
    waiting.set(document, updates);
    windowOf(document).requestAnimationFrame(() => {
      waiting.delete(document);
      updateNow([...updates]);
    });
  }
  updates.add(update);
}
