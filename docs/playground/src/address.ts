// The address holds the state. A link to a section adds an entry to the browser's history, and the
// entry before it keeps an old state. So entries carry an id, and one piece of work has one id.
import { writeHash } from "./link.js";
import { holdsState } from "./state.js";
import type { State } from "./state.js";

let workId = 0;
let pendingWrite = 0;

/** Calls `open` with the address's hash, now and whenever it holds other work than the page's. */
export function watchAddress(getState: () => State, open: (hash: string) => void): void {
  function arrive(): void {
    const id: unknown = history.state;
    workId = typeof id === "number" ? id : Math.random();
    history.replaceState(workId, "");
    if (holdsState(location.hash)) open(location.hash);
  }

  arrive();
  addEventListener("hashchange", () => {
    clearTimeout(pendingWrite);
    // A link to a section has done its scrolling by now, so the state can have the address back.
    if (history.state === workId || !holdsState(location.hash)) write(getState());
    else arrive();
  });
}

/** Puts a state in the address. */
export function keepInAddress(state: State): void {
  // Safari throws if the address changes too often, as it would during a drag.
  clearTimeout(pendingWrite);
  pendingWrite = setTimeout(() => write(state), 100);
}

/** Leaves a state in the browser's history, so that Back returns to it. */
export function keepInHistory(state: State): void {
  write(state);
  workId = Math.random();
  history.pushState(workId, "");
}

function write(state: State): void {
  history.replaceState(workId, "", writeHash(state));
}
