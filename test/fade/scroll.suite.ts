import { expect, test } from "vitest";
import { testIf } from "../browser/harness.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { styles } from "./styles.ts";

const STYLES = styles(`
  .fade { @include scroll-fade; }
  .fade-x { @include scroll-fade(x); }
  .fade-y { @include scroll-fade(y); }
  .large { @include scroll-fade($size: 60px, $easing: linear); }
  .hide { @include scroll-fade($scrollbar: hide); }
`);
const ALL = "data-fade-top data-fade-right data-fade-bottom data-fade-left";

const scroller = (id, classes, rest = "") =>
  `<div id="${id}" class="box ${classes}" ${rest}><div class="big"></div></div>`;

/** Attaches the runtime to every box, scrolled so that all four edges have more. */
function attachAll() {
  for (const box of document.querySelectorAll(".box")) {
    box.scrollTo(box.matches(":dir(rtl)") ? -100 : 100, 100);
    scrollFade(box);
  }
}

/** The `mask-image` of a scroller with attributes, and of one that has only the CSS. */
export async function maskImages(page) {
  await stage(
    page,
    FADE_CSS + scroller("a", "", `data-scroll-fade ${ALL}`) + scroller("b", "", "data-scroll-fade"),
  );
  return page.evaluate(async () => {
    await settle();
    return [$("#a"), $("#b")].map((box) => getComputedStyle(box).maskImage.split("(")[0]);
  });
}

export function scrollSuite(page) {
  test("each attribute fades its edge, on the axes asked for", async () => {
    const edges = ["top", "right", "bottom", "left"];
    await stage(
      page,
      STYLES +
        edges.map((edge) => scroller(edge, "bare fade", `data-fade-${edge}="true"`)).join("") +
        scroller("all", "bare fade", ALL) +
        scroller("x", "bare fade-x", ALL) +
        scroller("y", "bare fade-y", ALL) +
        scroller("none", "bare fade"),
    );
    const boxes = await photograph(page);
    for (const edge of edges) expect(boxes[edge].faded()).toBe(edge);
    expect(["all", "x", "y", "none"].map((id) => boxes[id].faded())).toEqual([
      "top right bottom left",
      "right left",
      "top bottom",
      "",
    ]);
    expect(boxes.all.at(80, 12)).toBeCloseTo(0.5, 1);
    expect(boxes.all.at(24, 24)).toBe(1);
  });

  test("content that fits has no mask, with the runtime or without", async () => {
    const fits = '<div class="box fade"></div><div class="box" data-scroll-fade></div>';
    await stage(page, STYLES + FADE_CSS + fits + fits);
    const masks = await page.evaluate(async () => {
      const boxes = [...document.querySelectorAll(".box")];
      for (const box of boxes.slice(2)) scrollFade(box);
      await settle();
      return boxes.map((box) => getComputedStyle(box).maskImage);
    });
    expect(masks).toEqual(["none", "none", "none", "none"]);
  });

  test.each(["ltr", "rtl"])("borders and classic scrollbars stay opaque in %s", async (dir) => {
    const look = `dir="${dir}" style="border: solid #f00; border-width: 3px 5px 7px 9px; scrollbar-color: #00f #00f"`;
    // WebKit's own scrollbar is white, which would look the same faded.
    const blue =
      "<style>::-webkit-scrollbar, ::-webkit-scrollbar-corner { background: #00f }</style>";
    await stage(
      page,
      STYLES +
        blue +
        scroller("faded", "scroller fade", look) +
        scroller("plain", "scroller", look),
    );
    await page.evaluate(attachAll);
    const [width, height] = await page.evaluate(() => [
      $("#plain").clientWidth,
      $("#plain").clientHeight,
    ]);
    const { faded, plain } = await photograph(page);
    const left = dir === "rtl" ? 9 + 160 - width : 9;
    expect(width).toBeLessThan(150);

    const changed = [];
    for (let y = 0; y < 170; y += 1) {
      for (let x = 0; x < 174; x += 1) {
        const isContent = x >= left && x < left + width && y >= 3 && y < 3 + height;
        const difference = Math.abs(faded.at(x, y) - plain.at(x, y));
        if (!isContent && difference > 0.02) changed.push([x, y]);
      }
    }
    expect(changed.slice(0, 5)).toEqual([]);
    // Each fade ends where the content does.
    const ends = [
      [left, 80],
      [left + width - 1, 80],
      [80, 3],
      [80, 2 + height],
    ];
    for (const end of ends) expect(faded.at(...end)).toBeLessThan(0.05);
  });

  test("a rounded border keeps its corners", async () => {
    const look = `${ALL} style="border: 6px solid #f00; border-radius: 40px"`;
    await stage(page, STYLES + scroller("list", "bare fade", look));
    const { list } = await photograph(page);
    // The middle of the border is 37px from the corner's centre: 40 - 37 / √2 is 14.
    for (const corner of [
      [13, 13],
      [-14, 13],
      [13, -14],
      [-14, -14],
    ]) {
      expect(list.rgb(...corner)).toEqual([255, 0, 0]);
    }
    expect(list.faded(7)).toBe("top right bottom left");
  });

  test("$scrollbar: hide takes the scrollbar away", async () => {
    await stage(page, STYLES + scroller("list", "scroller hide"));
    expect(await page.evaluate(() => $("#list").clientWidth)).toBe(160);
  });

  test("an edge may have its own size, and any ancestor the default", async () => {
    await stage(
      page,
      `${STYLES}${FADE_CSS}<main style="display: contents; --fade-default-size: 40px; --fade-size-top: 0px">
      ${scroller("site", "bare fade", ALL)}${scroller("sheet", "bare", `data-scroll-fade ${ALL}`)}
      ${scroller("given", "bare large", ALL)}
      ${scroller("edges", "bare fade", `${ALL} style="--fade-size: 10px; --fade-size-top: 0px; --fade-size-left: 60px"`)}
      </main>`,
    );
    const { site, sheet, given, edges } = await photograph(page);
    const halves = [
      site.at(80, 20),
      sheet.at(80, 20),
      given.at(80, 30),
      edges.at(30, 80),
      edges.at(80, -5),
    ];
    for (const half of halves) expect(Math.abs(half - 0.5)).toBeLessThan(0.1);
    expect(edges.faded()).toBe("right bottom left");
  });

  test.each(["top", "right", "bottom", "left"])(
    "a %s inset stays opaque from end to end",
    async (edge) => {
      const inset = `data-scroll-fade style="--fade-inset-${edge}: 2rem; --fade-size: 20px"`;
      await stage(page, FADE_CSS + scroller("list", "bare", inset));
      await page.evaluate(attachAll);
      const { list } = await photograph(page);
      const at = (depth, along) =>
        ({
          top: list.at(along, depth),
          right: list.at(-1 - depth, along),
          bottom: list.at(along, -1 - depth),
          left: list.at(depth, along),
        })[edge];
      for (const along of [0, 80, 159]) expect([at(0, along), at(31, along)]).toEqual([1, 1]);
      expect(at(32, 80)).toBeLessThan(0.05);
      expect(at(42, 80)).toBeCloseTo(0.53, 1);
      expect(at(52, 80)).toBe(1);
    },
  );

  test("scrollers keep their own sizes and edges, side by side and nested", async () => {
    await stage(
      page,
      `${STYLES}${scroller("small", "bare fade", ALL)}${scroller("large", "bare large", ALL)}
      ${scroller("own", "bare fade", `${ALL} style="--fade-size: 40px"`)}
      <div class="bare large" data-fade-left style="--fade-size: 10px; padding: 20px">
        ${scroller("nested", "bare fade", "data-fade-top")}
      </div>`,
    );
    const { small, large, own, nested } = await photograph(page);
    for (const half of [small.at(80, 12), large.at(80, 30), own.at(80, 20), nested.at(80, 12)]) {
      expect(half).toBeCloseTo(0.5, 1);
    }
    expect(nested.faded()).toBe("top");
  });

  test("masks are on by default, which the tests of the media settings rely on", async () => {
    expect((await maskImages(page))[0]).toBe("linear-gradient");
  });

  testIf(page.name === "chromium")("media settings turn them off", async () => {
    const session = await page.tab.createCDPSession();
    const emulate = (media, features) =>
      session.send("Emulation.setEmulatedMedia", { media, features });
    try {
      await emulate("", [{ name: "forced-colors", value: "active" }]);
      expect(await maskImages(page)).toEqual(["none", "none"]);
      await emulate("print", []);
      expect(await maskImages(page)).toEqual(["none", "none"]);
    } finally {
      await emulate("", []);
    }
  });
}
