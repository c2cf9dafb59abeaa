import cssnano from "cssnano";
import { generateInterpolationRoot, interpolate } from "fluid-fade";
import postcss from "postcss";
import { expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";

// Each runs from 320px to 1240px, so 780px is half way.
const CASES = [
  ["opacity", interpolate(0.8, 0.2), [0.8, 0.5, 0.2]],
  ["text-indent", interpolate("1em", "2em", { usePx: true }), [16, 24, 32]],
  ["font-size", interpolate("100%", "200%", { relativeTo: "container" }), [16, 24, 32]],
  ["rotate", interpolate(0, "-20deg", { relativeTo: "viewport" }), [0, -10, -20]],
  ["margin-left", interpolate("var(--a, 8px)", "2rem"), [8, 20, 32]],
  ["margin-left", interpolate("1em", "var(--a, 0px)", "cqi"), [16, 8, 0]],
  ["margin-left", interpolate("var(--a, 8px)", 0), [8, 4, 0]],
  ["margin-left", interpolate("1em", "2rem"), [16, 24, 32]],
];

const rules = CASES.map(([property, value], n) => `#p${n} { ${property}: ${value} }`);
const minified = await postcss([cssnano()]).process(generateInterpolationRoot() + rules.join(""), {
  from: undefined,
});

test("cssnano takes interpolate() with no warning", () => {
  expect(minified.warnings()).toEqual([]);
});

inBrowsers((page) => {
  test("interpolate() keeps its values through cssnano", async () => {
    const boxes = CASES.map((_, n) => `<p id="p${n}"></p>`).join("");
    const columns = await page.atWidths(
      `<style>${minified.css}</style>${boxes}`,
      [320, 780, 1240],
      (window, properties) =>
        Array.from(window.document.querySelectorAll("p"), (box, n) =>
          parseFloat(window.getComputedStyle(box).getPropertyValue(properties[n])),
        ),
      CASES.map(([property]) => property),
    );
    expect(CASES.map((_, n) => columns.map((column) => column[n]))).toEqual(
      CASES.map(([, , values]) => values.map((value) => expect.closeTo(value, 1))),
    );
  });
});
