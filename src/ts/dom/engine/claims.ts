// Several trackers may share an element, but only the first in its list writes to it. Two writers
// with different options would undo each other's work for ever.
import { windowOf } from "../nodes.js";

/** What one tracker needs of another on the same element. */
export interface Claim {
  refresh: () => void;
  getScroller: () => HTMLElement;
  /** Whether the element had `data-fade-ready` before any tracker came. */
  wasReady: boolean;
}

/** A page may load two copies of the package, as a bundle and a script tag do. They share this. */
const REGISTRY = /* @__PURE__ */ Symbol.for("fluid-fade.claims");

/** The element's list, for a tracker to join and to leave. */
export function listClaims(element: HTMLElement): Claim[] {
  const view: Window & { [REGISTRY]?: WeakMap<HTMLElement, Claim[]> } = windowOf(element);
  const registry = (view[REGISTRY] ??= new WeakMap<HTMLElement, Claim[]>());
  const claims = registry.get(element) ?? [];
  registry.set(element, claims);
  return claims;
}
