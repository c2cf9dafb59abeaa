// All that the runtime ever changes on an element. What is already right is left alone, since even
// a write that changes nothing wakes the page's observers.
import { EDGES } from "./measure.js";
import type { Distances, ScrollFadeState } from "./measure.js";
import { windowOf } from "./nodes.js";

/** What the stylesheet draws the fades from. */
export interface Marks {
  state: ScrollFadeState;
  /** How far inside the border each fade starts. */
  offsets: Distances;
  /** How deep each fade may be. The stylesheet knows its size, and takes the lesser. */
  limits: Distances;
  /** Whether the element must have no mask at all, for the sake of its focus ring. */
  isUnmasked: boolean;
}

const registered = /* @__PURE__ */ new WeakSet<Document>();

/**
 * Keeps our properties from inheriting, or each write would restyle every child. It also makes an
 * inset read back in px. Unlike `@property`, this reaches shadow roots.
 */
export function registerProperties(document: Document): void {
  if (registered.has(document)) return;
  registered.add(document);

  const length = { syntax: "<length-percentage>", initialValue: "0px" };
  const definitions = EDGES.flatMap((edge) => [
    { name: `--_ff-limit-${edge}` },
    { name: `--fade-offset-${edge}` },
    { name: `--fade-inset-${edge}`, ...length },
  ]);
  for (const definition of definitions) {
    try {
      windowOf(document).CSS.registerProperty({ ...definition, inherits: false });
    } catch {
      // Another copy of the package has done it, or the browser is too old to draw a fade.
    }
  }
}

/** Puts marks on an element, or with null takes them off. It skips what the `last` marks had too. */
export function writeMarks(element: HTMLElement, marks: Marks | null, last?: Marks): void {
  for (const edge of EDGES) {
    const [isFaded, offset, limit] = [
      marks?.state[edge],
      marks?.offsets[edge],
      marks?.limits[edge],
    ];
    if (!last || isFaded !== last.state[edge]) setFlag(element, `data-fade-${edge}`, isFaded);
    if (!last || offset !== last.offsets[edge]) {
      setProperty(element, `--fade-offset-${edge}`, offset ? `${offset}px` : "");
    }
    if (!last || limit !== last.limits[edge]) {
      setProperty(element, `--_ff-limit-${edge}`, Number.isFinite(limit) ? `${limit}px` : "");
    }
  }
  if (marks?.isUnmasked !== last?.isUnmasked || !last) {
    setFlag(element, "data-ff-unmasked", marks?.isUnmasked);
  }
}

/** Tells the stylesheet that the runtime has the element. */
export function markReady(element: HTMLElement): void {
  if (!element.hasAttribute("data-fade-ready")) setFlag(element, "data-fade-ready", true);
}

function setFlag(element: HTMLElement, name: string, isOn: boolean | undefined): void {
  if (!isOn) element.removeAttribute(name);
  else if (element.getAttribute(name) !== "true") element.setAttribute(name, "true");
}

/** Sets an inline style, or with "" removes it and any empty `style` attribute. */
export function setProperty(element: HTMLElement, name: string, value: string): void {
  if (element.style.getPropertyValue(name) === value) return;
  element.style.setProperty(name, value);
  if (!value && !element.getAttribute("style")) element.removeAttribute("style");
}
