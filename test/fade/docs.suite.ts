import { expect, test } from "vitest";
import { bundle } from "../browser/bundle.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { readCodeBlocks } from "../support/docs.ts";

export const BLOCKS = ["fades", "static-fades", "recipes", "fade-reference"].flatMap((page) =>
  readCodeBlocks(`docs/${page}.md`),
);

/** The manual's code in one language under one heading. */
export function example(heading, language) {
  return BLOCKS.find((block) => block.heading === heading && block.language === language).code;
}

export function docsSuite(page) {
  test("the start", async () => {
    const script = bundle(example("Scroll fades", "js"), { loader: { ".css": "empty" } });
    const html = example("Scroll fades", "html").replace("<div", '<div id="list" class="ink bare"');
    await stage(page, `${FADE_CSS}${html}<script src="/docs.js"></script>`, { "/docs.js": script });
    await page.evaluate(() => edgesBecome($("#list"), "bottom"));
    expect((await photograph(page)).list.faded()).toBe("bottom");
  });

  test("the runtime", async () => {
    const [start, end] = example("Control it from a script", "js").split("// When the list goes:");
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
}
