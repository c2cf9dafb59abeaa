import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { generateInterpolationRoot } from "fluid-fade";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../support/paths.ts";
import { compile } from "../../support/sass.ts";
import { build, declarationsOf, elements } from "../../tailwind/build.ts";
import { transform } from "../support.ts";

const plugin = pxToViewport({ minPixelValue: 0, mediaQuery: true });
const minify = (css) => transformSync(css, { loader: "css", minify: true }).code;

const MIXINS = `@use "fluid-fade/fade" as *;
  a { @include scroll-fade; } b { @include fade-mask(top right); }`;

describe.each([
  ["fade.css", () => readFileSync(join(ROOT, "dist/fade.css"), "utf8")],
  ["the fades' mixins", () => compile(MIXINS).css],
  ["the interpolation root", () => generateInterpolationRoot()],
])("%s", (_, read) => {
  test("keeps its px, also once bundled and minified", () => {
    for (const css of [read(), minify(read())]) {
      expect(css).toMatch(/[1-9]px/);
      expect(transform(plugin, css)).toBe(css);
    }
  });
});

test("a user's own sizes convert, whatever they are called", () => {
  const css = (size) =>
    `a{--fade-size:${size};--fade-default-size:${size};--fluid-gap:${size};top:var(--fade-size,${size})}`;
  expect(transform(plugin, css("40px"))).toBe(css("12.5vw"));
});

test("Tailwind's fluid and fade classes keep their px", async () => {
  const names = ["fl-p-4/8", "fl-space-x-4/8", "scroll-fade"];
  const { css } = await build(4, elements([...names, "fl-range-md/lg"]), {
    options: { "use-px": true },
  });
  const converted = transform(plugin, css);
  expect(converted).toContain("--fl-rise: (100vw - 768px) / 256");
  for (const name of names) {
    expect(JSON.stringify(declarationsOf(css, name))).toContain("px");
    expect(declarationsOf(converted, name)).toEqual(declarationsOf(css, name));
  }
});
