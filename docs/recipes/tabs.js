import { scrollArrows, scrollWheel } from "fluid-fade/dom";

const tabs = document.querySelector(".tabs");
scrollArrows(tabs);
scrollWheel(tabs);
// A browser does not scroll sideways to a focused item that is partly in view.
tabs.addEventListener("focusin", ({ target }) => {
  if (target.matches(":focus-visible")) target.scrollIntoView({ block: "nearest" });
});

// The rest only marks the chosen tab.
for (const tab of tabs.children) {
  tab.addEventListener("click", () => {
    tabs.querySelector("[aria-current]").removeAttribute("aria-current");
    tab.setAttribute("aria-current", "true");
  });
}
