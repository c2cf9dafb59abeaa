// The small runtime. It shares its engine with scrollFade, whose suites test that in depth.
import { expect, test } from "vitest";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { about, depthOf } from "../fade/growth.suite.ts";
import { SPY } from "./lifecycle.suite.ts";

const list = (rest = "", content = '<div class="big"></div>') =>
  `<div id="list" class="box bare" ${rest}>${content}</div>`;

export function edgesSuite(page) {
  test.each([
    ["ltr", "right bottom", "top left"],
    ["rtl", "bottom left", "top right"],
  ])("in %s, it follows scrolling, sizes and content, and clears up", async (dir, start, end) => {
    await stage(page, list(`dir="${dir}"`) + SPY);
    const seen = await page.evaluate(async (last) => {
      const it = $("#list");
      const before = it.cloneNode().outerHTML;
      const fade = scrollEdges(it);
      const steps = [edges(it), it.hasAttribute("data-fade-ready"), fade.state.scrollable];
      it.scrollTo(it.dir === "rtl" ? -999 : 999, 999);
      steps.push(await edgesBecome(it, last));
      document.styleSheets[0].insertRule(".big { max-width: 100px }");
      steps.push(await edgesBecome(it, "top"));
      $(".big").remove();
      steps.push(await edgesBecome(it, ""));
      fade.destroy();
      return [...steps, it.outerHTML === before, spied.live.size];
    }, end);
    expect(seen).toEqual([start, true, true, end, "top", "", true, 0]);
  });

  test("it takes an axis, a threshold and onChange", async () => {
    await stage(page, list());
    const heard = await page.evaluate(async () => {
      const states = [];
      const onChange = ({ top, right }) => states.push([top, right]);
      scrollEdges($("#list"), { axis: "y", threshold: 20, onChange });
      for (const top of [15, 25, 30]) {
        $("#list").scrollTop = top;
        await settle();
      }
      return states;
    });
    expect(heard).toEqual([
      [false, false],
      [true, false],
    ]);
  });

  test("its fades grow, and a scroller inside keeps its own", async () => {
    const inner =
      '<div id="inner" class="bare" data-scroll-fade data-fade-top style="height: 80px"><div class="tall"></div></div>';
    await stage(
      page,
      FADE_CSS +
        list(
          'data-scroll-fade="y"',
          `<div class="ink" style="height: 40px"></div>${inner}<div class="tall"></div>`,
        ),
    );
    await page.evaluate(() => {
      $("#list").scrollTop = 8;
      scrollEdges($("#list"));
    });
    const boxes = await photograph(page);
    expect([
      depthOf(boxes.list, "top", 30),
      depthOf(boxes.list, "bottom", 30),
      depthOf(boxes.inner, "top", 40),
    ]).toEqual([about(8), about(24), about(24)]);
  });

  test("it takes over from scrollFade, and hands back", async () => {
    await stage(page, FADE_CSS + list("data-scroll-fade").replace("bare", ""));
    const seen = await page.evaluate(async () => {
      const look = () => [edges($("#list")), $("#list").style.cssText.includes("--fade-offset")];
      autoScrollFade();
      const small = scrollEdges($("#list"), { axis: "y" });
      await settle();
      const during = look();
      small.destroy();
      return [during, look()];
    });
    expect(seen).toEqual([
      ["bottom", false],
      ["right bottom", true],
    ]);
  });

  test("on <html>, it follows the page, which gets no mask", async () => {
    const inner = `<!doctype html><html data-scroll-fade>${FADE_CSS}<body style="margin: 0; height: 300px">`;
    await stage(page, '<iframe src="/inner" style="height: 200px"></iframe>', { "/inner": inner });
    const seen = await page.evaluate(async () => {
      const html = frames[0].document.documentElement;
      scrollEdges(html);
      await settle();
      const steps = [edges(html)];
      frames[0].scrollTo(0, 50);
      steps.push(await edgesBecome(html, "top bottom"), getComputedStyle(html).maskImage);
      $("iframe").style.height = "250px";
      return [...steps, await edgesBecome(html, "top")];
    });
    expect(seen).toEqual(["bottom", "top bottom", "none", "top"]);
  });
}
