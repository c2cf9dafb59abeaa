import { expect, test } from "vitest";
import { DEMOS } from "../../scripts/demos.js";
import { testIf } from "../browser/harness.ts";
import { findViolations, visit } from "./visit.ts";

/** These show a fade that nobody scrolls. */
const STILL = ["directions", "label", "read-more"];
const SCROLLING = Object.keys(DEMOS).filter((name) => !STILL.includes(name));

/** Names a demo's `scroller`, and the element that is `marked` with its edges. */
async function findScroller() {
  const root = $(".widget")?.shadowRoot ?? document;
  await until(() => root.querySelector("[data-fade-ready]") !== null);
  window.marked = root.querySelector("[data-fade-ready]");
  const scrolls = (each) =>
    each.scrollHeight > each.clientHeight || each.scrollWidth > each.clientWidth;
  window.scroller = [marked, ...marked.children].find(scrolls);
  const { left, top, width, height } = scroller.getBoundingClientRect();
  const isRow = scroller.scrollHeight <= scroller.clientHeight;
  return { x: left + width / 2, y: Math.max(top, 0) + Math.min(height, innerHeight) / 2, isRow };
}

const readPosition = () => scroller.scrollTop + scroller.scrollLeft;

export function demosSuite(page) {
  test("each demo shows its effect at rest, fits its iframe and follows the dark switch", async () => {
    await visit(page, "recipes.html");
    const seen = await page.evaluate(async () => {
      $(".VPSwitchAppearance").click();
      const results = [];
      for (const iframe of document.querySelectorAll("iframe")) {
        // WebKit holds back the animation frames of an iframe that is out of view.
        iframe.scrollIntoView({ block: "center" });
        const demo = iframe.contentDocument;
        const root = demo.querySelector(".widget")?.shadowRoot ?? demo;
        const html = demo.documentElement;
        const isPage = iframe.src.endsWith("page-header.html");
        const isRight =
          (await until(() => html.style.colorScheme === "dark")) &&
          (await until(
            () => root.querySelector("[data-fade-bottom], [data-fade-right]") !== null,
          )) &&
          (await until(() => isPage || html.scrollHeight <= iframe.clientHeight));
        results.push(isRight || iframe.src);
      }
      return results;
    });
    expect(seen).toEqual(Array(16).fill(true));
  });

  const inChromium = testIf(page.name === "chromium");

  inChromium.each(SCROLLING)("%s scrolls by wheel, touch and keyboard", async (name) => {
    await page.tab.setViewport({ width: 343, height: 260, hasTouch: true });
    await visit(page, `demos/${name}.html`);
    const { x, y, isRow } = await page.evaluate(findScroller);
    async function useWheel() {
      await page.tab.mouse.move(x, y);
      await page.tab.mouse.wheel(isRow ? { deltaX: 120 } : { deltaY: 120 });
    }
    async function useFinger() {
      await page.tab.touchscreen.touchStart(x, y);
      for (let moved = 10; moved <= 80; moved += 10) {
        await page.tab.touchscreen.touchMove(isRow ? x - 2 * moved : x, isRow ? y : y - moved);
      }
      await page.tab.touchscreen.touchEnd();
    }
    async function useKeys() {
      await page.press("Tab");
      const key = name === "tabs" ? "Tab" : isRow ? "ArrowRight" : "ArrowDown";
      for (let press = 0; press < 7; press += 1) await page.press(key);
    }

    for (const scroll of [useKeys, useWheel, useFinger]) {
      await page.evaluate(() =>
        until(() => (scroller.scrollTo(0, 0), edges(marked).match(/top|left/)), null),
      );
      await scroll();
      await page.evaluate(() => until(() => /top|left/.test(edges(marked))));
      expect(await page.evaluate(readPosition), scroll.name).toBeGreaterThan(2);
      await page.evaluate(() => rest());
    }
  });

  inChromium.each(Object.keys(DEMOS))(
    "axe finds nothing in %s, in light and dark",
    async (name) => {
      await visit(page, `demos/${name}.html`);
      for (const scheme of ["light", "dark"]) {
        await page.evaluate(
          (value) => void (document.documentElement.style.colorScheme = value),
          scheme,
        );
        // A demo is a part of a page, and the page around it has the heading and the landmarks.
        const off = ["page-has-heading-one", "landmark-one-main", "region"];
        expect(await findViolations(page, off)).toEqual([]);
      }
    },
  );
}
