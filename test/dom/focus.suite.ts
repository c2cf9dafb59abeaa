import { expect, test } from "vitest";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";

const BUTTON =
  '<button style="flex: none; width: 50px; height: 50px; border: 0; outline: 0; background: #000"></button>';

function attachScrolled() {
  $("#list").scrollTo(100, 100);
  scrollFade($("#list"));
}

export function focusSuite(page) {
  test.each([
    ["bottom", "column", [25, 148]],
    ["right", "row", [148, 25]],
  ])("the %s fade withdraws while it would cover the focused child", async (edge, flow, spot) => {
    // The third child ends 10px from the edge, and the second 60px.
    const look = `tabindex="-1" data-scroll-fade style="display: flex; flex-flow: ${flow}"`;
    await stage(
      page,
      `${FADE_CSS}<div id="list" class="box bare" ${look}>${BUTTON.repeat(20)}</div>`,
    );
    await page.evaluate(() => void scrollFade($("#list")));
    const isFaded = async () => (await photograph(page)).list.at(...spot) < 0.9;

    const seen = [];
    for (let count = 1; count <= 3; count += 1) {
      await page.press("Tab");
      seen.push(await isFaded());
    }
    const state = await page.evaluate(() => [
      edges($("#list")),
      $("#list").scrollLeft + $("#list").scrollTop,
    ]);
    await page.evaluate(() => $("#list").scrollTo(500, 500));
    expect([...seen, await isFaded(), ...state]).toEqual([true, true, false, true, edge, 0]);
  });

  test.each([
    ["--fade-size: 4rem", ""],
    ["--fade-size: 3rem", "bottom"],
    ["--fade-size-bottom: 45%", ""],
    ["--fade-inset-bottom: 40px", ""],
    ["--fade-inset-bottom: 110px", "bottom"],
  ])("with %s, a child 60px from the edge leaves the fade at %j", async (style, expected) => {
    await stage(
      page,
      `${FADE_CSS}<div id="list" class="box bare" tabindex="-1" data-scroll-fade style="${style}">
      <div style="display: flex; margin-top: 50px">${BUTTON}</div><div class="tall"></div></div>`,
    );
    await page.evaluate(() => void scrollFade($("#list")));
    await page.press("Tab");
    const isMasked = await page.evaluate(async () => {
      await settle();
      return getComputedStyle($("#list")).maskImage !== "none";
    });
    expect(isMasked ? "bottom" : "").toBe(expected);
  });

  test("a child that was clicked keeps the fade", async () => {
    const look = 'data-scroll-fade style="display: flex"';
    await stage(
      page,
      `${FADE_CSS}<div id="list" class="box bare" ${look}>${BUTTON.repeat(9)}</div>`,
    );
    await page.evaluate(() => void scrollFade($("#list")));
    await page.click("button:nth-child(3)");
    expect((await photograph(page)).list.at(158, 25)).toBeLessThan(0.1);
  });

  test.each([
    ["the browser's", ""],
    ["a wide", ":focus-visible { outline: 5px solid #f00; outline-offset: 2px }"],
    ["an inner", ":focus-visible { outline: 5px solid #f00; outline-offset: -5px }"],
    ["a shadow's", ":focus-visible { outline: 0; box-shadow: 0 0 0 4px #f00 }"],
  ])("a focused scroller shows %s ring as it does with no fade", async (_, ring) => {
    async function photographRing(attribute) {
      await stage(
        page,
        `${FADE_CSS}<style>${ring}</style><main id="around" style="padding: 10px">
        <div id="list" class="box bare" tabindex="0" ${attribute}><div class="big" style="background: none"></div></div></main>`,
      );
      await page.evaluate(attachScrolled);
      await page.press("Tab");
      const { at } = (await photograph(page)).around;
      return Array.from({ length: 16 }, (unused, px) => [
        at(90, px),
        at(-1 - px, 90),
        at(90, -1 - px),
        at(px, 90),
      ]).flat();
    }
    const [plain, faded] = [await photographRing(""), await photographRing("data-scroll-fade")];
    expect(Math.max(...plain)).toBeGreaterThan(0.3);
    expect(plain.filter((darkness, index) => Math.abs(darkness - faded[index]) > 0.1)).toEqual([]);
  });

  test("a ring outside the scroller leaves the fades, except in WebKit, which would mask it", async () => {
    await stage(
      page,
      `${FADE_CSS}<style>:focus-visible { outline: 2px solid; outline-offset: 2px }</style>
      <div id="list" class="box bare" tabindex="0" data-scroll-fade><div class="big"></div></div>`,
    );
    await page.evaluate(attachScrolled);
    await page.press("Tab");
    const { list } = await photograph(page);
    expect(list.faded()).toBe(page.name === "webkit" ? "" : "top right bottom left");
  });
}
