import type { Scrollbars } from "./measure.js";

/**
 * Sets the `data-fade-*` attributes that are true, and tells the stylesheet where the scrollbars
 * are. Whatever is not given is removed, and whatever is already right is left alone.
 */
export function write(
  element: HTMLElement,
  flags: Record<string, boolean>,
  scrollbars: Scrollbars,
): void {
  for (const name of ["top", "right", "bottom", "left", "ready"]) {
    // Sizes come rounded to whole px, so 2px or less is only what the rounding left over.
    const size = (scrollbars[name] ?? 0) > 2 ? scrollbars[name] + "px" : "";

    if (!flags[name]) {
      element.removeAttribute(`data-fade-${name}`);
    } else if (!element.getAttribute(`data-fade-${name}`)) {
      element.setAttribute(`data-fade-${name}`, "true");
    }
    // Even a write that changes nothing makes the browser visit every observer of the document.
    if (element.style.getPropertyValue(`--fade-offset-${name}`) !== size) {
      element.style.setProperty(`--fade-offset-${name}`, size);
    }
  }
  if (!element.getAttribute("style")) element.removeAttribute("style");
}
