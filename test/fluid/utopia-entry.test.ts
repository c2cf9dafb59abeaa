// fluid-fade/utopia, held to both Utopia packages. They run as black boxes.
import * as fc from "fast-check";
import * as ours from "fluid-fade/utopia";
import * as theirs from "utopia-core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { toSass } from "../parity/call.ts";
import { compile } from "../support/sass.ts";
import { sample } from "./arbitraries.ts";

const int = (min, max) => fc.integer({ min, max });
const ratio = fc.constantFrom(1.067, 1.2, 1.25, 1.333, 1.618);
const config = (required, optional = {}) =>
  fc.record(
    {
      // Up to five times minWidth. Beyond that, utopia-core finds a zoom failure late.
      minWidth: int(320, 480),
      maxWidth: int(900, 1599),
      relativeTo: fc.constantFrom("viewport", "viewport-width", "container"),
      usePx: fc.boolean(),
      ...required,
      ...optional,
    },
    { requiredKeys: ["minWidth", "maxWidth", ...Object.keys(required)], noNullPrototype: true },
  );

const sizes = { minSize: int(4, 40), maxSize: int(4, 60) };
const CONFIGS = {
  Clamp: config({ minSize: int(-40, 90), maxSize: int(-40, 90) }),
  Clamps: config({
    pairs: fc.uniqueArray(fc.tuple(int(0, 90), int(0, 90)), {
      minLength: 1,
      maxLength: 3,
      selector: String,
    }),
  }),
  TypeScale: config(
    {
      minFontSize: int(12, 24),
      maxFontSize: int(14, 28),
      minTypeScale: ratio,
      maxTypeScale: ratio,
    },
    {
      positiveSteps: int(0, 6),
      negativeSteps: int(0, 3),
      labelStyle: fc.constantFrom("utopia", "tailwind", "tshirt"),
    },
  ),
  SpaceScale: config(sizes, {
    positiveSteps: fc.subarray([1.5, 2, 3, 4]),
    negativeSteps: fc.subarray([0.75, 0.5, 0.25]),
    customSizes: fc.subarray(["s-l", "l-xs", "2xs-m", "2xl-4xl"]),
    allPairs: fc.boolean(),
  }),
};

/** Expects the same text, but for a last digit where Utopia's float noise decides a tie. */
function expectAlike(text, expected) {
  const number = /-?\d+\.\d+|-?\d+(?=px|rem|v[wi]|cqi)/g;
  expect(text.replaceAll(number, "#")).toBe(expected.replaceAll(number, "#"));
  const numbers = expected.match(number) ?? [];
  const gaps = (text.match(number) ?? []).map((value, index) => Math.abs(value - numbers[index]));
  expect(Math.max(0, ...gaps)).toBeLessThan(0.000101);
}

/** Each key of a result on a line of its own, in a fixed order, with lists in their own order. */
const print = (result) =>
  JSON.stringify(
    result,
    (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).toSorted()) : value,
    1,
  );

function catchWarnings() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn.mock.calls;
}

describe("against utopia-core", () => {
  test("it has the same functions", () => {
    const functions = (library) =>
      Object.keys(library).filter((name) => typeof library[name] === "function");
    expect(functions(ours).toSorted()).toEqual(functions(theirs).toSorted());
  });

  test.each(Object.keys(CONFIGS))("calculate%s gives the same", (kind) => {
    catchWarnings();
    for (const item of sample(CONFIGS[kind], 300)) {
      const [text, expected] = [ours, theirs].map((library) =>
        print(library[`calculate${kind}`](item)),
      );
      expectAlike(text, expected);
    }
  });

  test("checkWCAG gives the same widths, and [] for a pass", () => {
    const results = sample(config({ min: int(8, 24), max: int(8, 90) }), 300).map((item) => {
      // At exactly 2.5 times, utopia-core's float noise picks between null and [].
      const expected = theirs.checkWCAG(item) ?? [];
      expect(ours.checkWCAG(item)).toEqual(expected.map((width) => expect.closeTo(width, 6)));
      return expected.length;
    });
    expect(new Set(results)).toEqual(new Set([0, 2]));
  });

  test("missing pairs give an empty list", () => {
    const widths = { minWidth: 320, maxWidth: 1240 };
    expect(ours.calculateClamps(widths)).toEqual(theirs.calculateClamps(widths));
  });
});

describe("against utopia-core-scss", () => {
  const both = (body) =>
    ["fluid-fade/utopia", "utopia-core-scss/src/utopia"].map(
      (url) => compile(`@use "sass:map"; @use "${url}" as *; ${body}`).css,
    );

  /** Utopia repeats a custom pair that is also a one-up pair. */
  const withoutRepeats = (css) => css.replaceAll(/^(  --.*\n)([^}]*)\1/gm, "$1$2");

  test.each(Object.keys(CONFIGS))("generate%s emits the same", (kind) => {
    const rules = sample(CONFIGS[kind], 60).map(
      (item) => `a { @include generate${kind}(${toSass(item)}); }`,
    );
    const [css, expected] = both(rules.join("\n"));
    expectAlike(css, withoutRepeats(expected));
  });

  const SPACE = "label minSize maxSize clamp clampPx";
  test.each([
    ["Clamps", "$result", "label clamp"],
    ["TypeScale", "$result", "step minSize maxSize clamp"],
    ...["sizes", "oneUpPairs", "customPairs", "allPairs"].map((list) => [
      "SpaceScale",
      `map.get($result, ${list})`,
      SPACE,
    ]),
  ])("calculate%s has the same in %s", (kind, items, keys) => {
    const rules = sample(CONFIGS[kind], 25).map(
      (item) => `a { $result: calculate${kind}(${toSass(item)});
        @each $item in ${items} { @each $key in ${keys} { #{$key}: #{map.get($item, $key)}; } } }`,
    );
    const [css, expected] = both(rules.join("\n"));
    expect(expected).toContain("clamp(");
    // A whole size may be printed as 18 by one and as 17.999999999999996 by the other.
    const decimal = (text) => text.replaceAll(/(Size: \d+);/g, "$1.0;");
    expectAlike(decimal(css), decimal(expected));
  });
});

describe("what it warns of", () => {
  const space = {
    minWidth: 320,
    maxWidth: 1240,
    minSize: 18,
    maxSize: 20,
    positiveSteps: [1.5, 2],
  };
  const inSass = (item) =>
    compile(`@use "fluid-fade/utopia"; $_: utopia.calculateSpaceScale(${toSass(item)});`).warnings;

  test("a skipped pair, in both languages", () => {
    const item = { ...space, customSizes: ["s-l", "2xl-4xl"] };
    const warning =
      'calculateSpaceScale: skipped "2xl-4xl" in customSizes, since the sizes are s, m, l.';
    const warnings = catchWarnings();
    ours.calculateSpaceScale(item);
    expect(warnings).toEqual([[warning]]);
    expect(inSass(item)).toEqual([warning]);
  });

  test("multipliers that utopia-core-scss would name differently", () => {
    expect(inSass({ ...space, negativeSteps: [0.75, 0.5] })).toEqual([]);
    expect(inSass({ ...space, negativeSteps: [0.5, 0.75] })).toEqual([
      expect.stringContaining("out of order"),
    ]);
  });

  test("exactly the multipliers that give other names than utopia-core-scss does", () => {
    const steps = (...values) =>
      fc.array(fc.constantFrom(...values), { minLength: 2, maxLength: 3 });
    const lists = fc.record({
      positiveSteps: steps(1, 2, 3, 4),
      negativeSteps: steps(1, 0.5, 0.25),
    });
    const given = [
      { negativeSteps: [0.25, 0.25] },
      { positiveSteps: [2, 2, 3] },
      { positiveSteps: [1, 2], negativeSteps: [1, 0.5] },
      ...sample(lists, 10),
    ];
    for (const item of given) {
      const call = `a { @include generateSpaceScale(${toSass({ ...space, ...item })}); }`;
      const [mine, peer] = ["fluid-fade/utopia", "utopia-core-scss/src/utopia"].map((url) =>
        compile(`@use "${url}" as *; ${call}`),
      );
      const named = ({ css }) => css.match(/--space-\w+: clamp\([\d.]+/g).join();
      expect(mine.warnings.length > 0, JSON.stringify(item)).toBe(named(mine) !== named(peer));
    }
  });
});

test("it takes $fluid-settings", () => {
  const source = `@use "fluid-fade/utopia" as * with ($fluid-settings: (relativeTo: viewport));
    a { b: calculateClamp((minSize: 16, maxSize: 16)); }`;
  expect(compile(source).css).toContain("clamp(1rem, 1rem + 0vi, 1rem)");
});
