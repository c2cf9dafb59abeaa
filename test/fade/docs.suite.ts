import { expect, test } from "vitest";
import { bundle } from "../browser/bundle.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { readCodeBlocks } from "../support/docs.ts";
import { compile } from "../support/sass.ts";

const BLOCKS = readCodeBlocks("docs/fades.md");

/** The page's code in one language under one heading. */
export function example(heading, language) {
  return BLOCKS.find((block) => block.heading === heading && block.language === language).code;
}

const EXAMPLE_CSS = compile('@use "docs/example/fades";').css;

export function docsSuite(page) {
  test("the start with no build", async () => {
    await stage(page, example("Fades", "html").replaceAll("node_modules/fluid-fade", ""));
    const seen = await page.evaluate(() => edgesBecome($("[data-scroll-fade]"), "bottom"));
    expect(seen).toBe("bottom");
  });

  test("the sticky header", async () => {
    await stage(
      page,
      FADE_CSS +
        example("Sizes and sticky headers", "html").replace("<div", '<div id="list" class="ink"'),
    );
    await page.evaluate(() => {
      $("#list").scrollTop = 100;
      autoScrollFade();
    });
    const { list } = await photograph(page);
    expect([list.at(2, 39), list.at(2, 40) < 0.05, list.at(2, 64)]).toEqual([
      1,
      true,
      expect.closeTo(0.5, 1),
    ]);
  });

  test("the runtime", async () => {
    const [start, end] = example("The runtime", "js").split("// When the list goes:");
    const script = bundle(`${start}; window.end = () => { ${end} };`);
    const list = '<div class="list box scroller"><div class="tall"></div></div>';
    await stage(page, `${list}<script src="/docs.js"></script>`, { "/docs.js": script });
    const seen = await page.evaluate(() => {
      const before = [edges($(".list")), $("button").ariaLabel];
      window.end();
      return [...before, edges($(".list")), $("button")];
    });
    expect(seen).toEqual(["bottom", "Show more", "", null]);
  });

  test("React", async () => {
    const script = bundle(
      `${example("React", "jsx")}
      import { createRoot } from "react-dom/client";
      const big = <div className="big" />;
      createRoot($("main")).render(<><Tabs>{big}</Tabs><Terms>{big}</Terms></>);`,
      { loader: { ".css": "empty" } },
    );
    const html = `${FADE_CSS}<main style="width: 200px"></main><script src="/docs.js"></script>`;
    await stage(page, html, { "/docs.js": script });
    const seen = await page.evaluate(async () => {
      const steps = [await until(() => $("main > button")?.disabled), edges($("nav"))];
      $('[data-scroll-fade="y"]').scrollTop = 999;
      return [...steps, await until(() => $("main > button").disabled, false), ...problems];
    });
    expect(seen).toEqual([true, "right", false]);
  });

  test("the example page's list, tab strip and table", async () => {
    const frame = '<iframe src="/docs/example/fades.html" width="700" height="600"></iframe>';
    await stage(page, frame, { "/docs/example/dist/fades.css": EXAMPLE_CSS });
    const seen = await page.evaluate(async () => {
      const inner = $("iframe").contentDocument;
      const scrollers = [...inner.querySelectorAll("[data-scroll-fade]")];
      const read = () => scrollers.map(edges).join();
      const first = await until(read, "bottom,right,right bottom");
      inner.querySelector("input").click();
      const isMasked = scrollers.every((each) => getComputedStyle(each).maskImage !== "none");
      return [first, await until(read, "bottom,left,bottom left"), isMasked];
    });
    expect(seen).toEqual(["bottom,right,right bottom", "bottom,left,bottom left", true]);
  });
}
