// The plugins beside those that people combine them with.
import autoprefixer from "autoprefixer";
import fluid from "fluid-fade/postcss";
import fluidClamp from "fluid-fade/postcss/fluid-clamp";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import pxv from "fluid-fade/postcss/pxv";
import resVal from "fluid-fade/postcss/res-val";
import sizeClamp from "fluid-fade/postcss/size-clamp";
import clampFallback from "postcss-clamp";
import html from "postcss-html";
import mixins from "postcss-mixins";
import pxToRem from "postcss-pxtorem";
import scss from "postcss-scss";
import variables from "postcss-simple-vars";
import { describe, expect, test } from "vitest";
import { errorOf, run, transform, transformValue, warningsOf } from "./support.ts";

// 8px over 920px is 0.8696vw, and 16px less 320px of that is 13.2174px.
const SMALL = "clamp(16px, 13.2174px + 0.8696vw, 24px)";

/** What plugins make of a stylesheet, which must be the same when they are listed in reverse. */
function inBothOrders(plugins, css) {
  const output = transform(plugins, css);
  expect(transform(plugins.toReversed(), css)).toBe(output);
  return output.trim();
}

describe("px-to-viewport converts what mixins and variables give", () => {
  test.each([
    [{}, "@define-mixin m{top:32px}a{@mixin m}", "a{top:10vw}"],
    [{}, "@define-mixin m $a{top:$a}a{@mixin m 32px}", "a{top:10vw}"],
    [{}, "$a:64px;a{margin:32px $a}", "a{margin:10vw 20vw}"],
    [{}, "@define-mixin m{b{top:32px}}@media print{@mixin m}", "@media print{b{top:32px}}"],
    [{}, "@define-mixin m{top:32px;/*off*/left:32px}a{@mixin m}", "a{top:32px;left:10vw}"],
    [{}, "$a:32px;a{top:$a;/*off*/left:$a/*off*/}", "a{top:32px;left:32px}"],
    [{}, "$a:32px;a{top:32px;\n/*px-to-vw-ignore*/left:$a}", "a{top:10vw;left:32px}"],
    [{ selectorBlackList: "a" }, "@define-mixin m{top:32px}a{@mixin m}", "a{top:32px}"],
    [{ replace: false }, "$a:32px;a{top:$a;left:32px}", "a{top:32px;top:10vw;left:32px;left:10vw}"],
    [
      { maxViewportWidth: 640 },
      "$a:64px;a{margin:32px $a;top:32px}",
      "a{margin:min(10vw, 64px) min(20vw, 128px);top:min(10vw, 64px)}",
    ],
    [
      { landscape: true, landscapeWidth: 640 },
      "@define-mixin m{margin-top:0}a{margin:32px;@mixin m}",
      "a{margin:10vw;margin-top:0}@media (orientation: landscape){a{margin:5vw;margin-top:0}}",
    ],
  ])("%j: %s", (options, css, expected) => {
    expect(inBothOrders([mixins(), variables(), pxToViewport(options)], css)).toBe(expected);
  });

  test("in each <style> of an HTML file", () => {
    const page = "<style>@define-mixin m{top:32px}a{@mixin m}</style><style>b{top:64px}</style>";
    expect(run([pxToViewport(), mixins()], page, { from: "a.html", syntax: html }).css).toBe(
      "<style>a{top:10vw}</style><style>b{top:20vw}</style>",
    );
  });
});

describe("px-to-viewport leaves what the user excluded", () => {
  test.each([
    ["a{margin:$a}", "a{margin:16px}"],
    ["a{margin:-$(a) 16px $b}", "a{margin:-16px 5vw 10vw}"],
    ["$c:$a;a{top:$c}", "a{top:16px}"],
    ["@define-mixin m{top:$a}a{@mixin m}", "a{top:16px}"],
    ["$c:16px;a{top:$c}", "a{top:5vw}"],
  ])("an ignored variable, in %s", (css, expected) => {
    const sheet = `$a:16px;/* px-to-viewport-ignore */$b:32px;${css}`;
    expect(inBothOrders([pxToViewport(), mixins(), variables()], sheet)).toBe(expected);
  });

  test.each([
    [{ propList: ["*", "!mask-size"] }, "a{mask-size:32px}"],
    [{ propertyBlacklist: "mask-size" }, "$a:32px;a{mask-size:$a}"],
    [{ propertyBlacklist: "mask-size" }, "@define-mixin m{mask-size:32px}a{@mixin m}"],
    [{}, "a{mask-size:32px/*off*/}"],
  ])("Autoprefixer's copy, with %j: %s", (options, css) => {
    const prefix = autoprefixer({ overrideBrowserslist: "chrome 100" });
    expect(inBothOrders([prefix, mixins(), variables(), pxToViewport(options)], css)).toBe(
      "a{-webkit-mask-size:32px;mask-size:32px}",
    );
  });

  test("but not from a second instance with other options", () => {
    const plugins = [
      pxToViewport({ propList: "top" }),
      pxToViewport({ propList: "left", viewportWidth: 640 }),
      variables(),
    ];
    expect(inBothOrders(plugins, "$a:32px;a{top:$a;left:$a}")).toBe("a{top:10vw;left:5vw}");
  });
});

describe("px-to-viewport before another plugin", () => {
  const rewrite = (from, to) => ({
    postcssPlugin: "rewrite",
    Once: (root) => void root.replaceValues(from, to),
  });

  test("still has the first pick of the px", () => {
    const plugins = [pxToViewport({ propList: "top" }), rewrite(/32px/, "2rem")];
    expect(transform(plugins, "a{top:32px;left:32px}")).toBe("a{top:10vw;left:2rem}");
  });

  test("has the first pick with landscape too", () => {
    const options = { landscape: true, landscapeWidth: 640, propList: "margin" };
    const plugins = [pxToViewport(options), pxToRem({ propList: ["*"] })];
    expect(transform(plugins, "a{margin:32px;margin-top:32px}")).toBe(
      "a{margin:10vw;margin-top:2rem}@media (orientation: landscape){a{margin:5vw;margin-top:2rem}}",
    );
  });

  test("converts the px that it adds to a landscape copy", () => {
    const options = { landscape: true, landscapeWidth: 640 };
    const { root } = run(
      [pxToViewport(options), rewrite(/gap\(\)/, "64px")],
      "a{margin:32px gap()}",
    );
    expect([`${root.first}`, `${root.last}`]).toEqual([
      "a{margin:10vw 20vw}",
      "@media (orientation: landscape){a{margin:5vw 10vw}}",
    ]);
  });

  test.each([true, false])("converts no landscape bound twice, with replace: %s", (replace) => {
    const plugin = pxToViewport({
      landscape: true,
      maxViewportWidth: 640,
      keepOriginal: true,
      replace,
    });
    const css = "a{margin:32px;margin-top:8px;/*off*/}";
    expect(transform([plugin, variables()], css)).toBe(transform(plugin, css));
  });

  test("converts the px that it adds to a value, and no bound twice", () => {
    const plugins = [pxToViewport({ maxViewportWidth: 640 }), rewrite(/gap\(\)/, "64px")];
    expect(transformValue(plugins, "32px gap()")).toBe("min(10vw, 64px) min(20vw, 128px)");
  });

  test("keeps bounds that it rewrites", () => {
    const plugins = [pxToViewport({ fontClamp: true }), clampFallback()];
    expect(transformValue(plugins, "32px", "font-size")).toBe("max(24px, min(10vw, 48px))");
  });

  test("keeps bounds that a minifier clones, tightens and merges", () => {
    const minify = {
      postcssPlugin: "minify",
      OnceExit({ first: rule }) {
        const [top, left] = rule.nodes;
        top.replaceWith(top.clone({ value: top.value.replace("min(", "MIN(") }));
        left.replaceWith({ prop: "inset", value: `0 ${left.value.replace(/ |\b0/g, "")}` });
      },
    };
    const plugins = [minify, pxToViewport({ maxViewportWidth: 640 })];
    expect(transform(plugins, "a{top:32px;left:2px}")).toBe(
      "a{top:MIN(10vw, 64px);inset:0 min(.625vw,4px)}",
    );
  });

  test("warns of a comment only once", () => {
    const css = "/* px-to-viewport-ignore-next */a{}";
    expect(warningsOf([pxToViewport(), mixins()], css)).toHaveLength(1);
  });
});

describe.each([
  [fluid({ usePx: true }), "fluid($a, 24px)", SMALL],
  [resVal(), "res-val($a, 60px, 1200px)", "clamp(16px, 5vw, 60px)"],
  [fluidClamp(), "clamp($a, @fluid(0, 800), 24px)", "clamp(16px, 16px + 1vw, 24px)"],
  [sizeClamp(), "responsive $a 24px;font-range:0 800px", "clamp(16px, 16px + 1cqw, 24px)"],
])("$1", (plugin, value, expected) => {
  test("waits for a variable", () => {
    expect(inBothOrders([plugin, variables()], `$a:16px;a{top:${value}}`)).toBe(
      `a{top:${expected}}`,
    );
  });

  test("keeps its px from px-to-viewport", () => {
    const plugins = [plugin, pxToViewport()];
    expect(inBothOrders(plugins, `a{left:32px;top:${value.replace("$a", "16px")}}`)).toBe(
      `a{left:10vw;top:${expected}}`,
    );
    expect(inBothOrders([...plugins, variables()], `a{$a:16px;top:${value}}`)).toBe(
      `a{top:${expected}}`,
    );
  });

  test("fails if nothing fills the variable in", () => {
    expect(errorOf(plugin, `a{top:${value}}`)).toMatch(/^app\.css:1:7 /);
  });
});

test("px-to-viewport leaves a fluid() alone when a variable carries it", () => {
  const plugins = [fluid({ usePx: true }), variables(), pxToViewport()];
  const css = "$gap:fluid(16px, 24px);a{margin:$gap 16px}";
  expect(inBothOrders(plugins, css)).toBe(`a{margin:${SMALL} 5vw}`);
});

test("px-to-viewport converts a size beside a fluid() with the same end", () => {
  const plugins = [fluid({ usePx: true }), pxToViewport(), mixins()];
  const css = "@define-mixin m $a{margin:fluid($a, 24px) 16px}a{@mixin m 16px}";
  expect(inBothOrders(plugins, css)).toBe(`a{margin:${SMALL} 5vw}`);
});

test.each([
  [pxv(), "a{top:150pxv}"],
  [pxv({ siteMax: 600 }), "a{top:150pxv}"],
  [fluid({ usePx: true }), "a{@fluid-space{min-size:16px;max-size:24px}}"],
])("px-to-viewport leaves the output of plugin %# alone", (plugin, css) => {
  const plugins = [plugin, pxToViewport({ minPixelValue: 0 })];
  expect(inBothOrders(plugins, css)).toBe(transform(plugin, css));
});

test("as the docs say, postcss-preset-env's fallback skips a clamp() with no calc()", () => {
  expect(transformValue([fluid({ usePx: true }), clampFallback()], "fluid(16, 24)")).toBe(SMALL);
});

test("Sass's own ff.fluid() is left alone under postcss-scss", () => {
  const source = "a{top:ff.fluid($a, 32px);margin:-ff.fluid(16px, 32px) #{ff.fluid(16px, 32px)}}";
  expect(run([fluid(), pxToViewport()], source, { syntax: scss }).css).toBe(source);
});
