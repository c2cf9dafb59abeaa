// Scrollers in another document than the script's.
import { expect, test } from "vitest";
import { testIf } from "../browser/harness.ts";
import { FADE_CSS, stage } from "../browser/stage.ts";

const LIST = `<div id="list" data-scroll-fade style="width: 99px; height: 99px">
  <div style="width: 500px; height: 500px"></div></div>`;
const FILES = { "/inner": `<!doctype html>${FADE_CSS}${LIST}` };
const FRAME = '<iframe src="/inner"></iframe>';

/** Attaches in another window, and returns the edges after each kind of change there. */
async function exercise() {
  const { document: inner } = window.other;
  // The script's own window may be hidden, and get no frames.
  window.requestAnimationFrame = () => 0;
  window.settle = () => new Promise((resolve) => other.requestAnimationFrame(resolve));

  const list = inner.querySelector("#list");
  autoScrollFade(inner);
  scrollArrows(list);
  const steps = [edges(list)];
  inner.dir = "rtl";
  steps.push(await edgesBecome(list, "bottom left"));
  list.scrollTop = 999;
  steps.push(await edgesBecome(list, "top left"), inner.querySelector(".fade-arrow").offsetWidth);
  inner.styleSheets[0].insertRule("#list { min-width: 600px }");
  return [...steps, await edgesBecome(list, "top"), ...problems];
}
const EXERCISED = ["right bottom", "bottom left", "top left", 32, "top"];

export function windowsSuite(page) {
  test("in an iframe, it follows that document's direction, scrolling and sizes", async () => {
    await stage(page, `${FRAME}<script>other = frames[0]</script>`, FILES);
    expect(await page.evaluate(exercise)).toEqual(EXERCISED);
  });

  // The other drivers block a window that no click has opened.
  testIf(page.name === "chromium")("and in a pop-out window", async () => {
    await stage(page, "", FILES);
    await page.evaluate(async () => {
      window.other = open("/inner", "", "popup");
      await new Promise((resolve) => other.addEventListener("load", resolve));
    });
    const seen = await page.evaluate(exercise);
    await page.evaluate(() => other.close());
    expect(seen).toEqual(EXERCISED);
  });

  test.each(["the page's", "the iframe's own"])(
    "a scroller that leaves an iframe as it closes has no stale fade, under %s script",
    async (owner) => {
      const script = owner === "the page's" ? "" : '<script src="/dist/auto.global.js"></script>';
      await stage(page, FADE_CSS + FRAME, { "/inner": FILES["/inner"] + script });
      const seen = await page.evaluate(async (isOwn) => {
        const list = frames[0].document.querySelector("#list");
        if (isOwn) autoScrollFade();
        else scrollFade(list);
        list.scrollTo(999, 999);
        const before = await edgesBecome(list, "top left");
        await settle();
        document.body.append(list);
        $("iframe").remove();
        const moved = await edgesBecome(list, "right bottom");
        list.scrollTop = 999;
        return [before, moved, await edgesBecome(list, "top right"), ...problems];
      }, Boolean(script));
      expect(seen).toEqual(["top left", "right bottom", "top right"]);
    },
  );

  test("a scroller that moves to another document is followed there", async () => {
    await stage(page, FADE_CSS + LIST + FRAME, FILES);
    const seen = await page.evaluate(async () => {
      const list = $("#list");
      list.scrollTop = 999;
      scrollFade(list);
      await settle();
      frames[0].document.body.replaceChildren(list);
      const moved = await edgesBecome(list, "right bottom");
      await settle();
      frames[0].document.dir = "rtl";
      return [moved, await edgesBecome(list, "bottom left"), ...problems];
    });
    expect(seen).toEqual(["right bottom", "bottom left"]);
  });

  test("so is one that is attached in a template's content, before it joins the page", async () => {
    await stage(page, `${FADE_CSS}<template>${LIST}</template>`);
    const seen = await page.evaluate(async () => {
      const list = $("template").content.firstChild;
      scrollFade(list);
      await settle();
      document.body.append(list);
      const joined = await edgesBecome(list, "right bottom");
      document.dir = "rtl";
      return [joined, await edgesBecome(list, "bottom left"), ...problems];
    });
    expect(seen).toEqual(["right bottom", "bottom left"]);
  });
}
