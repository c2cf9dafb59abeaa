// Compiles the real Bootstrap and Bulma with the recipes in docs/frameworks.md.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "postcss";
import * as sass1 from "sass-1.79";
import { expect, onTestFinished, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { readCodeBlocks } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { compile } from "../support/sass.ts";

const PAGE = "docs/frameworks.md";
const TEXT = readFileSync(join(ROOT, PAGE), "utf8");
const USE = '@use "fluid-fade/clamp" as *;';

const readRecipe = (name) => readCodeBlocks(PAGE).find(({ heading }) => heading === name).code;

/** Bootstrap calls colour functions that Sass 2 no longer has. */
const build = (name, source) =>
  compile(source, name === "Bootstrap" ? { compiler: sass1 } : {}).css;

const built = {};
const buildRecipe = (name) => (built[name] ??= build(name, readRecipe(name)));

const loadWith = {
  Bootstrap: (variable) => `${USE} ${variable}; @import "bootstrap/scss/bootstrap";`,
  Bulma: (variable) => `${USE} @use "bulma/sass" with (${variable});`,
};

const FIXED = Array.from(TEXT.matchAll(/since (\w+) does maths on them: (.*?)\.\s/g)).flatMap(
  ([, name, list]) => list.match(/\$[\w-]+/g).map((variable) => [name, variable]),
);

test.each(FIXED)("%s stops at calc(fluid()) in %s", (name, variable) => {
  const source = loadWith[name](`${variable}: calc(fluid(16px, 24px))`);
  expect(() => build(name, source)).toThrow(/Undefined operation ".*calc\(clamp/);
});

test.each([
  ["", "clamp("],
  ['@use "sass:math";', "fluid("],
  [`@use "sass:math"; ${USE}`, "clamp("],
])("an imported file that starts with %j gives %s", (start, value) => {
  const project = createProject({ "_card.scss": `${start} a { top: fluid(16px, 32px) }` });
  onTestFinished(project.remove);
  const { css } = compile(`${USE} @import "card";`, { loadPaths: [project.root] });
  expect(css).toContain(`top: ${value}`);
});

/** Each recipe's markup, and `[selector, property, px at 320px, px at 1240px]`. */
const PAGES = {
  Bootstrap: [
    `<div class="container"><h1>a</h1><h2>b</h2><p class="fs-1 p-3 mt-n5 mb-4">c</p>
      <div class="row g-5"><div class="col">d</div></div></div>`,
    ["h1", "font-size", 32, 56],
    ["h2", "font-size", 26, 40],
    [".fs-1", "font-size", 32, 56],
    [".container", "padding-left", 12, 32],
    [".p-3", "padding-top", 12, 16],
    [".mb-4", "margin-bottom", 16, 24],
    [".mt-n5", "margin-top", -24, -48],
    [".g-5", "margin-left", -12, -24],
  ],
  Bulma: [
    `<section class="section"><div class="container is-fluid">
      <h1 class="title is-1">a</h1><h2 class="title">b</h2><p class="block">c</p>
      <div class="columns"><div class="column">d</div></div></div></section>`,
    ["h1", "font-size", 32, 56],
    ["h2", "font-size", 24, 32],
    [".block", "margin-bottom", 16, 24],
    [".section", "padding-top", 24, 64],
    [".section", "padding-left", 16, 48],
    [".container", "padding-left", 16, 32],
    [".column", "padding-left", 8, 16],
    [".columns", "margin-left", -8, -16],
  ],
};

const numbered = (start, numbers) => Array.from(numbers, (number) => start + number);

/** Each recipe's runs of classes, from the largest size to the smallest. */
const ORDERS = [
  ["Bootstrap", "font-size", [...numbered("display-", "123456"), ...numbered("h", "123456")]],
  ["Bootstrap", "font-size", numbered("fs-", "123456")],
  ["Bootstrap", "padding-top", numbered("p-", "543210")],
  ["Bulma", "font-size", numbered("title is-", "1234567")],
  ["Bulma", "font-size", numbered("is-size-", "1234567")],
];

inBrowsers((page) => {
  /** The declarations with a fluid size that the browser refuses. A custom property must hold lengths. */
  async function findInvalid(css) {
    const declarations = [];
    parse(css).walkDecls(({ prop, value }) => {
      if (!/clamp\(|fluid\(/.test(value)) return;
      declarations.push([prop.startsWith("--") ? "margin" : prop, value]);
    });
    expect(declarations).not.toEqual([]);
    await page.open("");
    return page.evaluate((all) => all.filter((each) => !CSS.supports(...each)), declarations);
  }

  test.each(Object.keys(PAGES))("%s has no invalid declaration", async (name) => {
    expect(await findInvalid(buildRecipe(name))).toEqual([]);
  });

  test("Bootstrap's own negative margins would be invalid", async () => {
    const own = readRecipe("Bootstrap").replace(
      /\$negative-spacers[^]*\}/,
      "$enable-negative-margins: true;",
    );
    // 3 fluid spacers at 6 breakpoints, each in 7 classes that hold 9 declarations.
    expect(await findInvalid(build("Bootstrap", own))).toHaveLength(3 * 6 * 9);
  });

  test.each(ORDERS)("%s keeps the order of %s in %j", async (name, property, classes) => {
    const widths = [280, 320, 400, 780, 1200, 1240, 1900];
    const markup = classes.map((each) => `<p class="${each}">a</p>`).join("");
    const measured = await page.atWidths(
      `<style>${buildRecipe(name)}</style>${markup}`,
      widths,
      ({ document, getComputedStyle }, wanted) =>
        Array.from(document.querySelectorAll("p"), (box) =>
          parseFloat(getComputedStyle(box).getPropertyValue(wanted)),
        ),
      property,
    );
    for (const [row, sizes] of measured.entries()) {
      const outOfOrder = classes.filter(
        (_, index) => index > 0 && !(sizes[index] < sizes[index - 1]),
      );
      expect(outOfOrder, `at ${widths[row]}px`).toEqual([]);
    }
  });

  test.each(Object.entries(PAGES))("%s's sizes grow", async (name, [markup, ...cases]) => {
    const measured = await page.atWidths(
      // Bulma forces a scrollbar, which Chromium takes out of 100vw.
      `<style>${buildRecipe(name)} html { overflow: hidden }</style>${markup}`,
      [320, 780, 1240],
      ({ document, getComputedStyle }, targets) =>
        targets.map(([selector, property]) =>
          parseFloat(getComputedStyle(document.querySelector(selector)).getPropertyValue(property)),
        ),
      cases,
    );
    const at = (share) =>
      cases.map(([, , from, to]) => expect.closeTo(from + (to - from) * share, 1));
    expect(measured).toEqual([at(0), at(0.5), at(1)]);
  });
});
