import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitepress";
import type { DefaultTheme } from "vitepress";
import { resolveSelf, selfImporter } from "../../scripts/self-importer.js";
import { fadeScrollers, protectCode, showDemos, slugify } from "./markdown.js";

const HERE = import.meta.dirname;

/** The sidebar is the list of pages in README.md, so the repository and the site have one order. */
function readSidebar(): DefaultTheme.SidebarItem[] {
  const groups = readFileSync(join(HERE, "../README.md"), "utf8").split(/^## /m).slice(1);
  return groups.map((group) => ({
    text: group.slice(0, group.indexOf("\n")),
    items: Array.from(group.matchAll(/^- \[(.+?)\]\((.+?)\.md\)/gm), ([, text = "", page]) => {
      return { text, link: `/${page}` };
    }),
  }));
}

/** A path with a slash at each end, however many it was given. */
function readBase(path = ""): string {
  return `/${path}/`.replaceAll(/\/+/g, "/");
}

export default defineConfig({
  title: "fluid-fade",
  description: "Fading edges for what scrolls, and sizes that grow with the screen.",
  base: readBase(process.env.SITE_BASE),
  head: [["link", { rel: "icon", href: "data:," }]],
  rewrites: { "README.md": "index.md" },
  // Front matter would show as a table where the repository is browsed.
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath !== "index.md") return;
    const home = { pageClass: "home", sidebar: false, aside: false, prev: false, next: false };
    Object.assign(frontmatter, home);
  },

  themeConfig: {
    nav: [
      { text: "Get started", link: "/getting-started" },
      { text: "Recipes", link: "/recipes" },
      // The playground is a page of its own, and a target keeps the router away from it.
      { text: "Playground", link: "/playground/index.html", target: "_self" },
    ],
    sidebar: readSidebar(),
    outline: [2, 3],
    search: { provider: "local" },
  },

  markdown: {
    anchor: { slugify },
    // Braces at the end of a line are code here, and never attributes.
    attrs: { disable: true },
    theme: { light: "github-light-high-contrast", dark: "github-dark-default" },
    config: (markdown) => void markdown.use(showDemos).use(protectCode).use(fadeScrollers),
  },

  vite: {
    // scripts/build-site.js puts the playground and the demos here.
    publicDir: join(HERE, "cache/public"),
    plugins: [
      { name: "fluid-fade", enforce: "pre", resolveId: resolveSelf },
      {
        // The dev server looks for VitePress above docs/, to bundle its imports, and warns if it is not there.
        name: "no-prebundling",
        enforce: "post",
        config: ({ optimizeDeps }) => void optimizeDeps?.include?.splice(0),
      },
    ],
    // The pages would otherwise find the second Vue that the package's tests use.
    resolve: { alias: [{ find: /^vue(?=$|\/)/, replacement: join(HERE, "node_modules/vue") }] },
    css: { preprocessorOptions: { scss: { api: "modern", importers: [selfImporter] } } },
  },
});
