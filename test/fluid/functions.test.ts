import * as core from "fluid-fade";
import { describe, expect, test } from "vitest";
import { COMPILERS, expectParity, runTypeScript } from "../parity/run.ts";
import { compile } from "../support/sass.ts";

/** The result of one call, which both languages must agree on. */
function both(name, ...args) {
  const [{ result, error }] = expectParity([{ name, args }]);
  return error ?? result;
}

const type = { minFontSize: 18, maxFontSize: 20, minTypeScale: 1.2, maxTypeScale: 1.25 };

describe("worked examples", () => {
  test.each([
    [{ minSize: "16px", maxSize: "3rem" }, "clamp(1rem, 0.3043rem + 3.4783vw, 3rem)"],
    [{ minSize: 16, maxSize: 20, rootFontSize: 10 }, "clamp(1.6rem, 1.4609rem + 0.4348vw, 2rem)"],
    [{ minSize: 96, maxSize: 71, maxWidth: 960 }, "clamp(4.4375rem, 6.7813rem + -3.9063vw, 6rem)"],
    [{ minSize: 16, maxSize: 16 }, "clamp(1rem, 1rem + 0vw, 1rem)"],
    [{ minSize: -0.0001, maxSize: -0.0002 }, "clamp(0rem, 0rem + 0vw, 0rem)"],
    [
      { minSize: 1e-7, maxSize: 1e-7, usePx: true, precision: 9 },
      "clamp(0.0000001px, 0.0000001px + 0vw, 0.0000001px)",
    ],
  ])("calculateClamp(%j)", (config, clamp) => {
    expect(both("calculateClamp", config)).toBe(clamp);
  });

  test.each([
    // 16px over 400–1200px is 2vw, from 8px.
    [["1rem", "2rem", 400, "75rem"], "clamp(1rem, 0.5rem + 2vw, 2rem)"],
    [["1rem", "2rem", 400, "75rem", "cqi"], "clamp(1rem, 0.5rem + 2cqi, 2rem)"],
    [[16, 32, 400, 1200, { minWidth: 0, usePx: true }], "clamp(16px, 8px + 2vw, 32px)"],
    [[16, 32, "cqi", { minWidth: 400, maxWidth: 1200 }], "clamp(1rem, 0.5rem + 2cqi, 2rem)"],
    [[[16, 0, 8], [32, 0, "0.5rem"], 400, 1200], "clamp(1rem, 0.5rem + 2vw, 2rem) 0 0.5rem"],
    // An em is 16px for the slope: 24px over 800px is 3vw, from 12px.
    [["1.5em", "3em", 400, 1200], "clamp(1.5em, 0.75em + 3vw, 3em)"],
    [[0, "1em", 400, 1200, { rootFontSize: 8 }], "clamp(0em, -0.5em + 1vw, 1em)"],
  ])("fluid%j", (args, value) => {
    expect(both("fluid", ...args)).toBe(value);
  });

  test("a pair of line heights multiplies the font size at each end", () => {
    // 20px × 1.5 is 30px, and 40px × 1.25 is 50px.
    const config = {
      minWidth: 0,
      maxWidth: 1000,
      usePx: true,
      styles: { a: [20, 40, [1.5, 1.25]] },
    };
    expect(both("generateTextStyles", config)[1]).toEqual([
      "--text-a--line-height",
      "clamp(30px, 30px + 2vw, 50px)",
    ]);
  });

  test("a grid's gutter grows until the grid is full, whatever maxWidth says", () => {
    // 11 × 96 + 12 × 24 is 1344px. 3px over 320–1344px is 0.293vw, from 20.0625px.
    const config = { minGutter: 21, maxGutter: 24, columnMaxWidth: 96, columns: 11, maxWidth: 900 };
    expect(both("calculateGrid", config)).toEqual({
      maxWidth: "84rem",
      gutter: "clamp(1.3125rem, 1.2539rem + 0.293vw, 1.5rem)",
      columns: 11,
    });
  });

  test("multipliers may come in any order", () => {
    const { sizes } = both("calculateSpaceScale", {
      minSize: 10,
      maxSize: 20,
      positiveSteps: [10, 1.5, 2],
    });
    expect(sizes.map(({ label, minSize }) => `${label} ${minSize}`).join()).toBe(
      "s 10,m 15,l 20,xl 100",
    );
  });

  test.each([
    [{ min: 16, max: 48 }, [1010, 2060]],
    [{ min: 16, max: 40 }, null],
    [{ min: 16, max: 44, maxWidth: 2560 }, null],
    [{ min: 24, max: 87, maxWidth: 2560 }, [1600, expect.closeTo(3520, 3)]],
  ])("checkWCAG(%j)", (config, range) => {
    expect(both("checkWCAG", config)).toEqual(range);
  });
});

describe("em", () => {
  const widths = { minWidth: 400, maxWidth: 1200 };
  // 1.5em is 24px, and 24px over 800px is 3vw. 24px less 400px of that is 12px, or 0.75em.
  const [minSize, maxSize, clamp] = ["1.5em", "3em", "clamp(1.5em, 0.75em + 3vw, 3em)"];
  const pair = [minSize, maxSize];

  test("stops in em add up in em", () => {
    // 1em over 30em is 3.3333vw, from 2em − 20em ÷ 30. Then 2em over 30em, from 0 − 50em ÷ 15.
    expect(both("fluidStops", { "20em": "2em", "50em": "3em", "80em": "5em" })).toBe(
      "calc(clamp(2em, 1.3333em + 3.3333vw, 3em) + clamp(0em, -3.3333em + 6.6667vw, 2em))",
    );
  });

  test.each([
    ["generateClamp", { minSize, maxSize }, "--space-1_5em-3em"],
    ["generateClamps", { pairs: pair }, "--space-1_5em-3em"],
    ["generateTokens", { tokens: { a: pair } }, "--a"],
    ["generateTokens", { tokens: { a: { stops: { "400px": minSize, "75em": maxSize } } } }, "--a"],
    ["generateTextStyles", { styles: { a: pair } }, "--text-a"],
  ])("%s(%j) stays in em, even under usePx", (name, config, property) => {
    expect(both(name, { ...widths, ...config, usePx: true })).toEqual([[property, clamp]]);
  });

  test("a pair in em and the same pair in px have different labels", () => {
    const [inEm, inPx] = both("calculateClamps", { ...widths, pairs: [pair, [24, 48]] });
    expect(inEm).toEqual({ label: "1.5em-3em", clamp, clampPx: clamp });
    expect(inPx.label).toBe("24-48");
  });

  test("the zoom check takes an em for the root font size", () => {
    expect(both("checkWCAG", { min: "1em", max: "3em" })).toEqual([1010, 2060]);
    expect(both("generateTextStyles", { wcag: "error", styles: { a: ["1em", "3em"] } })).toMatch(
      /fails WCAG 1.4.4.* from 1010px to 2060px/,
    );
  });

  test.each([
    ["fluidStops", { "400px": "1em", "800px": 0, "1200px": "2rem" }],
    ["calculateClamps", { pairs: ["1em", "2rem"] }],
    ["generateClamp", { minSize: "2rem", maxSize: "1em" }],
    ["generateTokens", { tokens: { a: ["1em", "2rem"] } }],
    ["generateTextStyles", { styles: { a: ["1em", "2rem"] } }],
    ["checkWCAG", { min: "1em", max: "2rem" }],
  ])("%s refuses em beside rem", (name, config) => {
    expect(both(name, config)).toMatch(/must be 0 or in em, .* but got 2rem\./);
  });

  test.each([
    ["calculateTypeScale", { ...type, maxFontSize: "2em" }],
    ["generateSpaceScale", { minSize: "2em", maxSize: "3em" }],
    ["calculateGrid", { minGutter: "2em", maxGutter: "3em", columnMaxWidth: 60 }],
    ["toViewport", "2em"],
  ])("%s says why it takes no em, and what to use", (name, config) => {
    expect(both(name, config)).toContain(
      "but got 2em. This size must be known in px, and an em differs for each element. Use rem here, or fluid()",
    );
  });
});

describe("getClamp", () => {
  const widths = { minWidth: 400, maxWidth: 1200 };
  const sizes = {
    ...widths,
    minSize: 16,
    maxSize: 16,
    positiveSteps: [1.5, 2],
    customSizes: "s-l",
  };
  const steps = { ...widths, minFontSize: 4, maxFontSize: 8, minTypeScale: 2, maxTypeScale: 2 };

  test.each([
    [2, core.calculateTypeScale({ ...steps, positiveSteps: 3 })],
    ["xl", core.calculateTypeScale({ ...steps, positiveSteps: 3, labelStyle: "tailwind" })],
    ["s-l", core.calculateSpaceScale(sizes)],
    [
      "16-32",
      core.calculateClamps({
        ...widths,
        pairs: [
          [8, 16],
          [16, 32],
        ],
      }),
    ],
  ])("%s is the value from 16px to 32px", (label, scale) => {
    expect(both("getClamp", scale, label)).toBe("clamp(1rem, 0.5rem + 2vw, 2rem)");
  });

  test("of two joined scales, the later wins", () => {
    const scales = [1, 2].flatMap((n) =>
      core.calculateTypeScale({ ...steps, minFontSize: 8 * n, maxFontSize: 32 }),
    );
    expect(both("getClamp", scales, 0)).toBe("clamp(1rem, 0.5rem + 2vw, 2rem)");
  });

  test("a wrong label lists the right ones, each once", () => {
    const scale = core.calculateSpaceScale({ ...sizes, customSizes: ["s-l", "s-m"] });
    expect(both("getClamp", scale, "xl")).toBe(
      'getClamp: label must be one of s, m, l, s-m, m-l, s-l, but got "xl".',
    );
  });
});

describe("a likely mistake", () => {
  /** The warnings of one call, which both languages must agree on. */
  function warningsOf(name, ...args) {
    expectParity([{ name, args }]);
    return runTypeScript([{ name, args }]).warnings;
  }

  const sizes = { minSize: 16, maxSize: 20 };
  const grid = { minGutter: 16, maxGutter: 24, columnMaxWidth: 60 };
  const CONFIGS = {
    generateClamp: sizes,
    generateClamps: {
      pairs: [
        [8, 16],
        [16, 32],
      ],
    },
    generateTypeScale: { ...type, positiveSteps: 2 },
    generateSpaceScale: { ...sizes, positiveSteps: 2 },
    generateTokens: { tokens: { a: [16, 20] } },
    generateTextStyles: { styles: { a: [16, 20] } },
  };

  const narrow = (width) => [
    expect.stringContaining(`maxWidth is ${width}px, which is narrower than any screen`),
  ];

  test("widths that come first, or are meant as rem, warn once", () => {
    expect(warningsOf("fluid", "320px", "1200px", "16px", "32px")).toEqual(narrow(32));
    expect(warningsOf("fluid", [16, 0], [32, 0], 20, 80)).toEqual(narrow(80));
    expect(warningsOf("interpolate", 1.5, 1.2, 20, 99.5)).toEqual(narrow(99.5));
  });

  test.each(Object.entries({ calculateClamp: sizes, ...CONFIGS }))(
    "so do such widths in %s",
    (name, config) => {
      expect(warningsOf(name, { ...config, minWidth: 20, maxWidth: 80 })).toEqual(narrow(80));
    },
  );

  test("100px, rem and a container's widths do not warn", () => {
    for (const rest of [
      [0, 100],
      ["20rem", "80rem"],
      [20, 80, "cqw"],
      [20, 80, "container"],
    ]) {
      expect(warningsOf("fluid", 16, 32, ...rest)).toEqual([]);
    }
  });

  test("a project's own widths warn too", () => {
    const source = '@use "fluid-fade/clamp" with ($fluid-settings: (minWidth: 20, maxWidth: 80));';
    expect(compile(source).warnings).toEqual(narrow(80));
  });

  test.each([
    ["calculateTypeScale", { ...type, minFontSize: -18, positiveSteps: 2 }, "minFontSize is -18"],
    ["generateTypeScale", { ...type, maxFontSize: "-1rem" }, "maxFontSize is -1rem"],
    ["generateTextStyles", { styles: { a: [-16, 20] } }, "a: minSize is -16"],
  ])("%s warns of a negative font size", (name, config, start) => {
    expect(warningsOf(name, config)).toEqual([
      `${name}: ${start}, but a font size cannot be negative.`,
    ]);
  });

  test.each(Object.entries({ ...CONFIGS, generateGrid: grid }))(
    "%s warns of a prefix that starts with --, and keeps it",
    (name, config) => {
      expect(warningsOf(name, { ...config, prefix: "--a-" })).toEqual([
        expect.stringContaining(`${name}: the prefix "--a-" starts with --.`),
      ]);
      expect(both(name, { ...config, prefix: "--a-" })[0][0]).toMatch(/^----a-/);
      expect(warningsOf(name, { ...config, prefix: "-a--" })).toEqual([]);
    },
  );

  test.each([
    ["generateTokens", "tokens"],
    ["generateTextStyles", "styles"],
  ])("%s warns of such a name", (name, key) => {
    expect(warningsOf(name, { [key]: { "--a": [16, 20], b: [16, 20] } })).toEqual([
      expect.stringContaining(`${name}: the name "--a" starts with --.`),
    ]);
  });

  test("one list alone may lack a comma", () => {
    expect(both("fluid", ["16px", "32px"])).toBe(
      "fluid: maxSize must be given, but got nothing. A comma may be missing after the first size.",
    );
  });

  test.each([
    [["100%", "50%"], "100%", "Write interpolate(100%, 50%), "],
    [[{ min: 16, max: 24 }], "(min: 16, max: 24)", "Write fluid(min, max), "],
    [[{ "320px": 16 }], "(320px: 16)", "fluidStops() takes a map"],
  ])("the error for fluid%j gives the value, and then a hint", (args, value, hint) => {
    const error = both("fluid", ...args);
    expect(error).toContain(
      `fluid: minSize must be a number, or a length in px, rem or em, but got ${value}. ${hint}`,
    );
    // Both languages run this call with the whole package loaded.
    expect(error).not.toMatch(/load|import|@use/i);
  });
});

describe("limits", () => {
  const pairs = (count) => Array.from({ length: count }, (_, index) => [index, 20]);
  const tokens = (count) => Object.fromEntries(pairs(count).map((pair) => [`t${pair[0]}`, pair]));

  test("100 steps a side print with no exponent", () => {
    const config = { ...type, maxTypeScale: "octave", positiveSteps: 100, negativeSteps: 100 };
    const steps = both("generateTypeScale", { ...config, wcag: "ignore" });
    expect(steps).toHaveLength(201);
    // 20px × 2¹⁰⁰ is 1.58456325028529 × 10³⁰ rem.
    expect(steps.at(-1)[1]).toMatch(/, 1584563250285290000000000000000rem\)$/);
    expect(steps.join()).not.toMatch(/\de/);
  });

  test("10,000 pairs are taken, and one more is refused", () => {
    expect(both("generateClamps", { pairs: pairs(10_000) })).toHaveLength(10_000);
    expect(both("generateClamps", { pairs: pairs(10_001) })).toBe(
      "generateClamps: pairs must be 10000 items at most, but got 10001.",
    );
  });

  test("10,001 tokens are refused", () => {
    expect(both("generateTokens", { tokens: tokens(10_001) })).toBe(
      "generateTokens: tokens must be 10000 items at most, but got 10001.",
    );
  });
});

describe("users' text", () => {
  test.each(Array.from("; {}:()!\"'\\/*<\n."))("%j cannot be in a prefix or a name", (mark) => {
    const tokens = { a: [1, 2] };
    expect(both("generateTokens", { tokens, prefix: `a${mark}` })).toMatch(/prefix must be/);
    expect(both("generateTokens", { tokens: { [`a${mark}`]: [1, 2] } })).toMatch(/each name in/);
  });

  test.each(["1;", "1}", "1 /*", "a)(", "'", "1 !important", "</style>", " "])(
    "%j cannot be a line height",
    (text) => {
      expect(both("generateTextStyles", { styles: { a: [16, 18, text] } })).toMatch(
        /lineHeight must/,
      );
    },
  );

  test.each([
    "1rem + 2px",
    "var(--a) + var(--b)",
    "var(--a), var(--b)",
    "var(--a) 1px",
    "-var(--a)",
    "var(--a",
    "var(--a))",
    "var()",
    "var(--a;b)",
    "var(--a /*)",
    "var(--a)\n",
    "var(--a\\)",
    "var(--a\\</style )",
    "var(gap)",
    "var(-gap, 1px)",
    "var(--)",
    "var(--a-1.5)",
    "var(--a 1px)",
    "calc(2 * VAR( gap ))",
    "var(--a, var(b))",
    "url(a)",
    "auto",
  ])("%j cannot be an end of interpolate", (text) => {
    expect(both("interpolate", text, "2rem")).toMatch(/^interpolate: from must/);
    expect(both("interpolate", 0, text)).toMatch(/^interpolate: to must/);
  });
});

describe("Sass only", () => {
  const warnings = (call) => compile(`@use "fluid-fade" as ff; a { b: ff.${call}; }`).warnings;

  test.each([
    ["fluid(16px, 24px, $unit: cqi)", "fluid: $unit has no effect here. Use $relative-to."],
    ["fluid(16px, 24px, $min-vw: 400px)", 'fluid: unknown option "min-vw".'],
    ["fluid(16px, 64px, $wcag: error)", "fluid: $wcag has no effect here."],
    [
      "fluid(16px, 24px, $min-widht: 400px)",
      'fluid: unknown option "min-widht". Did you mean "minWidth"?',
    ],
    ["fluidStops((1: 2, 3: 4), $max-width: 900px)", "fluidStops: $max-width has no effect here."],
    ["toViewport(16px, $min-size: 8px)", "toViewport: $min-size has no effect here."],
    ["interpolate(1, 2, $unit: em)", "interpolate: $unit has no effect here. Use $relative-to."],
  ])("%s warns of the keyword that it cannot use", (call, warning) => {
    expect(warnings(call)).toEqual([warning]);
  });

  test.each(Object.entries(COMPILERS))("%s checks ends that have no quotes", (_, compiler) => {
    const run = (ends) => () =>
      compile(`@use "fluid-fade" as ff; a { b: ff.interpolate(${ends}); }`, { compiler });
    expect(run("16, calc(1rem + 2px)")).toThrow(
      "but got calc(1rem + 2px). A bare number is not px",
    );
    expect(run("ff.fluid(16px, 32px), 1.5")).toThrow("but got 1.5. A bare number is not px");
    expect(run("var(gap), 2rem")).toThrow('but got "var(gap)".');
    expect(run("0, var(--size-1\\.5)")().css).toContain("calc(var(--size-1\\.5) * ");
  });

  test("a shared map may carry other functions' keys", () => {
    expect(warnings("fluid(16px, 24px, (unit: cqi, wcag: error, design-width: 360))")).toEqual([]);
  });

  test("a width cannot be given both by position and by keyword", () => {
    expect(() => warnings("fluid(1px, 2px, 400px, 800px, $min-width: 300px)")).toThrow(
      "fluid: minWidth must be given once, but got (400px, 300px).",
    );
  });

  test("a mixin can pass its arguments on as a list of sizes", () => {
    const source = `@use "fluid-fade/clamp" as *;
      @mixin pad($sizes...) { padding: fluid($sizes, 8px 0 auto); }
      a { @include pad(8px, 0, auto); }`;
    expect(compile(source).css).toContain("padding: 0.5rem 0 auto;");
  });
});

describe("TypeScript only", () => {
  test("warnings go to onWarning, from nested configs too", () => {
    const warnings = [];
    const { generateTextStyles } = core.createFluid({ onWarning: (text) => warnings.push(text) });
    generateTextStyles({ styles: { hero: { minSize: 16, maxSize: 48, lineheight: 1 } } });
    expect(warnings).toEqual([
      'generateTextStyles: hero: unknown option "lineheight". Did you mean "lineHeight"?',
      expect.stringMatching(/--text-hero fails WCAG 1.4.4.* from 1010px to 2060px/),
    ]);
  });

  test("undefined and null fall back to the project's default", () => {
    const { fluid } = core.createFluid({ minWidth: 0, maxWidth: 1000, usePx: true });
    expect(fluid(10, 20, { minWidth: null, usePx: undefined })).toBe(
      "clamp(10px, 10px + 1vw, 20px)",
    );
  });

  test("the project's defaults fill in around widths and a unit given by position", () => {
    const { fluid } = core.createFluid({ minWidth: 0, usePx: true, relativeTo: "vi" });
    expect(fluid(10, 20, null, 1000, "cqi")).toBe("clamp(10px, 10px + 1cqi, 20px)");
  });

  function catchError(call) {
    try {
      return call();
    } catch (error) {
      return error;
    }
  }

  test("createFluid refuses a bad default at once", () => {
    const error = catchError(() => core.createFluid({ minWidth: 2000 }));
    expect(error).toBeInstanceOf(core.FluidFadeError);
    expect(error).toMatchObject({
      message: "createFluid: maxWidth must be more than minWidth (2000), but got 1240.",
      caller: "createFluid",
      option: "maxWidth",
      expected: "more than minWidth (2000)",
      received: 1240,
    });
  });

  test("an error about one item names the list's option, and holds the item", () => {
    const config = { minSize: 16, maxSize: 20, positiveSteps: [2, "big"] };
    expect(catchError(() => core.calculateSpaceScale(config))).toMatchObject({
      option: "positiveSteps",
      received: "big",
    });
  });

  test("a value that holds itself gets the usual error", () => {
    const [map, list, clique] = [{}, [], {}];
    map.self = map;
    list.push(list);
    for (let index = 0; index < 1000; index += 1) clique[index] = clique;

    const shown = (value) => catchError(() => core.toViewport(value)).message.split("but got ")[1];
    expect(shown(map)).toBe("(self: (self: (self: (...)))).");
    expect(shown(list)).toBe("((((...)))).");
    expect(shown(clique)).toMatch(/^\(0: .*, \.\.\.\)\.$/);
    expect(shown({ current: new Map() })).toBe("(current: Map).");
  });
});
