// The recipes of docs/fades.md, as the example page has them. docs.test.ts holds the two together.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bundle } from "../browser/bundle.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { ROOT } from "../support/paths.ts";
import { example } from "./docs.suite.ts";

const PAGE = readFileSync(join(ROOT, "docs/example/fades.html"), "utf8");

export function recipesSuite(page) {
  /** Opens the page with one recipe showing. Its scroller is black, so that the mask can be seen. */
  async function open(id) {
    const styles = `h1, h2, main > p, main > label, section:not(#${id}) { display: none !important }
      :root { color-scheme: only light } [data-scroll-fade] { background: #000; color: #000 }`;
    const head = `<base href="/docs/example/"><script src="/test/browser/kit.ts"></script><style>${styles}</style>`;
    await page.open(head + PAGE);
    await page.evaluate(async (section) => {
      [...document.querySelectorAll(`#${section} [data-scroll-fade]`)].at(-1).id = "it";
      await until(() => edges($("#it")) !== "");
    }, id);
  }

  async function scroll(distance, expected) {
    $("#it").scrollTo(distance, distance);
    await edgesBecome($("#it"), expected);
  }

  test("Read more opens the excerpt, and goes with the fade", async () => {
    await open("read-more");
    const before = (await photograph(page)).it.faded();
    await page.click("#read-more button");
    const display = await page.evaluate(() =>
      until(() => getComputedStyle($("#read-more button")).display, "none"),
    );
    expect([before, (await photograph(page)).it.faded(), display]).toEqual(["bottom", "", "none"]);
    expect(await page.evaluate(() => document.activeElement.id)).toBe("it");
  });

  test("only the label that is cut fades, at the end of its text", async () => {
    await open("label");
    await page.evaluate(() => void ($(".label").id = "short"));
    const { short, it } = await photograph(page);
    await page.evaluate(() => {
      $("input").click();
      return edgesBecome($("#it"), "left");
    });
    const mirrored = (await photograph(page)).it;
    expect([short.faded(), it.faded(), mirrored.faded()]).toEqual(["", "right", "left"]);
  });

  test("an arrow scrolls the tabs", async () => {
    await open("tabs");
    await page.evaluate(() => until(() => $(".fade-arrow") !== null));
    await page.click('.fade-arrow[data-edge="right"]');
    await page.evaluate(() => until(() => $("#it").scrollLeft > 180));
    const { it } = await photograph(page);
    expect([it.at(1, 1), it.at(190, 1), it.at(-2, 1)].map(Math.round)).toEqual([0, 1, 0]);
  });

  test("the table's header stays solid, and the fade starts under it", async () => {
    await open("table");
    await page.evaluate(() =>
      document.styleSheets[0].insertRule("th { background: #000 !important }"),
    );
    await page.evaluate(scroll, 60, "top bottom");
    // A border of 1px, a header of 40px, then a fade of 40px.
    const { it } = await photograph(page);
    expect([it.at(5, 2), it.at(5, 39), it.at(5, 42), it.at(5, 61), it.at(5, 84)]).toEqual(
      [1, 1, 0, 0.52, 1].map((darkness) => expect.closeTo(darkness, 1)),
    );
  });

  test("the header has its shadow once the list has scrolled", async () => {
    await open("shadow");
    const readShadow = () => page.evaluate(() => getComputedStyle($("header")).boxShadow);
    const before = await readShadow();
    await page.evaluate(scroll, 50, "top bottom");
    expect([before, await readShadow()]).toEqual(["none", expect.stringContaining("4px 6px -2px")]);
  });

  test("the overlay thumb stays solid beside the fade", async () => {
    await open("overlay");
    await page.evaluate(scroll, 60, "top bottom");
    const { it } = await photograph(page);
    expect([it.faded(), it.rgb(-7, 20)]).toEqual(["top bottom", [0x34, 0x51, 0xb2]]);
  });

  test.each([
    ["Base UI", 'import { ScrollArea } from "@base-ui/react/scroll-area"', ""],
    ["Radix", 'import * as ScrollArea from "@radix-ui/react-scroll-area"', ' type="always"'],
  ])("and so does %s's", async (_, imports, props) => {
    const area = example("An overlay scrollbar", "jsx")
      .replace("…", '<div className="tall" />')
      .replace("<ScrollArea.Root", `$& id="area" className="box"${props}`)
      .replace("<ScrollArea.Scrollbar", "$& style={{ width: 10 }}")
      .replace("<ScrollArea.Thumb", '$& style={{ background: "#f00" }}');
    const script = bundle(`${imports}; import "fluid-fade/auto";
      import { createRoot } from "react-dom/client";
      createRoot($("main")).render(${area});`);
    await stage(page, `${FADE_CSS}<main></main><script src="/docs.js"></script>`, {
      "/docs.js": script,
    });
    await page.evaluate(async () => {
      await until(() => $("[data-fade-bottom]") !== null);
      $("[data-fade-bottom]").scrollTop = 30;
      await until(() => $("[data-fade-top]") !== null);
    });
    // The thumb starts about 10px down, well inside the fade.
    const { area: photo } = await photograph(page);
    expect([photo.faded(), photo.rgb(-5, 14)]).toEqual(["top bottom", [255, 0, 0]]);
  });

  test("the keyboard reaches the terms, and scrolls them", async () => {
    await open("keyboard");
    await page.press("Tab");
    await page.press("End");
    expect(await page.evaluate(() => edgesBecome(document.activeElement, "top"))).toBe("top");
  });

  test("axe finds nothing on the page", async () => {
    const head =
      '<base href="/docs/example/"><script src="/node_modules/axe-core/axe.min.js"></script>';
    await page.open(PAGE.replace("<head>", `$&${head}`));
    const found = await page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id));
    expect(found).toEqual([]);
  });
}
