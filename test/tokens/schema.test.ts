import { Ajv } from "ajv";
import { parse } from "jsonc-parser";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { DEFAULTS, RATIOS } from "../../src/ts/core.ts";
import { SECTIONS } from "../../src/ts/tokens/config/config.ts";
import { readUtopiaLink } from "../../src/ts/tokens/config/utopia-link.ts";
import { CONFIG, openProject, readFixture } from "../cli/project.ts";

const schema = createRequire(import.meta.url)("fluid-fade/schema.json");
const validate = new Ajv({ allowUnionTypes: true, strictTuples: false }).compile(schema);

function errorsIn(config) {
  return validate(config) ? null : validate.errors;
}

test("accepts the frozen config, a link's and init's", async () => {
  const project = openProject();
  await project.run("init --yes");
  const written = JSON.parse(project.read(CONFIG));

  expect(errorsIn(written)).toBeNull();
  expect(JSON.parse(project.read(written.$schema))).toEqual(schema);
  expect(errorsIn(parse(readFixture("config-v1.json")))).toBeNull();
  expect(errorsIn(readUtopiaLink("utopia.fyi/?c=320,18,1.2,1240,20,1.25,5,2"))).toBeNull();
});

test.each([
  readUtopiaLink("utopia.fyi/grid/calculator?c=320,18,1.2,1240,20,1.25,5,2"),
  readUtopiaLink("utopia.fyi/clamp/calculator?a=320,1240,11.2—14"),
  { designTokens: "tokens.json", outputs: [{ out: "a.json", format: "dtcg" }, { into: "a.css" }] },
  { designTokens: { min: "mobile.json", max: "desktop.json" } },
  { designTokens: { modes: { 400: "a.json#S", "48rem": "a.json#M" }, shared: ["b.json"] } },
  { designTokens: ["a.json", { file: "b.json", prefix: "space-", skip: ["dialog.*"] }] },
  { textStyles: { a: [1, 2, [1.3, 1.1]], b: { minSize: 1, maxSize: 2, lineHeight: [1.3, 1.1] } } },
])("accepts %j", (config) => {
  expect(errorsIn({ version: 1, ...config })).toBeNull();
});

test("offers every setting, section and named ratio", () => {
  expect(Object.keys(schema.properties)).toEqual(
    expect.arrayContaining([...Object.keys(DEFAULTS), ...SECTIONS]),
  );
  expect(schema.definitions.ratio.anyOf[1].enum).toEqual(Object.keys(RATIOS));
});

test.each([
  { version: 2 },
  { minwidth: 320 },
  { maxWidth: "80%" },
  { relativeTo: "px" },
  { type: { minFontSize: 16 } },
  { space: { minSize: 16, maxSize: 20, negativeSteps: [2] } },
  { tokens: { gutter: [16] } },
  { tokens: { "a b": [1, 2] } },
  { textStyles: { hero: { minSize: 1, maxSize: 2, colour: "red" } } },
  { stepped: { md: { sm: 16 } } },
  { grid: { minGutter: 16, maxGutter: 32, columnMaxWidth: 60, columns: 0 } },
  { designTokens: { min: "a.json" } },
  { designTokens: { file: "a.json", min: "a.json", max: "b.json" } },
  { designTokens: { modes: { 400: "a.json" } } },
  { designTokens: { modes: { small: "a.json", large: "b.json" } } },
  { designTokens: [{ file: "a.json", skip: "dialog" }] },
  { outputs: [{ out: "a.css", into: "b.css" }] },
  { outputs: [{ into: "a.css", format: "ts" }] },
])("refuses %j", (mistake) => {
  expect(errorsIn({ version: 1, ...mistake })).not.toBeNull();
});
