import { describe, expect, test } from "vitest";
import { FROM_16_TO_32, load, loadDesign, pair, px, token } from "./design.ts";

const MODES = { min: "t.json#S", max: "t.json#L" };

describe("a mode's value holds all along a chain", () => {
  const core = { base: token(99), unit: token("{step}"), step: token("{base}") };
  const mode = (size) => ({ base: token(size), gap: token("{unit}") });
  const [S, L] = [mode(16), mode(32)];

  test.each([
    ["through another set", MODES, { "t.json": { S, L, core } }],
    ["through shared", { ...MODES, shared: ["c.json"] }, { "t.json": { S, L }, "c.json": core }],
    [
      "through a set of a shared file",
      { modes: { 400: "s.json", 1200: "l.json" }, shared: ["c.json#core"] },
      { "s.json": S, "l.json": L, "c.json": { core } },
    ],
    [
      "from one shared file to the next",
      { min: "s.json", max: "l.json", shared: ["c.json", "d.json"] },
      { "s.json": S, "l.json": L, "c.json": { step: core.step }, "d.json": { unit: core.unit } },
    ],
  ])("%s", (_, source, files) => {
    const { values, warnings } = loadDesign(source, files);
    const names = ["base", "gap", "unit", "step"];
    expect(values).toEqual(Object.fromEntries(names.map((name) => [name, FROM_16_TO_32])));
    expect(warnings).toEqual([]);
  });
});

describe("of two sets that are no modes", () => {
  const ink = token("{navy}", "color");
  const modes = { S: { gap: token("{s}"), ink }, L: { gap: token(32), ink } };
  const core = { s: token(8), navy: token("#001", "color") };
  const brand = { s: token("16px"), navy: token("#002", "color") };
  const tokenSetOrder = ["S", "core", "brand", "L"];

  test.each([
    ["in the file", MODES, { "t.json": { core, brand, ...modes } }],
    [
      "in tokenSetOrder",
      MODES,
      { "t.json": { brand, core, ...modes, $metadata: { tokenSetOrder } } },
    ],
    [
      "in shared",
      { ...MODES, shared: ["t.json#core", "t.json#brand"] },
      { "t.json": { brand, core, ...modes } },
    ],
  ])("the later %s wins, and a warning names both", (_, source, files) => {
    expect(loadDesign(source, files)).toMatchObject({
      values: { gap: FROM_16_TO_32 },
      warnings: ["t.json#brand: s is 16px, which wins over 8px in t.json#core."],
    });
  });

  test("the later shared file wins, with one warning for all the tokens that use it", () => {
    const file = { a: pair("{s}", 32), b: pair("{s}", px(32)) };
    const files = { "t.json": file, "core.json": core, "brand.json": brand };
    const source = { file: "t.json", shared: ["core.json", "brand.json"] };
    expect(loadDesign(source, files)).toMatchObject({
      values: { a: FROM_16_TO_32, b: FROM_16_TO_32 },
      warnings: ["brand.json: s is 16px, which wins over 8px in core.json."],
    });
  });

  test.each([
    ["they agree", MODES, { brand: { s: token("16") }, core: brand }],
    ["shared names the one to use", { ...MODES, shared: ["t.json#brand"] }, { brand, core }],
  ])("there is no warning if %s", (_, source, sets) => {
    const { values, warnings } = loadDesign(source, { "t.json": { ...sets, ...modes } });
    expect([values, warnings]).toEqual([{ gap: FROM_16_TO_32 }, []]);
  });
});

describe("a group that is a $ref gets a warning", () => {
  const WARNING = "margin: $ref is not followed. Only its own tokens are read.";

  test.each(["#/gap", "base.json#/gap"])("if it leads to %s", ($ref) => {
    const { values, warnings } = load({ gap: pair(16, 32), margin: { $ref } });
    expect([values, warnings]).toEqual([{ gap: FROM_16_TO_32 }, [`a.json: ${WARNING}`]]);
  });

  test("in each mode, and no other", () => {
    const mode = (size) => ({ gap: { s: token(size) }, margin: { $ref: "#/gap" } });
    expect(load([mode(16), mode(32)]).warnings).toEqual([
      `a.json: ${WARNING}`,
      `b.json: ${WARNING}`,
    ]);
  });

  test("unless it is skipped", () => {
    const file = { gap: pair(16, 32), margin: { $ref: "#/gap" } };
    expect(loadDesign({ file: "a.json", skip: ["margin"] }, { "a.json": file }).warnings).toEqual(
      [],
    );
  });
});
