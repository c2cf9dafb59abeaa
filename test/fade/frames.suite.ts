// A frame around a component that we do not own: a header, a scroller and a pager.
import { expect, test } from "vitest";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { about, profile } from "./growth.suite.ts";

const STYLES = `${FADE_CSS}<style>
  .frame { width: 200px; --fade-shadow-color: #000 }
  header { height: 40px }
  nav { height: 30px }
  .rows { height: 130px; overflow: auto; scrollbar-width: none }
  .row { display: flex; width: 500px; height: 50px; background: #fff }
  .row b { position: sticky; left: 0; width: 30px; background: inherit }
  .inked :is(header, nav, .row) { background: #000 }
</style>`;

const ROWS = `<div class="rows">${'<div class="row"><b></b></div>'.repeat(10)}</div>`;
const TABLE = `<header></header>${ROWS}<nav></nav>`;
const NAMED = 'data-fade-scroller=".rows"';
const SHADOW = `${NAMED} data-fade-shadow`;
const EDGES = ["top", "right", "bottom", "left"];

const frame = (id, attributes, content = TABLE, classes = "") =>
  `<div id="${id}" class="frame ${classes}" data-scroll-fade ${attributes}>${content}</div>`;

const shadowStart = (box, edge) => profile(box, edge).findIndex((ink) => ink > 0.5);

export function framesSuite(page) {
  async function look(html) {
    await stage(page, STYLES + html);
    await page.evaluate(() => {
      for (const rows of document.querySelectorAll(".rows")) rows.scrollTo(150, 150);
      autoScrollFade();
    });
    return photograph(page);
  }

  test("shadows and fades lie along the scroller, and its header and pager stay clean", async () => {
    const { shadow, fade } = await look(
      frame("shadow", SHADOW) + frame("fade", NAMED, TABLE, "inked"),
    );
    const fadeStart = (edge) => profile(fade, edge).findIndex((ink) => ink < 0.5);
    expect(EDGES.map((edge) => shadowStart(shadow, edge))).toEqual([40, 0, 30, 30]);
    expect(EDGES.map(fadeStart)).toEqual([40, 0, 30, 30]);

    const spots = [0, 32, -1].flatMap((x) => [0, 39, -30, -1].map((y) => [x, y]));
    expect(spots.filter((spot) => shadow.at(...spot) > 0 || fade.at(...spot) < 1)).toEqual([]);
  });

  test("the author's insets win, and count from the frame's edge", async () => {
    const inset = (px) => frame(`of${px}`, `${SHADOW} style="--fade-inset-top: ${px}px"`);
    const boxes = await look([0, 40, 60].map(inset).join(""));
    expect(Object.values(boxes).map((box) => shadowStart(box, "top"))).toEqual([0, 40, 60]);
  });

  test.each(["the attribute", "the option"])(
    "%s waits for its scroller, and for the next one",
    async (kind) => {
      // The option wins over an attribute that names something else.
      await stage(
        page,
        STYLES + frame("it", kind === "the option" ? 'data-fade-scroller="nav"' : NAMED, ""),
      );
      const seen = await page.evaluate(
        async (isOption, table) => {
          const it = $("#it");
          if (isOption) scrollFade(it, { scroller: ".rows" });
          else autoScrollFade();
          await settle();
          const steps = [edges(it)];
          for (let count = 0; count < 2; count += 1) {
            it.innerHTML = table;
            steps.push(await edgesBecome(it, "right bottom"));
            $(".rows").scrollTo(999, 999);
            steps.push(await edgesBecome(it, "top left"));
          }
          $(".rows").remove();
          return [...steps, await edgesBecome(it, ""), ...problems];
        },
        kind === "the option",
        TABLE,
      );
      expect(seen).toEqual(["", "right bottom", "top left", "right bottom", "top left", ""]);
    },
  );

  test("a selector with bad syntax is reported once, and stops no other scroller", async () => {
    await look(frame("bad", 'data-fade-scroller="a["') + frame("good", NAMED));
    const seen = await page.evaluate(async () => {
      $("#bad").append("a change");
      await settle();
      const steps = [edges($("#bad")), edges($("#good"))];
      $("#bad").dataset.fadeScroller = ".rows";
      return [...steps, await edgesBecome($("#bad"), "top right bottom left"), ...problems];
    });
    expect(seen).toEqual([
      "",
      "top right bottom left",
      "top right bottom left",
      expect.stringContaining(
        'autoScrollFade: data-fade-scroller must be a valid selector, but got "a[".',
      ),
    ]);
  });

  test("what hangs 1px out of a frame gives it no scrollbar, and takes no shadow", async () => {
    const hanging = `<div style="position: relative; width: 200px">${ROWS}<i style="position: absolute; inset: 0 0 -1px auto; width: 1px"></i></div>`;
    const boxes = await look(
      frame("found", "data-fade-shadow", hanging) + frame("named", SHADOW, hanging),
    );
    for (const box of Object.values(boxes)) {
      expect([box.height, ...EDGES.map((edge) => shadowStart(box, edge))]).toEqual([
        130, 0, 0, 0, 30,
      ]);
    }
    expect(await page.evaluate(() => [$("#found").clientWidth, $("#named").clientWidth])).toEqual([
      200, 200,
    ]);
  });

  test("a frame that is too small for its content still scrolls", async () => {
    await look(frame("it", `${SHADOW} style="height: 100px"`));
    expect(await page.evaluate(() => getComputedStyle($("#it")).overflowY)).toBe("auto");
  });

  test("a frame shrinks in a flex row, and clips to its round corners", async () => {
    const it = frame("it", `${NAMED} style="width: auto; border-radius: 30px"`, TABLE, "inked");
    const boxes = await look(`<div style="display: flex; width: 200px">${it}</div>`);
    expect([boxes.it.width, boxes.it.at(2, 2), boxes.it.at(30, 2)]).toEqual([200, 0, 1]);
  });

  test.each([
    ["a shadow", "data-fade-shadow", "3px solid #000"],
    ["a fade", "", "3px solid #000"],
    ["a shadow", "data-fade-shadow", "revert"],
  ])("with %s (%s), Tab shows the scroller's whole ring of %s", async (_, shadow, outline) => {
    const rows = ROWS.replace(">", ' tabindex="0">');
    const it = frame(
      "it",
      `${shadow} style="--fade-shadow-color: #0000; border-radius: 8px"`,
      rows,
    );
    await look(`<style>.rows:focus-visible { outline: ${outline} }</style>${it}<input>`);
    async function countSides() {
      const { pixel, width, height } = (await photograph(page)).it;
      const sides = [
        (px) => pixel(100, px),
        (px) => pixel(px, 60),
        (px) => pixel(100, height - 1 - px),
        (px) => pixel(width - 1 - px, 60),
      ];
      return sides.filter((side) => [1, 2, 3, 4, 5, 6].some((px) => side(-px) > 0.2)).length;
    }
    const seen = [await countSides()];
    for (let count = 0; count < 2; count += 1) {
      await page.press("Tab");
      seen.push(await countSides());
    }
    expect(seen).toEqual([0, 4, 0]);
  });

  test("arrows stand along the scroller, and step by what shows beside a pinned column", async () => {
    await look(frame("it", SHADOW));
    const seen = await page.evaluate(async () => {
      scrollArrows($("#it"), { step: 1 });
      const top =
        $("[data-edge=top]").getBoundingClientRect().top - $("#it").getBoundingClientRect().top;
      $(".rows").scrollLeft = 10;
      $("[data-edge=right]").click();
      return [top, await until(() => $(".rows").scrollLeft, 180)];
    });
    // 4px below the header. Of the 200px, 170px are not under the column.
    expect(seen).toEqual([about(44), 180]);
  });
}
