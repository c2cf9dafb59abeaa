import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { ROOT } from "../support/paths.ts";

export const BASE = "/some/path/";

export const PAGES = readdirSync(join(ROOT, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => name.replace("README", "index").replace(".md", ""));

/** The built site's files, by the path at which each is served. */
export function readSite() {
  const folder = join(ROOT, "docs/.vitepress/dist");
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => [BASE + relative(folder, path).replaceAll("\\", "/"), readFileSync(path)]);
  return { ...Object.fromEntries(files), [BASE]: readFileSync(join(folder, "index.html")) };
}

const served = new WeakSet();

/** Opens a path in the site, with kit.ts as globals. `scheme` is what the site's switch has stored. */
export async function visit(page, path, scheme = "light") {
  await page.open('<link rel="icon" href="data:,">', served.has(page) ? {} : readSite());
  served.add(page);
  await page.evaluate((name) => localStorage.setItem("vitepress-theme-appearance", name), scheme);
  await page.goto(page.origin + BASE + path);
  await addScript(page, "/test/browser/kit.ts");
  await page.evaluate(async () => {
    await document.fonts.ready;
    // The site starts its fades once it has hydrated.
    await until(() => !$("#app [data-scroll-fade]:not([data-fade-ready])"));
  });
}

export function addScript(page, src) {
  return page.evaluate(
    (url) =>
      new Promise((resolve) => {
        const script = Object.assign(document.createElement("script"), { src: url });
        script.addEventListener("load", () => resolve());
        document.head.append(script);
      }),
    src,
  );
}

/** What axe finds, outside any iframe. `off` names rules to leave out. */
export async function findViolations(page, off = []) {
  await addScript(page, "/node_modules/axe-core/axe.min.js");
  return page.evaluate(async (names) => {
    const rules = Object.fromEntries(names.map((name) => [name, { enabled: false }]));
    const { violations } = await axe.run({ iframes: false, resultTypes: ["violations"], rules });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }, off);
}
