// A mask covers all of an element's children, so the arrows live in a layer beside it.

// Each rule has just enough specificity to beat a reset, so any class name can restyle it.
const STYLES = `
div:where(.fade-arrows) {
  display: grid;
  grid-template: 100% / 100%;
  box-sizing: border-box;
  writing-mode: horizontal-tb;
  pointer-events: none;
}
button:where(.fade-arrow) {
  display: grid;
  grid-area: 1 / 1;
  place-content: center;
  width: 2rem;
  height: 2rem;
  margin: 0.25rem;
  padding: 0;
  border: 1px solid GrayText;
  border-radius: 50%;
  background: Canvas;
  color: CanvasText;
  cursor: pointer;
  pointer-events: auto;
}
span:where(.fade-arrow > *) {
  display: grid;
}
span:where(.fade-arrow > :empty) {
  box-sizing: border-box;
  width: 0.55rem;
  height: 0.55rem;
  border: solid;
  border-width: 2px 2px 0 0;
  transform: translateX(-20%) rotate(45deg);
}
@media print {
  div:where(.fade-arrows) {
    display: none;
  }
}`;

const styledRoots = /* @__PURE__ */ new WeakSet<Node>();
let anchorCount = 0;

/** A box that lies over an element and takes no room. */
export interface ArrowLayer {
  node: HTMLElement;
  /** Lays the box over the element again, after either may have moved. */
  place: () => void;
  remove: () => void;
}

/** Makes the layer for an element. It joins the page at the first `place`. */
export function createArrowLayer(element: HTMLElement): ArrowLayer {
  const node = element.ownerDocument.createElement("div");
  node.className = "fade-arrows";
  node.style.margin = "0";

  const anchor = `--fade-arrows-${(anchorCount += 1)}`;
  const ownAnchor = element.style.getPropertyValue("anchor-name");

  function place(): void {
    const { position, zIndex } = getComputedStyle(element);
    if (node.parentNode !== element.parentNode) insertBeside(element, node, position);
    adoptStyles(element);

    node.style.position = position === "fixed" ? "fixed" : "absolute";
    node.style.zIndex = `${(Number(zIndex) || 0) + 1}`;
    node.style.padding = ["top", "right", "bottom", "left"]
      .map((edge) => element.style.getPropertyValue(`--fade-offset-${edge}`) || 0)
      .join(" ");

    if (CSS.supports("anchor-name", anchor)) coverByAnchor(element, node, anchor);
    else coverByMeasuring(element, node);
  }

  function remove(): void {
    node.remove();
    element.style.setProperty("anchor-name", ownAnchor);
    if (!element.getAttribute("style")) element.removeAttribute("style");
  }

  return { node, place, remove };
}

/** Keeps a last child last where it can, since layouts often space their children by that. */
function insertBeside(element: HTMLElement, node: HTMLElement, position: string): void {
  const isLast = element.previousElementSibling && !element.nextElementSibling;
  // An anchor that is out of the flow has to come first.
  const isInFlow = position !== "absolute" && position !== "fixed";
  node.remove();
  if (isLast && isInFlow) element.before(node);
  else element.after(node);
}

/** Unlike a `<style>`, a constructed sheet passes a strict Content Security Policy. */
function adoptStyles(element: HTMLElement): void {
  const root: Node & Partial<DocumentOrShadowRoot> = element.getRootNode();
  const view = element.ownerDocument.defaultView;
  if (!view || !root.adoptedStyleSheets || styledRoots.has(root)) return;

  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  styledRoots.add(root);
}

/** The browser then follows the element wherever it goes, with no script. */
function coverByAnchor(element: HTMLElement, node: HTMLElement, anchor: string): void {
  const names = getComputedStyle(element).getPropertyValue("anchor-name").split(", ");
  if (!names.includes(anchor)) {
    const others = names.filter((name) => name.startsWith("--"));
    element.style.setProperty("anchor-name", [...others, anchor].join(", "));
  }
  node.style.setProperty("position-anchor", anchor);
  node.style.inset = "anchor(top) anchor(right) anchor(bottom) anchor(left)";
}

function coverByMeasuring(element: HTMLElement, node: HTMLElement): void {
  node.style.inset = "0 auto auto 0";
  const from = node.getBoundingClientRect();
  const to = element.getBoundingClientRect();
  node.style.inset = `${to.top - from.top}px auto auto ${to.left - from.left}px`;
  node.style.width = `${to.width}px`;
  node.style.height = `${to.height}px`;
}
