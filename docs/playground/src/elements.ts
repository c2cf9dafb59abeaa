/** The element that a selector finds, which index.html must have. */
export function find<Kind extends Element>(
  selector: string,
  kind: new () => Kind,
  parent: ParentNode = document,
): Kind {
  const element = parent.querySelector(selector);
  if (element instanceof kind) return element;
  throw new TypeError(`index.html has no ${selector}.`);
}

type Attributes = Record<string, string | number>;
type Child = Node | string;

/** A new HTML element. Strings become text, never markup. */
export function html(tag: string, attributes: Attributes = {}, ...children: Child[]): HTMLElement {
  return fill(document.createElement(tag), attributes, children);
}

/** A new SVG element. */
export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Gives an element new children unless its text would be the same, which a screen reader may repeat. */
export function reword(element: Element | null, children: Child[]): void {
  const next = html("span", {}, ...children);
  if (element?.textContent !== next.textContent) element?.replaceChildren(...next.childNodes);
}

/** Puts what stands between backticks in `<code>`. */
export function markCode(text: string): Child[] {
  return text.split("`").map((part, index) => (index % 2 ? html("code", {}, part) : part));
}

function fill<Kind extends Element>(
  element: Kind,
  attributes: Attributes,
  children: Child[],
): Kind {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}
