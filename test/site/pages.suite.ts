import { beforeAll, expect, test } from "vitest";
import { readRecipe } from "../../scripts/demos.js";
import { BASE, findViolations, PAGES, visit } from "./visit.ts";

export function pagesSuite(page) {
  const problems = [];
  beforeAll(() => {
    page.tab.on("pageerror", ({ message }) => problems.push(message));
    page.tab.on("console", (line) => line.type() === "error" && problems.push(line.text()));
    page.tab.on("request", (request) => {
      const url = request.url();
      if (url.startsWith("http") && !url.startsWith(page.origin)) problems.push(url);
    });
  });

  const open = async (path, width = 1280, scheme = "light") => {
    problems.length = 0;
    await page.tab.setViewport({ width, height: 800 });
    await visit(page, path, scheme);
  };

  const cases = [...PAGES, "playground/index"].flatMap((name) => [
    [name, 375, "dark"],
    [name, 1280, "light"],
  ]);
  test.each(cases)("%s is sound at %ipx, in the %s", async (name, width, scheme) => {
    await open(`${name}.html`, width, scheme);
    const seen = await page.evaluate(() => {
      const { scrollWidth, clientWidth } = document.documentElement;
      const blocks = [...document.querySelectorAll(".vp-doc pre")];
      return {
        overflow: scrollWidth - clientWidth,
        background: getComputedStyle(document.body).backgroundColor,
        withoutCopy: blocks.filter((pre) => !pre.parentElement.querySelector("button.copy")).length,
      };
    });
    const background = scheme === "dark" ? "rgb(15, 20, 26)" : "rgb(246, 243, 236)";
    expect(seen).toEqual({ overflow: 0, background, withoutCopy: 0 });
    // Once kit.ts has loaded, it collects the errors.
    const later = await page.evaluate(() => window.problems);
    expect([...(await findViolations(page)), ...problems, ...later]).toEqual([]);
  });

  test("search finds a name, and opens its page", async () => {
    await open("");
    await page.click("#local-search button");
    await page.tab.waitForSelector("#localsearch-input");
    await page.tab.type("#localsearch-input", "scrollWheel");
    await page.tab.waitForSelector('.result[href$="fade-reference.html#scrollwheel"]');
    await page.click('.result[href$="fade-reference.html#scrollwheel"]');
    await page.tab.waitForSelector("#scrollwheel");
    expect([page.tab.url(), problems]).toEqual([
      `${page.origin}${BASE}fade-reference.html#scrollwheel`,
      [],
    ]);
  });

  test("the sidebar, the code and the tables fade, also after a link is followed", async () => {
    await open("");
    await page.click('.vp-doc a[href$="/px-to-viewport.html"]');
    await page.tab.waitForSelector("#landscape");
    expect(await page.evaluate(() => edgesBecome($(".VPSidebar nav"), "bottom"))).toBe("bottom");
    await page.tab.setViewport({ width: 375, height: 800 });
    const seen = await page.evaluate(() =>
      Promise.all(["pre", "table"].map((tag) => edgesBecome($(tag), "right"))),
    );
    expect(seen).toEqual(["right", "right"]);
  });

  test("Copy gives a recipe's whole code", async () => {
    await open("recipes.html");
    await page.evaluate(() => {
      navigator.clipboard.writeText = async (text) => void (window.copied = text);
    });
    await page.click("details summary");
    await page.click("details .active .copy");
    expect(await page.evaluate(() => window.copied)).toBe(readRecipe("table").html.trimEnd());
  });

  test("the playground and the site link to each other", async () => {
    await open("fades.html");
    const follow = (selector) => Promise.all([page.tab.waitForNavigation(), page.click(selector)]);
    await follow('.VPNavBarMenu a[href*="playground"]');
    expect(await page.tab.title()).toBe("fluid-fade playground");
    await follow('nav[aria-label="Site"] a[href$="recipes.html"]');
    expect([await page.tab.title(), problems]).toEqual(["Recipes | fluid-fade", []]);
  });
}
