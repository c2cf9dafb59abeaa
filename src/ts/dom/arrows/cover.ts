// Keeps one box lying exactly over another, with no effect on the page's layout or scrollbars.
import { isPage, listAncestors, styleOf } from "../nodes.js";
import { writeMark } from "../engine/marks.js";

export interface Cover {
  /** Lays the box over the element again. `isOnTop` says that both are in the top layer. */
  update: (isOnTop: boolean) => void;
  stop: () => void;
}

/** Events after which the element may be somewhere else, with no change to its size. */
const MOVES = ["transitionend", "animationend"];

export function createCover(element: HTMLElement, box: HTMLElement): Cover {
  // Unique across copies of the package too.
  const anchor = `--_ff-anchor-${Math.random().toString(36).slice(2)}`;
  let stopNaming: (() => void) | undefined;
  let isAnchored = false;
  let isFixed = false;
  /** The ancestors that hide the element's overflow but would not hide the box's. */
  let clippers: Element[] = [];
  let listening: AbortController | undefined;

  function update(isOnTop: boolean): void {
    const style = styleOf(element);
    const isOutOfFlow = style.position === "absolute" || style.position === "fixed";
    const ancestors = listContainers(element);
    const isSticky = style.position === "sticky";
    const needsClip = isSticky || (!isOutOfFlow && escapesClipping(ancestors));
    clippers = needsClip ? ancestors.filter(clips) : [];

    // An absolute box that escapes a scrolling ancestor would give the page a second scrollbar.
    // Over a sticky element, it would scroll away and be brought back before each paint.
    isFixed = isOnTop || style.position === "fixed" || needsClip;
    box.style.position = isFixed ? "fixed" : "absolute";

    // Browsers differ on whether an anchor follows its transform, and its sticky offset.
    isAnchored = !isTransformed(style) && !isSticky && nameAnchor(style);
    if (isAnchored) coverByAnchor(box, anchor);
    follow();
    listen(ancestors, () => update(isOnTop));
  }

  function follow(): void {
    if (!isAnchored) coverByMeasuring(element, box);
    box.style.clipPath = formatClip(element, clippers);
  }

  function nameAnchor(style: CSSStyleDeclaration): boolean {
    if (!CSS.supports("anchor-name", anchor)) return false;
    if (!hasAnchorName(element, anchor)) {
      stopNaming?.();
      stopNaming = addAnchorName(element, style.getPropertyValue("anchor-name"), anchor);
    }
    return true;
  }

  function listen(ancestors: readonly Element[], onMove: () => void): void {
    listening?.abort();
    listening = new AbortController();
    const options = { signal: listening.signal };
    const view = element.ownerDocument.defaultView;

    box.addEventListener("focusin", reveal, options);
    view?.addEventListener("resize", onMove, options);
    for (const type of MOVES) element.addEventListener(type, onMove, options);
    if (isAnchored && clippers.length === 0) return;
    for (const target of [view, ...ancestors]) target?.addEventListener("scroll", follow, options);
  }

  /** A browser cannot scroll to a fixed box, so it is asked to scroll to the element instead. */
  function reveal(): void {
    if (!isFixed || !box.querySelector(":focus-visible")) return;
    element.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  return {
    update,
    stop() {
      listening?.abort();
      stopNaming?.();
      stopNaming = undefined;
    },
  };
}

/** Adds to an element's anchor names, until the result is called. */
function addAnchorName(element: HTMLElement, ownNames: string, anchor: string): () => void {
  const inline = element.style.getPropertyValue("anchor-name");
  writeMark(element, "anchor-name", ownNames === "none" ? anchor : `${ownNames}, ${anchor}`);
  return () => {
    if (hasAnchorName(element, anchor)) writeMark(element, "anchor-name", inline);
  };
}

function hasAnchorName(element: HTMLElement, anchor: string): boolean {
  return element.style.getPropertyValue("anchor-name").includes(anchor);
}

/** The boxes that can move or clip an element. Whatever is around a fixed one does neither. */
function listContainers(element: Element): Element[] {
  const { documentElement } = element.ownerDocument;
  const ancestors = listAncestors(element).filter((ancestor) => ancestor !== documentElement);
  const fixed = ancestors.findIndex((ancestor) => styleOf(ancestor).position === "fixed");
  return fixed === -1 ? ancestors : ancestors.slice(0, fixed + 1);
}

/** An absolute box is clipped only by its nearest positioned ancestor, and by those around that. */
function escapesClipping(ancestors: readonly Element[]): boolean {
  const isPositioned = (ancestor: Element): boolean => styleOf(ancestor).position !== "static";
  const first = ancestors.find((ancestor) => isPositioned(ancestor) || clips(ancestor));
  return first !== undefined && !isPositioned(first);
}

function clips(element: Element): boolean {
  return !isPage(element) && styleOf(element).overflow !== "visible";
}

function isTransformed(style: CSSStyleDeclaration): boolean {
  return [style.transform, style.translate, style.scale, style.rotate].some(
    (value) => value !== "none",
  );
}

/** The browser then follows the element wherever it goes, with no script. */
function coverByAnchor(box: HTMLElement, anchor: string): void {
  box.style.setProperty("position-anchor", anchor);
  box.style.inset = "anchor(top) anchor(right) anchor(bottom) anchor(left)";
  box.style.width = box.style.height = "auto";
}

function coverByMeasuring(element: HTMLElement, box: HTMLElement): void {
  // A box of known size at its origin shows where that is, and how much its ancestors scale it.
  box.style.removeProperty("position-anchor");
  box.style.inset = "0 auto auto 0";
  box.style.width = box.style.height = "100px";
  const from = box.getBoundingClientRect();
  const to = element.getBoundingClientRect();

  const x = (length: number): string => `${(length * 100) / from.width || 0}px`;
  const y = (length: number): string => `${(length * 100) / from.height || 0}px`;
  box.style.inset = `${y(to.top - from.top)} auto auto ${x(to.left - from.left)}`;
  box.style.width = x(to.width);
  box.style.height = y(to.height);
}

/** The part of the element that `clippers` leave in view, as a `clip-path`. */
function formatClip(element: HTMLElement, clippers: readonly Element[]): string {
  if (clippers.length === 0) return "";
  const own = element.getBoundingClientRect();
  const hidden = { top: -Infinity, right: -Infinity, bottom: -Infinity, left: -Infinity };
  for (const clipper of clippers) {
    const outer = clipper.getBoundingClientRect();
    const top = outer.top + clipper.clientTop;
    const left = outer.left + clipper.clientLeft;
    hidden.top = Math.max(hidden.top, top - own.top);
    hidden.right = Math.max(hidden.right, own.right - left - clipper.clientWidth);
    hidden.bottom = Math.max(hidden.bottom, own.bottom - top - clipper.clientHeight);
    hidden.left = Math.max(hidden.left, left - own.left);
  }
  return `inset(${hidden.top}px ${hidden.right}px ${hidden.bottom}px ${hidden.left}px)`;
}
