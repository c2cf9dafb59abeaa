import { expect, test } from "vitest";
import { bundle } from "../browser/bundle.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { helpers } from "./arrows.suite.ts";

const PLAIN = "border: 0; padding: 0";
const list = (tag, rest = "") =>
  `<${tag} id="list" class="box bare" data-scroll-fade ${rest}><div class="big"></div></${tag}>`;

/** A page, and what to do once the arrows are attached. */
const PLACES = {
  "a modal dialog": [list("dialog", `style="${PLAIN}"`), () => $("#list").showModal()],
  "a dialog that is opened again": [
    list("dialog", `style="${PLAIN}"`),
    async () => {
      $("#list").showModal();
      await settle();
      $("#list").close();
      $("#list").showModal();
    },
  ],
  "a dialog that is not modal": [list("dialog", `open style="${PLAIN}"`)],
  "a popover": [list("div", `popover style="${PLAIN}"`), () => $("#list").showPopover()],
  "a dialog centred by a transform": [
    list("div", 'style="position: fixed; top: 50%; left: 50%; transform: translate(-50%, -50%)"'),
  ],
  "a scroller that slides in": [
    list("div", 'style="transition: translate 0.1s; translate: 0"'),
    () => void ($("#list").style.translate = "200px 50px"),
  ],
  "a scroller in a transformed parent": [
    `<main style="translate: 90px 30px">${list("div")}</main>`,
  ],
  "a scroller in a modal dialog": [
    `<dialog>${list("div")}</dialog>`,
    () => $("dialog").showModal(),
  ],
  "a sticky scroller": [
    `<main class="scroller" style="position: relative; width: 300px; height: 300px">${list("div", 'style="position: sticky; top: 0"')}<p class="tall"></main>`,
    () => void ($("main").scrollTop = 200),
  ],
  "a named slot": [
    `<div><template shadowrootmode="open"><p>Title</p><div style="overflow: hidden; padding: 9px"><slot name="body"></slot></div></template>${list("div", 'slot="body"')}</div>`,
  ],
};

const MORPHERS =
  bundle(`import morphdom from "morphdom"; import { morphElements } from "@hotwired/turbo";
  window.morphers = { morphdom, Turbo: morphElements };`);

export function arrowPlacesSuite(page) {
  const open = (html) => stage(page, `${FADE_CSS}${html}<script>(${helpers})()</script>`);

  test.each(Object.keys(PLACES))("they stand on %s, unmasked, and take a click", async (name) => {
    const [html, show = () => {}] = PLACES[name];
    await open(`<style>.fade-arrow { background: #f00 }</style>${html}`);
    await page.evaluate(async () => {
      scrollArrows($("#list"));
      await settle();
    });
    await page.evaluate(show);
    const { list: picture } = await photograph(page);
    expect(await page.evaluate(() => until(() => placeOf("right"), "124,64"))).toBe("124,64");
    expect(picture.rgb(152, 80)).toEqual([255, 0, 0]);

    await page.click("[data-edge=right]");
    const seen = await page.evaluate(async () => [
      await until(() => $("#list").scrollLeft, 80),
      ...problems,
    ]);
    expect(seen).toEqual([80]);
  });

  test("rules for the parent's children paint nothing over the scroller", async () => {
    const rules = "background: #0f0; border: 9px solid #0f0; box-shadow: inset 0 0 0 40px #0f0";
    await open(`<style>main > :not(#list) { ${rules} }</style><main>${list("div")}</main>`);
    await page.evaluate(() => void scrollArrows($("#list")));
    const { list: picture } = await photograph(page);
    expect([
      picture.at(80, 80),
      picture.at(2, 2),
      await page.evaluate(() => placeOf("right")),
    ]).toEqual([1, 1, "124,64"]);
  });

  test("they move in the DOM with their scroller, and are inert with it", async () => {
    await open(`<main>${list("div")}<p>One</p><p>Two</p></main>`);
    const seen = await page.evaluate(async () => {
      scrollArrows($("#list"));
      await settle();
      $("p:last-child").before($("#list"));
      await settle();
      const isBeside = $("#list + .fade-arrows") !== null;
      $("#list").inert = true;
      await settle();
      $("button").focus();
      return [isBeside, document.activeElement.localName, ...problems];
    });
    expect(seen).toEqual([true, "body"]);
  });

  test("they go with a dialog that closes", async () => {
    await open(list("dialog"));
    const seen = await page.evaluate(async () => {
      scrollArrows($("#list"));
      $("#list").showModal();
      const whileOpen = await until(labels, "Scroll right, Scroll down");
      $("#list").close();
      return [whileOpen, await until(() => $(".fade-arrows"), null)];
    });
    expect(seen).toEqual(["Scroll right, Scroll down", null]);
  });

  test.each([true, false])(
    "in an app shell they add no scrollbar and stay under the header (anchors: %s)",
    async (anchors) => {
      await open(`<style>html { overflow: auto } body { display: block; margin: 0 } .fade-arrow { background: #f00 }</style>
      <header id="header" style="height: 200px"></header>
      <main style="height: calc(100vh - 200px); overflow: auto">
      <div style="height: 1500px"></div>${list("div")}<div style="height: 1500px"></div></main>`);
      const overflow = await page.evaluate(async (hasAnchors) => {
        if (!hasAnchors) CSS.supports = (feature) => feature !== "anchor-name";
        scrollArrows($("#list"));
        await settle();
        const { scrollHeight, clientHeight } = document.documentElement;
        // The right arrow is now above the top of main, and the bottom one still inside it.
        $("main").scrollTop = 1610;
        return [scrollHeight - clientHeight, await until(() => placeOf("bottom"), "64,124")];
      }, anchors);
      const { list: picture } = await photograph(page);
      expect([...overflow, picture.rgb(152, 80), picture.rgb(80, 152)]).toEqual([
        0,
        "64,124",
        [255, 255, 255],
        [255, 0, 0],
      ]);
    },
  );

  test.each(["morphdom", "Turbo"])("%s leaves the page whole, and they return", async (name) => {
    const html = (text) =>
      `<main>${list("div")}<div class="form"><input><p>${text}</p></div></main>`;
    await stage(
      page,
      `<head><script src="/morph.js"></script></head>${FADE_CSS}${html("Old")}<script>(${helpers})()</script>`,
      { "/morph.js": MORPHERS },
    );
    const seen = await page.evaluate(
      async (morpher, markup) => {
        scrollArrows($("#list"));
        const [form, field] = [$(".form"), $("input")];
        field.focus();
        await settle();
        const before = JSON.stringify(form.getBoundingClientRect());
        morphers[morpher](
          $("main"),
          new DOMParser().parseFromString(markup, "text/html").body.firstChild,
        );
        await settle();
        const isWhole =
          $(".form") === form && JSON.stringify(form.getBoundingClientRect()) === before;
        return [
          $("p").textContent,
          isWhole,
          document.activeElement === field,
          labels(),
          placeOf("right"),
        ];
      },
      name,
      html("New"),
    );
    expect(seen).toEqual(["New", true, true, "Scroll right, Scroll down", "124,64"]);
  });

  test("they return when only their box is removed, and show where undefined tags are hidden", async () => {
    await open(`<style>:not(:defined) { display: none }</style>${list("div")}`);
    const place = await page.evaluate(async () => {
      scrollArrows($("#list"));
      await settle();
      $(".fade-arrows").remove();
      await until(() => $(".fade-arrows") !== null);
      return placeOf("right");
    });
    expect(place).toBe("124,64");
  });

  test("they stay in place when every animation is cancelled", async () => {
    await open(`<p>Before</p>${list("div")}`);
    const place = await page.evaluate(async () => {
      scrollArrows($("#list"));
      await settle();
      for (const animation of document.getAnimations()) animation.cancel();
      await settle();
      return placeOf("right");
    });
    expect(place).toBe("124,64");
  });

  test("a browser that cannot style them gets none, and the fade still works", async () => {
    await open(list("div"));
    const seen = await page.evaluate(async () => {
      delete Document.prototype.adoptedStyleSheets;
      scrollFade($("#list"));
      scrollArrows($("#list"));
      await settle();
      return [$(".fade-arrows"), edges($("#list")), ...problems];
    });
    expect(seen).toEqual([null, "right bottom"]);
  });
}
