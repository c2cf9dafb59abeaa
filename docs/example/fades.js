import "fluid-fade/auto";
import { scrollArrows } from "fluid-fade/dom";

scrollArrows(document.querySelector(".tabs"));

const excerpt = document.querySelector(".excerpt");
excerpt.nextElementSibling.addEventListener("click", () => {
  excerpt.style.maxHeight = "none";
  excerpt.focus();
});

// A scroll area library would move its own thumb.
const viewport = document.querySelector(".viewport");
viewport.addEventListener("scroll", () => {
  const share = viewport.scrollTop / (viewport.scrollHeight - viewport.clientHeight);
  document.querySelector(".thumb").style.translate = `0 ${share * 100}%`;
});
