import { readFileSync } from "node:fs";
import { join } from "node:path";
import defineFork from "@tcstory/postcss-px-to-viewport";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import pixelFork from "postcss-pixel-to-viewport";
import original from "postcss-px-to-viewport";
import fork from "postcss-px-to-viewport-8-plugin";
import { describe, expect, test, vi } from "vitest";
import { ROOT } from "../../support/paths.ts";
import { readLibraries, transform } from "../support.ts";

// The original announces that it is written for PostCSS 7.
vi.spyOn(console, "warn").mockImplementation(() => {});

describe.each(Object.entries(readLibraries()))("%s", (_, css) => {
  test.each([
    {},
    {
      viewportWidth: 375,
      unitPrecision: 3,
      mediaQuery: true,
      replace: false,
      minPixelValue: 2,
      fontViewportUnit: "vmin",
      propList: ["*", "!border*"],
      selectorBlackList: [".btn", /^\.van-cell/],
    },
  ])("comes out as from postcss-px-to-viewport, with %j", (options) => {
    const ours = transform(pxToViewport(options), css);
    expect(ours === css).toBe(false);
    expect(ours.split(/(?<=})/)).toEqual(transform(original(options), css).split(/(?<=})/));
  });
});

test("landscape, which the original throws on, comes out as from the fork", () => {
  const options = { landscape: true, mediaQuery: true, landscapeUnit: "vh" };
  const css = "@media (orientation: landscape){b{top:32px}}a{font:32px a;color:red;top:8px}";
  expect(transform(pxToViewport(options), css)).toBe(transform(fork(options), css));
});

describe("@tcstory/postcss-px-to-viewport", () => {
  const DEFINE = "/* px-to-viewport-define viewportWidth=480, landscapeWidth=600 */";
  const convert = (plugin, css) => transform(plugin, css).replace(DEFINE, "");

  test("a define comment at the top of a file gives the same", () => {
    const [css, options] = [`${DEFINE}a{top:48px}`, { landscape: true }];
    expect(convert(pxToViewport(options), css)).toBe(convert(defineFork(options), css));
  });

  test("as the docs say, its widths hold only up to the next comment", () => {
    const css = `a{top:48px}${DEFINE}b{top:48px}/* c */c{top:48px}`;
    expect(convert(defineFork(), css)).toBe("a{top:15vw}b{top:10vw}/* c */c{top:15vw}");
    expect(convert(pxToViewport(), css)).toBe("a{top:10vw}b{top:10vw}/* c */c{top:10vw}");
  });
});

describe("postcss-pixel-to-viewport, with the options that the docs give", () => {
  const theirs = pixelFork({ propertyBlacklist: ["font"], disableConvertComment: "no" });
  const ours = pxToViewport({
    viewportWidth: 750,
    minPixelValue: 2,
    viewportUnit: "vmin",
    fontViewportUnit: "vmin",
    mediaQuery: true,
    propertyBlacklist: ["*font*"],
    disableConvertComment: "no",
  });

  test.each([
    "a{top:75px;left:2px;right:3px;font-size:75px;--a-font-b:75px}",
    "@media (min-width:750px){a{top:75px}}",
    "a{top:75px;/*no*/left:75px;font-size:75px;/*on*/}",
  ])("%s comes out the same", (css) => {
    expect(transform(ours, css)).toBe(transform(theirs, css));
  });

  test.each([
    ["a{margin:75px 75PX}", "a{margin:10vmin 10vmin}", "a{margin:10vmin 75PX}"],
    ["a{top:1px;/*on*/}", "a{top:1px;}", "a{top:0.13333vmin;}"],
    ["a{top:75px;\n/*no*/left:75px}", "a{top:75px;left:10vmin}", "a{top:10vmin;left:75px}"],
  ])("as the docs say, %j becomes %s there and %s here", (css, there, here) => {
    const convert = (plugin) => transform(plugin, css).replace("\n", "");
    expect([convert(theirs), convert(ours)]).toEqual([there, here]);
  });
});

const DIFFERENCES = Array.from(
  readFileSync(join(ROOT, "docs/px-to-viewport.md"), "utf8").matchAll(
    /^\| `(.+})` +\| `(.+})` +\| `(.+})` +\|$/gm,
  ),
  (row) => row.slice(1),
);

test.each([
  ...DIFFERENCES,
  ["a{top:calc(1.2px)}", "a{top:calc(0)}", "a{top:calc(0vw)}", { unitPrecision: 0 }],
])(
  "as the docs say, %s becomes %s in the original and %s here",
  (css, theirs, ours, options = {}) => {
    expect(DIFFERENCES).not.toHaveLength(0);
    expect(transform(original(options), css)).toBe(theirs);
    expect(transform(pxToViewport(options), css)).toBe(ours);
  },
);
