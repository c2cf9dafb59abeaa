import { chmodSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { CONFIG, expectRefusal, openProject } from "./project.ts";

const OUTPUTS = [
  { out: "gen/tokens.ts" },
  { out: "gen/a.css", format: "json" },
  { into: "app.css" },
];
const BASE = { version: 1, minWidth: 400, maxWidth: 1200, tokens: { gutter: [16, 32] } };
const FILES = { [CONFIG]: { ...BASE, outputs: OUTPUTS }, "app.css": "a {}" };
const VALUE = "clamp(1rem, 0.5rem + 2vw, 2rem)";

test("a bare build writes every output, and --check names each stale one", async () => {
  const project = openProject(FILES);
  expect(await project.run("build")).toMatchObject({ code: 0, stdout: "" });
  expect(project.read("gen/tokens.ts")).toContain(`gutter: "${VALUE}",`);
  expect(JSON.parse(project.read("gen/a.css"))).toEqual({ "--gutter": VALUE });
  expect(project.read("app.css")).toContain(`--gutter: ${VALUE};`);
  expect((await project.run("build --check")).code).toBe(0);

  rmSync(project.path("gen/tokens.ts"));
  project.write("app.css", "a {}");
  const { code, stderr } = await project.run("build --check");
  expect([code, stderr.match(/\S+(?= is stale)/g)]).toEqual([1, ["gen/tokens.ts", "app.css"]]);
  expect(project.read("app.css")).toBe("a {}");
});

test("paths are relative to the config", async () => {
  const project = openProject({
    "design/my.json": { version: 1, designTokens: "in.json", outputs: [{ out: "../out.css" }] },
    "design/in.json": { gap: { min: { $value: 16 }, max: { $value: 32 } } },
  });
  await project.run("build --config design/my.json --min-width 400 --max-width 1200");
  expect(project.read("out.css")).toContain(`--gap: ${VALUE};`);
});

test("--format and --out set the outputs aside", async () => {
  const project = openProject(FILES);
  expect((await project.run("build --format css")).stdout).toContain(VALUE);
  await project.run("build --out only.css");
  expect(project.list()).toEqual(["app.css", CONFIG, "only.css"]);
  expect(project.read("app.css")).toBe("a {}");
});

test.each([
  [{ into: "broken.css" }, "broken.css:1:3: Unclosed block."],
  [{ into: "locked.css" }, "cannot write locked.css: permission denied."],
  [{ out: "locked.css/a.css" }, "cannot write locked.css/a.css: not a directory."],
  [{ out: "broken.css" }, 'broken.css was not written by fluid-fade, and "out" would replace'],
  [{ out: "./gen/../gen/tokens.ts" }, "writing gen/tokens.ts would overwrite another output."],
  [{ out: CONFIG }, "would overwrite the config."],
  [{ out: "in.json", format: "dtcg" }, "writing in.json would overwrite the design tokens."],
  [{ into: "b.css", format: "ts" }, "the format ts cannot go into b.css."],
  [{ into: "b.ts" }, "outputs: into must be a .css"],
  [{ out: "b.css", format: "yaml" }, "outputs: b.css: format must be one of css,"],
  [{ out: "b.css", fromat: "css" }, 'each item in outputs must be { "out": PATH } or'],
  ["b.css", 'each item in outputs must be { "out": PATH } or'],
])("none is written if the last is %j", async (last, message) => {
  const project = openProject({
    [CONFIG]: { ...BASE, designTokens: "in.json", outputs: [...OUTPUTS, last] },
    "in.json": { gap: { min: { $value: 1 }, max: { $value: 2 } } },
    "app.css": "a {}",
    "broken.css": "a {",
    "locked.css": "",
  });
  chmodSync(project.path("locked.css"), 0o444);
  const before = project.list();
  expectRefusal(await project.runUnprivileged("build"), message);
  expect([project.list(), project.read("app.css")]).toEqual([before, "a {}"]);
});
