import { calculateFadeMask } from "fluid-fade";
import { expect, test } from "vitest";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { styles } from "./styles.ts";

const SIDES = {
  top: "top",
  right: "right",
  bottom: "bottom",
  left: "left",
  x: "right left",
  y: "top bottom",
  start: "left",
  end: "right",
};
const CORNERS = {
  "top-left": [1, 1],
  "top-right": [-2, 1],
  "bottom-left": [1, -2],
  "bottom-right": [-2, -2],
};
const DIRECTIONS = [...Object.keys(SIDES), ...Object.keys(CORNERS), "radial"];

const box = (id, rest = "") => `<div id="${id}" class="box ink" ${rest}></div>`;
const mixins = styles(
  DIRECTIONS.map((name) => `#${name} { @include fade-mask-${name}; }`).join(""),
);

function inline(config) {
  const declarations = Object.entries(calculateFadeMask(config));
  return `style="${declarations.map((declaration) => declaration.join(":")).join(";")}"`;
}

/** Each way to ask for a fade, as a page with a box for each direction. */
const PAGES = {
  "its mixin": mixins + DIRECTIONS.map((name) => box(name)).join(""),
  "fade.css": FADE_CSS + DIRECTIONS.map((name) => box(name, `data-fade="${name}"`)).join(""),
  calculateFadeMask: DIRECTIONS.map((edges) => box(edges, inline({ edges }))).join(""),
};

export function maskSuite(page) {
  test.each(Object.keys(PAGES))("each direction fades only its own part, by %s", async (way) => {
    await stage(page, PAGES[way]);
    const boxes = await photograph(page);
    const clearCorners = (name) =>
      Object.keys(CORNERS).filter((corner) => boxes[name].at(...CORNERS[corner]) < 0.2);

    for (const name of DIRECTIONS) expect(boxes[name].at(80, 80), name).toBe(1);
    for (const [name, edges] of Object.entries(SIDES)) expect(boxes[name].faded()).toBe(edges);
    for (const name of Object.keys(CORNERS)) {
      expect([clearCorners(name), boxes[name].faded()]).toEqual([[name], ""]);
    }
    expect(boxes.radial.faded()).toBe("top right bottom left");
    // Just outside the circle, where four side fades would leave most of the ink.
    expect(boxes.radial.at(22, 22)).toBe(0);
    expect(boxes.top.at(80, 24)).toBe(1);
  });

  test("start and end follow the text direction", async () => {
    await stage(
      page,
      `${styles(`
        .start, #pseudo::after { @include fade-mask-start; }
        .end { @include fade-mask-end; }
        #pseudo::after { content: ""; display: block; height: 100%; background: #000; }
      `)}${FADE_CSS}
      <div dir="rtl" style="display: contents">
        <div id="start" class="box ink start"></div>
        <div id="end" class="box ink end"></div>
        <div id="pseudo" class="box"></div>
        ${box("attribute", 'data-fade="start"')}
        <div dir="ltr"><div id="island" class="box ink start"></div></div>
        <div style="--fade-direction: -1">${box("plain", inline({ edges: "start" }))}</div>
      </div>
      <div id="auto" dir="auto" class="box ink start">שלום</div>`,
    );
    const boxes = await photograph(page);
    const faded = Object.fromEntries(Object.keys(boxes).map((id) => [id, boxes[id].faded()]));
    expect(faded).toEqual({
      start: "right",
      end: "left",
      pseudo: "right",
      attribute: "right",
      island: "left",
      plain: "right",
      auto: "right",
    });
  });

  test("fades combine on one element, and never reach a nested one", async () => {
    await stage(
      page,
      `${styles(`
        #one { @include fade-mask-top; @include fade-mask-left; }
        @layer base { .top { @include fade-mask-top(40px, linear); } }
        @media (min-width: 1px) { .right { @include fade-mask-right(80px, linear); } }
        .bottom { @include fade-mask-bottom; }
        #inner, #deep { position: relative; top: 50px; height: 100px; }
      `)}${FADE_CSS}
      ${box("one")}
      <div id="two" class="box ink top right"></div>
      ${box("attribute", 'data-fade="top left"')}${box("all", 'data-fade="all"')}
      <div class="box top" style="--fade-size: 2px"><div id="inner" class="ink bottom"></div></div>
      <div class="box" data-fade="top"><div><div id="deep" class="ink" data-fade="bottom"></div></div></div>`,
    );
    const { one, two, attribute, all, inner, deep } = await photograph(page);
    expect([one.faded(), two.faded(), attribute.faded(), all.faded()]).toEqual([
      "top left",
      "top right",
      "top left",
      "top right bottom left",
    ]);
    // Halfway through both fades, each with its own size: a half of a half.
    expect(two.at(-40, 20)).toBeCloseTo(0.25, 1);
    expect([inner.faded(), deep.faded()]).toEqual(["bottom", "bottom"]);
    expect(inner.at(80, -12)).toBeCloseTo(0.5, 1);
  });

  test("a size may be any length, and --fade-size overrides it", async () => {
    // Each is 40px here.
    const sizes = [
      "40",
      "2.5rem",
      "25%",
      "var(--gap)",
      "calc(10% + 24px)",
      "clamp(1px, 90vw, 40px)",
    ];
    await stage(
      page,
      styles(`
        :root { --gap: 40px; }
        ${sizes.map((size, index) => `#n${index} { @include fade-mask-top(${size}); }`).join("")}
        #own { @include fade-mask-top(5px); --fade-size: 40px; }
      `) + [...sizes.map((_, index) => box(`n${index}`)), box("own")].join(""),
    );
    for (const [id, { at }] of Object.entries(await photograph(page))) {
      expect(at(80, 20), id).toBeCloseTo(0.5, 1);
      expect(at(80, 40), id).toBe(1);
    }
  });

  test("a side may have its own size, and any ancestor the default", async () => {
    await stage(
      page,
      `${mixins}${FADE_CSS}<main style="display: contents; --fade-default-size: 40px">
      ${box("top")}${box("sheet", 'data-fade="all" style="--fade-size-bottom: 0px; --fade-size-left: 60px"')}
      ${box("start", 'dir="rtl" style="--fade-size: 8px; --fade-size-right: 60px"')}</main>`,
    );
    const { top, sheet, start } = await photograph(page);
    for (const half of [top.at(80, 20), sheet.at(80, 20), sheet.at(30, 80), start.at(-30, 80)]) {
      expect(half).toBeCloseTo(0.5, 1);
    }
    expect(sheet.faded()).toBe("top right left");
  });

  test("a size can be transitioned", async () => {
    const cases = {
      bottom: "mask-size",
      end: "mask-size",
      "top-left": "--fade-size-top-left",
      radial: "--fade-size-radial",
    };
    const rules = Object.entries(cases).map(
      ([edge, property]) =>
        `#${edge} { transition: ${property} 100s linear; @include fade-mask(${edge}, 80px, linear); }`,
    );
    await stage(
      page,
      styles(rules.join("")) +
        Object.keys(cases)
          .map((edge) => box(edge))
          .join(""),
    );
    await page.evaluate(async () => {
      await settle();
      for (const each of document.querySelectorAll(".box"))
        each.style.setProperty("--fade-size", "0px");
      for (const transition of document.getAnimations()) {
        transition.pause();
        transition.currentTime = 50_000;
      }
    });
    // Halfway, each fade is 40px deep. 20px along a diagonal is 14px in from both sides.
    const boxes = await photograph(page);
    const halves = [
      boxes.bottom.at(80, -20),
      boxes.end.at(-20, 80),
      boxes["top-left"].at(14, 14),
      boxes.radial.at(80, 20),
    ];
    expect(halves).toEqual(halves.map(() => expect.closeTo(0.5, 1)));
  });

  test("with $combine: false, a strip in a faded panel's shadow root has only its own fade", async () => {
    const root = (rule, content) =>
      `<template shadowrootmode="open">${styles(rule)}<div>${content}</div></template>`;
    const strip = root(
      "div { height: 60px; background: #000; @include fade-mask-x($combine: false); }",
      "",
    );
    const panel = root(
      "div { padding-block: 50px; @include fade-mask-y($combine: false); }",
      `<section>${strip}</section>`,
    );
    await stage(page, `<div id="panel" class="box">${panel}</div>`);
    const { at } = (await photograph(page)).panel;
    expect([at(80, 50), at(80, 109), at(0, 80), at(-1, 80)]).toEqual([
      1,
      1,
      expect.closeTo(0, 1),
      expect.closeTo(0, 1),
    ]);
  });

  test("smooth easing has no kink for the eye to see as a band, where linear has", async () => {
    await stage(
      page,
      styles(`
        #smooth { @include fade-mask-top(96px); }
        #linear { @include fade-mask-top(96px, linear); }
      `) + `${box("smooth")}${box("linear")}`,
    );
    const { smooth, linear } = await photograph(page);
    for (let y = 0; y < 120; y += 1) {
      const share = Math.min((y + 0.5) / 96, 1);
      expect(Math.abs(smooth.at(80, y) - (3 * share ** 2 - 2 * share ** 3))).toBeLessThan(0.015);
      expect(Math.abs(linear.at(80, y) - share)).toBeLessThan(0.015);
    }
    const slopeAtEnd = ({ at }) => at(80, 96) - at(80, 88);
    expect(slopeAtEnd(smooth)).toBeLessThan(slopeAtEnd(linear) / 3);
  });
}
