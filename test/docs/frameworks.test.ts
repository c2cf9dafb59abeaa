// test/toolchains builds these projects and opens them in browsers, so the page shows what works.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fluid } from "fluid-fade";
import { expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { readCodeBlocks } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";

const PAGE = "docs/frameworks.md";
// recipes.test.ts compiles the code for these two.
const [settings, ...snippets] = readCodeBlocks(PAGE).filter(
  ({ heading }) => heading !== "Bootstrap" && heading !== "Bulma",
);

/** A file of the project that is named after a heading's last word. */
function readFile(heading, path) {
  const project = heading.split(" ").at(-1).toLowerCase();
  return readFileSync(join(ROOT, "test/toolchains", project, path), "utf8");
}

test.each(snippets)("$heading: $before", ({ heading, before, language, code }) => {
  const [, path] = /`([^`]+)`:$/.exec(before);
  const file = readFile(heading, path);
  if (language !== "diff") expect(code).toBe(file);
  else expect(file).toContain(code.replaceAll(/^-.*\n/gm, "").replaceAll(/^[+ ]/gm, ""));
});

test.each(["Vite", "Next", "Nuxt", "SvelteKit", "Astro", "Angular"])(
  "%s has the settings where the page says",
  (heading) => {
    const text = readFileSync(join(ROOT, PAGE), "utf8");
    const [, path] = new RegExp(`## ${heading}\n\nSave the settings as \`(.+?)\``).exec(text);
    expect(readFile(heading, path)).toBe(settings.code);
  },
);

inBrowsers(
  (page) => {
    async function measureOnPhone(head) {
      await page.tab.setViewport({ width: 375, height: 667, isMobile: true });
      await page.open(`${head}<h1 style="font-size: ${fluid(32, 64, 400, 1200)}">Hello</h1>`);
      return page.evaluate(() =>
        parseFloat(getComputedStyle(document.querySelector("h1")).fontSize),
      );
    }

    test("a phone lays a page out at 980px unless it has a viewport tag", async () => {
      expect(await measureOnPhone("")).toBeCloseTo(55.2);
    });

    test.each([
      ["Plain HTML", "index.html"],
      ["Vite", "index.html"],
      ["Astro", "src/pages/index.astro"],
    ])("%s has that tag", async (heading, path) => {
      expect(await measureOnPhone(readFile(heading, path).match(/<meta.*/))).toBe(32);
    });
  },
  { browsers: ["chromium"] },
);
