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
    if (!flags[name]) element.removeAttribute(`data-fade-${name}`);
    else if (!element.getAttribute(`data-fade-${name}`)) {
      element.setAttribute(`data-fade-${name}`, "true");
    }

    // Sizes come rounded to whole px, so 2px or less is only what the rounding left over.
    element.style.setProperty(
      `--fade-scrollbar-${name}`,
      (scrollbars[name] ?? 0) > 2 ? `${scrollbars[name]}px` : "",
    );
  }
  if (!element.getAttribute("style")) element.removeAttribute("style");
}
