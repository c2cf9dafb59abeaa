import "fluid-fade/auto";
import { autoScrollFade, scrollArrows, scrollEdges, scrollWheel } from "fluid-fade/dom";

for (const code of document.querySelectorAll("pre > code")) {
  code.dataset.scrollFade = "x";
  code.tabIndex = 0;
}

const tabs = document.querySelector(".tabs");
scrollArrows(tabs);
scrollWheel(tabs);
// A browser does not scroll sideways to a focused item that is partly in view.
tabs.addEventListener("focusin", ({ target }) => {
  if (target.matches(":focus-visible")) target.scrollIntoView({ block: "nearest" });
});

const excerpt = document.querySelector(".excerpt");
excerpt.nextElementSibling.addEventListener("click", () => {
  excerpt.style.maxHeight = "none";
  excerpt.focus();
});

scrollEdges(document.documentElement, { axis: "y" });

autoScrollFade(document.querySelector(".widget").shadowRoot);

// The rest is what a command palette's library would do, and a scroll area's.

const field = document.querySelector(".palette input");
field.addEventListener("keydown", (event) => {
  const last = document.querySelector('#commands [aria-selected="true"]');
  const option = {
    ArrowDown: last ? last.nextElementSibling : document.querySelector("#commands > *"),
    ArrowUp: last?.previousElementSibling,
  }[event.key];
  if (!option) return;
  event.preventDefault();
  last?.removeAttribute("aria-selected");
  option.setAttribute("aria-selected", "true");
  field.setAttribute("aria-activedescendant", option.id);
  option.scrollIntoView({ block: "nearest" });
});

// The thumb is half as tall as its track, so it moves by its own height.
const viewport = document.querySelector(".viewport");
const thumb = document.querySelector(".thumb");
const measureRange = () => viewport.scrollHeight - viewport.clientHeight;
let grip;
viewport.addEventListener("scroll", () => {
  thumb.style.translate = `0 ${(viewport.scrollTop / measureRange()) * 100}%`;
});
thumb.addEventListener("pointerdown", (event) => {
  event.preventDefault();
  thumb.setPointerCapture(event.pointerId);
  grip = { y: event.clientY, top: viewport.scrollTop };
});
thumb.addEventListener("pointermove", ({ pointerId, clientY }) => {
  if (!thumb.hasPointerCapture(pointerId)) return;
  viewport.scrollTop = grip.top + ((clientY - grip.y) / thumb.offsetHeight) * measureRange();
});
