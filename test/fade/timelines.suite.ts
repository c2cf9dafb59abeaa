import { expect, test } from "vitest";
import { testIf } from "../browser/harness.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { about, depthOf } from "./growth.suite.ts";
import { styles } from "./styles.ts";

const SOURCES = {
  "fade.css": FADE_CSS,
  "the mixin": styles(`
    [data-scroll-fade=""] { @include scroll-fade($css-only: true); }
    [data-scroll-fade="x"] { @include scroll-fade(x, $css-only: true); }
    [data-scroll-fade="y"] { @include scroll-fade(y, $css-only: true); }
  `),
};

const scroller = (id, axis = "", rest = "") =>
  `<div id="${id}" class="box bare" data-scroll-fade="${axis}" ${rest}><div class="big"></div></div>`;

export function timelinesSuite(page) {
  /** Firefox has no scroll timelines, and must show no fade at all. */
  const unlessFirefox = (edges) => (page.name === "firefox" ? "" : edges);

  test.each(Object.keys(SOURCES))("%s fades the edges that have more", async (source) => {
    const cases = {
      start: ["", "", [0, 0], "right bottom"],
      middle: ["", "", [100, 100], "top right bottom left"],
      end: ["", "", [999, 999], "top left"],
      x: ["x", "", [100, 100], "right left"],
      y: ["y", "", [100, 100], "top bottom"],
      rtlStart: ["", 'dir="rtl"', [0, 0], "bottom left"],
      rtlEnd: ["x", 'dir="rtl"', [-999, 0], "right"],
    };
    const entries = Object.entries(cases);
    await stage(
      page,
      SOURCES[source] + entries.map(([id, [axis, rest]]) => scroller(id, axis, rest)).join(""),
    );
    await page.evaluate((all) => {
      for (const [id, [, , offsets]] of all) $(`#${id}`).scrollTo(...offsets);
    }, entries);

    const boxes = await photograph(page);
    for (const [id, [, , , edges]] of entries)
      expect(boxes[id].faded(), id).toBe(unlessFirefox(edges));
  });

  testIf(page.name !== "firefox")("a short range gives a fade about as deep", async () => {
    const size = 'style="--fade-size: 60px"';
    await stage(page, FADE_CSS + scroller("start", "y", size) + scroller("end", "y", size));
    await page.evaluate(() => {
      // The range is 190 - 160 = 30px, half of the size.
      for (const content of document.querySelectorAll(".big")) content.style.height = "190px";
      $("#end").scrollTo(0, 30);
    });
    const { start, end } = await photograph(page);
    expect([start.faded(), end.faded()]).toEqual(["bottom", "top"]);
    // 30 ÷ (1 − (30 ÷ 96)²) is 33.
    expect([depthOf(start, "bottom"), depthOf(end, "top")]).toEqual([about(33), about(33)]);
  });

  testIf(page.name !== "firefox")(
    "a size in percent is whole mid-way, and 0 at the end",
    async () => {
      const size = 'style="--fade-size: 25%"';
      await stage(page, FADE_CSS + scroller("middle", "y", size) + scroller("end", "y", size));
      await page.evaluate(() => {
        $("#middle").scrollTo(0, 170);
        $("#end").scrollTo(0, 340);
      });
      const { middle, end } = await photograph(page);
      // A quarter of the 160px box is 40px.
      for (const half of [middle.at(80, 20), middle.at(80, -21)]) expect(half).toBeCloseTo(0.52, 1);
      expect(end.faded()).toBe("top");
    },
  );

  test("it clears when content shrinks to fit after scrolling, on either axis", async () => {
    await stage(page, FADE_CSS + scroller("both") + scroller("one"));
    const mask = await page.evaluate(async () => {
      for (const box of [$("#both"), $("#one")]) box.scrollTo(999, 999);
      await settle();
      $("#both .big").style.cssText = "width: 160px; height: 160px";
      $("#one .big").style.cssText = "height: 160px";
      return until(() => getComputedStyle($("#both")).maskImage, "none");
    });
    const { both, one } = await photograph(page);
    expect([mask, both.faded(), one.faded()]).toEqual(["none", "", unlessFirefox("left")]);
  });

  test("it yields to the runtime, and returns after it", async () => {
    await stage(page, FADE_CSS + scroller("list"));
    await page.evaluate(() => void (window.fade = scrollFade($("#list"), { threshold: 999 })));
    expect((await photograph(page)).list.faded()).toBe("");
    await page.evaluate(() => fade.destroy());
    expect((await photograph(page)).list.faded()).toBe(unlessFirefox("right bottom"));
  });
}
