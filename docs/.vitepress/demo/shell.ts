// Runs in each demo's page, beside the recipe. None of it is part of the recipe.

/** Scrolls the demo a little, so that its effect shows before anyone touches it. */
function pose(): void {
  const { scroller = "", distance = 0 } = document.body.dataset;
  const root = document.querySelector("main > *")?.shadowRoot ?? document;
  if (scroller) root.querySelector(scroller)?.scrollTo(Number(distance), Number(distance));
}

/** Gives the demo the colour scheme of the site around it, and gives its iframe the demo's height. */
function followSite(iframe: Element): void {
  const site = iframe.ownerDocument.documentElement;
  const copyScheme = (): void => {
    document.documentElement.style.colorScheme = site.matches(".dark") ? "dark" : "light";
  };
  copyScheme();
  new MutationObserver(copyScheme).observe(site, { attributeFilter: ["class"] });

  const main = document.querySelector("main");
  if (!main) return;
  // A scrollbar would narrow the demo and so change its height, which can keep the scrollbar there.
  document.documentElement.style.overflow = "hidden";
  new ResizeObserver(() => {
    iframe.setAttribute("height", `${Math.ceil(main.getBoundingClientRect().height)}`);
  }).observe(main);
}

if (frameElement) followSite(frameElement);
addEventListener("load", pose);
