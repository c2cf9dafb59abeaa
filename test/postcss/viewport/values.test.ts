import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import { describe, expect, test } from "vitest";
import { run, transform, transformValue } from "../support.ts";

const CASES = JSON.parse(
  readFileSync(new URL("../fixtures/px-to-viewport.json", import.meta.url), "utf8"),
);

test.each(CASES)("$name", ({ input, options, expected }) => {
  expect(transform(pxToViewport(options), input)).toBe(expected);
});

/** Text with px in it, none of which is a px size that may change. */
const INERT = [
  "slide-32px",
  "_32px",
  "é32px",
  "--32px",
  "#32px",
  "\\31 32px",
  "a\\ 32px",
  "32px-a",
  "32px-32px",
  "32pxx",
  "32rpx",
  "32PX",
  "1px",
  "-.5px",
  "0px",
  "1e999px",
  "var(--a-32px)",
  "a32px(b)",
  '"32px"',
  "'a\\' 32px'",
  '"/* 32px"',
  "url(32px)",
  "url( a/32px,32px.png )",
  "URL(a/32px)",
  "url(a\\)32px)",
  "url('a) 32px')",
  "url(data:image/svg+xml;utf8,%3Csvg%20width=32px/%3E)",
  "/* 32px */",
  "/* ' 32px ( */",
  "/*/ 32px */",
  "/* 32px \\*/",
  "media(width > 32px)",
  "style(--a: 32px)",
];

describe("only a dimension token changes", () => {
  test.each(INERT)("%s stays", (text) => {
    expect(transformValue(pxToViewport(), `32px ${text} 64px`)).toBe(`10vw ${text} 20vw`);
  });

  test.each([
    ["min(2*32px,32px*var(--a))", "min(2*10vw,10vw*var(--a))"],
    ["calc((32px*2)/3)", "calc((10vw*2)/3)"],
    ["a\\31+32px", "a\\31  10vw"],
    ["[a]32px[b]", "[a]10vw[b]"],
    ["32px/64px", "10vw/20vw"],
    ["32px#fff", "10vw#fff"],
    ["50%32px", "50%10vw"],
    ["32px+32px.32e2px", "10vw 10vw 10vw"],
    ["+3.2E1px 320e-1px", "10vw 10vw"],
    ["{top:32px;left:32px}", "{top:10vw;left:10vw}"],
    ["if(media(width > 64px): 32px; else: 64px)", "if(media(width > 64px): 10vw; else: 20vw)"],
  ])("%s becomes %s", (value, expected) => {
    expect(transformValue(pxToViewport(), value, "--a")).toBe(expected);
  });

  test("a value's comments are printed, but other plugins do not see them", () => {
    const { css, root } = run(pxToViewport(), "a{margin:32px /* c */ 64px}");
    expect(css).toBe("a{margin:10vw /* c */ 20vw}");
    expect(root.first.first.value).toBe("10vw 20vw");
  });

  test("every other byte of a random stylesheet is untouched", () => {
    // Each generator gives [input, expected], so the answer never comes from the plugin.
    const same = (...texts) => fc.constantFrom(...texts).map((text) => [text, text]);
    const join = (pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]).join(""));
    const sequence = (...parts) => fc.tuple(...parts).map(join);
    const many = (part) => fc.array(part, { maxLength: 4 }).map(join);
    const frozen = (part) => part.map(([input]) => [input, input]);

    const size = fc
      .tuple(fc.constantFrom("", "-"), fc.integer({ min: 2, max: 4000 }))
      .map(([sign, px]) => [`${sign}${px}px`, `${sign}${(px * 5) / 16}vw`]);
    const space = same("", " ", "\n\t", "\r\n  ");
    const gap = same(" ", "  ", ",", " , ", " / ", "\n", " * ");

    const { sheet } = fc.letrec((tie) => {
      const shallow = (...choices) => fc.oneof({ maxDepth: 3 }, ...choices);
      const block = (heads, body) => sequence(space, same(...heads), same("{"), body, same("}"));
      const functions = same("calc(", "min( ", "var(--a,", "translate3d(", "(");
      return {
        term: shallow(size, same(...INERT), sequence(functions, tie("value"), same(")", " )"))),
        value: sequence(tie("term"), many(sequence(gap, tie("term")))),
        declaration: sequence(
          space,
          same("top:", "margin : ", "--a-32px:", "*width:/* 32px */"),
          tie("value"),
          same(";", " ;", "!important;", " ! important ;", ";/* 32px */"),
        ),
        item: shallow(
          tie("declaration"),
          block(["&.b-32px", "@supports (top: 32px)", "@container (width > 32px)"], tie("body")),
          frozen(block(["@media (min-width: 32px)"], tie("body"))),
        ),
        body: many(tie("item")),
        sheet: many(
          fc.oneof(
            block([".w-32px", 'a[b="32px"] '], tie("body")),
            block(["@layer a-32px", "@keyframes a"], block(["to"], many(tie("declaration")))),
            frozen(block(["@font-face", "@page", "@property --a"], many(tie("declaration")))),
          ),
        ),
      };
    });

    const plugin = pxToViewport();
    const property = fc.property(sheet, ([input, expected]) => {
      expect(transform(plugin, input)).toBe(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});

describe("where a declaration is", () => {
  test.each([
    "@-webkit-keyframes k{to{$}}",
    "@supports (top:32px){a{$}}",
    "@container (width>32px){a{$}}",
    "@scope (a){$}",
    "@starting-style{a{$}}",
    "@layer a{@layer b{a{b{$}}}}",
    "a{@supports (top:32px){$}}",
    "a{@container (width>32px){@layer b{$}}}",
  ])("converts in %s", (css) => {
    expect(transform(pxToViewport(), css.replace("$", "left:32px"))).toBe(
      css.replace("$", "left:10vw"),
    );
  });

  test.each([
    "@media (min-width:32px){a{$}}",
    "@MEDIA print{@supports (top:32px){@layer a{a{b{$}}}}}",
    "@layer a{@media print{@keyframes k{to{$}}}}",
    "a{@media print{b{$}}}",
  ])("converts in %s only with mediaQuery", (css) => {
    const input = css.replace("$", "left:32px");
    expect(transform(pxToViewport(), input)).toBe(input);
    expect(transform(pxToViewport({ mediaQuery: true }), input)).toBe(
      css.replace("$", "left:10vw"),
    );
  });

  test.each([
    "@page{size:32px;@top-left{width:32px}}",
    "@layer a{@property --a{initial-value:32px}}",
    "a{@font-face{a:32px}}",
    "@function --f(--a:32px){@supports (a:b){result:32px}}",
    '@import "a.css" (min-width:32px);',
  ])("never converts in %s", (css) => {
    expect(transform(pxToViewport({ mediaQuery: true }), css)).toBe(css);
  });
});
