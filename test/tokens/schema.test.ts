import { Ajv } from "ajv";
import { parse } from "jsonc-parser";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { DEFAULTS, RATIOS } from "../../dist/core.js";
import { SECTIONS } from "../../dist/tokens/config.js";
import { readUtopiaLink } from "../../dist/tokens/utopia-link.js";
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
])("refuses %j", (mistake) => {
  expect(errorsIn({ version: 1, ...mistake })).not.toBeNull();
});
