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

const line =
  (from, to, start = 320, end = 1240) =>
  (width) =>
    along(
      [
        [start, from],
        [end, to],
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
  [
    "line-height",
    "interpolate(1.5, 1.2, 400px, 900px, cqi)",
    inContainer(line(150, 120, 400, 900)),
  ],
  ["font-size", "interpolate(var(--small), var(--large))", line(20, 60)],
  ["font-size", "interpolate(var(--large), 16px, cqi)", inContainer(line(60, 16))],
  ["line-height", "interpolate(var(--loose), 1.2)", line(150, 120)],
  ["margin-left", "interpolate(0, var(--large))", line(0, 60)],
  ["margin-left", "interpolate(calc(-1 * var(--small)), 0)", line(-20, 0)],
  ["margin-left", "interpolate(var(--none, 0.1em), 5vw)", (w) => line(10, w / 20)(w)],
  ["margin-left", "interpolate(16px, 10%)", (w) => line(16, w / 20)(w)],
  ["margin-left", "0; margin: interpolate(0 var(--small), 0 1em)", line(20, 100)],
  [
    "margin-left",
    "getClamp(calculateSpaceScale((minSize: 8, maxSize: 12, positiveSteps: 4)), s-m)",
    line(8, 48),
  ],
];

/** Each case's computed px at each width. */
function measure(page, { cases = CASES, setup = "", root = 16, rest = "" }) {
  const { css } = compile(`@use "pkg:fluid-fade" as * ${setup}; ${rest}
    html { font-size: ${root}px; --small: 20px; --large: 60px; --loose: 1.5; }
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

/** The call that a refused one's error says to write. */
function readAdvice(call) {
  try {
    return compile(`@use "fluid-fade/clamp" as *; a { b: ${call} }`).css;
  } catch (error) {
    return /Write (interpolate.*), and add/.exec(error.sassMessage)[1];
  }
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

  test("a size follows the viewport's height, which is 600px here", async () => {
    const cases = [["margin-left", "fluid(16px, 32px, 400px, 800px, vh)", () => 24]];
    expectOnLine(await measure(page, { cases }), cases);
  });

  test("interpolate keeps in step with a clamp when the reader enlarges the font", async () => {
    const cases = [
      ["margin-left", "fluid(16, 48)", (width) => 1.5 * line(16, 48)(width / 1.5)],
      ["line-height", "interpolate(1.5, 1.2)", (width) => line(150, 120)(width / 1.5)],
      ["margin-left", "interpolate(16px, 48px)", (width) => 1.5 * line(16, 48)(width / 1.5)],
      ["margin-left", "interpolate(var(--none, 1rem), 3rem)", line(24, 72, 480, 1860)],
      [
        "margin-left",
        "interpolate(var(--none, 1rem), 3rem, cqi)",
        inContainer(line(24, 72, 480, 1860)),
      ],
    ];
    expectOnLine(await measure(page, { rest, cases, root: 24 }), cases);
  });

  test("em ends follow the element's font size, and so do their widths", async () => {
    const value = "fluid(1.5em, 3em, 400px, 1200px)";
    const cases = [
      ["margin-left", `${value}; font-size: 16px`, line(24, 48, 400, 1200)],
      ["margin-left", `${value}; font-size: 32px`, line(48, 96, 800, 2400)],
      ["margin-left", "calculateClamp((minSize: 0, maxSize: -1em)); font-size: 16px", line(0, -16)],
      [
        "margin-left",
        "0; margin: fluid(0 1em, 0 2em, cqi); font-size: 16px",
        inContainer(line(16, 32)),
      ],
      // A font size's em is its parent's, which is 100px.
      ["font-size", "fluid(0.2em, 0.4em, $root-font-size: 100)", line(20, 40)],
    ];
    expectOnLine(await measure(page, { cases }), cases);
  });

  test("stops, tokens and pairs in em follow the font size in the same way", async () => {
    const stops = "fluidStops((20em: 2em, 50em: 3em, 80em: 5em))";
    const inText = (em) => (width) =>
      em *
      along(
        [
          [20, 2],
          [50, 3],
          [80, 5],
        ],
        width / em,
      );
    const tokens = `:root {
      @include generateTokens((tokens: (gap: (1em, 2em))));
      @include generateClamps((pairs: (0, 1.5em)));
    }`;
    const cases = [
      ["margin-left", `${stops}; font-size: 16px`, inText(16)],
      ["margin-left", `${stops}; font-size: 24px`, inText(24)],
      ["margin-left", "var(--gap); font-size: 32px", line(32, 64, 640, 2480)],
      ["margin-left", "var(--space-0em-1_5em); font-size: 16px", line(0, 24)],
      // Here the widths stay in rem.
      [
        "margin-left",
        "interpolate(2em, 4em, 30rem, 72rem); font-size: 32px",
        line(64, 128, 480, 1152),
      ],
    ];
    expectOnLine(await measure(page, { rest: rest + tokens, cases }), cases);
  });

  test.each([16, 24])("a text style in em has its line heights in %ipx text", async (parent) => {
    const [start, end] = [20 * parent, 77.5 * parent];
    const styles = `:root { @include generateTextStyles((styles: (
        up: (2em, 3em, (1.5, 1.1)), down: (2em, 1em, (1em, 1.75em)), px: (20px, 40px, (1.5em, 1.25em)),
      ))); }
      body div { font-size: ${parent}px; }`;
    const leading = (name) => `var(--text-${name}--line-height); font-size: var(--text-${name})`;
    const cases = [
      ["font-size", "var(--text-up)", line(2 * parent, 3 * parent, start, end)],
      ["line-height", leading("up"), line(1.5 * 2 * parent, 1.1 * 3 * parent, start, end)],
      ["line-height", leading("down"), line(2 * parent, 1.75 * parent, start, end)],
      ["line-height", leading("px"), line(30, 50)],
    ];
    expectOnLine(await measure(page, { rest: styles, cases }), cases);
  });

  test("the call that fluid()'s error gives has the size that was meant", async () => {
    const cases = [
      ["var(--small), 32", line(20, 32)],
      ["0, var(--large), 400px, 75rem, cqi", inContainer(line(0, 60, 400, 1200))],
      ["calc(1em + 4px), 2rem, $max-width: 900px", line(104, 32, 320, 900)],
      ["10%, 20%, (minWidth: 500, prefix: a)", (w) => (line(0.1, 0.2, 500)(w) * w) / 2],
    ].map(([args, intended]) => ["margin-left", readAdvice(`fluid(${args})`), intended]);
    expectOnLine(await measure(page, { rest, cases }), cases);
  });

  test("a script changes a size by setting two custom properties", async () => {
    const { css } = compile(`@use "pkg:fluid-fade" as *; ${rest}
      p { --small: 10px; --large: 20px; font-size: interpolate(var(--small), var(--large)); }`);
    const [sizes] = await page.atWidths(`<style>${css}</style><p>x</p>`, [780], (window) => {
      const text = window.document.querySelector("p");
      const read = () => Number.parseFloat(window.getComputedStyle(text).fontSize);
      const before = read();
      text.style.setProperty("--small", "2rem");
      text.style.setProperty("--large", "4rem");
      return [before, read()];
    });
    // 780px is half way.
    expect(sizes).toEqual([expect.closeTo(15, 1), expect.closeTo(48, 1)]);
  });

  test("without its root, interpolate stays at its start", async () => {
    const cases = [["line-height", "interpolate(1.5, 1.2)", () => 150]];
    expectOnLine(await measure(page, { cases }), cases);
  });
});
