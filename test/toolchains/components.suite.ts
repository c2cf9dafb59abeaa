// The recipes for other people's components, on the real packages. Pixels are held against the
// boxes that those packages lay out.
import { afterEach, expect, test } from "vitest";
import { photograph } from "../browser/stage.ts";
import { about, profile } from "../fade/growth.suite.ts";

export function componentsSuite(page, visit) {
  /** Shows a recipe, with more rules that make its fades or shadows plain to see. */
  async function show(name, rules, opener) {
    await visit();
    await page.evaluate(
      async (recipe, css) => {
        await until(() => "show" in window);
        window.show([recipe]);
        document.head.insertAdjacentHTML("beforeend", `<style>${css}</style>`);
        await until(() => $("section > *") !== null);
      },
      name,
      rules,
    );
    if (opener) await page.click(opener);
  }

  /** Scrolls into the middle, and photographs the element with the fade and the box around it. */
  async function scroll(scroller, expected, around = "section") {
    const seen = await page.evaluate(
      async (selector, wanted, outer) => {
        await until(() => $("[data-fade-bottom], [data-fade-right]") !== null);
        await rest();
        $("[data-scroll-fade]").id = "it";
        $(outer).id = "around";
        $(selector).scrollTo(150, 130);
        await rest();
        return edgesBecome($("#it"), wanted);
      },
      scroller,
      expected,
      around,
    );
    expect(seen).toBe(expected);
    return photograph(page);
  }

  /** The px from the top or left of the element with the fade to the far side of a part of it. */
  const measure = (selector, side) =>
    page.evaluate(
      (part, far) =>
        $(part).getBoundingClientRect()[far] -
        $("#it").getBoundingClientRect()[far === "right" ? "left" : "top"],
      selector,
      side,
    );

  afterEach(async () => {
    expect(await page.evaluate(() => problems)).toEqual([]);
  });

  // The scroller is black on a red box. A fade must show the box, and not the page behind it.
  test.each([
    ["PlaceMenu", "[role=menu]", "section button", "top bottom"],
    ["PlaceSelect", "[role=listbox]", "section button", "top bottom"],
    ["TermsDialog", "[role=dialog]", "section button", "top bottom"],
    ["PlaceSearch", "[cmdk-root]", "", "top bottom"],
    ["PlaceTabs", "[role=tablist]", "", "right left"],
  ])(
    "%s fades to its own background, and has one scroller",
    async (name, box, opener, expected) => {
      const rules = `${box} { background: #f00 !important } [data-scroll-fade], [data-scroll-fade] * { background: #000 !important; color: #000 !important }`;
      await show(name, rules, opener);
      const { it } = await scroll("[data-scroll-fade]", expected, box);
      const [x, y] = [it.width / 2, it.height / 2];
      const ends =
        expected === "top bottom" ? [it.rgb(x, 1), it.rgb(x, -2)] : [it.rgb(1, y), it.rgb(-2, y)];
      const red = [about(250, 10), 0, 0];
      expect([it.rgb(x, y), ...ends]).toEqual([[0, 0, 0], red, red]);
      expect(await page.evaluate(() => $("#around").scrollHeight - $("#around").clientHeight)).toBe(
        0,
      );
    },
  );

  // Radix's menu only focuses an item, and Firefox does not scroll to one that is partly in view.
  const MENU = ["PlaceMenu", "section button", "ArrowDown", "bottom", "[data-highlighted]"];

  test.each([
    ...(page.name === "firefox" ? [] : [MENU]),
    ["PlaceSelect", "section button", "ArrowDown", "bottom", "[data-highlighted]"],
    ["PlaceSearch", "section input", "ArrowDown", "bottom", "[data-selected=true]"],
    ["PlaceTabs", "[role=tab]", "ArrowRight", "right", "[role=tab]:focus"],
  ])(
    "in %s, the arrow keys keep their item clear of the fade",
    async (name, opener, key, side, item) => {
      await show(name, "", opener);
      await page.evaluate(() => rest());
      const margins = [];
      for (let press = 0; press < 12; press += 1) {
        await page.press(key);
        margins.push(
          await page.evaluate(
            async (selector, edge) => {
              await settle();
              const [outer, inner] = [$("[data-scroll-fade]"), $(selector)].map((box) =>
                box.getBoundingClientRect(),
              );
              return outer[edge] - inner[edge];
            },
            item,
            side,
          ),
        );
      }
      expect(Math.min(...margins)).toEqual(about(24));
    },
  );

  test("the wheel scrolls the tabs", async () => {
    await show("PlaceTabs", "");
    await page.wheel("[role=tablist]", 0, 120);
    expect(await page.evaluate(() => edgesBecome($("[data-scroll-fade]"), "right left"))).toBe(
      "right left",
    );
  });

  test("MUI's header is solid, and its rows fade after it", async () => {
    await show(
      "MuiTides",
      "th, td { background: #000 !important; color: #000 !important; border-color: #000 !important }",
    );
    const { it } = await scroll(".MuiTableContainer-root", "top right bottom left");
    expect(profile(it, "top").findIndex((ink) => ink < 0.5)).toEqual(
      about(await measure("th", "bottom")),
    );
    expect([it.at(1, 10), it.at(1, 120)]).toEqual([1, about(0, 0.05)]);
  });

  // Only the shadows have any green missing.
  const SHADOWS = "#it { --fade-shadow-color: #f0f } #it * { color: #0000 !important }";
  const findShadow = (inks) => inks.findIndex((ink) => ink > 0.6);

  test("Ant Design's rows have shadows, and its header and pager have none", async () => {
    await show("AntTides", SHADOWS);
    const { it } = await scroll(".ant-table-body", "top bottom");
    const scrollbar = await page.evaluate(
      () => $(".ant-table-body").offsetHeight - $(".ant-table-body").clientHeight,
    );
    const bottom = it.height - (await measure(".ant-table-body", "bottom")) + scrollbar;
    expect(findShadow(profile(it, "top"))).toEqual(
      about(await measure(".ant-table-header", "bottom")),
    );
    expect(findShadow(Array.from({ length: 120 }, (_, px) => it.at(20, -1 - px)))).toEqual(
      about(bottom),
    );
    expect(await page.evaluate(() => $("#it").offsetWidth - $("#it").clientWidth)).toBe(0);
  });

  test("AG Grid's shadows start after its header and its pinned column", async () => {
    await show("GridTides", SHADOWS);
    const { it } = await scroll(".ag-grid-viewport", "top right bottom left");
    expect([findShadow(profile(it, "top")), findShadow(profile(it, "left", 200))]).toEqual([
      about(await measure(".ag-header-row", "bottom"), 2),
      about(await measure('.ag-cell[col-id="Harbour"]', "right")),
    ]);
  });
}
