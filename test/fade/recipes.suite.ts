// The recipes of docs/recipes, as their demos run them. docs.test.ts holds the manual to them.
import { expect, test } from "vitest";
import { buildDemos } from "../../scripts/demos.js";
import { bundle } from "../browser/bundle.ts";
import { testIf } from "../browser/harness.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { example } from "./docs.suite.ts";
import { about, depthOf } from "./growth.suite.ts";

const FILES = Object.fromEntries(Array.from(buildDemos(), ([name, file]) => [`/${name}`, file]));

/** The least px from an item to one of its scroller's faded `sides`. */
async function measureMargin(selector, ...sides) {
  await settle();
  const scroller = $(selector).closest("[data-scroll-fade]");
  const [item, box] = [$(selector), scroller].map((each) => each.getBoundingClientRect());
  const faded = sides.filter((side) => edges(scroller).includes(side));
  const inward = { top: 1, left: 1, right: -1, bottom: -1 };
  return Math.min(...faded.map((side) => (item[side] - box[side]) * inward[side]));
}

export function recipesSuite(page) {
  /** Opens a recipe's demo, with nothing scrolled. */
  async function load(name, more = "") {
    const head = `<script src="/test/browser/kit.ts"></script>
      <style>:root { color-scheme: only light !important } ${more}</style>`;
    await page.open(head + FILES[`/${name}.html`].replace(/<body.*/, "<body>"), FILES);
  }

  /** The same, and names its scroller `it`. A black one lets the mask be seen. */
  async function open(name, isBlack = true) {
    await load(name, isBlack ? "[data-scroll-fade] { background: #000; color: #000 }" : "");
    await page.evaluate(async () => {
      await document.fonts.ready;
      const scroller = [...document.querySelectorAll("[data-scroll-fade]")].at(-1);
      scroller.id ||= "it";
      await until(() => edges(scroller) !== "");
    });
  }

  async function scroll(distance, expected) {
    $("#it").scrollTo(distance, distance);
    await edgesBecome($("#it"), expected);
  }

  test("Read more opens the excerpt, and goes with the fade", async () => {
    await open("read-more");
    const before = (await photograph(page)).it.faded();
    await page.click("button");
    const display = await page.evaluate(() =>
      until(() => getComputedStyle($("button")).display, "none"),
    );
    expect([before, (await photograph(page)).it.faded(), display]).toEqual(["bottom", "", "none"]);
    expect(await page.evaluate(() => document.activeElement.id)).toBe("it");
  });

  test("only the label that is cut fades, at the end of its text", async () => {
    await open("label");
    await page.evaluate(() => void ($(".label").id = "short"));
    const { short, it } = await photograph(page);
    await page.evaluate(() => {
      document.dir = "rtl";
      $("#it").append("");
      return edgesBecome($("#it"), "left");
    });
    const mirrored = (await photograph(page)).it;
    expect([short.faded(), it.faded(), mirrored.faded()]).toEqual(["", "right", "left"]);
  });

  test("an arrow scrolls the tabs", async () => {
    await open("tabs");
    await page.evaluate(() => until(() => $(".fade-arrow") !== null));
    await page.click('.fade-arrow[data-edge="right"]');
    await page.evaluate(() => until(() => $("#it").scrollLeft > 180));
    const { it } = await photograph(page);
    expect([it.at(1, 1), it.at(190, 1), it.at(-2, 1)].map(Math.round)).toEqual([0, 1, 0]);
  });

  test("tabbing through the tabs leaves each one clear of the fades and the arrows", async () => {
    await open("tabs");
    await page.evaluate(() => $("#it button").focus());
    const margins = [];
    for (let press = 0; press < 9; press += 1) {
      await page.press("Tab");
      margins.push(await page.evaluate(measureMargin, ":focus", "left", "right"));
    }
    expect(Math.min(...margins)).toBeGreaterThanOrEqual(63);
  });

  test("a card of the carousel stops where the fade ends", async () => {
    await open("carousel");
    await page.evaluate(() => $("#it").scrollTo(250, 0));
    expect(await page.evaluate(measureMargin, "#it > :nth-child(3)", "left")).toEqual(about(24));
  });

  test("the selected command is clear of the fades", async () => {
    await open("palette", false);
    await page.click(".palette input");
    const margins = [];
    for (const key of [...Array(7).fill("ArrowDown"), ...Array(4).fill("ArrowUp")]) {
      await page.press(key);
      margins.push(await page.evaluate(measureMargin, "[aria-selected]", "top", "bottom"));
    }
    expect(Math.min(...margins)).toEqual(about(24));
  });

  test("the palette filters as you type, and takes Enter or a click", async () => {
    await open("palette", false);
    const read = () =>
      page.evaluate(async () => {
        await settle();
        const shown = document.querySelectorAll("li:not([hidden])").length;
        return [shown, edges($("#commands")), $("[role=status]").textContent];
      });
    await page.click("#command-2");
    expect(await read()).toEqual([9, "bottom", "You chose “Open a map”."]);
    await page.click("input");
    for (const key of ["s", "h", "ArrowDown", "Enter"]) await page.press(key);
    expect(await read()).toEqual([2, "", "You chose “Share the route”."]);
  });

  test("the chat takes a message, as text", async () => {
    await open("chat", false);
    await page.evaluate(() => void ($("input").value = "<b>Hi</b>"));
    await page.click("input");
    await page.press("Enter");
    const seen = await page.evaluate(async () => [
      await edgesBecome($("#it"), "top"),
      $("#it > :last-child").textContent,
    ]);
    expect(seen).toEqual(["top", "<b>Hi</b>"]);
  });

  test("the table's shadows start after its header and its pinned columns", async () => {
    await open("table");
    const [top, left, right] = await page.evaluate(async () => {
      document.styleSheets[0].insertRule(`#it, #it * { background: #fff !important;
        color: #fff !important; border-color: #fff !important; --fade-shadow-color: #000 }`);
      $(".rows").scrollTo(60, 40);
      await edgesBecome($("#it"), "top right bottom left");
      const box = $("#it").getBoundingClientRect();
      const [first, last] = [$("th"), $("th:last-child")].map((th) => th.getBoundingClientRect());
      return [first.bottom - box.top, first.right - box.left, last.left - box.left];
    });
    const { it } = await photograph(page);
    const solid = [it.at(200, top - 2), it.at(left - 2, 100), it.at(right + 1, 100)];
    const shaded = [it.at(200, top + 1), it.at(left + 1, 100), it.at(right - 2, 100)];
    expect([...solid, ...shaded]).toEqual([0, 0, 0, ...shaded.map(() => about(0.8, 0.2))]);
  });

  test("the table's corner stays above its row headers", async () => {
    await open("table");
    const corner = await page.evaluate(() => {
      $(".rows").scrollTo(60, 50);
      const { left, top, height } = $("th").getBoundingClientRect();
      return [4, height - 4].map((y) => document.elementFromPoint(left + 9, top + y).textContent);
    });
    expect(corner).toEqual(["Harbour", "Harbour"]);
  });

  test("the frosted header blurs the rows, and the fade starts after it", async () => {
    await load(
      "frosted",
      ".sheet p:nth-child(odd) { background: #000 } .sheet p::before { display: none }",
    );
    await page.evaluate(() => void ($(".sheet").id = "it"));
    await page.evaluate(scroll, 50, "top bottom");
    await page.evaluate(() => rest());
    const { it } = await photograph(page);
    // The header is 40px tall, inside a border of 1px. A row's own edge would be a step of 0.4.
    const inks = Array.from({ length: 36 }, (_, y) => it.at(250, y + 3));
    const steps = inks.slice(1).map((ink, y) => Math.abs(ink - inks[y]));
    expect(Math.max(...inks)).toBeGreaterThan(0.1);
    // Firefox's screenshots leave out every backdrop filter.
    if (page.name !== "firefox") expect(Math.max(...steps)).toBeLessThan(0.1);
    expect([it.at(250, 42), it.at(250, 110)]).toEqual([about(0, 0.03), 1]);
  });

  test("the note's text fades to the note's own colour", async () => {
    await load("solid", ".note p { background: #000 }");
    await page.evaluate(async () => {
      $(".note").id = "it";
      await edgesBecome($("#it"), "bottom");
    });
    const { it } = await photograph(page);
    // The shadow loses 44% over its first 16px, so its last px is within 3% of the colour.
    expect([it.rgb(200, 80), it.rgb(200, -1)]).toEqual([
      [0, 0, 0],
      [0xfe, 0xf3, 0xc7].map((level) => about(level, 8)),
    ]);
  });

  test("the page's header has its shadow once the page has scrolled", async () => {
    await load("page-header", "html .masthead { transition: none } body { height: 200vh }");
    const shadows = await page.evaluate(async () => {
      const seen = [];
      for (const [top, expected] of [
        [0, "bottom"],
        [100, "top bottom"],
      ]) {
        scrollTo(0, top);
        await edgesBecome(document.documentElement, expected);
        seen.push(getComputedStyle($(".masthead")).boxShadow);
      }
      return seen;
    });
    expect(shadows).toEqual(["none", expect.stringContaining("0px 4px 6px -2px")]);
  });

  test("the code fades, and its block keeps its colour", async () => {
    await open("code");
    const { it } = await photograph(page);
    const block = [0x18, 0x18, 0x1b].map((level) => about(level));
    expect([it.rgb(100, 4), it.rgb(-1, 14)]).toEqual([[0, 0, 0], block]);
  });

  test("the menu keeps its colour, under a light edge", async () => {
    await open("menu", false);
    const { it } = await photograph(page);
    expect([it.rgb(250, 80), it.rgb(250, 0)]).toEqual([it.rgb(250, 40), [0x1e, 0x29, 0x3b]]);
    // 20% of white over a green of 41 is 84, and the last px has lost up to a seventh of the 43.
    expect(it.rgb(250, -1)[1]).toEqual(about(81, 3.5));
  });

  test("the chat only gets fainter beside the composer, and ends above it", async () => {
    await open("chat");
    const { it } = await photograph(page);
    const inks = [100, 130, 160, 190, 220].map((y) => it.at(2, y));
    expect([inks[0], inks, inks[4] < 0.02]).toEqual([1, inks.toSorted((a, b) => b - a), true]);

    await page.evaluate(scroll, 999, "top");
    const gap = await page.evaluate(
      () =>
        $(".composer").getBoundingClientRect().top -
        $("#it > :last-child").getBoundingClientRect().bottom,
    );
    expect(gap).toBeGreaterThan(0);
  });

  test("the list in a shadow root fades", async () => {
    await load("shadow-root", ".widget::part(list) { border: 0 !important }");
    await page.evaluate(async () => {
      const list = $(".widget").shadowRoot.querySelector("div");
      $(".widget").id = "it";
      list.style.background = "#000";
      await edgesBecome(list, "bottom");
    });
    expect(depthOf((await photograph(page)).it, "bottom")).toEqual(about(48, 2));
  });

  testIf(page.name === "chromium")("the overlay thumb can be dragged", async () => {
    await open("overlay");
    const { x, y } = await (await page.tab.$(".thumb")).boundingBox();
    await page.tab.mouse.move(x + 3, y + 10);
    await page.tab.mouse.down();
    await page.tab.mouse.move(x + 30, y + 40);
    await page.tab.mouse.up();
    await page.evaluate(() => settle());
    expect((await (await page.tab.$(".thumb")).boundingBox()).y).toEqual(about(y + 30));
  });

  test("the header has its shadow once the list has scrolled", async () => {
    await open("header");
    const readShadow = () => page.evaluate(() => getComputedStyle($(".panel header")).boxShadow);
    const before = await readShadow();
    await page.evaluate(scroll, 50, "top bottom");
    expect([before, await readShadow()]).toEqual(["none", expect.stringContaining("4px 6px -2px")]);
  });

  test("the overlay thumb stays solid beside the fade", async () => {
    await open("overlay");
    await page.evaluate(scroll, 60, "top bottom");
    const { it } = await photograph(page);
    expect([it.faded(), it.rgb(-7, 20)]).toEqual(["top bottom", [0x14, 0x95, 0x8f]]);
  });

  test.each([
    ["Base UI", 'import { ScrollArea } from "@base-ui/react/scroll-area"', ""],
    ["Radix", 'import * as ScrollArea from "@radix-ui/react-scroll-area"', ' type="always"'],
  ])("and so does %s's", async (_, imports, props) => {
    const area = example("An overlay scrollbar", "jsx")
      .replace("…", '<div className="tall" />')
      .replace("<ScrollArea.Root", `$& id="area" className="box"${props}`)
      .replace("<ScrollArea.Scrollbar", "$& style={{ width: 10 }}")
      .replace("<ScrollArea.Thumb", '$& style={{ background: "#f00" }}');
    const script = bundle(`${imports}; import "fluid-fade/auto";
      import { createRoot } from "react-dom/client";
      createRoot($("main")).render(${area});`);
    await stage(page, `${FADE_CSS}<main></main><script src="/docs.js"></script>`, {
      "/docs.js": script,
    });
    await page.evaluate(async () => {
      await until(() => $("[data-fade-bottom]") !== null);
      $("[data-fade-bottom]").scrollTop = 30;
      await until(() => $("[data-fade-top]") !== null);
    });
    // The thumb starts about 10px down, well inside the fade.
    const { area: photo } = await photograph(page);
    expect([photo.faded(), photo.rgb(-5, 14)]).toEqual(["top bottom", [255, 0, 0]]);
  });

  test("the keyboard reaches the terms, and scrolls them", async () => {
    await open("keyboard");
    await page.press("Tab");
    await page.press("End");
    expect(await page.evaluate(() => edgesBecome(document.activeElement, "top"))).toBe("top");
  });
}
