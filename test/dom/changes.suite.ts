import { expect, test } from "vitest";
import { stage } from "../browser/stage.ts";
import { WIDE_FONT } from "./wide-font.ts";

const list = (content, style = "") =>
  `<div id="list" class="box bare" style="${style}">${content}</div>`;
const shadowHost = (display) =>
  list(
    `<x-card style="display: ${display}"><template shadowrootmode="open"><div>a</div></template></x-card>`,
  );

/**
 * A page, its edges, a change, and its edges then. `css()` changes a stylesheet and not the DOM.
 * Most of these are seen by just one of the runtime's listeners and observers.
 */
const CHANGES = {
  "a child is added": [list(""), "", () => ($("#list").innerHTML = '<p class="tall">'), "bottom"],
  "a child is removed": [list('<p class="tall">'), "bottom", () => $(".tall").remove(), ""],
  "text changes": [
    list("a", "white-space: pre"),
    "",
    () => ($("#list").firstChild.data = "a".repeat(99)),
    "right",
  ],
  "a margin changes": [
    list("<p>a</p><p>b</p>"),
    "",
    () => ($("p").style.marginBottom = "200px"),
    "bottom",
  ],
  "a stylesheet pads a child": [list("<p>a"), "", () => css("p { padding-top: 200px }"), "bottom"],
  "a child that came later grows": [
    list(""),
    "",
    async () => {
      $("#list").innerHTML = "<p>a";
      await settle();
      css("p { height: 500px }");
    },
    "bottom",
  ],
  "a child that came just before refresh() grows": [
    list(""),
    "",
    async () => {
      $("#list").innerHTML = "<p>a";
      fade.refresh();
      await settle();
      css("p { height: 500px }");
    },
    "bottom",
  ],
  "the container shrinks": [
    list('<p class="wide">', "width: 600px"),
    "",
    () => css("#list { max-width: 160px }"),
    "right",
  ],
  "the container grows": [
    list('<div class="tall"></div>'),
    "bottom",
    () => css("#list { height: 500px }"),
    "",
  ],
  "it is first shown": [
    `<section hidden>${list('<p class="tall">')}</section>`,
    "",
    () => ($("section").hidden = false),
    "bottom",
  ],
  ...Object.fromEntries(
    ["block", "inline", "contents"].map((display) => [
      `the shadow DOM of a child with display: ${display} grows`,
      [
        shadowHost(display),
        "",
        () => ($("x-card").shadowRoot.firstChild.style.height = "500px"),
        "bottom",
      ],
    ]),
  ),
};

/** What a list holds, and the file that will widen it. Neither changes the size of a child. */
const LOADS = {
  "an image": [
    '<a><img src="/wide.svg"></a>',
    "/wide.svg",
    '<svg xmlns="http://www.w3.org/2000/svg" width="500" height="10"/>',
  ],
  "a font": [
    '<style>@font-face { font-family: Wide; src: url(/wide.ttf) }</style><a style="font: 20px/1 Wide">aaa</a>',
    "/wide.ttf",
    WIDE_FONT,
  ],
};

export function changesSuite(page) {
  test.each(Object.keys(CHANGES))("it is right after %s", async (name) => {
    const [html, before, change, after] = CHANGES[name];
    await stage(page, `${html}<script>window.change = ${change}</script>`);
    const seen = await page.evaluate(async (expected) => {
      window.css = (rule) => document.styleSheets[0].insertRule(rule);
      window.fade = scrollFade($("#list"));
      await settle();
      const first = edges($("#list"));
      await window.change();
      return [first, await edgesBecome($("#list"), expected), ...problems];
    }, after);
    expect(seen).toEqual([before, after]);
  });

  test.each(Object.keys(LOADS))("it is right after %s loads", async (name) => {
    const [html, path, content] = LOADS[name];
    let deliver;
    await stage(page, list(""), { [path]: new Promise((resolve) => (deliver = resolve)) });
    const before = await page.evaluate(async (inner) => {
      $("#list").innerHTML = inner;
      scrollFade($("#list"));
      await settle();
      return edges($("#list"));
    }, html);
    deliver(content);
    expect([before, await page.evaluate(() => edgesBecome($("#list"), "right"))]).toEqual([
      "",
      "right",
    ]);
  });

  // WebKit announces such a font in no way, so there the docs ask for refresh().
  const needsRefresh = page.name === "webkit";
  test(`it is right after a script adds a font${needsRefresh ? " and refreshes" : ""}`, async () => {
    await stage(page, list("aaa", "font: 20px Wide"), { "/added.ttf": WIDE_FONT });
    const seen = await page.evaluate(async (refreshes) => {
      const fade = scrollFade($("#list"));
      await settle();
      const font = new FontFace("Wide", "url(/added.ttf)");
      document.fonts.add(font);
      await font.load();
      if (refreshes) fade.refresh();
      return edgesBecome($("#list"), "right");
    }, needsRefresh);
    expect(seen).toBe("right");
  });

  test("it is right as someone types in a textarea, and after refresh() for its value", async () => {
    await stage(
      page,
      '<textarea id="list" wrap="off" class="bare" style="width: 100px; font: 20px monospace">mmmmmmm</textarea>',
    );
    await page.evaluate(async () => {
      window.fade = scrollFade($("#list"));
      // Typing at the start scrolls nothing, so only the input event tells.
      $("#list").focus();
      $("#list").setSelectionRange(0, 0);
      await settle();
    });
    expect(await page.evaluate(() => edges($("#list")))).toBe("");
    for (const key of "mmmm") await page.press(key);
    const seen = await page.evaluate(async () => {
      const typed = await edgesBecome($("#list"), "right");
      $("#list").value = "";
      fade.refresh();
      return [typed, edges($("#list"))];
    });
    expect(seen).toEqual(["right", ""]);
  });
}
