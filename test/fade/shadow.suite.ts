// Shadows are black on white here, so a pixel's darkness is the shadow's opacity there.
import cssnano from "cssnano";
import postcss from "postcss";
import { compile as compileSvelte } from "svelte/compiler";
import { expect, test } from "vitest";
import { testIf } from "../browser/harness.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { compile } from "../support/sass.ts";
import { about, profile } from "./growth.suite.ts";
import { styles } from "./styles.ts";

const EDGES = ["top", "right", "bottom", "left"];
const STYLES = `<style>
  body { --fade-shadow-color: #000 }
  .clear { width: 500px; height: 500px }
  .white { width: 500px; height: 500px; background: #fff }
  .viewport { height: 100%; overflow: auto; scrollbar-width: none }
</style>`;
const [CLEAR, WHITE] = ['<div class="clear"></div>', '<div class="white"></div>'];
const MARKED = "data-scroll-fade data-fade-shadow";

const scroller = (id, style = "", content = CLEAR, attributes = MARKED) =>
  `<div id="${id}" class="box bare" ${attributes} style="${style}">${content}</div>`;
const frame = (id, style = "", content = WHITE, attributes = MARKED) =>
  `<div id="${id}" class="box" ${attributes} style="${style}"><div class="viewport">${content}</div></div>`;

/** The px from an edge to where its shadow starts, and to where it ends. */
function spanOf(box, edge) {
  const inks = profile(box, edge, 78);
  return [inks.findIndex((ink) => ink > 0.5), inks.findLastIndex((ink) => ink > 0.004) + 1];
}

const shaded = (box) => EDGES.filter((edge) => profile(box, edge)[0] > 0.5).join(" ");

function scrollAndAttach() {
  for (const box of document.querySelectorAll(".bare, .viewport")) {
    const offset = Number(box.closest("[id]").dataset.offset ?? 170);
    box.scrollTo(offset, offset);
  }
  autoScrollFade();
}

export function shadowSuite(page) {
  async function look(html, css = FADE_CSS) {
    await stage(page, css + STYLES + html);
    await page.evaluate(scrollAndAttach);
    return photograph(page);
  }

  test("it shows at each edge that has more, on the axes asked for, with no mask", async () => {
    const boxes = await look(
      scroller("start", "", CLEAR, `${MARKED} data-offset="0"`) +
        scroller("middle") +
        scroller("x", "", CLEAR, 'data-scroll-fade="x" data-fade-shadow') +
        frame("y", "", WHITE, 'data-scroll-fade="y" data-fade-shadow') +
        scroller("fits", "", ""),
    );
    expect(Object.values(boxes).map(shaded)).toEqual([
      "right bottom",
      "top right bottom left",
      "right left",
      "top bottom",
      "",
    ]);
    const masks = await page.evaluate(() =>
      Array.from(document.querySelectorAll(".box"), (box) => getComputedStyle(box).maskImage),
    );
    expect(new Set(masks)).toEqual(new Set(["none"]));
  });

  test("it is one gradient: under the content on a scroller, and over it on a frame", async () => {
    const { under, hidden, over } = await look(
      scroller("under") + scroller("hidden", "", WHITE) + frame("over"),
    );
    expect(shaded(hidden)).toBe("");
    for (const edge of EDGES) {
      const inks = profile(under, edge);
      expect(spanOf(under, edge)).toEqual([0, about(12)]);
      expect(profile(over, edge)).toEqual(inks.map((ink) => expect.closeTo(ink, 1)));
    }
  });

  test.each([
    ["scroller", scroller],
    ["frame", frame],
  ])("on a %s, it grows, takes sizes, and starts after insets and bars", async (_, box) => {
    const header = '<div style="position: sticky; top: 0; height: 30px; background: #fff"></div>';
    const boxes = await look(
      box("growing", "--fade-size: 40px", CLEAR, `${MARKED} data-offset="8"`) +
        box("sized", "--fade-size: 40px; --fade-size-left: 20px; --fade-size-right: 0px", CLEAR) +
        box("inset", "--fade-inset-top: 20px", CLEAR) +
        box("sticky", "", header + CLEAR),
    );
    expect([
      spanOf(boxes.growing, "top"),
      spanOf(boxes.sized, "top"),
      spanOf(boxes.sized, "left"),
      spanOf(boxes.sized, "right"),
      spanOf(boxes.inset, "top"),
      spanOf(boxes.sticky, "top"),
    ]).toEqual([
      [0, about(8)],
      [0, about(40, 2)],
      [0, about(20)],
      [-1, 0],
      [20, about(32)],
      [30, about(42)],
    ]);
  });

  test("it follows each scroll", async () => {
    const size = "--fade-size: 40px";
    await look(scroller("scroller", size) + frame("frame", size));
    const ends = [];
    for (const top of [8, 20, 0, 170]) {
      await page.evaluate((offset) => {
        for (const box of [$("#scroller"), $(".viewport")]) box.scrollTop = offset;
      }, top);
      ends.push(Object.values(await photograph(page)).map((box) => spanOf(box, "top")[1]));
    }
    expect(ends).toEqual([8, 20, 0, 40].map((px) => [about(px, 2), about(px, 2)]));
  });

  test("by default it is a tint of the text's colour, on a light box and a dark one", async () => {
    const unset = "--fade-shadow-color: initial";
    const { light, dark } = await look(
      scroller("light", unset) + scroller("dark", `${unset}; background: #000; color: #fff`),
    );
    expect([light.at(80, 0), light.at(80, 80)]).toEqual([about(0.075, 0.01), 0]);
    expect([dark.at(80, 0), dark.at(80, 80)]).toEqual([about(0.925, 0.01), 1]);
  });

  test("it follows round corners, and leaves the box's colour, border and shadow", async () => {
    const card = "border-radius: 40px; background: #f00; box-shadow: 0 0 0 6px #00f";
    const bordered = "border: 6px solid #0f0; background: #fff";
    const boxes = await look(
      scroller("scroller", card) + frame("frame", card, CLEAR) + scroller("bordered", bordered),
    );
    for (const box of [boxes.scroller, boxes.frame]) {
      expect([box.rgb(1, 1), box.rgb(80, 80), box.pixel(80, -3)]).toEqual([
        [255, 255, 255],
        [255, 0, 0],
        1,
      ]);
      expect(box.rgb(80, 0)[0]).toBeLessThan(60);
    }
    expect([boxes.bordered.rgb(80, 2), spanOf(boxes.bordered, "top")[0]]).toEqual([[0, 255, 0], 6]);
  });

  test("on a frame, it stops at the scrollbars", async () => {
    const bars = `<style>#it .viewport { scrollbar-width: auto }
      @supports selector(::-webkit-scrollbar-thumb) { ::-webkit-scrollbar { width: 15px; height: 15px } }</style>`;
    const { it } = await look(bars + frame("it"));
    const width = await page.evaluate(() => 160 - $(".viewport").clientWidth);
    expect(it.at(-1 - width, 80)).toBeGreaterThan(0.7);
    // The top shadow, where it would cross the scrollbar.
    if (width > 0) expect(it.at(-2, 0)).toBeLessThan(0.2);
  });

  test("it takes no room and no click, adds no node, and keeps a frame's position", async () => {
    const layouts = ["display: grid", "display: flex; gap: 9px", "position: absolute; top: 300px"];
    const html = layouts.map((style, n) => frame(`f${n}`, style) + scroller(`s${n}`, style));
    await stage(page, FADE_CSS + STYLES + html.join(""));
    const describe = () =>
      page.evaluate(async () => {
        await settle();
        const all = Array.from(document.querySelectorAll("body *"), (each) => [
          JSON.stringify(each.getBoundingClientRect()),
          each.scrollWidth,
          each.scrollHeight,
        ]);
        const { left, bottom } = $("#f0").getBoundingClientRect();
        return [all, document.elementFromPoint(left + 80, bottom - 2).className];
      });
    const before = await describe();
    await page.evaluate(() => void autoScrollFade());
    expect(await describe()).toEqual([before[0], "white"]);
    expect(shaded((await photograph(page)).f0)).toBe("right bottom");
  });

  test("it draws nothing before the script, or after it", async () => {
    await stage(
      page,
      FADE_CSS + STYLES + scroller("a") + frame("b") + scroller("c", "", '<div class="big"></div>'),
    );
    const read = async () => {
      const { a, b, c } = await photograph(page);
      return [shaded(a), shaded(b), c.faded()];
    };
    const before = await read();
    await page.evaluate(() => autoScrollFade()());
    expect([before, await read()]).toEqual([
      ["", "", ""],
      ["", "", ""],
    ]);
  });

  // WebKit eases a change of `background-image`, which the docs list as a limit.
  testIf(page.name !== "webkit")(
    "under transition: all, a scroll starts no transition",
    async () => {
      const slow = "transition: all 100s";
      await stage(page, FADE_CSS + STYLES + scroller("a", slow) + frame("b", slow));
      const started = await page.evaluate(async () => {
        const names = [];
        autoScrollFade();
        await settle();
        addEventListener("transitionrun", ({ propertyName }) => names.push(propertyName));
        for (const top of [3, 8, 200, 0]) {
          for (const box of [$("#a"), $(".viewport")]) box.scrollTop = top;
          await settle(2);
        }
        return names;
      });
      expect(started).toEqual([]);
    },
  );

  const MIXIN = ".box { @include scroll-shadow(y, 30px, #00f); }";
  const css = () => compile(`@use "pkg:fluid-fade/fade" as *; ${MIXIN}`).css;

  test.each([
    ["alone", async () => styles(MIXIN)],
    ["beside fade.css", async () => FADE_CSS + styles(MIXIN)],
    [
      "through cssnano",
      async () =>
        `<style>${(await postcss([cssnano()]).process(css(), { from: undefined })).css}</style>`,
    ],
    [
      "scoped by Svelte",
      async () => {
        const component = `<div class="box"><div></div></div><style>${css()}</style>`;
        const { code } = compileSvelte(component, { css: "external", cssHash: () => "box" }).css;
        return `<style>${code}</style>`;
      },
    ],
  ])("scroll-shadow() takes an axis, a size and a colour, %s", async (_, getStyles) => {
    const unset = "--fade-shadow-color: initial";
    const boxes = await look(
      scroller("scroller", unset, CLEAR, "data-scroll-fade") +
        frame("frame", unset, WHITE, "data-scroll-fade") +
        scroller("overridden", "", CLEAR, "data-scroll-fade"),
      await getStyles(),
    );
    for (const box of [boxes.scroller, boxes.frame]) {
      expect([shaded(box), spanOf(box, "top"), box.rgb(80, 0)[2]]).toEqual([
        "top bottom",
        [0, about(30, 2)],
        about(255, 2),
      ]);
    }
    expect(boxes.overridden.rgb(80, 0)[2]).toBeLessThan(60);
  });

  testIf(page.name === "chromium")("there is none in print", async () => {
    const session = await page.tab.createCDPSession();
    await session.send("Emulation.setEmulatedMedia", { media: "print" });
    try {
      const { a, b } = await look(scroller("a") + frame("b"));
      expect([shaded(a), shaded(b)]).toEqual(["", ""]);
    } finally {
      await session.send("Emulation.setEmulatedMedia", { media: "" });
    }
  });
}
