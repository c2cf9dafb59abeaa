// A scroll fade grows with the distance that is hidden.
import { expect, test } from "vitest";
import { testIf } from "../browser/harness.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";

const EDGES = ["top", "right", "bottom", "left"];

const scroller = (id, style = "", rest = "") =>
  `<div id="${id}" class="box bare" data-scroll-fade style="${style}" ${rest}><div class="big"></div></div>`;

/** The darkness of each px from an edge to `length` px in, through the middle of the box. */
export function profile({ at, width, height }, edge, length = 80) {
  const [x, y] = [width / 2, height / 2];
  const read = {
    top: (px) => at(x, px),
    right: (px) => at(-1 - px, y),
    bottom: (px) => at(x, -1 - px),
    left: (px) => at(px, y),
  };
  return Array.from({ length }, (_, px) => read[edge](px));
}

/** How deep a fade is. Smoothstep takes away half of the ink, so this is twice what is missing. */
export function depthOf(box, edge, length) {
  return 2 * profile(box, edge, length).reduce((sum, darkness) => sum + 1 - darkness, 0);
}

/** Matches a number of px that is at most `slack` away. */
export const about = (px, slack = 1) =>
  expect.toSatisfy((seen) => Math.abs(seen - px) <= slack, `${px} ± ${slack}`);

/** Scrolls each box whose id is like `top-3` until that many px are hidden past that edge. */
function scrollAsNamed() {
  for (const box of document.querySelectorAll(".box")) {
    const [edge, hidden] = box.id.split("-");
    const range = box.scrollWidth - box.clientWidth;
    const offset = edge === "top" || edge === "left" ? Number(hidden) : range - hidden;
    const [x, y] = edge === "top" || edge === "bottom" ? [range / 2, offset] : [offset, range / 2];
    box.scrollTo(box.dir === "rtl" ? x - range : x, y);
  }
}

export function growthSuite(page) {
  const namesFor = (distances) => EDGES.flatMap((edge) => distances.map((px) => `${edge}-${px}`));

  test.each([
    ["24px", 24],
    ["4rem", 64],
    ["25%", 40],
    ["6px", 6],
  ])("a fade of %s is as deep as what is hidden, up to %ipx", async (size, whole) => {
    const names = namesFor([3, 10, whole + 2]);
    await stage(page, FADE_CSS + names.map((id) => scroller(id, `--fade-size: ${size}`)).join(""));
    await page.evaluate(scrollAsNamed);
    await page.evaluate(() => void autoScrollFade());
    const boxes = await photograph(page);
    for (const name of names) {
      const [edge, hidden] = name.split("-");
      expect(depthOf(boxes[name], edge), name).toEqual(about(Math.min(hidden, whole)));
    }
  });

  test("it grows and shrinks as the list scrolls, and then scrolling writes nothing", async () => {
    await stage(page, FADE_CSS + scroller("list"));
    await page.evaluate(() => {
      $("#list").scrollLeft = 170;
      autoScrollFade();
    });
    const depths = [];
    for (const top of [8, 150, 16, 0]) {
      await page.evaluate((offset) => void ($("#list").scrollTop = offset), top);
      depths.push(depthOf((await photograph(page)).list, "top"));
    }
    expect(depths).toEqual([about(8), about(24), about(16), 0]);

    const writes = await page.evaluate(async () => {
      $("#list").scrollTop = 100;
      await settle();
      let count = 0;
      new MutationObserver(() => (count += 1)).observe($("#list"), { attributes: true });
      for (const top of [120, 170, 240]) {
        $("#list").scrollTop = top;
        await settle(2);
      }
      return count;
    });
    expect(writes).toBe(0);
  });

  testIf(page.name !== "firefox").each([
    ["24px", "ltr"],
    ["70px", "rtl"],
    ["25%", "ltr"],
  ])("with a size of %s in %s, nothing jumps when the runtime takes over", async (size, dir) => {
    const names = namesFor([3, 10, 30, 60]);
    const boxes = names.map((id) => scroller(id, `--fade-size: ${size}`, `dir="${dir}"`));
    await stage(page, `${FADE_CSS}<style>body { gap: 4px }</style>${boxes.join("")}`);
    await page.evaluate(scrollAsNamed);
    const before = await photograph(page);
    await page.evaluate(() => void autoScrollFade());
    const after = await photograph(page);
    for (const name of names) {
      const [edge] = name.split("-");
      expect(depthOf(before[name], edge), name).toBeGreaterThan(2);
      expect(depthOf(after[name], edge), name).toEqual(about(depthOf(before[name], edge)));
    }
  });

  test("two fades share a small box and leave its middle opaque, and one alone is whole", async () => {
    const byHand = (id, style, edges) =>
      scroller(id, style, edges.map((edge) => `data-fade-${edge}`).join(" "));
    await stage(
      page,
      FADE_CSS +
        byHand("low", "height: 24px", ["top", "bottom"]) +
        byHand("narrow", "width: 24px", ["left", "right"]) +
        byHand("inset", "height: 64px; --fade-inset-top: 40px", ["top", "bottom"]) +
        byHand("uneven", "--fade-size-top: 120px", ["top", "bottom"]) +
        byHand("alone", "--fade-size: 100%", ["bottom"]),
    );
    const { low, narrow, inset, uneven, alone } = await photograph(page);
    for (const middle of [low.at(80, 12), narrow.at(12, 80), inset.at(80, 52)]) {
      expect(middle).toBeGreaterThan(0.97);
    }
    expect([low.faded(), narrow.faded()]).toEqual(["top bottom", "right left"]);
    expect([depthOf(uneven, "top", 130), depthOf(alone, "bottom", 160)]).toEqual([
      about(120),
      about(160),
    ]);
  });

  test("under transition: all, it follows the scroll and starts no transition", async () => {
    await stage(page, FADE_CSS + scroller("list", "transition: all 100s; scrollbar-width: auto"));
    const started = await page.evaluate(async () => {
      const names = [];
      // Firefox starts transitions once, as for any mask that arrives. Scrolling must start no more.
      scrollFade($("#list"), { axis: "y" });
      await settle(2);
      addEventListener("transitionrun", ({ propertyName }) => names.push(propertyName));
      for (const top of [3, 8, 200, 999, 0, 12]) {
        $("#list").scrollTop = top;
        await settle(2);
      }
      return names;
    });
    expect([started, depthOf((await photograph(page)).list, "top")]).toEqual([[], about(12)]);
  });

  test.each(["the document", "a shadow root"])(
    "in %s, a scroller inside one that has just begun to fade is whole",
    async (place) => {
      const html = `${FADE_CSS}<div data-scroll-fade style="height: 160px; scrollbar-width: none">
        <div data-scroll-fade style="margin: 24px 0 200px; width: 160px; height: 100px; scrollbar-width: none">
        <div style="height: 500px; background: #000"></div></div></div>`;
      const isShadow = place === "a shadow root";
      const content = isShadow ? `<template shadowrootmode="open">${html}</template>` : html;
      await stage(page, `<div id="host" class="box">${content}</div>`);
      await page.evaluate(() => {
        const root = $("#host").shadowRoot ?? document;
        const [outer, inner] = root.querySelectorAll("[data-scroll-fade]");
        outer.scrollTop = 4;
        inner.scrollTop = 200;
        autoScrollFade(root);
      });
      // The inner one starts 20px down, and its fade is half way 12px later.
      expect((await photograph(page)).host.at(80, 32)).toBeCloseTo(0.54, 1);
    },
  );
}
