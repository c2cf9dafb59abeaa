import { describe, expect, test } from "vitest";
import { toThemeTokens } from "../../src/ts/tokens/write/theme.ts";
import { formatFile } from "../../src/ts/tokens/write/whole-file.ts";
import { FROM_16_TO_32, load, loadDesign, pair, px, token, WIDTHS } from "./design.ts";

const value = (fontSize) => ({ fontFamily: "serif", fontWeight: 700, fontSize });
const style = (fontSize) => token(value(fontSize), "typography");
const [min, max] = [style("16px"), style(px(32))];
const sugarcube = (fluid) => ({ ...min, $extensions: { "sh.sugarcube": { fluid } } });

test.each(
  Object.entries({
    siblings: { heading: { xl: { min, max } } },
    branches: { heading: { min: { xl: min }, max: { xl: max } } },
    suffixes: { heading: { "xl-min": min, "xl-max": max } },
    "sugarcube's sizes": { heading: { xl: sugarcube({ min: px(16), max: "2rem" }) } },
    "sugarcube's styles": { heading: { xl: sugarcube({ min: value(16), max: value(32) }) } },
    "a list": { items: [{ name: "heading xl", min: value(16), max: value(32) }] },
    "a file for each mode": [min, max].map((xl) => ({ heading: { xl } })),
    "a group's type": { heading: { xl: pair(value("1rem"), value("2rem"), "typography") } },
    "Tokens Studio's keys": ["16", "32"].map((size) => ({
      heading: { xl: { type: "typography", value: value(size) } },
    })),
    "a group's type and no dollars": ["16", "32"].map((size) => ({
      heading: { type: "typography", xl: { value: value(size) } },
    })),
    aliases: {
      heading: { xl: { min: token("{body}"), max: style({ $ref: "#/l/$value" }) } },
      body: style("{s}"),
      s: token(px(16), "dimension"),
      l: token(px(32), "dimension"),
    },
  }),
)("a typography token gives its font size, with %s", (_, files) => {
  const { values, tokens, warnings } = load(files);
  expect([values, warnings]).toEqual([{ "heading-xl": FROM_16_TO_32 }, []]);
  expect(toThemeTokens(tokens)).toMatchObject([{ name: "text-heading-xl" }]);
});

test("it follows each mode's aliases, and is checked for zoom", () => {
  const mode = (size) => ({ base: token(size), h1: style("{large}") });
  const file = { core: { large: token("{base}") }, S: mode(16), L: mode(48) };
  const source = { modes: { 400: "t.json#S", 1200: "t.json#L" }, skip: ["base"] };
  expect(loadDesign(source, { "t.json": file })).toMatchObject({
    values: { h1: "clamp(1rem, 0rem + 4vw, 3rem)" },
    warnings: [expect.stringContaining("--h1 fails WCAG 1.4.4")],
  });
});

test("its name does not make a bare font size a weight or a count", () => {
  const mode = (size) => ({ "font-weight": { bold: style(size) }, columns: style(size) });
  expect(Object.values(load([mode(16), mode(32)]).values)).toEqual([FROM_16_TO_32, FROM_16_TO_32]);
});

test.each([
  [style("{lost}"), "h1.max: the alias {lost} names no token"],
  [token("{lost}", "typography"), "h1.max: the alias {lost} names no token"],
  [style("2em"), "h1.max is 2em, which is not in px or rem."],
  [style("{gap.max} ^ 2"), "h1.max holds maths"],
  [token("700 2rem serif", "typography"), "h1.max must be a number, or a length"],
  [style(undefined), "h1.max is no size in a.json."],
])("the end %j is left out, with a warning", (end, cause) => {
  const { values, warnings } = load({ gap: pair(16, 32), h1: { min, max: end } });
  expect([values, warnings]).toEqual([{ gap: FROM_16_TO_32 }, [expect.stringContaining(cause)]]);
});

test("a style with no font size is ignored", () => {
  const link = { min: style(undefined), max: style(undefined) };
  expect(load({ gap: pair(16, 32), link }).warnings).toEqual([]);
});

test("it gives way to any other token of its name", () => {
  const small = { min: style(8), max: style(9) };
  const sizes = { "h1-min": token(16), "h1-max": token(32) };
  const file = { h1: small, own: small, "font-size": sizes };
  const loaded = load(file, { ...WIDTHS, textStyles: { prefix: "", styles: { own: [16, 32] } } });
  expect(formatFile(loaded, "tailwind").match(/--.*;/g)).toEqual([
    `--text-own: ${FROM_16_TO_32};`,
    `--text-h1: ${FROM_16_TO_32};`,
  ]);
  expect(loaded.warnings).toEqual([
    expect.stringContaining("own would be --own,"),
    expect.stringContaining("h1 would be --text-h1,"),
  ]);
});

describe("an alias to one of its properties", () => {
  const h1 = (size) => token({ ...value(size), lineHeight: "{lead}" }, "typography");
  const mode = (size, icon) => ({ h1: h1(size), title: token("{h1}"), lead: token(size), icon });
  const loadIcon = (icon) => load([mode(16, icon), mode("2rem", icon)]);

  test.each([
    "{h1.fontSize}",
    "{h1.value.fontSize}",
    "{title.fontSize}",
    "{h1.lineHeight}",
    "{h1.fontSize} * 2 - {h1.lineHeight}",
  ])("%s is followed", (alias) => {
    const { values, warnings, tokens } = loadIcon(token(alias, "sizing"));
    expect([values.icon, warnings, tokens.at(-1).kind]).toEqual([FROM_16_TO_32, [], "size"]);
  });

  test("has the property's type, if it has none of its own", () => {
    expect(loadIcon(token("{h1.fontSize}")).tokens.at(-1)).toMatchObject({
      name: "icon",
      kind: "text",
    });
    const { values, warnings } = loadIcon(token("{h1.fontWeight}"));
    expect([values.icon, warnings]).toEqual([undefined, []]);
  });

  test.each([
    [token("{h1.fontsize}"), "icon: the alias {h1.fontsize} names no token"],
    [style("{icon.fontSize}"), "icon: the alias {icon.fontSize} is circular"],
    [style("{icon} * 2"), "icon: the alias {icon} is circular"],
  ])("%j gets a warning", (icon, cause) => {
    expect(loadIcon(icon).warnings).toEqual([expect.stringContaining(cause)]);
  });
});
