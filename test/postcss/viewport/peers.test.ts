import { readFileSync } from "node:fs";
import { join } from "node:path";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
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

const DIFFERENCES = Array.from(
  readFileSync(join(ROOT, "docs/postcss.md"), "utf8").matchAll(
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
