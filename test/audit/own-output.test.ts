// Every form of font size that the package prints, built by the real tools. Each runs from 16px at
// 400px to 48px at 1200px, so each must fail at the same widths.
import { interpolate } from "fluid-fade";
import postcss from "postcss";
import { describe, expect, test } from "vitest";
import { compile } from "../support/sass.ts";
import { build, VERSIONS } from "../tailwind/build.ts";
import { FAILS, findAll, findVerdicts, sized, summarize } from "./support.ts";

/** Every verdict but a pass. */
function check(css) {
  return findAll([css])
    .filter(({ verdict }) => verdict.kind !== "passed")
    .map(({ verdict }) => summarize(verdict));
}

const WIDTHS = "minWidth: 400px, maxWidth: 1200px, wcag: ignore";

test.each([
  "a { font-size: f.fluid(16px, 48px, 400px, 1200px) }",
  `a { font-size: f.calculateClamp((minSize: 16, maxSize: 48, usePx: true, relativeTo: container, ${WIDTHS})) }`,
  `a { font-size: f.fluidStops((400: 16, 800: 32, 1200: 48)) }`,
  `a { font-size: f.toViewport(15, (min: 16, max: 48)) }`,
  `@include f.generateInterpolationRoot; a { font-size: f.interpolate(1em, 3em, (${WIDTHS})) }`,
  `@include f.generateInterpolationRoot; a { font-size: f.interpolate(100%, 300%, (relativeTo: container, ${WIDTHS})) }`,
  `@include f.generateInterpolationRoot; body { font-size: 2rem } a { font-size: f.interpolate(0.5em, 1.5em, (${WIDTHS})) }`,
  `:root { @include f.generateTextStyles((styles: (hero: (16, 48, 1.1)), ${WIDTHS})) }`,
  `:root { @include f.generateTypeScale((minFontSize: 16, maxFontSize: 48, minTypeScale: 1.2, maxTypeScale: 1.2, positiveSteps: 0, ${WIDTHS})) }`,
  `:root { @include f.generateTokens((tokens: (big: (16, 48)), ${WIDTHS})) } a { font-size: var(--big) }`,
])("Sass: %s", (source) => {
  expect(check(compile(`@use "pkg:fluid-fade" as f; ${source}`).css)).toEqual([FAILS]);
});

describe("sizes that only the page knows", () => {
  const root = compile(`@use "pkg:fluid-fade" as f; @include f.generateInterpolationRoot;`).css;
  const between = (from, to, relativeTo = "viewport-width") => {
    const progress = interpolate(0, 1, { minWidth: 400, maxWidth: 1200, relativeTo });
    return sized(`calc(${from} + (${to} - ${from}) * ${progress})`);
  };
  const judge = (css) => findVerdicts(css).map(summarize);

  test.each([
    [":root { --small: 1rem }", between("var(--small)", "3rem"), FAILS],
    [":root { --small: 1rem }", between("var(--small)", "3rem", "container"), FAILS],
    [":root { --small: 1rem }", between("var(--small)", "2rem"), "passed"],
    ["a { --a: 16px; --b: 300% }", between("var(--a)", "var(--b)"), FAILS],
    ["", between("calc(1em + 0px)", "var(--large, calc(2rem + 16px))"), FAILS],
    ["", between("var(--small)", "2rem"), "--small has no value in these files"],
    ["", between("2ch", "2rem"), "the length of 2ch is not known"],
    [
      ":root { --small: 1rem } .dense { --small: 10px }",
      between("var(--small)", "2rem"),
      "it fails if the custom properties of .dense reach this element",
    ],
  ])("%s %s", (tokens, size, verdict) => {
    expect(judge(root + tokens + size)).toEqual([verdict]);
  });

  test("are not taken to be fixed if the interpolation root is in another file", () => {
    expect(judge(between("1rem", "3rem"))).toEqual(["--fluid-vw has no value in these files"]);
  });

  // From 1.5em to 3em is only twice the size, whatever an em is.
  test.each([
    [sized("clamp(1.5em, 0.75em + 3vw, 3em)"), "passed"],
    [`b { font-size: 10px } b ${sized("clamp(1.5em, 0.75em + 3vw, 3em)")}`, "passed"],
    [sized("clamp(1em, 0em + 4vw, 3em)"), FAILS],
  ])("%s", (css, verdict) => {
    expect(judge(css)).toEqual([verdict]);
  });
});

test.each([
  ["", "a { font-size: fluid(16px, 48px, 400px, 1200px) }"],
  ["", "a { font: 700 fluid(16px at 400px, 32px at 800px, 48px at 1200px, cqi) / 1.1 serif }"],
  [
    "/px-to-viewport",
    "a { font-size: 16px }",
    { viewportWidth: 400, minViewportWidth: 400, maxViewportWidth: 1200 },
  ],
  ["/size-clamp", "a { font-size: responsive 16px 48px / 1.5; font-range: 400px 1200px }"],
  ["/fluid-clamp", "a { font-size: clamp(1rem, @fluid(400, 1200), 3rem) }"],
  ["/res-val", "a { font-size: res-val(16, 48, 1200) }"],
  ["/pxv", ":root { --siteBasis: 400; --siteMax: 1200 } a { font-size: max(16px, 16pxv) }"],
])("PostCSS%s: %s", async (entry, source, options) => {
  const { default: plugin } = await import(`fluid-fade/postcss${entry}`);
  const { css } = await postcss([plugin(options)]).process(source, { from: undefined });
  expect(check(css)).toEqual([FAILS]);
});

describe.each(VERSIONS)("Tailwind %i", (version) => {
  const options = { minWidth: 400, maxWidth: 1200, wcag: "ignore" };

  test.each([
    "fl-text-base/5xl",
    "fl-text-[1em]/[3em]",
    "fl-text-[400px=16px,800px=32px,1200px=48px]",
    "fl-text-[400px=1em,800px=2em,1200px=3em]",
    "clamp-[text,base,5xl]",
    "hover:fl-text-base/5xl",
  ])("%s", async (classes) => {
    const html = `<p class="${classes} fl-text-sm/xl fl-text-4xl fl-p-1/20">`;
    const { css } = await build(version, html, { options, minify: true });
    expect(check(css)).toEqual([FAILS]);
  });

  test.each(["fl-range-[400px]/[1200px]", "fl-cq-[400px]/[1200px]"])("%s", async (range) => {
    // Over the project's own range, which starts at 0, the same class is safe. Only the markup
    // says whether the two classes meet.
    const gentle = { minWidth: 0, maxWidth: 400, wcag: "ignore" };
    const { css } = await build(version, `<p class="fl-text-base/5xl ${range}">`, {
      options: gentle,
    });
    expect(check(css)).toEqual([expect.stringMatching(/^it fails if .* of \.fl-(?:range|cq)-/)]);
  });
});
