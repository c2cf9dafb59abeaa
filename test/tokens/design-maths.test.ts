import { runInNewContext } from "node:vm";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { calculate } from "../../src/ts/tokens/design/maths.ts";
import { FROM_16_TO_32, load, loadDesign, pair, px, token, WIDTHS } from "./design.ts";

const CORE = {
  unit: token("8"),
  half: token("0.5rem"),
  object: token(px(4)),
  minus: token(-4),
  sum: token("{unit} - 2"),
  tight: token("0.1em"),
};
const loadMax = (max, config) =>
  load({ ...CORE, kept: pair(1, 2), gap: pair(16, max, "spacing") }, config);

test.each([
  "{unit}*4",
  "({unit} + 8) * 2",
  "2 + 5 * 6",
  "64 - 16 - 16",
  "128 / 2 / 2",
  "40px-8px",
  "8\u00A0*\u00A04",
  "{half} * 4",
  "1rem + 16px",
  "1.5REM + {unit}",
  "{object} * {unit}",
  "28 - {minus}",
  "-{minus} * 8",
  "{sum} * 5 + 2",
  "{unit}px * 4",
  "32px / 16px * 1rem",
  "calc(3.2e1px * .1 * 10)",
])("%s is 32px", (maths) => {
  const { values, warnings } = loadMax(maths);
  expect([values.gap, warnings]).toEqual([FROM_16_TO_32, []]);
});

test.each([
  "{unit} / 0",
  "8 / (1 / ({unit} - 8))",
  "2 ^ 5",
  "2 ** 5",
  "roundTo({unit} * 4.01)",
  "max(1rem, 32px)",
  "8px * 4px",
  "1 / 2rem",
  "{tight} * 2",
  "50% - 8px",
  "1vw + 1rem",
  "8px -4px",
  "(8 + 2",
  "8 +",
  "1e99 * 1e99",
  "1 + process.exit(1)",
  "1 + constructor",
  `${"(".repeat(50_000)}1${")".repeat(50_000)}`,
])("other maths is left out, with a warning that names the token (%#)", (maths) => {
  const { values, warnings } = loadMax(maths);
  expect([values.gap, warnings]).toEqual([
    undefined,
    [expect.stringContaining("gap.max holds maths")],
  ]);
});

test.each([
  ["{lost} * 2", "gap.max: the alias {lost} names no token"],
  ["{gap.max} * 2", "gap.max: the alias {gap.max} is circular"],
])("%s names its alias", (maths, cause) => {
  expect(loadMax(maths).warnings).toEqual([expect.stringContaining(cause)]);
});

test("a rem is the project's, whether the config or the file says what it is", () => {
  const file = { gap: pair("10px", "1rem + 8px") };
  const expected = { gap: "clamp(1rem, 0.6rem + 1vw, 1.8rem)" };
  expect(load(file, { ...WIDTHS, rootFontSize: 10 }).values).toEqual(expected);
  expect(load({ ...file, $extensions: { "fluid-fade": { rootFontSize: 10 } } }).values).toEqual(
    expected,
  );
});

test("each mode fills in the aliases, and a result keeps the type that they share", () => {
  const mode = (size) => ({ base: token(size, "fontSizes"), h1: token("{base} * 2") });
  const { tokens } = load([mode(8), mode(16)]);
  expect(tokens.at(-1)).toMatchObject({ name: "h1", kind: "text", value: FROM_16_TO_32 });
});

test("a ratio or a date does not become a length", () => {
  const { values } = load({
    gap: pair(16, 32),
    a: pair("4/3", "16/9"),
    b: pair("2024-01-15", "2024-12-25"),
  });
  expect(values).toEqual({ gap: FROM_16_TO_32 });
});

test("a token that is used twice is worked out once, and endless nesting gets a warning", () => {
  const chain = (length) => {
    const links = Array.from({ length }, (_, n) => [
      `s${n + 1}`,
      token({ value: `({s${n}} + {s${n}}) / 2`, unit: "" }),
    ]);
    const file = { kept: pair(1, 2), gap: pair(16, `{s${length}}`) };
    const shared = { s0: token(32), ...Object.fromEntries(links) };
    return loadDesign({ file: "a.json", shared: ["b.json"] }, { "a.json": file, "b.json": shared });
  };
  expect(chain(90).values.gap).toBe(FROM_16_TO_32);
  expect(chain(5000).warnings).toEqual([expect.stringContaining("nests maths over 100 deep")]);
});

test("plain numbers give what JavaScript does", () => {
  const { sum } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.integer({ min: 1, max: 99 }),
      tie("sum").map((text) => `(${text})`),
    ),
    sum: fc
      .tuple(
        tie("term"),
        fc.array(fc.tuple(fc.constantFrom(" + ", " - ", "-", "*", " * -"), tie("term")), {
          maxLength: 2,
        }),
      )
      .map((parts) => parts.flat(2).join("")),
  }));
  const agrees = fc.property(sum, fc.integer({ min: 1, max: 9 }), (text, divisor) => {
    const maths = `${text} / ${divisor}`;
    const expected = runInNewContext(maths);
    expect(Math.abs(calculate(maths, 16) - expected)).toBeLessThanOrEqual(
      Math.abs(expected) / 1e12,
    );
  });
  fc.assert(agrees, { seed: 1, numRuns: 200 });
});
