// Several trackers may share an element, but only the first in its list writes to it. Two writers
// with different options would undo each other's work for ever.
import { windowOf } from "./nodes.js";
import { markReady, writeMarks } from "./write.js";

/** What one tracker needs of another on the same element. */
export interface Owner {
  refresh: () => void;
  getScroller: () => HTMLElement;
}

/** Whether a tracker writes in place of those that the element has, or only once they have gone. */
export type Rank = "first" | "last";

export interface Claim {
  isWriter: () => boolean;
  getWriter: () => Owner;
  /** Hands the element to the next tracker, or leaves it as it was found. */
  release: () => void;
}

interface Entry extends Owner {
  /** Whether the element had `data-fade-ready` before any tracker came. */
  wasReady: boolean;
}

/** A page may load two copies of the package, as a bundle and a script tag do. They share this. */
const REGISTRY = /* @__PURE__ */ Symbol.for("fluid-fade.claims");

export function claimElement(element: HTMLElement, owner: Owner, rank: Rank): Claim {
  const entries = listEntries(element);
  const wasReady = entries[0]?.wasReady ?? element.hasAttribute("data-fade-ready");
  const entry = { ...owner, wasReady };
  if (rank === "first") entries.unshift(entry);
  else entries.push(entry);

  // The first read would otherwise start the version with no script, whose timelines are costly.
  markReady(element);

  function release(): void {
    entries.splice(entries.indexOf(entry), 1);
    if (entries[0]) {
      entries[0].refresh();
    } else {
      writeMarks(element, null);
      if (!wasReady) element.removeAttribute("data-fade-ready");
    }
  }

  return { isWriter: () => entries[0] === entry, getWriter: () => entries[0] ?? entry, release };
}

function listEntries(element: HTMLElement): Entry[] {
  const view: Window & { [REGISTRY]?: WeakMap<HTMLElement, Entry[]> } = windowOf(element);
  const registry = (view[REGISTRY] ??= new WeakMap<HTMLElement, Entry[]>());
  const entries = registry.get(element) ?? [];
  registry.set(element, entries);
  return entries;
}
