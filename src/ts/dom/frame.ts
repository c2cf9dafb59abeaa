// Gathers the updates that a frame needs, and runs them together once the browser has laid it out.
// Measuring then is free, however many changes the frame had.
import { pollLoadingFonts } from "./watch-page.js";

/** An update in three steps. */
export interface Update {
  /** Measures, and changes nothing. */
  read: () => void;
  /** Changes the DOM, and measures nothing. It `isLate` if resizes may have been reported already. */
  write: (isLate: boolean) => void;
  /** Calls the user's code, which may do either. */
  report: () => void;
}

/** Deeper than real pages go. */
const DEEP = 256;
/** An `onChange` may undo the change that it hears of, again and again. */
const MAX_LATE_ROUNDS = 4;

const due = /* @__PURE__ */ new Set<Update>();
let isFrameRequested = false;
/** Set while we wait for a layout. */
let layoutObserver: ResizeObserver | undefined;
/** How often `awaitLateRound` has waited since a frame last started. */
let lateRounds = 0;
/** Elements that are in no page, each inside the one before. */
const nest: Element[] = [];

/** Runs updates a step at a time, or each one would force a layout of its own. */
export function updateNow(updates: readonly Update[], isLate = false): void {
  for (const update of updates) update.read();
  pollLoadingFonts();
  for (const update of updates) update.write(isLate);
  for (const update of updates) update.report();
}

/** For a scroll event, which comes at the start of a frame. */
export function updateInFrame(update: Update): void {
  due.add(update);
  requestFrame();
}

/**
 * For a change at any moment. It may have been made in a frame that is already under way, where a
 * request would get only the next one. So the first change after a quiet spell is handled at once,
 * and the others wait for whichever layout comes first.
 */
export function updateBeforePaint(update: Update): void {
  if (!layoutObserver) {
    if (isFrameRequested) awaitLateRound();
    else queueMicrotask(flush);
  }
  updateInFrame(update);
}

/** For a resize, which is reported after layout. */
export function updateAfterLayout(update: Update): void {
  if (layoutObserver) updateInFrame(update);
  else updateNow([update], true);
}

function requestFrame(): void {
  if (!isFrameRequested) requestAnimationFrame(startFrame);
  isFrameRequested = true;
}

function startFrame(): void {
  isFrameRequested = false;
  // The last frame's observer never reported. Test environments often have one that does nothing.
  if (layoutObserver && lateRounds === 0) flush();
  // A page that changed for this frame is likely to change for the next, so we stay ready for it.
  if (due.size > 0) requestFrame();
  lateRounds = 0;
  awaitLayout(document.documentElement);
}

/**
 * A browser reports resizes in rounds, each for deeper elements than the last, and raises an error
 * for one that is too shallow. So only a very deep element is safe to observe at any moment. Older
 * versions of Safari never report one that is in no page, and there the next frame has to do.
 */
function awaitLateRound(): void {
  if (lateRounds === MAX_LATE_ROUNDS) return;
  lateRounds += 1;
  awaitLayout(getNested(DEEP + lateRounds));
}

/** A new observer reports once, after layout and before paint, and after all older observers. */
function awaitLayout(target: Element): void {
  layoutObserver?.disconnect();
  layoutObserver = new ResizeObserver(flush);
  layoutObserver.observe(target);
}

/** An element that is in no page, with `depth` others around it. */
function getNested(depth: number): Element {
  if (depth === 0) return document.createElement("div");
  return (nest[depth] ??= getNested(depth - 1).appendChild(document.createElement("div")));
}

function flush(): void {
  layoutObserver?.disconnect();
  layoutObserver = undefined;
  const updates = [...due];
  due.clear();
  updateNow(updates, lateRounds > 0);
}
