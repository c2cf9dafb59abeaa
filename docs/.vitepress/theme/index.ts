import { inBrowser, onContentUpdated, withBase } from "vitepress";
import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { onMounted } from "vue";
import { holdsState } from "../../playground/src/state.js";
import { GrowingHeading } from "./growing-heading.js";
import "./index.scss";

/** A playground link keeps its state in the hash, and may point at the site's root. */
function forwardToPlayground(): void {
  const { hash } = location;
  if (holdsState(hash)) location.replace(withBase("/playground/index.html") + hash);
}

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component("GrowingHeading", GrowingHeading);
    if (!inBrowser) return;
    forwardToPlayground();
    addEventListener("hashchange", forwardToPlayground);
  },
  setup() {
    // Before hydration, the script's attributes would not match the server's HTML.
    onMounted(() => import("fluid-fade/auto"));
    onContentUpdated(() => {
      document.querySelector(".VPSidebar > nav")?.setAttribute("data-scroll-fade", "y");
    });
  },
} satisfies Theme;
