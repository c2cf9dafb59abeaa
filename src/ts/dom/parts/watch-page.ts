// Changes that reach a scroller from outside it: the text direction, fonts, the focus, and being
// moved. All scrollers share one observer, since the browser checks each one at every change.
import { isElement, listAncestors } from "../nodes.js";

/** What has happened in a tree. */
export interface TreeChange {
  /** The elements that came, went or moved. */
  nodes?: ReadonlySet<Node>;
  /** Whether a text direction or a font has changed. */
  isRestyled?: boolean;
  hasFocusMoved?: boolean;
}

type Listener = (change: TreeChange) => void;
type Tree = Node & { fonts?: FontFaceSet };

const watched = /* @__PURE__ */ new WeakMap<Tree, { listeners: Set<Listener>; stop: () => void }>();

/** Calls `onChange` after each change that may concern an element, until the result is called. */
export function watchPage(
  element: Element,
  onChange: () => void,
  onFocusMove?: () => void,
): () => void {
  function listener({ nodes, isRestyled, hasFocusMoved }: TreeChange): void {
    // A browser resets the scroll positions of all that is moved, and sends no scroll event for that.
    const hasMoved =
      nodes?.size && [element, ...listAncestors(element)].some((node) => nodes.has(node));
    if (isRestyled || hasMoved) onChange();
    else if (hasFocusMoved) onFocusMove?.();
  }

  const trees = new Set([element.ownerDocument, element.getRootNode()]);
  const stops = Array.from(trees, (tree) => watchTree(tree, listener));
  return () => stops.forEach((stop) => stop());
}

/** Reports the changes in a document or a shadow root, until the result is called. */
export function watchTree(tree: Tree, listener: Listener): () => void {
  const listeners = watched.get(tree)?.listeners ?? new Set();
  if (listeners.size === 0) {
    const stop = observe(tree, (change) => listeners.forEach((each) => each(change)));
    watched.set(tree, { listeners, stop });
  }
  listeners.add(listener);

  return () => {
    if (listeners.delete(listener) && listeners.size === 0) watched.get(tree)?.stop();
  };
}

function observe(tree: Tree, report: Listener): () => void {
  const onFocus = (): void => report({ hasFocusMoved: true });
  const onFont = (): void => report({ isRestyled: true });
  function listen(method: "addEventListener" | "removeEventListener"): void {
    tree[method]("focusin", onFocus, true);
    tree[method]("focusout", onFocus, true);
    tree.fonts?.[method]("loadingdone", onFont);
  }

  // An iframe's own observer would end with it, before it could report what was just moved out.
  const observer = new MutationObserver((records) => report(summarise(records)));
  const attributeFilter = ["dir", "aria-activedescendant"];
  observer.observe(tree, { subtree: true, childList: true, attributeFilter });
  listen("addEventListener");

  return () => {
    observer.disconnect();
    listen("removeEventListener");
  };
}

function summarise(records: readonly MutationRecord[]): TreeChange {
  const names = new Set(records.map(({ attributeName }) => attributeName));
  return {
    nodes: new Set(records.flatMap(listElements)),
    isRestyled: names.has("dir"),
    hasFocusMoved: names.has("aria-activedescendant"),
  };
}

/** The elements that a mutation added or removed. */
export function listElements({ addedNodes, removedNodes }: MutationRecord): HTMLElement[] {
  return [...addedNodes, ...removedNodes].filter(isElement);
}
