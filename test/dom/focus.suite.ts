import { expect, test } from "vitest";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { about, depthOf } from "../fade/growth.suite.ts";

const BUTTON =
  '<button style="flex: none; width: 50px; height: 50px; border: 0; outline: 0; background: #000"></button>';

function attachScrolled() {
  $("#list").scrollTo(100, 100);
  scrollFade($("#list"));
}

export function focusSuite(page) {
  test.each([
    ["bottom", "column"],
    ["right", "row"],
  ])("the %s fade stops short of the focused child, and then returns", async (edge, flow) => {
    // The third child ends 10px from the edge, and the second 60px. 4px are left for a ring.
    const look = `tabindex="-1" data-scroll-fade style="display: flex; flex-flow: ${flow}"`;
    await stage(
      page,
      `${FADE_CSS}<style>#list { background: #000 }</style>
      <div id="list" class="box bare" ${look}>${BUTTON.repeat(20)}</div><input>`,
    );
    await page.evaluate(() => void scrollFade($("#list")));
    const depth = async () => depthOf((await photograph(page)).list, edge);

    const seen = [];
    for (let count = 1; count <= 3; count += 1) {
      await page.press("Tab");
      seen.push(await depth());
    }
    const state = await page.evaluate(() => [
      edges($("#list")),
      $("#list").scrollLeft + $("#list").scrollTop,
    ]);
    await page.evaluate(() => $("#list").scrollTo(500, 500));
    seen.push(await depth());
    await page.evaluate(() => $("#list").scrollTo(0, 0));
    seen.push(await depth());
    await page.evaluate(() => $("input").focus());
    expect([...seen, await depth()]).toEqual([24, 24, 6, 24, 6, 24].map((px) => about(px)));
    expect(state).toEqual([edge, 0]);
  });

  test.each([
    ["--fade-size: 4rem", 56],
    ["--fade-size: 3rem", 48],
    ["--fade-size-bottom: 45%", 56],
    ["--fade-inset-bottom: 2.5rem", 16],
    ["--fade-inset-bottom: 25%", 16],
    ["--fade-inset-bottom: 70px", 0],
    ["--fade-inset-bottom: 110px", 24],
    ["--fade-size: 4rem; scale: 0.5", 28],
  ])("with %s, a child 60px from the edge leaves a fade of %ipx", async (style, expected) => {
    await stage(
      page,
      `${FADE_CSS}<div id="list" class="box bare ink" tabindex="-1" data-scroll-fade style="${style}">
      <div style="display: flex; margin-top: 50px">${BUTTON}</div><div class="tall"></div></div>`,
    );
    await page.evaluate(() => void scrollFade($("#list")));
    await page.press("Tab");
    const { list } = await photograph(page);
    expect(depthOf(list, "bottom", list.height - 1)).toEqual(about(expected));
  });

  test.each(["the document", "a shadow root"])(
    "in %s, it stops short of the option that a field names as active",
    async (place) => {
      const options = Array.from(
        { length: 20 },
        (_, n) => `<div id="o${n}" style="height: 50px"></div>`,
      );
      const html = `${FADE_CSS}<div data-scroll-fade style="height: 160px; scrollbar-width: none; background: #000">
        ${options.join("")}</div><input aria-activedescendant="o2" style="margin-top: 9px"><input>`;
      const isShadow = place === "a shadow root";
      const content = isShadow ? `<template shadowrootmode="open">${html}</template>` : html;
      await stage(page, `<div id="host" class="box">${content}</div>`);
      await page.evaluate(() => {
        const root = $("#host").shadowRoot ?? document;
        window.fields = root.querySelectorAll("input");
        autoScrollFade(root);
      });

      const seen = [];
      for (const step of [
        () => {},
        () => fields[0].focus(),
        () => fields[0].setAttribute("aria-activedescendant", "o1"),
        () => fields[0].setAttribute("aria-activedescendant", "o2"),
        () => fields[1].focus(),
      ]) {
        await page.evaluate(step);
        seen.push(depthOf((await photograph(page)).host, "bottom"));
      }
      expect(seen).toEqual([24, 6, 24, 6, 24].map((px) => about(px)));
    },
  );

  test("typing in a sticky header leaves the fades as they are", async () => {
    const field =
      "position: sticky; top: 0; left: 0; display: block; box-sizing: border-box; width: 100%; height: 2rem";
    await stage(
      page,
      `${FADE_CSS}<div id="list" class="box bare" data-scroll-fade style="--fade-inset-top: 2rem">
      <input style="${field}"><div class="big"></div></div>`,
    );
    await page.evaluate(() => {
      $("#list").scrollTo(0, 150);
      scrollFade($("#list"));
      $("input").focus({ preventScroll: true });
    });
    await page.press("a");
    const { list } = await photograph(page);
    expect([list.at(80, 44), depthOf(list, "bottom"), depthOf(list, "right")]).toEqual([
      expect.closeTo(0.54, 1),
      about(24),
      about(24),
    ]);
  });

  test("a child that was clicked keeps the fade", async () => {
    const look = 'data-scroll-fade style="display: flex"';
    await stage(
      page,
      `${FADE_CSS}<div id="list" class="box bare" ${look}>${BUTTON.repeat(9)}</div>`,
    );
    await page.evaluate(() => void scrollFade($("#list")));
    await page.click("button:nth-child(3)");
    expect((await photograph(page)).list.at(158, 25)).toBeLessThan(0.1);
  });

  test.each([
    ["the browser's", ""],
    ["a wide", ":focus-visible { outline: 5px solid #f00; outline-offset: 2px }"],
    ["an inner", ":focus-visible { outline: 5px solid #f00; outline-offset: -5px }"],
    ["a shadow's", ":focus-visible { outline: 0; box-shadow: 0 0 0 4px #f00 }"],
  ])("a focused scroller shows %s ring as it does with no fade", async (_, ring) => {
    async function photographRing(attribute) {
      await stage(
        page,
        `${FADE_CSS}<style>${ring}</style><main id="around" style="padding: 10px">
        <div id="list" class="box bare" tabindex="0" ${attribute}><div class="big" style="background: none"></div></div></main>`,
      );
      await page.evaluate(attachScrolled);
      await page.press("Tab");
      const { at } = (await photograph(page)).around;
      return Array.from({ length: 16 }, (unused, px) => [
        at(90, px),
        at(-1 - px, 90),
        at(90, -1 - px),
        at(px, 90),
      ]).flat();
    }
    const [plain, faded] = [await photographRing(""), await photographRing("data-scroll-fade")];
    expect(Math.max(...plain)).toBeGreaterThan(0.3);
    expect(plain.filter((darkness, index) => Math.abs(darkness - faded[index]) > 0.1)).toEqual([]);
  });

  test.each([
    "outline: none; box-shadow: 0 4px 6px #0002",
    "outline: 2px solid transparent; outline-offset: 2px",
  ])("a focused menu with no ring keeps its fade: %s", async (style) => {
    await stage(
      page,
      `${FADE_CSS}<div id="list" class="box bare" tabindex="0" data-scroll-fade style="${style}"><div class="big"></div></div>`,
    );
    await page.evaluate(attachScrolled);
    await page.press("Tab");
    const isFocused = await page.evaluate(() => $("#list").matches(":focus-visible"));
    expect([isFocused, (await photograph(page)).list.faded()]).toEqual([
      true,
      "top right bottom left",
    ]);
  });

  test("a ring outside the scroller leaves the fades, except in WebKit, which would mask it", async () => {
    await stage(
      page,
      `${FADE_CSS}<style>:focus-visible { outline: 2px solid; outline-offset: 2px }</style>
      <div id="list" class="box bare" tabindex="0" data-scroll-fade><div class="big"></div></div>`,
    );
    await page.evaluate(attachScrolled);
    await page.press("Tab");
    const { list } = await photograph(page);
    expect(list.faded()).toBe(page.name === "webkit" ? "" : "top right bottom left");
  });
}
