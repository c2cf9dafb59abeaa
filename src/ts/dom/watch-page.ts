// Changes that can reach a scroller from outside it: the text direction, fonts, and being moved.
// All scrollers share one observer, since the browser checks each one at every change to the page.

const FONT_POLL_MS = 30;

/** Each listener, and the element that it is for. */
const listeners = /* @__PURE__ */ new Map<() => void, Element>();
const removed = /* @__PURE__ */ new WeakSet<Node>();
let observer: MutationObserver | undefined;
let isPolling = false;

/** Calls `onChange` after each such change that may concern an element, until the result is called. */
export function watchPage(element: Element, onChange: () => void): () => void {
  listeners.set(onChange, element);
  if (!observer) {
    observer = new MutationObserver(notifyOfRecords);
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ["dir"] });
    document.fonts?.addEventListener("loadingdone", notifyAll);
  }

  return () => {
    listeners.delete(onChange);
    if (listeners.size > 0) return;
    observer?.disconnect();
    observer = undefined;
    document.fonts?.removeEventListener("loadingdone", notifyAll);
  };
}

/** WebKit sends no event for a loaded font, so while one is loading this looks again and again. */
export function pollLoadingFonts(): void {
  if (isPolling || document.fonts?.status !== "loading") return;
  isPolling = true;
  setTimeout(() => {
    isPolling = false;
    if (document.fonts.status !== "loading") notifyAll();
    else if (listeners.size > 0) pollLoadingFonts();
  }, FONT_POLL_MS);
}

/** A browser resets the scroll offsets of all that is moved, and sends no scroll event for that. */
function notifyOfRecords(records: readonly MutationRecord[]): void {
  const moved = new Set<Node>();
  for (const { removedNodes, addedNodes } of records) {
    for (const node of removedNodes) removed.add(node);
    for (const node of addedNodes) if (removed.delete(node)) moved.add(node);
  }

  if (records.some(({ type }) => type === "attributes")) notifyAll();
  if (moved.size === 0) return;
  for (const [listener, element] of listeners) if (isInside(element, moved)) listener();
}

function isInside(node: Node & { host?: Node | string }, ancestors: ReadonlySet<Node>): boolean {
  // A link has a `host` too, which is text.
  const parent = node.parentNode ?? node.host;
  return ancestors.has(node) || (typeof parent === "object" && isInside(parent, ancestors));
}

function notifyAll(): void {
  for (const listener of listeners.keys()) listener();
}
