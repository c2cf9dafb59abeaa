import { expect, test } from "vitest";
import { stage } from "../browser/stage.ts";

const cards = (width, count = 8) =>
  `<div style="flex: none; width: ${width}px; scroll-snap-align: start"></div>`.repeat(count);

function helpers() {
  /** Sends a wheel event, and returns how far the row has scrolled and whether it took the event. */
  window.turn = (init, target = "#row > *") => {
    const event = new WheelEvent("wheel", { bubbles: true, cancelable: true, ...init });
    $(target).dispatchEvent(event);
    return [Math.round($("#row").scrollLeft), event.defaultPrevented];
  };
}

export function wheelSuite(page) {
  async function open(style = "", content = cards(300), around = (row) => row) {
    const row = `<div id="row" class="box bare" style="display: flex; width: 300px; ${style}">${content}</div>`;
    await stage(
      page,
      `<main class="bare" style="height: 400px">${around(row)}<div class="tall"></div></main><script>(${helpers})()</script>`,
    );
    await page.evaluate(() => void (window.wheel = scrollWheel($("main > *"))));
  }

  test("a real wheel scrolls the row, and at its end the page", async () => {
    await open("", cards(320, 1));
    // WebKit scrolls on another thread, which learns of a new listener only after a paint.
    await page.evaluate(() => settle());
    await page.wheel("#row", 0, 120);
    const first = await page.evaluate(async () => [
      await until(() => $("#row").scrollLeft, 20),
      $("main").scrollTop,
    ]);
    await page.wheel("#row", 0, 120);
    expect([first, await page.evaluate(() => until(() => $("main").scrollTop > 0))]).toEqual([
      [20, 0],
      true,
    ]);
  });

  test.each([
    ["ltr", "", 1],
    ["rtl", "direction: rtl", -1],
    ["a smooth row", "scroll-behavior: smooth", 1],
  ])("in %s, down is onward, in px, lines and pages", async (_, style, sign) => {
    await open(style);
    const seen = await page.evaluate(() => [
      turn({ deltaY: -50 }),
      turn({ deltaY: 50, deltaX: 3 }),
      turn({ deltaY: 3, deltaMode: WheelEvent.DOM_DELTA_LINE }),
      turn({ deltaY: 1, deltaMode: WheelEvent.DOM_DELTA_PAGE }),
      turn({ deltaY: -46 }),
      turn({ deltaY: 9999 }),
      turn({ deltaY: 50 }),
    ]);
    const taken = [50, 146, 446, 400, 2100].map((px) => [sign * px, true]);
    expect(seen).toEqual([[0, false], ...taken, [sign * 2100, false]]);
  });

  test("on a row that snaps, a notch moves a card, and a trackpad moves by its distance", async () => {
    await open("scroll-snap-type: x mandatory");
    const seen = await page.evaluate(async () => {
      const steps = [];
      for (const deltaY of [100, 100, -100]) {
        steps.push(turn({ deltaY }));
        await rest();
      }
      // 400px in all, which is into the second card from here.
      for (let count = 1; count < 40; count += 1) turn({ deltaY: 10 });
      return [...steps, turn({ deltaY: 10 })];
    });
    expect(seen).toEqual([300, 600, 300, 900].map((px) => [px, true]));
  });

  test("it leaves zoom, a sideways gesture, Shift, and all after destroy()", async () => {
    await open();
    const seen = await page.evaluate(() => {
      const others = [
        { ctrlKey: true },
        { metaKey: true },
        { shiftKey: true },
        { deltaX: 60 },
        { cancelable: false },
      ];
      const steps = others.map((other) => turn({ deltaY: 50, ...other }));
      wheel.destroy();
      return [...steps, turn({ deltaY: 50 })];
    });
    expect(seen).toEqual(Array.from({ length: 6 }, () => [0, false]));
  });

  test.each([
    ["a row that fits", cards(100, 2)],
    [
      "a list in the row",
      `<div class="box bare" style="flex: none"><div class="tall"></div></div>${cards(300)}`,
    ],
  ])("it leaves %s", async (_, content) => {
    await open("", content);
    expect(await page.evaluate(() => turn({ deltaY: 50 }))).toEqual([0, false]);
  });

  test("on a frame, it scrolls the row inside", async () => {
    await open(
      "",
      cards(300),
      (row) => `<div data-fade-scroller="#row"><h2>Title</h2>${row}</div>`,
    );
    expect(await page.evaluate(() => [turn({ deltaY: 50 }, "h2"), turn({ deltaY: 50 })])).toEqual([
      [0, false],
      [50, true],
    ]);
  });
}
