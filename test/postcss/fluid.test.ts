import * as fc from "fast-check";
import * as core from "fluid-fade";
import fluid from "fluid-fade/postcss";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import { describe, expect, test, vi } from "vitest";
import { errorOf, run, transform, transformValue, warningsOf } from "./support.ts";

// 8px over 920px is 0.8696vw, and 16px less 320px of that is 13.2174px.
const SMALL = "clamp(1rem, 0.8261rem + 0.8696vw, 1.5rem)";

function propertiesOf(css, options) {
  const entries = [];
  run(fluid(options), css).root.walkDecls(({ prop, value }) => void entries.push([prop, value]));
  return entries;
}

describe("fluid()", () => {
  test("a minus before it is an error that says what to write", () => {
    expect(errorOf(fluid(), "a{margin:-fluid(1rem, 2rem)}")).toBe(
      'app.css:1:10 fluid: a negative value must be written as fluid(-1rem, -2rem), but got "-fluid(1rem, 2rem)".',
    );
  });

  test.each([
    [
      "1.5, 1.2",
      [
        "1:7 fluid: 1.5 and 1.2 are read as px. Give them a unit, or use interpolate() for a ratio.",
      ],
    ],
    ["1.5px, 1.2px", []],
    ["1, 2", []],
    ["14.5, 18", []],
  ])("fluid(%s) warns of a ratio as it does in Sass", (ends, warnings) => {
    expect(warningsOf(fluid(), `a{--a:fluid(${ends})}`)).toEqual(warnings);
  });

  test("widths first warn", () => {
    expect(warningsOf(fluid(), "a{top:fluid(320px, 1200px, 16px, 32px)}")).toEqual([
      expect.stringContaining("1:7 fluid: maxWidth is 32px, which is narrower than any screen"),
    ]);
  });

  test("a line height that looks like a ratio warns", () => {
    expect(
      warningsOf(fluid(), "a{line-height:fluid(1.5, 1.2);line-height:fluid(0, 2rem)}"),
    ).toEqual(["1:15 fluid: a bare number is px here, not a ratio. Give each line height a unit."]);
  });

  test.each([
    ["fluid(16px, 24px)", SMALL],
    ["fluid(16, 1.5rem)", SMALL],
    ["FLUID( 16PX /* a, b */ ,\n24px )", SMALL],
    ["fluid(1rem, 2rem, 400px, 80rem)", "clamp(1rem, 0.5455rem + 1.8182vw, 2rem)"],
    ["fluid(1rem, 2rem, cqi)", "clamp(1rem, 0.6522rem + 1.7391cqi, 2rem)"],
    ["fluid(1rem, 2rem, 400px, 80em, container)", "clamp(1rem, 0.5455rem + 1.8182cqi, 2rem)"],
    ["fluid(16px at 320px, 24px at 1240px)", SMALL],
    ["fluid(16px 0 auto 8px, 24px 0 auto 8px)", `${SMALL} 0 auto 0.5rem`],
    ["fluid(1rem 0, 2rem 0, 400px, 75rem, cqi)", "clamp(1rem, 0.5rem + 2cqi, 2rem) 0"],
    ["fluid(1.5em, 3EM, 400px, 1200px)", "clamp(1.5em, 0.75em + 3vw, 3em)"],
    ["fluid(0 1em AUTO, 1em 1em auto, 400px, 1200px)", "clamp(0em, -0.5em + 2vw, 1em) 1em auto"],
    ["0 fluid(16px, 24px) /* c */ fluid(16px,24px)", `0 ${SMALL} /* c */ ${SMALL}`],
    ["calc(-1*fluid(16px, 24px))", `calc(-1*${SMALL})`],
    ["min(2*fluid(16px, 24px), 9em)", `min(2*${SMALL}, 9em)`],
    ["var(--a,fluid(16px, 24px))", `var(--a,${SMALL})`],
    ["[a]fluid(16px, 24px)[b]", `[a]${SMALL}[b]`],
  ])("%s", (value, expected) => {
    expect(transformValue(fluid(), value)).toBe(expected);
    expect(transformValue(fluid(), value, "--gap")).toBe(expected);
  });

  test.each([
    '"fluid(1px)"',
    "url(fluid(1px\\))",
    "a /* fluid(1px) */ b",
    "my-fluid(1px)",
    "--fluid(1px)",
    "clamp(1rem, @fluid(), 2rem)",
  ])("leaves %s alone", (value) => {
    expect(transformValue(fluid(), value)).toBe(value);
  });

  test("prints what the TypeScript functions return, under any settings", () => {
    const size = fc
      .tuple(fc.integer({ min: -400, max: 400 }), fc.constantFrom("px", "rem"))
      .map(([quarters, unit]) => `${quarters / 4}${unit}`);
    const settings = fc.record(
      {
        minWidth: fc.integer({ min: 0, max: 600 }),
        maxWidth: fc.constantFrom(900, "90rem"),
        relativeTo: fc.constantFrom("viewport", "container", "svh"),
        usePx: fc.boolean(),
        rootFontSize: fc.constantFrom(10, 18),
        precision: fc.integer({ min: 0, max: 10 }),
      },
      { requiredKeys: [] },
    );
    const property = fc.property(size, size, size, settings, (a, b, c, options) => {
      const stops = { "768px": b, "320px": a, "90rem": c };
      const value = `fluid(${a}, ${b}) fluid(${b} at 768px, ${a} at 320px, ${c} at 90rem, cqw)`;
      expect(transformValue(fluid(options), value)).toBe(
        `${core.fluid(a, b, options)} ${core.fluidStops(stops, { ...options, relativeTo: "cqw" })}`,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test.each([
    ["fluid()", "the arguments must be two sizes"],
    ["fluid(16px)", "the arguments must be two sizes"],
    ["fluid(16px, 24px, 400px)", "the arguments must be two sizes"],
    ["fluid(16px, )", 'maxSize must be a number, or a length in px, rem or em, but got "".'],
    [
      "fluid(16px, large)",
      'maxSize must be a number, or a length in px, rem or em, but got "large".',
    ],
    ["fluid(1em, 2rem)", "maxSize must be 0 or in em, like the other size"],
    ["fluid(1em at 320px, 2rem at 800px)", "each size in stops must be 0 or in em"],
    ["fluid(16px 32px)", "maxSize must be given, but got nothing. A comma may be missing"],
    ["fluid(var(--a), 2rem)", "minSize must be a number, or a length in px, rem or em"],
    ["fluid(1px 2px, 3px)", "maxSize must be as many sizes as minSize (2)"],
    ["fluid($a, 3px)", "minSize must be a number, or a length in px, rem or em"],
    ["fluid(1px, 2px, px)", "relativeTo must be viewport-width, viewport, container, or a unit"],
    ["fluid(1px, 2px, 900px, 400px)", "maxWidth must be more than minWidth (900), but got 400px."],
    ["fluid(1px at 320px)", "stops must be two or more"],
    ["fluid(1px at 320px, 2px)", "each stop must be a size at a width"],
    ["fluid(1px at 320px, 2px at 20rem)", "each width in stops must be used once"],
  ])("%s is an error at the call", (call, reason) => {
    const css = `a {\n  margin: /* c */ 0\n    fluid(1px, 2px) ${call};\n}`;
    expect(errorOf(fluid(), css)).toContain(`app.css:3:21 fluid: ${reason}`);
  });

  test("in a query it stays, and warns once", () => {
    const css = "@media (min-width: fluid(1px, 2px)){a{top:fluid(16px, 24px)}}";
    expect(transform(fluid(), css)).toBe(css.replace("fluid(16px, 24px)", SMALL));
    expect(warningsOf(fluid(), css)).toEqual([
      "1:20 fluid: only a declaration's value is expanded. Give @media a fixed size.",
    ]);
  });

  test("works beside px-to-viewport, in either order", () => {
    const css = "a{margin:fluid(16px, 24px) 32px;@fluid-space{min-size:16px;max-size:24px}}";
    const expected = `a{margin:${SMALL} 10vw;--space-s:${SMALL}}`;
    expect(transform([fluid(), pxToViewport()], css)).toBe(expected);
    expect(transform([pxToViewport(), fluid()], css)).toBe(expected);
  });
});

describe("WCAG 1.4.4", () => {
  const FAILING = "a {\n  font-size: fluid(16px, 48px);\n}";
  const MESSAGE = /fluid: font-size fails WCAG 1\.4\.4: .* from 1010px to 2060px/;

  test("warns once, at the call", () => {
    expect(warningsOf(fluid(), FAILING)).toEqual([expect.stringMatching(/^2:14 /)]);
    expect(warningsOf(fluid(), FAILING)[0]).toMatch(MESSAGE);
  });

  test("fails or keeps quiet, as wcag says", () => {
    expect(errorOf(fluid({ wcag: "error" }), FAILING)).toMatch(/^app\.css:2:14 .*WCAG/);
    expect(warningsOf(fluid({ wcag: "ignore" }), FAILING)).toEqual([]);
  });

  test("gives the warning to onWarning instead, if there is one", () => {
    const onWarning = vi.fn();
    expect(warningsOf(fluid({ onWarning }), FAILING)).toEqual([]);
    expect(onWarning.mock.calls).toEqual([[expect.stringMatching(MESSAGE)]]);
  });

  test.each([
    ["font-size: fluid(16px at 320px, 60px at 800px, 20px at 1440px)", 1],
    ["font: bold fluid(16px, 48px)/1.2 serif", 1],
    ["font-size: var(--size, fluid(16px, 48px))", 1],
    ["font-size: fluid(1em, 3em)", 1],
    ["font-size: fluid(1em, 2.5em)", 0],
    ["font-size: fluid(16px, 40px)", 0],
    ["font-size: fluid(16px, 44px, 320px, 2560px)", 0],
    ["font-size: calc(1rem + fluid(0px, 8px))", 0],
    ["font: 1rem/fluid(16px, 48px) serif", 0],
    ["padding: fluid(16px, 48px)", 0],
  ])("%s: %i warnings", (declaration, count) => {
    expect(warningsOf(fluid(), `a{${declaration}}`)).toHaveLength(count);
  });
});

describe("@fluid-type and @fluid-space", () => {
  const TYPE = "min-font-size: 18px; max-font-size: 1.25rem; min-type-scale: 1.2";

  test("@fluid-type expands in place, over the plugin's settings", () => {
    const css = `:root { color: red; @fluid-type {
      ${TYPE}; maxTypeScale: major-third; /* c */ positive-steps: 2; negative-steps: 1;
      label-style: tshirt; prefix: "text-"; use-px: true; max-width: 90rem
    } top: 0 }`;
    const scale = core.generateTypeScale({
      minFontSize: 18,
      maxFontSize: 20,
      minTypeScale: 1.2,
      maxTypeScale: 1.25,
      positiveSteps: 2,
      negativeSteps: 1,
      labelStyle: "tshirt",
      prefix: "text-",
      usePx: true,
      minWidth: 360,
      maxWidth: 1440,
    });
    expect(propertiesOf(css, { minWidth: 360, maxWidth: 1000 })).toEqual([
      ["color", "red"],
      ...Object.entries(scale),
      ["top", "0"],
    ]);
  });

  test("@fluid-space reads lists with spaces or commas", () => {
    const css = `a { @media print { @fluid-space {
      min-size: 16px; max-size: 24px; positive-steps: 1.5 2; negative-steps: .75, .5;
      custom-sizes: 2xs-l, "s-l"; prefix: gap-; all-pairs: false
    } } }`;
    const scale = core.generateSpaceScale({
      minSize: 16,
      maxSize: 24,
      positiveSteps: [1.5, 2],
      negativeSteps: [0.75, 0.5],
      customSizes: ["2xs-l", "s-l"],
      prefix: "gap-",
    });
    expect(propertiesOf(css)).toEqual(Object.entries(scale));
  });

  test("a step that fails WCAG warns or fails", () => {
    const css = `a {\n  @fluid-type { ${TYPE}; max-type-scale: 4; positive-steps: 1 }\n}`;
    const message = "2:3 @fluid-type: --step-1 fails WCAG 1.4.4";
    expect(warningsOf(fluid(), css)).toEqual([expect.stringContaining(message)]);
    expect(errorOf(fluid({ wcag: "error" }), css)).toContain(message);
  });

  test("an unknown option warns at its line", () => {
    const css = "a { @fluid-space { min-size: 1px; max-size: 2px;\n  positive-step: 2 } }";
    expect(warningsOf(fluid(), css)).toEqual([
      '2:3 @fluid-space: unknown option "positive-step". Did you mean "positive-steps"?',
    ]);
  });

  test.each([
    ["a{@fluid-space{min-size:1px;\nmax-size:2em}}", "2:1 @fluid-space: max-size must be a number"],
    ["a{@fluid-space{min-size:1;max-size:2;\ncustom-sizes:s-l}}", "2:1 @fluid-space: each item in"],
    ["a{@fluid-type{}}", "1:3 @fluid-type: min-font-size must be a number"],
    ["a{@fluid-type;}", "1:3 @fluid-type takes only a block"],
    ["a{@fluid-type big{}}", "1:3 @fluid-type takes only a block"],
    ["a{@fluid-type{\nb{}}}", "2:1 @fluid-type may hold only options"],
    ["@fluid-type{}", "1:1 @fluid-type must be inside a rule"],
    ["@layer a{@fluid-type{}}", "1:10 @fluid-type must be inside a rule"],
  ])("%j is an error", (css, expected) => {
    expect(errorOf(fluid(), css)).toContain(`app.css:${expected}`);
  });
});

describe("options", () => {
  test.each([
    [{ minWidth: "wide" }, "fluid-fade/postcss: minWidth must be"],
    [{ wcag: "loud" }, "fluid-fade/postcss: wcag must be"],
    [5, "fluid-fade/postcss: the config must be"],
  ])("%j fails when the plugin is created", (options, message) => {
    expect(() => fluid(options)).toThrow(message);
  });

  test("a shared config is welcome, and an unknown key warns", () => {
    const onWarning = vi.fn();
    fluid({ minFontSize: 18, minWdith: 1, onWarning });
    expect(onWarning.mock.calls).toEqual([
      ['fluid-fade/postcss: unknown option "minWdith". Did you mean "minWidth"?'],
    ]);
  });
});
