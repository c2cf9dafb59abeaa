import { expect, test } from "vitest";
import { compile } from "../support/sass.ts";
import { inBrowsers } from "./harness.ts";

const WIDTHS = [240, 320, 500, 768, 1000, 1240, 1440, 1900, 2600];
const STOPS = [
  [320, 16],
  [768, 24],
  [1440, 20],
];

/** The intended size: straight between [width, size] points, and flat outside them. */
function along(points, width) {
  const next = points.findIndex(([at]) => at > width);
  if (next <= 0) return points.at(next)[1];
  const [[x0, y0], [x1, y1]] = points.slice(next - 1);
  return y0 + ((y1 - y0) * (width - x0)) / (x1 - x0);
}

const line = (from, to) => (width) =>
  along(
    [
      [320, from],
      [1240, to],
    ],
    width,
  );
const inContainer = (size) => (width) => size(width / 2);

/** [property, Sass value, px at a viewport width]. Each element's own font size is 100px. */
const CASES = [
  ["font-size", "fluid(16px, 48px)", line(16, 48)],
  ["font-size", "fluid(48, 18, $relative-to: viewport, $use-px: true)", line(48, 18)],
  ["font-size", "fluid(16, 48, $relative-to: container)", inContainer(line(16, 48))],
  ["margin-left", "fluid(-8, 40, $relative-to: cqw)", inContainer(line(-8, 40))],
  ["margin-left", "calc(-1 * calculateClamp((minSize: 16, maxSize: 48)))", line(-16, -48)],
  ["margin-left", "fluidStops((320px: 16px, 48em: 24px, 1440px: 20px))", (w) => along(STOPS, w)],
  [
    "margin-left",
    "toViewport(24px, $min: 16px, $max: 64px)",
    (w) =>
      along(
        [
          [250, 16],
          [1000, 64],
        ],
        w,
      ),
  ],
  ["line-height", "interpolate(1.5, 1.2)", line(150, 120)],
  ["line-height", "interpolate(1.5, 1.2, $relative-to: viewport, $use-px: true)", line(150, 120)],
  ["line-height", "interpolate(1.5, 1.2, $relative-to: container)", inContainer(line(150, 120))],
  ["margin-left", "interpolate(10%, 30%)", (w) => (line(0.1, 0.3)(w) * w) / 2],
  ["margin-left", "interpolate(0, -0.5em)", line(0, -50)],
  [
    "margin-left",
    "calc(100px * sin(interpolate(0deg, 90deg)))",
    (w) => 100 * Math.sin(line(0, Math.PI / 2)(w)),
  ],
];

/** Each case's computed px at each width. */
function measure(page, { cases = CASES, setup = "", root = 16, rest = "" }) {
  const { css } = compile(`@use "pkg:fluid-fade" as * ${setup}; ${rest}
    html { font-size: ${root}px; }
    div { container-type: inline-size; width: 50vw; font-size: 100px; }
    ${cases.map(([property, value], index) => `#p${index} { ${property}: ${value}; }`).join("\n")}`);
  const elements = cases.map((_, index) => `<p id="p${index}">x</p>`).join("");

  return page.atWidths(
    `<style>${css}</style><div>${elements}</div>`,
    WIDTHS,
    (window, properties) =>
      Array.from(window.document.querySelectorAll("p"), (element, index) =>
        Number.parseFloat(window.getComputedStyle(element).getPropertyValue(properties[index])),
      ),
    cases.map(([property]) => property),
  );
}

function expectOnLine(measured, cases) {
  for (const [row, width] of WIDTHS.entries()) {
    for (const [index, [, value, intended]] of cases.entries()) {
      const error = Math.abs(measured[row][index] - intended(width));
      expect(error, `${value} at ${width}px`).toBeLessThan(0.05);
    }
  }
}

inBrowsers((page) => {
  const rest = "@include generateInterpolationRoot;";

  test("sizes lie on the intended line", async () => {
    expectOnLine(await measure(page, { rest }), CASES);
  });

  test("and so they do with a 10px root", async () => {
    const setup = "with ($root-font-size: 10px)";
    expectOnLine(await measure(page, { rest, setup, root: 10 }), CASES);
  });

  test("interpolate keeps in step with a clamp when the reader enlarges the font", async () => {
    const cases = [
      ["margin-left", "fluid(16, 48)", (width) => 1.5 * line(16, 48)(width / 1.5)],
      ["line-height", "interpolate(1.5, 1.2)", (width) => line(150, 120)(width / 1.5)],
    ];
    expectOnLine(await measure(page, { rest, cases, root: 24 }), cases);
  });

  test("without its root, interpolate stays at its start", async () => {
    const cases = [["line-height", "interpolate(1.5, 1.2)", () => 150]];
    expectOnLine(await measure(page, { cases }), cases);
  });
});
