import { expect, test } from "vitest";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { SPY } from "./lifecycle.suite.ts";

const list = (rest = "", content = "big") =>
  `<div id="list" class="box bare" ${rest}><div class="${content}"></div></div>`;

export function helpers() {
  window.labels = () =>
    Array.from(document.querySelectorAll("button.fade-arrow"), (button) => button.ariaLabel).join(
      ", ",
    );

  /** A button's top left corner, from the list's. */
  window.placeOf = (edge) => {
    const [outer, inner] = [$("#list"), $(`[data-edge=${edge}]`)].map((box) =>
      box.getBoundingClientRect(),
    );
    return [inner.left - outer.left, inner.top - outer.top].map(Math.round).join();
  };
}

export function arrowsSuite(page) {
  const open = (html) => stage(page, `${FADE_CSS}${html}<script>(${helpers})()</script>`);

  test("labelled buttons stand at the edges that have more", async () => {
    await open(list());
    const seen = await page.evaluate(async () => {
      scrollArrows($("#list"), { labels: { top: "Nach oben" } });
      const steps = [labels(), $("button").type];
      $("#list").scrollTo(100, 100);
      await edgesBecome($("#list"), "top right bottom left");
      steps.push(labels(), ["top", "right", "bottom", "left"].map(placeOf));
      $(".big").remove();
      return [...steps, await until(labels, ""), ...problems];
    });
    // 32px buttons, 4px in from the edges of a 160px box.
    expect(seen).toEqual([
      "Scroll right, Scroll down",
      "button",
      "Nach oben, Scroll left, Scroll right, Scroll down",
      ["64,4", "124,64", "64,124", "4,64"],
      "",
    ]);
  });

  test.each([
    ["ltr", "right", {}, [80, 0]],
    ["rtl", "left", {}, [-80, 0]],
    ["ltr", "bottom", { step: 0.75 }, [0, 120]],
  ])("in %s, a click on the %s one with %j scrolls to %j", async (dir, edge, options, offsets) => {
    await open(list(`dir="${dir}" data-scroll-fade`));
    await page.evaluate((given) => void scrollArrows($("#list"), given), options);
    await page.click(`[data-edge=${edge}]`);
    const reached = await page.evaluate(
      (expected) => until(() => `${$("#list").scrollLeft},${$("#list").scrollTop}`, expected),
      offsets.join(),
    );
    expect(reached).toBe(offsets.join());
  });

  test("they take the axis and the scroller of the element's scrollFade", async () => {
    await open(`<section>${list()}</section>`);
    const seen = await page.evaluate(async () => {
      scrollFade($("section"), { axis: "y", scroller: "#list" });
      scrollArrows($("section"));
      const shown = labels();
      $("button").click();
      return [shown, await until(() => $("#list").scrollTop, 80)];
    });
    expect(seen).toEqual(["Scroll down", 80]);
  });

  test("they are not masked, and a class restyles them past a reset", async () => {
    await open(`<style>
      button { width: 1px; background: none }
      .fade-arrow { margin: 0; border: 0; border-radius: 0; background: #f00 }
      </style>${list("data-scroll-fade")}`);
    await page.evaluate(() => void scrollArrows($("#list")));
    const boxes = await photograph(page);
    expect(boxes.list.at(20, -1)).toBeLessThan(0.05);
    for (const x of [65, 94]) expect(boxes.list.rgb(x, -1)).toEqual([255, 0, 0]);
  });

  test.each([
    "display: block",
    "display: flex; gap: 10px",
    "display: grid; grid-template-columns: auto auto; gap: 10px",
  ])("they shift nothing in a parent with %s, and leave nothing behind", async (display) => {
    await open(`<style>main > :not(:last-child) { margin-bottom: 9px }</style>
      <main style="${display}"><p>Before</p>${list()}</main><p>After</p>${SPY}`);
    const seen = await page.evaluate(async () => {
      const boxes = [...document.querySelectorAll("main, p, #list")];
      const layout = () => JSON.stringify(boxes.map((box) => box.getBoundingClientRect()));
      const [html, before] = [document.body.innerHTML, layout()];
      const arrows = scrollArrows($("#list"));
      await settle();
      const during = [placeOf("right"), layout() === before];
      arrows.destroy();
      // The buttons' own click listeners went with the buttons.
      const live = [...spied.live].filter((entry) => entry[1] !== "click");
      return [...during, document.body.innerHTML === html, live.length];
    });
    expect(seen).toEqual(["124,64", true, true, 0]);
  });

  test("they follow an element that moves or is scrolled along", async () => {
    await open(
      `<main class="scroller" style="height: 300px"><p>Before</p>${list()}<p class="tall"></main>`,
    );
    const places = await page.evaluate(async () => {
      scrollArrows($("#list"));
      await settle();
      $("p").style.height = "70px";
      const moved = await until(() => placeOf("right"), "124,64");
      $("main").scrollTop = 40;
      return [moved, await until(() => placeOf("right"), "124,64")];
    });
    expect(places).toEqual(["124,64", "124,64"]);
  });

  test("they find their place without anchor positioning, and beside a scrollbar", async () => {
    await open(`<p>Before</p><div id="list" class="box scroller"><div class="big"></div></div>`);
    const [place, width] = await page.evaluate(() => {
      CSS.supports = (feature) => feature !== "anchor-name";
      scrollArrows($("#list"), { position: "start" });
      return [placeOf("right"), $("#list").clientWidth];
    });
    expect(place).toBe(`${width - 36},4`);
  });

  test("an icon that is JSX is refused by name", async () => {
    await open(list("", "tall"));
    const message = await page.evaluate(() => {
      try {
        return scrollArrows($("#list"), { icon: { type: "b", props: {} } });
      } catch (error) {
        return error.message;
      }
    });
    expect(message).toContain("scrollArrows: icon must be text, a DOM node or a function");
  });

  test("focus passes to the opposite button, or to the scroller if there is none", async () => {
    await open(list("", "tall"));
    await page.evaluate(() => {
      scrollArrows($("#list"), { step: 9 });
      $("button").focus();
    });
    await page.press("Enter");
    const seen = await page.evaluate(async () => {
      const atEnd = await until(() => document.activeElement.ariaLabel, "Scroll up");
      $(".tall").remove();
      const whenEmpty = await until(() => document.activeElement.id, "list");
      $("#list").blur();
      return [atEnd, whenEmpty, $("#list").hasAttribute("tabindex")];
    });
    expect(seen).toEqual(["Scroll up", "list", false]);
  });

  test("an icon may be text, a node or a function, and text stays text", async () => {
    await open(list());
    const seen = await page.evaluate(() =>
      ["<b>", document.createElement("i"), (edge) => edge].map((icon) => {
        const arrows = scrollArrows($("#list"), { icon });
        const icons = Array.from(
          document.querySelectorAll("button > span"),
          (span) => span.innerHTML,
        );
        arrows.destroy();
        return icons.join();
      }),
    );
    expect(seen).toEqual(["&lt;b&gt;,&lt;b&gt;", "<i></i>,<i></i>", "right,bottom"]);
  });
}
