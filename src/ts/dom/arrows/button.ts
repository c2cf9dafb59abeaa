import type { Edge } from "../edges.js";

/** Text or a DOM node that points right, and is turned to face each edge, or a function of the edge. */
export type ArrowIcon = string | Node | ((edge: Edge) => string | Node);

/** In tab order. `x` and `y` point out through the edge. */
export const ARROWS = [
  { edge: "top", label: "Scroll up", x: 0, y: -1 },
  { edge: "left", label: "Scroll left", x: -1, y: 0 },
  { edge: "right", label: "Scroll right", x: 1, y: 0 },
  { edge: "bottom", label: "Scroll down", x: 0, y: 1 },
] as const;

export type Arrow = (typeof ARROWS)[number];

/** How the buttons look, once checked. */
export interface ArrowLook {
  position: "start" | "center" | "end";
  icon: ArrowIcon | null | undefined;
  labels: Partial<Record<Edge, string>>;
}

export function createButton(document: Document, { edge }: Arrow): HTMLButtonElement {
  const button = document.createElement("button");
  button.type = "button";
  button.className = "fade-arrow";
  button.dataset.edge = edge;
  return button;
}

/** Gives a button its label, place and icon. It may have the focus, so it is changed in place. */
export function dressButton(button: HTMLButtonElement, arrow: Arrow, look: ArrowLook): void {
  const { edge, label, x, y } = arrow;
  const { position, icon, labels } = look;
  button.setAttribute("aria-label", labels[edge] ?? label);
  button.style.placeSelf = x ? `${position} ${edge}` : `${y < 0 ? "start" : "end"} ${position}`;

  const picture = button.ownerDocument.createElement("span");
  picture.setAttribute("aria-hidden", "true");
  if (typeof icon === "function") {
    picture.append(icon(edge));
  } else {
    if (icon) picture.append(typeof icon === "string" ? icon : icon.cloneNode(true));
    picture.style.rotate = `${Math.atan2(y, x)}rad`;
  }
  // Replacing an icon between a press and its release would cancel the click.
  if (!button.firstChild?.isEqualNode(picture)) button.replaceChildren(picture);
}
