import { describe, expect, test } from "vitest";
import { formatFile } from "../../src/ts/tokens/write/whole-file.ts";
import { FROM_16_TO_32, load, loadDesign, pair, px, token, WIDTHS } from "./design.ts";

const GAP = { gap: pair(16, 32) };

describe("one odd token stops nothing", () => {
  test.each([
    [{ a: { b: { min: token(8), mxa: token(9) } } }, "a.b.min has no size named max beside it."],
    [{ a: { "b-max": token(8) } }, "a.b-max has no size named min beside it."],
    [{ a: { ...pair(8, 9), MIN: token(7) } }, "a.min and a.MIN are both min."],
    [{ a: pair(8, "{b}"), b: token("{c.d}") }, "a.max: the alias {c.d} in b names no token"],
    [{ a: pair("{a.min}", 8) }, "a.min: the alias {a.min} is circular."],
    [{ a: pair(8, "{b}"), b: token("{c}"), c: token("{b}") }, "the alias {b} in c is circular."],
    [{ a: pair(8, px({ $ref: "#/a/max/$value/value" })) }, "a.max: the alias {a.max} is circular."],
    [{ a: pair(8, { $ref: "#/gap/max/$value/lost" }) }, "a.max: the alias {gap.max} names no"],
    [{ a: pair("{gap.min} ^ 2", 8) }, 'a.min holds maths, "{gap.min} ^ 2", that gives no size.'],
    [{ a: pair(8, "clamp(1rem, 2vw, 2rem)", "dimension") }, 'a.max holds maths, "clamp('],
    [{ a: pair("-0.01em", "-0.02em") }, "a.min is -0.01em, which is not in px or rem."],
    [{ a: pair("1,5rem", 8, "dimension") }, 'a length in px or rem, but got "1,5rem".'],
    [{ a: pair(null, 8, "dimension") }, "a length in px or rem, but got nothing."],
    [{ a: pair({ value: 1 }, 8, "dimension") }, "a.min must be a number, or a length"],
    [{ a: pair(1e200, 8, "dimension") }, "a.min must be a number, or a length"],
    [{ a: { min: token(8), max: token("#fff", "color") } }, "a.max is no size in a.json."],
    [pair(8, 9), 'a pair has no name, which "prefix" would give it.'],
  ])("%j", (more, cause) => {
    const { values, warnings } = load({ ...GAP, ...more });
    expect([values, warnings]).toEqual([{ gap: FROM_16_TO_32 }, [expect.stringContaining(cause)]]);
  });

  test("each has a warning, however many there are, and colours have none", () => {
    const maths = Object.fromEntries("cdefghi".split("").map((name) => [name, token("{gap} ^ 2")]));
    const others = { ink: token("{lost}", "color"), tint: token("{palette.navy}"), ...maths };
    const { values, warnings } = load([
      { gap: token(16), a: token(8), ...others },
      { gap: token(32), b: token(8), ...others, shade: token("rgb(0 0 0 / 50%)") },
    ]);
    expect(values).toEqual({ gap: FROM_16_TO_32 });
    expect(warnings.toSorted()).toEqual([
      "left out a token in a.json: a has no size to pair with in b.json.",
      ...Object.keys(maths).map(
        (name) =>
          `left out a token in a.json: ${name} holds maths, "{gap} ^ 2", that gives no size. Only + - * / on numbers, px and rem is worked out.`,
      ),
      "left out a token in b.json: b has no size to pair with in a.json.",
    ]);
  });

  test("nor does it stop the config's own tokens", () => {
    const { values } = load({ a: pair("1em", "2em") }, { ...WIDTHS, tokens: { gap: [16, 32] } });
    expect(values).toEqual({ gap: FROM_16_TO_32 });
  });
});

test.each([
  [{ a: token(8) }, /from 1 token. If each mode has a file, set designTokens to { "min": FILE/],
  [{ a: { min: 8, max: 9 } }, 'A token needs a "$value" or a "value"'],
  [
    [{ a: token("{b}") }, { a: token("{b}") }],
    /the alias {b} names no token .* add it to "shared"/,
  ],
  ["[]", "a.json must hold an object of design tokens."],
])("%j is an error", (files, message) => {
  expect(() => load(files)).toThrow(message);
});

test("an error names a few tokens and sets, and counts the rest", () => {
  const sets = Array.from({ length: 40 }, (_, n) => [`set${n}`, { a: pair("1em", "2em") }]);
  const file = { ...Object.fromEntries(sets), $themes: [] };
  expect(() => load(file)).toThrow(/set1.a.min is 1em.* And 38 more\. .*"set5" and 34 more\. /);
  expect(() => load(file)).not.toThrow("set6");
  expect(() => loadDesign("a.json#Set39", { "a.json": file })).toThrow('Did you mean "set39"?');
});

describe("of two tokens with one name", () => {
  const suffixed = (name, min, max) => ({
    [`${name}-min`]: token(min),
    [`${name}-max`]: token(max),
  });

  test.each([
    ["the config's wins", { a: pair(8, 9), ...GAP }, "the config", { a: [16, 32] }],
    ["the earlier shape wins", { ...suffixed("a", 8, 9), a: pair(16, 32) }, "a in a.json"],
    [
      "the shape counts before the type",
      { ...suffixed("a", 8, 9), a: pair(16, 32, "float") },
      "a in a.json",
    ],
    ["maths loses", { a: pair("4 * 2", 9), ...suffixed("a", 16, 32) }, "a in a.json"],
    [
      "mobile and desktop lose",
      { a: { mobile: token(8), desktop: token(9) }, ...suffixed("a", 16, 32) },
      "a in a.json",
    ],
    ["a main type wins", { "a b": pair(8, 9, "float"), "a-b": pair(16, 32) }, "a-b in a.json"],
    ["the first in the file wins", { "a b": pair(16, 32), "a-b": pair(8, 9) }, "a b in a.json"],
  ])("%s", (_, file, winner, tokens) => {
    const loaded = load(file, { ...WIDTHS, tokens });
    expect(new Set(loaded.tokens.map(({ value }) => value))).toEqual(new Set([FROM_16_TO_32]));
    expect(loaded.warnings).toEqual([expect.stringContaining(`It is used by ${winner}.`)]);
  });

  test("the first source wins, and the warning names both", () => {
    const list = (min, max) => ({ items: [{ name: "s", min, max }] });
    const files = { "a.json": list(16, 32), "b.json": list(8, 9) };
    expect(loadDesign(["a.json", "b.json"], files)).toMatchObject({
      values: { s: FROM_16_TO_32 },
      warnings: [
        "left out a token in b.json: s would be --s, but that name is taken. " +
          'It is used by s in a.json. Use "skip" or "prefix".',
      ],
    });
  });

  test.each([
    ["tailwind", "space-a-b", `--spacing-a-b: ${FROM_16_TO_32};`],
    ["scss", "a_b", `$a-b: #{"${FROM_16_TO_32}"};`],
  ])("only %s loses the name %s, which it cannot tell from a-b", (format, name, line) => {
    const loaded = load({ ...suffixed(name, 8, 9), "a-b": pair(16, 32) });
    expect(formatFile(loaded, "css")).toContain(`--${name}: clamp(0.5rem,`);
    expect(loaded.warnings).toEqual([]);

    expect(formatFile(loaded, format).match(/\S+: .*clamp.*/g)).toEqual([line]);
    expect(loaded.warnings).toEqual([expect.stringContaining(`a.json: ${name} would be`)]);
  });
});

describe("a number with no unit", () => {
  /** Whether a token comes out, gets a warning, or is passed over. */
  function judge(path, min, max, type = "number", scope = "ALL_SCOPES") {
    const mode = (size, value) => {
      const leaf = { ...token(value, type), $extensions: { "com.figma.scopes": [scope] } };
      const nested = path.split(".").reduceRight((node, name) => ({ [name]: node }), leaf);
      return { anchor: token(size), ...nested };
    };
    const { tokens, warnings } = load([mode(16, min), mode(32, max)]);
    if (tokens.length === 2) return "length";
    return warnings.join().includes(`${path} may be no length`) ? "listed" : "passed over";
  }

  test.each([
    ["grid.count", 4, 12],
    ["Page.Grid.count", 1, 12, "number", "EFFECT_FLOAT"],
    ["grid.cols", 4, 12, "sizing"],
    ["grid.columns", 4, 12, "dimension"],
    ["grid.columns.main", 4, 16, "number", "GAP"],
    ["layout.grid", 4, 12],
    ["card.maxLines", 2, 5],
    ["card.line-clamp", 3, 6],
    ["hero.span", 4, 8, "number", "WIDTH_HEIGHT"],
    ["list.items-per-page", 10, 50],
    ["carousel.slides", 1, 5],
    ["spacing.scale-factor", 1, 2],
    ["hover.scale", 100, 105],
    ["icon.size", 1.2, 1.4, "number", "WIDTH_HEIGHT"],
    ["golden", 1.2, 1.618],
    ["type.r", 1.125, 1.2, "fontSizes"],
    ["show.sidebar", 0, 1],
    ["title.tight", -0.01, -0.03, "number", "LETTER_SPACING"],
    ["letterSpacing.title", -0.01, 0],
    ["line-height.body", 150, 140],
    ["menu.delay", 200, 300],
  ])("%s, from %d to %d, is left out and listed", (...row) => {
    expect(judge(...row)).toBe("listed");
  });

  test.each([
    ["grid.column-gap", 4, 12],
    ["gap.rows", 4, 12],
    ["columns.padding", 8, 16],
    ["cards.title", 16, 20],
    ["count-badge.size", 16, 20],
    ["brick-span-4", 300, 384],
    ["reflow-4-col", 300, 400],
    ["scale.400", 8, 12],
    ["type-scale.h1", 32, 48],
    ["rows.label", 12, 14, "number", "FONT_SIZE"],
    ["border.width", 1, 1.5],
    ["stroke-weight", 1, 2],
    ["space.px", 0.5, 1],
    ["nudge", 1, 2, "number", "GAP"],
    ["tracking.title", -0.5, -1],
    ["body", 20, 28, "lineHeights"],
    ["grid.count", "4px", "12px"],
  ])("%s, from %s to %s, is a length", (...row) => {
    expect(judge(...row)).toBe("length");
  });
});
