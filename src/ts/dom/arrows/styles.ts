// Each rule has just enough specificity to beat a reset, so any class name can restyle it.
const STYLES = `
fade-arrows {
  display: grid;
  grid-template: 100% / 100%;
  box-sizing: border-box;
  writing-mode: horizontal-tb;
}
.fade-arrows::backdrop {
  display: none;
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
  fade-arrows {
    display: none;
  }
}`;

const styledRoots = /* @__PURE__ */ new WeakSet<Node>();

/** Whether the buttons can have their styles. Without them they would lie over the content. */
export function canStyleArrows(): boolean {
  return "adoptedStyleSheets" in document && CSS.supports("selector(:modal)");
}

/** Unlike a `<style>`, a constructed sheet passes a strict Content Security Policy. */
export function adoptArrowStyles(element: HTMLElement): void {
  const root: Node & Partial<DocumentOrShadowRoot> = element.getRootNode();
  const view = element.ownerDocument.defaultView;
  if (!view || !root.adoptedStyleSheets || styledRoots.has(root)) return;

  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  styledRoots.add(root);
}
