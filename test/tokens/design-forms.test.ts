import { compile } from "@tailwindcss/node";
import fluidFade from "fluid-fade/postcss";
import postcss from "postcss";
import { describe, expect, test } from "vitest";
import { toThemeTokens } from "../../src/ts/tokens/write/theme.ts";
import { CONFIG } from "../cli/project.ts";
import { FROM_16_TO_32, load, loadDesign, pair, token } from "./design.ts";

const studio = (value, type = "spacing") => ({ value, type });

/** A file as Tokens Studio keeps it. */
const STUDIO = {
  core: { unit: { s: studio("16"), l: studio("{unit.xl}"), xl: studio("32px") } },
  "Screens/Small": { gap: studio("{unit.s}"), rule: studio("1rem"), h1: studio("28", "fontSizes") },
  "Screens/Mid": {
    gap: studio("{own}"),
    own: studio("#fff", "color"),
    rule: studio("16"),
    h1: studio("38", "fontSizes"),
  },
  "Screens/Large": {
    gap: studio("{core.unit.l}"),
    rule: studio("16px"),
    h1: studio("40", "fontSizes"),
  },
  $themes: [],
  $metadata: { tokenSetOrder: ["core"] },
};
const MODES = {
  1200: "t.json#Screens/Large",
  "50rem": "t.json#Screens/Mid",
  400: "t.json#Screens/Small",
};

// 28px to 38px over 400–800px is 18px + 2.5vw. The last 2px, over 800–1200px, are 0.5vw − 4px.
const THROUGH_THREE =
  "calc(clamp(1.75rem, 1.125rem + 2.5vw, 2.375rem) + clamp(0rem, -0.25rem + 0.5vw, 0.125rem))";

describe("modes", () => {
  test("a size passes through them all, and one that never changes is a plain length", () => {
    const { values, warnings } = loadDesign(
      { modes: MODES, skip: ["gap"] },
      { "t.json": STUDIO },
      {},
    );
    expect([values, warnings]).toEqual([{ rule: "1rem", h1: THROUGH_THREE }, []]);
  });

  test("the plugins read them, and a bundler hears of each file once", async () => {
    const source = { modes: MODES, shared: ["base.json"], skip: ["gap"] };
    const { project, files } = loadDesign([source], { "t.json": STUDIO, "base.json": {} });
    const config = project.path(CONFIG);
    expect(files).toEqual([CONFIG, "t.json", "base.json"].map(project.path));

    const result = await postcss([fluidFade({ config })]).process("a{top:fluid(16px,32px)}", {
      from: "a.css",
    });
    expect(result.css).toBe(`a{top:${FROM_16_TO_32}}`);
    expect(result.messages.map(({ file }) => file)).toEqual(files);

    const css = `@plugin "fluid-fade/tailwind" { config: "${config}"; } @tailwind utilities;`;
    const tailwind = await compile(css, { base: project.root, onDependency() {} });
    expect(tailwind.build(["text-h1"])).toContain(`font-size: ${THROUGH_THREE}`);
  });
});

test("an alias looks in its own set, then in the sets that are no modes, then in shared", () => {
  const files = {
    "t.json": {
      L: { a: token("{a2}"), b: token("{y}"), c: token("{z}"), a2: token(32), z: token(32) },
      S: { a: token("{a2}"), b: token("{x}"), c: token("{z}"), a2: token(16) },
      core: { a2: token(99), x: token(16) },
    },
    "base.json": { x: token(99), y: token(32), z: token(16) },
  };
  const source = { min: "t.json#S", max: "t.json#L", shared: ["base.json"], skip: ["z", "a2"] };
  const { values } = loadDesign(source, files);
  expect(values).toEqual({ a: FROM_16_TO_32, b: FROM_16_TO_32, c: FROM_16_TO_32 });
});

test("an alias may start with its set's name, and a file's name may hold a #", () => {
  const source = { min: "c#/t.json#Screens/Small", max: "c#/t.json#Screens/Large" };
  expect(loadDesign(source, { "c#/t.json": STUDIO }).values.gap).toBe(FROM_16_TO_32);
});

test("a list of sources, with a prefix, paths to skip and names that CSS cannot hold", () => {
  const size = pair(16, 32);
  const { values } = loadDesign(
    [
      { file: "a.json", skip: ["dialog.*", "menu", "*.limit"] },
      { file: "b.json", prefix: "space-" },
    ],
    {
      "a.json": {
        "Page Edge": size,
        gap: { "0,5": size, limit: size },
        "a;}b": size,
        dialog: { width: size },
        menu: { a: size },
        menus: size,
      },
      "b.json": { items: [{ name: "Extra  Wide", min: 16, max: 32 }] },
    },
  );
  expect(Object.keys(values)).toEqual(["Page-Edge", "gap-0-5", "a-b", "menus", "space-Extra-Wide"]);
});

test("the first file to give a width wins, and the loser is named", () => {
  const file = (name, width) => ({ fluid: { minWidth: token(width) }, [name]: pair(16, 32) });
  const files = { "a.json": file("a", 400), "b.json": file("b", 360) };
  expect(loadDesign(["a.json", "b.json"], files, { maxWidth: 1200 })).toMatchObject({
    values: { a: FROM_16_TO_32, b: FROM_16_TO_32 },
    warnings: ["a.json: minWidth is 400px, which wins over the 360px in b.json."],
  });
});

test.each([
  [{}, "a minWidth of 320 and a maxWidth of 1240."],
  [{ minWidth: 400 }, "a maxWidth of 1240."],
])("min and max files with the widths %j say what was assumed", (config, message) => {
  const { warnings } = load([{ gap: token(16) }, { gap: token(32) }], config);
  expect(warnings).toEqual([expect.stringContaining(`a.json: assumed ${message}`)]);
});

describe("a font size is checked for zoom", () => {
  const sizes = (type) => [16, 48].map((size) => ({ h1: token(size, type) }));
  const [narrow, wide] = sizes("fontSizes");

  test.each([
    ["its type", "a.json", { h1: pair(16, 48, "fontSizes") }, "text-h1"],
    ["its type, with suffixes", "a.json", { "h1-min": narrow.h1, "h1-max": wide.h1 }, "text-h1"],
    ["its type, in sets", { min: "a.json#S", max: "a.json#L" }, { S: narrow, L: wide }, "text-h1"],
    [
      "its type, in modes",
      { modes: { 400: "a.json#S", 1200: "a.json#L" } },
      { S: narrow, L: wide },
      "text-h1",
    ],
    [
      "its list's title",
      "a.json",
      { title: "Text Sizes", items: [{ name: "h1", min: 16, max: 48 }] },
      "text-h1",
    ],
    ["its prefix", { file: "a.json", prefix: "text-" }, { h1: pair(16, 48) }, "text-h1"],
  ])("by %s", (_, source, file, themeName) => {
    const { tokens, warnings } = loadDesign(source, { "a.json": file });
    expect(warnings).toEqual([expect.stringContaining("h1 fails WCAG 1.4.4")]);
    expect(toThemeTokens(tokens)).toMatchObject([{ name: themeName }]);
  });
});

test("a font size's type counts in a file for each mode", () => {
  const { tokens } = load([16, 20].map((size) => ({ h1: token(size, "fontSizes") })));
  expect(toThemeTokens(tokens)).toMatchObject([{ name: "text-h1" }]);
});

test.each([
  [7, "designTokens must be a path, or an object with"],
  ["", "designTokens must be a path, or"],
  [[["a.json"]], "designTokens must be a path, or"],
  [{ min: "a.json" }, "designTokens must be a path, or"],
  [{ min: "a", max: "b", mid: "c" }, "designTokens must be a path, or"],
  [{ file: "a.json", modes: MODES }, "designTokens must be a path, or"],
  [{ min: "a.json", max: 2 }, "designTokens: max must be a path, but got 2."],
  [{ modes: { 400: "a.json" } }, "modes must be a map of two or more widths to files"],
  [{ modes: { s: "a.json", l: "a.json" } }, "each width in modes must be a width"],
  [{ modes: { 400: "a.json", "25rem": "a.json" } }, "each width in modes must be used once"],
  [{ file: "a.json", skip: "gap" }, "skip must be a list of paths"],
  [{ file: "a.json", prefix: "a b" }, "prefix must be a string of letters"],
  [{ file: "a.json", shared: ["lost.json"] }, /cannot read .*lost.json/],
  ["a.json#Wide", 'has no set "Wide". Its sets are "core", "Screens/Small",'],
  ["a.json", /gives no pair of sizes, from 13 tokens. Its sets are "core", .* as FILE#Set/],
])("refuses the designTokens %j", (source, message) => {
  expect(() => loadDesign(source, { "a.json": STUDIO })).toThrow(message);
});
