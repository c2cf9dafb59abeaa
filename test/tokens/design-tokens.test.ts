import * as fc from "fast-check";
import StyleDictionary from "style-dictionary";
import { describe, expect, test } from "vitest";
import { loadConfig } from "../../src/ts/tokens/config/load.ts";
import { toThemeTokens } from "../../src/ts/tokens/write/theme.ts";
import { formatFile } from "../../src/ts/tokens/write/whole-file.ts";
import { CONFIG, openProject, readFixture, SAVED_AS } from "../cli/project.ts";
import { FROM_16_TO_32, load, loadDesign, pair, px, token } from "./design.ts";

function loadOwn(config) {
  const project = openProject({ [CONFIG]: config });
  return loadConfig(project.path(CONFIG), { warn() {} });
}

describe("reading one file", () => {
  test.each(
    Object.entries({
      "2025.10 dimensions": { size: { gap: pair(px(16), { value: 2, unit: "rem" }, "dimension") } },
      "strings, under an inherited type": {
        $type: "dimension",
        size: { gap: pair("1rem", "32PX") },
      },
      "plain numbers": { size: { gap: pair(16, 32, "number") } },
      "no type": { size: { gap: pair(16, "32px") } },
      "a type of Tokens Studio": { size: { gap: pair("16", "32", "spacing") } },
      "any letter case": { size: { gap: { MAX: token(32), Min: token(16) } } },
      aliases: {
        size: { gap: pair("{base.s}", "{base.large}") },
        base: { $type: "dimension", s: token(px(16)), large: token("{base.l}"), l: token("2rem") },
      },
      "JSON Pointers": {
        size: { gap: { min: { $ref: "#/s" }, max: token({ $ref: "#/l/$value" }) } },
        s: token(px(16), "dimension"),
        l: token(px(32), "dimension"),
      },
      "pointers to a property, with escapes": {
        size: {
          gap: pair(
            { value: { $ref: "#/a~1b~01/$value/value" }, unit: { $ref: "#/a~1b~01/$value/unit" } },
            { $ref: "#/Big%20Title/$value/fontSize" },
            "dimension",
          ),
        },
        "a/b~1": token({ value: 1, unit: "rem" }, "dimension"),
        "Big Title": token({ fontSize: px(32) }, "typography"),
      },
      "an alias, which takes its target's type before its group's": {
        size: { gap: pair("{s}", "{l}", "color"), heft: pair("{thin}", "{thin}", "dimension") },
        s: token(16, "dimension"),
        l: token(32, "dimension"),
        thin: token(300, "fontWeight"),
      },
      "ends higher up the path": { size: { min: { gap: token(16) }, MAX: { gap: token(32) } } },
      suffixes: { size: { "gap-min": token(16), "gap-max": token(32) } },
      "suffixes in other spellings": { size: { gapMin: token(16), "gap Max": token(32) } },
      "sugarcube's extension": {
        size: {
          gap: {
            ...token(px(99), "dimension"),
            $extensions: { "sh.sugarcube": { fluid: { min: px(16), max: "{size.l}" } } },
          },
          l: token(px(32), "dimension"),
        },
      },
      "a list": {
        items: [
          { name: "size gap", min: 16, max: 32 },
          { name: "fixed", value: 8 },
        ],
      },
      "no dollars": {
        size: {
          type: "spacing",
          gap: { min: { value: px(16) }, max: { value: "{value.l.value}" } },
        },
        value: { l: { value: "32", type: "spacing", original: { min: { value: 9 } } } },
        weight: { type: "fontWeights", min: { value: 30 }, max: { value: 70 } },
      },
      "a token with children": { size: { gap: { $value: 20, ...pair(16, 32) } } },
      "other types": {
        size: { gap: pair(16, 32) },
        color: { $type: "color", shade: pair("{lost}", "#000"), tint: { max: token("#fff") } },
        time: pair({ value: 1, unit: "s" }, { value: 2, unit: "s" }, "duration"),
        ink: pair("{color.tint.max}", "black"),
      },
      "numbers that are no lengths": {
        $type: "number",
        size: { gap: pair(16, 32), lineHeight: pair(1.5, 1.2), weight: pair(400, 700) },
        opacity: { scrim: pair(0.4, 0.6) },
        grid: { columns: pair(4, 12) },
      },
    }),
  )("with %s", (_, file) => {
    const { values, warnings } = load(file);
    expect([values, warnings]).toEqual([{ "size-gap": FROM_16_TO_32 }, []]);
  });

  test.each(SAVED_AS)("saved in %s", (_, save) => {
    const text = '{\n"gap": { "min": { "$value": 16 }, "max": { "$value": 32 }, },\n}\n';
    expect(load(save(text)).values).toEqual({ gap: FROM_16_TO_32 });
  });

  test("font sizes are checked for zoom, and go in the theme's text", () => {
    const { tokens, warnings } = load({
      fontSize: { hero: pair(16, 48) },
      text: { lead: pair(18, 20) },
      "line-height": { hero: pair(20, 56) },
      border: { radius: { card: pair(4, 8) } },
      space: { section: pair(16, 160) },
    });
    expect(toThemeTokens(tokens).map(({ name }) => name)).toEqual([
      "text-hero",
      "text-lead",
      "leading-hero",
      "radius-card",
      "spacing-section",
    ]);
    expect(warnings).toEqual([expect.stringContaining("--fontSize-hero fails WCAG 1.4.4")]);
  });

  test("the file's widths serve the project, unless the config has its own", () => {
    const file = { fluid: { minWidth: token(400), maxWidth: token("75rem") }, gap: pair(16, 32) };
    expect(load(file, { tokens: { own: [16, 32] } })).toMatchObject({
      settings: { minWidth: 400, maxWidth: "75rem" },
      values: { own: FROM_16_TO_32, gap: FROM_16_TO_32 },
      warnings: [],
    });
    expect(load(file, { minWidth: "25rem", maxWidth: 800 })).toMatchObject({
      values: { gap: "clamp(1rem, 0rem + 4vw, 2rem)" },
      warnings: [`${CONFIG}: maxWidth is 800px, which wins over the 1200px in a.json.`],
    });
  });

  test("warns that $extends is not followed, and reads the rest", () => {
    expect(load({ gap: pair(16, 32), wide: { $extends: "{gap}" } })).toMatchObject({
      values: { gap: FROM_16_TO_32 },
      warnings: [expect.stringContaining("wide: $extends is not followed.")],
    });
  });
});

test("reads a file for each mode, with each alias in its own mode", () => {
  const mode = (size) => ({
    $extensions: { "com.figma.modeName": "A mode" },
    gap: { $root: token(size, "number"), card: token("{gap.$root}") },
    weight: { bold: token(700, "number") },
    family: token("Inter", "string"),
  });
  const { values, files, project } = load([mode(16), mode(32)]);
  expect(values).toEqual({ gap: FROM_16_TO_32, "gap-card": FROM_16_TO_32 });
  expect(files).toEqual([CONFIG, "a.json", "b.json"].map(project.path));
});

test("Figma's scope tells what a number is, where its name does not", () => {
  const scoped = (value, ...scopes) => ({
    ...token(value, "number"),
    $extensions: { "com.figma.scopes": scopes },
  });
  const mode = (size) => ({
    h1: scoped(size, "FONT_SIZE"),
    any: scoped(size, "FONT_SIZE", "GAP"),
    bold: scoped(700, "FONT_STYLE"),
    scrim: scoped(40, "OPACITY"),
  });
  const names = toThemeTokens(load([mode(16), mode(32)]).tokens).map(({ name }) => name);
  expect(names).toEqual(["text-h1", "spacing-any"]);
});

test("follows a chain of 20,000 aliases", () => {
  const links = Array.from({ length: 20_000 }, (_, index) => [index, token(`{to.${index + 1}}`)]);
  const to = { ...Object.fromEntries(links), 20_000: token(32) };
  expect(load({ gap: pair(16, "{to.0}"), to }).values).toEqual({ gap: FROM_16_TO_32 });
});

describe("the dtcg format", () => {
  function expectRoundTrip(config) {
    const original = loadOwn(config);
    const file = formatFile(original, "dtcg");
    const copy = load(file, {});
    for (const format of ["css", "tailwind", "dtcg"]) {
      expect(formatFile(copy, format)).toBe(formatFile(original, format));
    }
  }

  test("Style Dictionary reads it, and each token keeps a name of its own", async () => {
    const tokens = JSON.parse(formatFile(loadOwn(readFixture("config-v1.json")), "dtcg"));
    const dictionary = new StyleDictionary({
      tokens,
      log: { warnings: "error", verbosity: "silent" },
      platforms: { css: { transformGroup: "css", files: [{ format: "css/variables" }] } },
    });
    const [{ output }] = await dictionary.formatPlatform("css");
    const found = Array.from(output.matchAll(/--(.+): (.+);/g), ([, name, value]) => [name, value]);

    expect(new Map(found).size).toBe(found.length);
    expect(Object.fromEntries(found)).toMatchObject({
      "fluid-min-width": "400px",
      "fluid-max-width": "1200px",
      "step-minus-1-min": "12.8px",
      "step-minus-1-max": "12.5px",
      "step-1-min": "20px",
      "step-1-max": "32px",
      "space-s-m-max": "48px",
      "radius-box-max": "8px",
      "text-hero-max": "64px",
      "space-md-min": "12px",
      "space-md-max": "20px",
    });
  });

  test("modes read back, with a size that is the same in all", () => {
    const mode = (size) => ({ hill: token(size), flat: token(8) });
    const files = { "a.json": mode(16), "b.json": mode(40), "c.json": mode(24) };
    const original = loadDesign({ modes: { 400: "a.json", 800: "b.json", 1200: "c.json" } }, files);
    expect(load(formatFile(original, "dtcg"), {}).values).toEqual(original.values);
  });

  test("the frozen config reads back to the same CSS", () => {
    expectRoundTrip(readFixture("config-v1.json"));
  });

  test("so does any config", () => {
    const size = fc.oneof(
      fc.integer({ min: 1, max: 999 }).map((tenths) => tenths / 10),
      fc.integer({ min: 1, max: 40 }).map((eighths) => `${eighths / 8}rem`),
    );
    const optional = (fields) => fc.record(fields, { requiredKeys: [] });
    const settings = optional({
      minWidth: fc.constantFrom(0, 375, "23.5rem"),
      maxWidth: fc.constantFrom(1023, "90em"),
      relativeTo: fc.constantFrom("container", "svw"),
      usePx: fc.boolean(),
      rootFontSize: fc.constantFrom(10, 18),
      precision: fc.integer({ min: 0, max: 6 }),
    });
    const withSettings = (fields) =>
      fc.tuple(fc.record(fields), settings).map(([own, more]) => ({ ...own, ...more }));
    const ends = { minSize: size, maxSize: size };
    const ratio = fc.constantFrom(1.067, 1.25, "golden");

    const configs = withSettings({
      version: fc.constant(1),
      type: withSettings({
        minFontSize: size,
        maxFontSize: size,
        minTypeScale: ratio,
        maxTypeScale: ratio,
        positiveSteps: fc.nat(6),
        negativeSteps: fc.nat(3),
        // With no prefix a name is a whole number, which JavaScript moves to the top of the file.
        prefix: fc.constantFrom(null, "s", "fs-"),
      }),
      space: withSettings({
        ...ends,
        positiveSteps: fc.constant([1.5, 3]),
        customSizes: fc.subarray(["s-m", "l-s"]),
        allPairs: fc.boolean(),
      }),
      grid: withSettings({ minGutter: size, maxGutter: size, columnMaxWidth: fc.constant("6rem") }),
      tokens: fc.record({
        fluid: fc.tuple(size, size),
        min: withSettings(ends),
        "text-y": fc.tuple(size, size),
        hill: withSettings({ stops: fc.record({ 900: size, "20rem": size, 600: size }) }),
      }),
      textStyles: withSettings({
        prefix: fc.constant("type-"),
        styles: fc.record({
          a: fc.tuple(size, size, fc.constantFrom(null, 1.2, "var(--tight)", [1.4, "2rem"])),
          b: withSettings({ ...ends, letterSpacing: size, fontWeight: fc.constant("bold") }),
        }),
      }),
      stepped: fc.record({
        one: fc.record({ base: size }),
        two: fc.record({ xl: size, base: size, sm: fc.option(size), md: size }),
      }),
    });
    fc.assert(
      fc.property(configs, (config) => expectRoundTrip(JSON.stringify(config))),
      { seed: 14, numRuns: 60 },
    );
  });

  test("a designer's change to min or max takes effect in every kind of token", () => {
    const config = (max) => ({
      version: 1,
      grid: { minGutter: 8, maxGutter: max, columnMaxWidth: 60 },
      tokens: { hill: { stops: { 400: 4, 800: 12, 1200: max } } },
      textStyles: { hero: [32, max, 1.1] },
      stepped: { md: { base: 12, sm: 16, lg: max } },
    });
    const file = JSON.parse(formatFile(loadOwn(config(20)), "dtcg"));
    for (const { max } of Object.values(file)) if (max) max.$value = px(50);
    expect(formatFile(load(file, {}), "css")).toBe(formatFile(loadOwn(config(50)), "css"));
  });
});
