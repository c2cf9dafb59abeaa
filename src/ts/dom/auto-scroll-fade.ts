import { refuse } from "./checks.js";
import { updateNow } from "./engine/batch.js";
import { canTrack } from "./engine/track.js";
import type { ScrollFade } from "./engine/track.js";
import { isElement, windowOf } from "./nodes.js";
import { listElements } from "./parts/watch-page.js";
import { readFadeOptions, trackFade } from "./scroll-fade.js";

const CALLER = "autoScrollFade";
const ATTRIBUTE = "data-scroll-fade";
const SELECTOR = `[${ATTRIBUTE}]`;

/**
 * Attaches a scroll fade to every `[data-scroll-fade]` in `root`, now and as they come and go.
 * The attribute may be `x` or `y`, to fade one axis. An element's own `scrollFade` call wins.
 *
 * @returns The function that stops it, and detaches them all.
 */
export function autoScrollFade(root: ParentNode & Node = document): () => void {
  if (!root?.querySelectorAll) {
    refuse(CALLER, "root", "a document, an element or a shadow root", root);
  }
  if (!canTrack()) return () => {};

  const fades = new Map<HTMLElement, { axis: "x" | "y" | null; fade: ScrollFade }>();

  function sync(elements: Set<HTMLElement>): void {
    const updates = [];
    for (const element of elements) {
      const isWanted = root.contains(element) && element.matches(SELECTOR);
      const axis = readAxis(element);
      const known = fades.get(element);
      if (isWanted && known?.axis === axis) continue;

      known?.fade.destroy();
      fades.delete(element);
      if (isWanted) {
        const tracker = trackFade(element, readFadeOptions(CALLER, element, { axis }), true);
        fades.set(element, { axis, fade: tracker.fade });
        updates.push(tracker.update);
      }
    }
    updateNow(updates);
  }

  function noteChanges(records: readonly MutationRecord[]): void {
    const elements = new Set<HTMLElement>();
    for (const record of records) {
      if (record.type === "attributes" && isElement(record.target)) elements.add(record.target);
      for (const element of listElements(record)) collect(element, elements);
    }
    sync(elements);
  }

  const observer = new MutationObserver(noteChanges);
  // A script in an iframe ends with it, so this is its last chance to let go of what was moved out.
  const onHide = (): void => noteChanges(observer.takeRecords());
  const view = windowOf(root);
  view.addEventListener("pagehide", onHide);
  observer.observe(root, { subtree: true, childList: true, attributeFilter: [ATTRIBUTE] });
  sync(collect(root, new Set()));

  return () => {
    observer.disconnect();
    view.removeEventListener("pagehide", onHide);
    for (const { fade } of fades.values()) fade.destroy();
    fades.clear();
  };
}

/** Any other value, such as the `"true"` that React writes for an attribute with no value, means both. */
export function readAxis(element: Element): "x" | "y" | null {
  const value = element.getAttribute(ATTRIBUTE);
  return value === "x" || value === "y" ? value : null;
}

/** Adds the scrollers at or under a node to `elements`. */
function collect(node: Node & Partial<ParentNode>, elements: Set<HTMLElement>): Set<HTMLElement> {
  if (isElement(node) && node.matches(SELECTOR)) elements.add(node);
  for (const element of node.querySelectorAll?.<HTMLElement>(SELECTOR) ?? []) elements.add(element);
  return elements;
}
