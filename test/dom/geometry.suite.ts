import { expect, test } from "vitest";
import { stage } from "../browser/stage.ts";

const LIST = '<div id="list" class="box scroller"><div class="big"></div></div>';

const WRITING_MODES = ["horizontal-tb", "vertical-rl", "vertical-lr", "sideways-rl", "sideways-lr"];
const FLEX_FLOWS = ["row", "row-reverse", "column", "column-reverse"].flatMap((direction) =>
  ["nowrap", "wrap-reverse"].map((wrap) => `flex-flow: ${direction} ${wrap}`),
);
const DISPLAYS = [
  "display: block",
  // Left over from another breakpoint, these mean nothing here.
  "display: block; flex-flow: column-reverse wrap-reverse",
  "display: grid; flex-flow: row-reverse",
  "display: inline-flex; flex-flow: row-reverse",
  ...FLEX_FLOWS.map((flow) => `display: flex; ${flow}`),
];
const LAYOUTS = WRITING_MODES.flatMap((mode) =>
  ["ltr", "rtl"].flatMap((direction) =>
    DISPLAYS.map((display) => `writing-mode: ${mode}; direction: ${direction}; ${display}`),
  ),
);

/** Scrolls lists of awkward sizes to their far corners, and returns their edges there. */
export async function edgesAtTheEnd(page, zoom) {
  const lists = Array.from({ length: 24 }, (_, index) => {
    const [size, content] = [100 + index * 0.37, 300 + index * 0.61];
    const flip = index % 2 ? "direction: rtl; display: flex; flex-direction: column-reverse" : "";
    return `<div class="scroller" style="zoom: ${zoom}; width: ${size}px; height: ${size}px; ${flip}">
      <div style="flex: none; width: ${content}px; height: ${content}px"></div></div>`;
  });
  await stage(page, lists.join(""));
  return page.evaluate(() => {
    const seen = Array.from(document.querySelectorAll(".scroller"), (list, index) => {
      const far = index % 2 ? -999 : 999;
      list.scrollTo(far, far);
      scrollFade(list);
      return `${index % 2 ? "flipped" : "plain"}: ${edges(list)}`;
    });
    return [...new Set(seen)];
  });
}
export const AT_THE_END = ["plain: top left", "flipped: right bottom"];

export function geometrySuite(page) {
  test("it is right at once, also for a list that starts scrolled", async () => {
    await stage(page, `${LIST}<div id="fits" class="box scroller"></div>`);
    const seen = await page.evaluate(() => {
      const first = scrollFade($("#list"));
      const atStart = [edges($("#list")), first.state];
      first.destroy();
      $("#list").scrollTo(0, 999);
      scrollFade($("#list"));
      return [...atStart, edges($("#list")), scrollFade($("#fits")).state];
    });
    expect(seen).toEqual([
      "right bottom",
      { top: false, right: true, bottom: true, left: false, scrollable: true },
      "top right",
      { top: false, right: false, bottom: false, left: false, scrollable: false },
    ]);
  });

  test(`it agrees with where the content is, in ${LAYOUTS.length} layouts`, async () => {
    await stage(
      page,
      LAYOUTS.map(
        (layout) => `<div class="box bare" style="${layout}"><div class="big"></div></div>`,
      ).join(""),
    );
    const { wrong, kinds } = await page.evaluate(async () => {
      const lists = [...document.querySelectorAll(".box")];
      function overhangs(list) {
        const [outer, inner] = [list, list.firstChild].map((box) => box.getBoundingClientRect());
        return Object.entries({ top: -1, right: 1, bottom: 1, left: -1 })
          .filter(([edge, sign]) => (inner[edge] - outer[edge]) * sign > 2)
          .map(([edge]) => edge)
          .join(" ");
      }
      const disagreeing = () => lists.filter((list) => edges(list) !== overhangs(list));

      const result = { wrong: [], kinds: [] };
      for (const list of lists) scrollFade(list);
      for (const step of [
        [0, 0],
        [999, 999],
        [-100, -100],
        [-999, 999],
        [0, -999],
      ]) {
        for (const list of lists) list.scrollBy(...step);
        await until(() => disagreeing().length, 0);
        result.wrong.push(...disagreeing().map((list) => `${step}: ${list.style.cssText}`));
        result.kinds.push(new Set(lists.map(overhangs)).size);
      }
      return result;
    });
    expect(wrong).toEqual([]);
    // The layouts start in all four corners.
    expect(kinds[0]).toBe(4);
  });

  test("it follows a change of dir, on the element or far above it", async () => {
    await stage(page, LIST);
    const seen = await page.evaluate(async () => {
      scrollFade($("#list"));
      await settle();
      document.documentElement.dir = "rtl";
      const inherited = await edgesBecome($("#list"), "bottom left");
      $("#list").dir = "ltr";
      return [inherited, await edgesBecome($("#list"), "right bottom")];
    });
    expect(seen).toEqual(["bottom left", "right bottom"]);
  });

  test("it follows a flip that resizes nothing, by the element's style or a stylesheet", async () => {
    await stage(page, LIST);
    const seen = await page.evaluate(async () => {
      const list = $("#list");
      list.style.display = "flex";
      scrollFade(list);
      await settle();
      list.style.flexDirection = "row-reverse";
      const inline = await edgesBecome(list, "bottom left");
      // Nothing announces a new rule, but the next scroll shows what it has done.
      document.styleSheets[0].insertRule("#list { flex-direction: row !important }");
      list.scrollTo(999, 999);
      return [inline, await edgesBecome(list, "top left")];
    });
    expect(seen).toEqual(["bottom left", "top left"]);
  });

  test("it follows a stylesheet's flip when the offset then goes back to 0", async () => {
    await stage(page, LIST);
    const seen = await page.evaluate(async () => {
      const list = $("#list");
      list.style.display = "flex";
      list.scrollLeft = 100;
      scrollFade(list);
      await settle(5);
      const before = edges(list);
      document.styleSheets[0].insertRule("#list { flex-direction: row-reverse }");
      list.scrollLeft = 0;
      return [before, await edgesBecome(list, "bottom left")];
    });
    expect(seen).toEqual(["right bottom left", "bottom left"]);
  });

  test.each(["#list", "section"])(
    "it follows the jump to the top that moving %s causes",
    async (selector) => {
      await stage(page, `<section>${LIST}</section><p>After</p>`);
      const seen = await page.evaluate(async (moved) => {
        $("#list").scrollTop = 999;
        scrollFade($("#list"), { axis: "y" });
        await settle(5);
        const before = edges($("#list"));
        document.body.append($(moved));
        return [before, await edgesBecome($("#list"), "bottom"), $("#list").scrollTop, ...problems];
      }, selector);
      expect(seen).toEqual(["top", "bottom", 0]);
    },
  );

  test("it puts back attributes that a framework removes", async () => {
    await stage(page, LIST);
    const seen = await page.evaluate(async () => {
      scrollFade($("#list"));
      await settle();
      $("#list").removeAttribute("data-fade-bottom");
      return edgesBecome($("#list"), "right bottom");
    });
    expect(seen).toBe("right bottom");
  });

  test.each([0.9, 1.1, 1.25])("nothing is left at the very end at a zoom of %d", async (zoom) => {
    expect(await edgesAtTheEnd(page, zoom)).toEqual(AT_THE_END);
  });

  test("overscroll adds no fade", async () => {
    await stage(page, '<div id="list" class="box scroller"><div class="tall"></div></div>');
    // Only Apple's rubber band reports offsets beyond the range, so they are put on the element.
    const seen = await page.evaluate(() => {
      const list = $("#list");
      const fade = scrollFade(list);
      return [
        [0, -40],
        [0, 380],
        [-30, 0],
        [30, 0],
      ].map(([x, y]) => {
        Object.defineProperty(list, "scrollLeft", { value: x, configurable: true });
        Object.defineProperty(list, "scrollTop", { value: y, configurable: true });
        fade.refresh();
        return edges(list);
      });
    });
    expect(seen).toEqual(["bottom", "top", "bottom", "bottom"]);
  });

  test("axis picks the edges, and an edge needs more than threshold px", async () => {
    await stage(page, LIST);
    const seen = await page.evaluate(() =>
      [
        [2, {}],
        [3, {}],
        [30, { threshold: 30 }],
        [31, { threshold: 30 }],
        [1, { threshold: 0 }],
        [50, { axis: "x" }],
        [50, { axis: "y" }],
      ].map(([offset, options]) => {
        $("#list").scrollTo(0, offset);
        scrollFade($("#list"), options);
        return edges($("#list"));
      }),
    );
    const [without, withTop] = ["right bottom", "top right bottom"];
    expect(seen).toEqual([without, withTop, without, withTop, withTop, "right", "top bottom"]);
  });
}
