// Gathers the updates that a frame needs, and runs them together once the browser has laid it out.
// Measuring then is free, however many changes the frame had.
import { pollLoadingFonts } from "./watch-page.js";

/** An update in three steps. */
export interface Update {
  /** Measures, and changes nothing. */
  read: () => void;
  /** Changes the DOM, and measures nothing. */
  write: () => void;
  /** Calls the user's code, which may do either. */
  report: () => void;
}

const due = /* @__PURE__ */ new Set<Update>();
let isFrameRequested = false;
/** Set from a frame's start until its layout is done. */
let layoutObserver: ResizeObserver | undefined;

/** Runs updates a step at a time, or each one would force a layout of its own. */
export function updateNow(updates: readonly Update[]): void {
  for (const update of updates) update.read();
  pollLoadingFonts();
  for (const update of updates) update.write();
  for (const update of updates) update.report();
}

/** For a scroll event, which comes at the start of a frame. */
export function updateInFrame(update: Update): void {
  due.add(update);
  requestFrame();
}

/**
 * For a change at any moment. It may have been made in a frame that is already under way, where a
 * request would get only the next one. So the first change after a quiet spell is handled at once.
 */
export function updateBeforePaint(update: Update): void {
  if (!isFrameRequested && !layoutObserver) queueMicrotask(flush);
  updateInFrame(update);
}

/** For a resize, which is reported after layout. */
export function updateAfterLayout(update: Update): void {
  if (layoutObserver) due.add(update);
  else updateNow([update]);
}

function requestFrame(): void {
  if (!isFrameRequested) requestAnimationFrame(startFrame);
  isFrameRequested = true;
}

function startFrame(): void {
  isFrameRequested = false;
  // The last frame's observer never reported. Test environments often have one that does nothing.
  if (layoutObserver) flush();
  if (due.size > 0) requestFrame();

  // A new observer reports once, after layout and before paint, and after all older observers.
  layoutObserver = new ResizeObserver(flush);
  layoutObserver.observe(document.documentElement);
}

function flush(): void {
  layoutObserver?.disconnect();
  layoutObserver = undefined;
  const updates = [...due];
  due.clear();
  // A page that changed in this frame is likely to change in the next, so we stay ready for it.
  if (updates.length > 0) requestFrame();
  updateNow(updates);
}
