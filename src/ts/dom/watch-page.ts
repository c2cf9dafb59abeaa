// Changes that can reach any scroller from outside it: the text direction, and fonts.
// All scrollers share one observer, since the browser checks each one at every change to the page.

const FONT_POLL_MS = 30;

const listeners = /* @__PURE__ */ new Set<() => void>();
let directions: MutationObserver | undefined;
let fontTimer: ReturnType<typeof setTimeout> | undefined;

/** Calls `onChange` after each such change, until the result is called. */
export function watchPage(onChange: () => void): () => void {
  listeners.add(onChange);
  if (!directions) {
    directions = new MutationObserver(notifyAll);
    directions.observe(document, { subtree: true, attributeFilter: ["dir"] });
    document.fonts?.addEventListener("loadingdone", notifyAll);
  }

  return () => {
    listeners.delete(onChange);
    if (listeners.size > 0) return;
    directions?.disconnect();
    directions = undefined;
    document.fonts?.removeEventListener("loadingdone", notifyAll);
  };
}

/** WebKit sends no event for a loaded font, so while one is loading this looks again and again. */
export function pollLoadingFonts(): void {
  if (fontTimer !== undefined || document.fonts?.status !== "loading") return;
  fontTimer = setTimeout(() => {
    fontTimer = undefined;
    if (document.fonts.status !== "loading") notifyAll();
    else if (listeners.size > 0) pollLoadingFonts();
  }, FONT_POLL_MS);
}

function notifyAll(): void {
  for (const listener of listeners) listener();
}
