// Sizes that are spread over groups, modes and sets.
import { describe, expect, test } from "vitest";
import { FROM_16_TO_32, load, loadDesign, pair, token } from "./design.ts";

const ENDS = { min: "t.json#Phone", max: "t.json#Desk" };
const style = (fontSize) => token({ fontSize }, "typography");

describe("mobile and desktop", () => {
  const each = (sizes, write) => Object.fromEntries(Object.entries(sizes).map(write));
  const SHAPES = Object.entries({
    siblings: (sizes) => ({ gap: { s: each(sizes, ([end, size]) => [end, token(size)]) } }),
    branches: (sizes) => ({ gap: each(sizes, ([end, size]) => [end, { s: token(size) }]) }),
    "top groups": (sizes) => each(sizes, ([end, size]) => [end, { gap: { s: token(size) } }]),
    suffixes: (sizes) => ({ gap: each(sizes, ([end, size]) => [`s-${end}`, token(size)]) }),
    capitals: (sizes) => ({
      gap: each(sizes, ([end, size]) => [`s${end[0].toUpperCase()}${end.slice(1)}`, token(size)]),
    }),
    sugarcube: (fluid) => ({
      gap: { s: { ...token(1), $extensions: { "sh.sugarcube": { fluid } } } },
    }),
    items: (sizes) => ({ items: [{ name: "gap s", note: "Between cards", ...sizes }] }),
  });

  test.each(SHAPES)("are the two ends, as %s", (_, write) => {
    const { values, warnings } = load(write({ Desktop: 32, mobile: 16 }));
    expect([values, warnings]).toEqual([{ "gap-s": FROM_16_TO_32 }, []]);
  });

  test.each(SHAPES)("leave a third size out with a warning, as %s", (_, write) => {
    const { values, warnings } = load(write({ mobile: 16, tablet: 30, desktop: 32, huge: 40 }));
    expect(values).toEqual({ "gap-s": FROM_16_TO_32 });
    expect(warnings).toEqual([expect.stringMatching(/and not .*tablet.*huge.* in "modes"/i)]);
  });

  test("skip removes that warning", () => {
    const file = { gap: { mobile: token(16), tablet: token(30), desktop: token(32) } };
    expect(loadDesign({ file: "a.json", skip: ["*.tablet"] }, { "a.json": file }).warnings).toEqual(
      [],
    );
  });

  test("stay in the name of a pair that has min and max", () => {
    const { values, warnings } = load({ gap: { mobile: pair(16, 32), desktop: pair(16, 32) } });
    expect([Object.keys(values), warnings]).toEqual([["gap-mobile", "gap-desktop"], []]);
  });

  test("name the end that is missing", () => {
    expect(load({ gap: pair(16, 32), a: { mobile: token(8) } }).warnings).toEqual([
      expect.stringContaining("a.mobile has no size named desktop beside it."),
    ]);
  });

  test("are no ends as the names of sets, whose aliases would be mixed up", () => {
    const mode = (size) => ({ base: token(size), gap: token("{base}") });
    expect(() => load({ Mobile: mode(16), Desktop: mode(32), $themes: [] })).toThrow(
      'Its sets are "Mobile", "Desktop". Name them as FILE#Set',
    );
  });
});

describe("a wider mode that holds only what changes", () => {
  const loadModes = (base, md, lg, shared = {}) =>
    loadDesign(
      { modes: { 400: "base.json", 800: "md.json", 1200: "lg.json" }, shared: ["core.json"] },
      { "base.json": base, "md.json": md, "lg.json": lg, "core.json": shared },
    );
  // 16px of growth over 400px is 4vw.
  const EARLY = "calc(clamp(1rem, 0rem + 4vw, 2rem) + clamp(0rem, 0rem + 0vw, 0rem))";
  const LATE = "calc(clamp(1rem, 1rem + 0vw, 1rem) + clamp(0rem, -2rem + 4vw, 1rem))";

  test("keeps the size of the mode before it", () => {
    const base = { early: token(16), late: token(16), never: token(16) };
    const { values, warnings } = loadModes(base, { early: token(32) }, { late: token(32) });
    expect([values, warnings]).toEqual([{ early: EARLY, late: LATE, never: "1rem" }, []]);
  });

  test("changes the tokens that alias it, and may alias a narrower mode", () => {
    const base = { unit: token(16), large: token(32), h1: style("{unit}") };
    const { values, warnings } = loadModes(base, {}, { unit: token("{large}") });
    expect([values, warnings]).toEqual([{ unit: LATE, large: "2rem", h1: LATE }, []]);
  });

  test("takes a shared token first, as any alias does, with a warning", () => {
    const { values, warnings } = loadModes({ gap: token(16) }, {}, {}, { gap: token(32) });
    expect(values).toEqual({ gap: EARLY });
    expect(warnings).toEqual(["core.json: gap is 32px, which wins over 16px in base.json."]);
  });

  test("cannot bring in a token that the narrowest lacks", () => {
    expect(loadModes({ a: token(8) }, { b: token(8) }, { b: token(9) }).warnings).toEqual([
      "left out a token in md.json: b has no size to pair with in base.json.",
    ]);
  });
});

describe("a shared token whose alias changes with the mode", () => {
  const [Phone, Desk] = [16, 32].map((size) => ({
    size: token(size),
    ink: token("#000", "color"),
  }));
  const Semantic = {
    lead: style("{size}"),
    title: token("{lead}"),
    gap: token("{size} * 2 / 2", "spacing"),
    fixed: style("{step}"),
    step: token(12),
    link: token("{ink}"),
  };

  test.each([
    ["a set of the file", ENDS, { "t.json": { Semantic, Phone, Desk } }],
    [
      "a shared file",
      { ...ENDS, shared: ["s.json"] },
      { "t.json": { Phone, Desk }, "s.json": Semantic },
    ],
    [
      "a set of a shared file",
      { modes: { 400: "a.json", 1200: "b.json" }, shared: ["s.json"] },
      { "a.json": Phone, "b.json": Desk, "s.json": { Semantic, $themes: [] } },
    ],
  ])("comes out of %s", (_, source, files) => {
    const { tokens, warnings } = loadDesign(source, files);
    expect(tokens.map(({ name, kind, value }) => [name, kind, value])).toEqual([
      ["size", "size", FROM_16_TO_32],
      ["lead", "text", FROM_16_TO_32],
      ["title", "text", FROM_16_TO_32],
      ["gap", "size", FROM_16_TO_32],
    ]);
    expect(warnings).toEqual([]);
  });

  test("gets a warning if it has no size", () => {
    const file = { Semantic: { lead: style("round({size})") }, Phone, Desk };
    expect(loadDesign(ENDS, { "t.json": file }).warnings).toEqual([
      expect.stringContaining("lead holds maths"),
    ]);
  });
});

describe("a set that every theme disables", () => {
  const loadThemes = (sets, marks, source = ENDS) => {
    const $themes = marks.map((old) => ({ selectedTokenSets: { core: "source", old } }));
    const modes = { Phone: { gap: token(16) }, Desk: { gap: token("{l}") } };
    return loadDesign(source, { "t.json": { ...modes, ...sets, $themes } });
  };
  const [right, wrong] = [{ l: token(32) }, { l: token(48), lead: style("{gap}") }];

  test.each(["disabled", undefined])("is passed over, when it is marked %s", (mark) => {
    const { values, warnings } = loadThemes({ core: right, old: wrong }, [mark, "disabled"]);
    expect([values, warnings]).toEqual([{ gap: FROM_16_TO_32 }, []]);
  });

  test("counts if one theme uses it, or if shared names it", () => {
    const sets = { core: wrong, old: right };
    expect(loadThemes(sets, ["disabled", "enabled"]).values.gap).toBe(FROM_16_TO_32);
    const named = loadThemes(sets, ["disabled"], { ...ENDS, shared: ["t.json#old"] });
    expect([named.values.gap, named.warnings]).toEqual([FROM_16_TO_32, []]);
  });

  test("serves an alias that no other set does, with a warning", () => {
    expect(loadThemes({ old: right }, ["disabled"])).toMatchObject({
      values: { gap: FROM_16_TO_32 },
      warnings: ["t.json#old: l is 32px. Every theme disables this set, but an alias needs it."],
    });
  });
});

describe("sets that look like modes", () => {
  const gap = (size) => ({ gap: token(size) });
  const ink = { ink: token("#000", "color") };
  const rest = { core: { viewport: pair(320, 1920) }, light: ink, dark: ink, $themes: [] };
  const warningsOf = (source, sets) =>
    loadDesign(source, { "t.json": { ...sets, ...rest } }).warnings;
  const naming = (names) => [expect.stringContaining(`not read as modes: ${names}. Name each`)];

  test("get a warning if the file is given whole", () => {
    const named = { "BP/Mobile": gap(16), "BP/Desktop": { ...gap(32), more: token(8) } };
    expect(warningsOf("t.json", named)).toEqual(naming("t.json#BP/Mobile, t.json#BP/Desktop"));
    const alike = Object.fromEntries(["xs", "s", "m", "l", "xl"].map((name) => [name, gap(8)]));
    expect(warningsOf("t.json", alike)).toEqual(naming("t.json#xs, t.json#s, t.json#m and 2 more"));
  });

  test("get a warning if the config names only some, unless it skips the rest", () => {
    const sets = { Phone: gap(16), Mid: gap(30), Desk: gap(32) };
    expect(warningsOf(ENDS, sets)).toEqual(naming("t.json#Mid"));
    expect(warningsOf({ ...ENDS, skip: ["Mid"] }, sets)).toEqual([]);
  });
});
