// Runs many updates together, a step at a time. One by one, each would force a layout of its own.
import { windowOf } from "../nodes.js";

/** Measures, and changes nothing. It returns the other two steps, unless there is nothing to do. */
export type Update = () => Steps | undefined;

export interface Steps {
  /** Changes the DOM, and measures nothing. */
  write: () => void;
  /** Calls the user's code, which may do either. */
  report: () => void;
}

const waiting = /* @__PURE__ */ new WeakMap<Document, Set<Update>>();

export function updateNow(updates: readonly Update[]): void {
  const pending = updates.map((update) => update());
  for (const steps of pending) steps?.write();
  for (const steps of pending) steps?.report();
}

/** A browser sends scroll events before it calls this back, so a scroll shows in the same paint. */
export function updateBeforePaint(document: Document, update: Update): void {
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
