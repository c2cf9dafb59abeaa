import { spawn } from "node:child_process";
import { chmodSync, renameSync, rmSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { BIN, CONFIG, expectRefusal, openProject } from "./project.ts";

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

describe("--watch", () => {
  function startWatching(project) {
    const child = spawn(process.execPath, [BIN, "build", "--watch"], { cwd: project.root });
    onTestFinished(() => void child.kill());
    let unread = "";
    child.stderr.setEncoding("utf8").on("data", (chunk) => (unread += chunk));

    /** Waits for a build that says this to end. */
    return async (message) => {
      const sinceMessage = () => unread.split(message).slice(1).join();
      await expect.poll(sinceMessage, { timeout: 60_000 }).toContain("waiting for a change");
      unread = "";
    };
  }

  const gap = (max) => JSON.stringify({ gap: { min: { $value: 16 }, max: { $value: max } } });
  const config = (more) => JSON.stringify({ ...BASE, outputs: [{ into: "app.css" }], ...more });

  test("follows the config and its token file, through bad edits to either", async () => {
    const project = openProject({ [CONFIG]: config() });
    const built = startWatching(project);
    await built("wrote app.css");

    project.write(CONFIG, "{");
    await built("syntax error");
    expect(project.read("app.css")).toContain(VALUE);

    project.write(CONFIG, config({ designTokens: "design/in.json" }));
    await built("cannot read design/in.json");
    project.write("design/in.json", gap(24));
    await built("wrote app.css");
    expect(project.read("app.css")).toContain("--gap: clamp(1rem, 0.75rem + 1vw, 1.5rem);");

    project.write("design/in.json", gap("{lost}"));
    await built("gap.max: the alias {lost} names no token");
    // Many editors save by putting a new file in the old one's place.
    project.write("design/saved", gap(32));
    renameSync(project.path("design/saved"), project.path("design/in.json"));
    await built("wrote app.css");
    expect(project.read("app.css")).toContain(`--gap: ${VALUE};`);
  });

  test("follows a set in a file, and a shared file", async () => {
    const sets = { S: { gap: { $value: 16 } }, L: { gap: { $value: "{large}" } } };
    const designTokens = [{ modes: { 400: "t.json#S", 1200: "t.json#L" }, shared: ["base.json"] }];
    const project = openProject({
      [CONFIG]: config({ designTokens, outputs: [{ out: "out.css" }] }),
      "t.json": sets,
      "base.json": { large: { $value: 16 } },
    });
    const built = startWatching(project);
    await built("wrote out.css");
    expect(project.read("out.css")).toContain("--gap: 1rem;");

    project.write("base.json", '{ "large": { "$value": 32 } }');
    await built("wrote out.css");
    expect(project.read("out.css")).toContain(`--gap: ${VALUE};`);

    project.write("t.json", JSON.stringify({ ...sets, S: sets.L }));
    await built("wrote out.css");
    expect(project.read("out.css")).toContain("--gap: 2rem;");
  });

  test("builds once a stylesheet that stopped it is mended", async () => {
    const project = openProject({ [CONFIG]: config(), "app.css": "a {" });
    const built = startWatching(project);
    await built("Unclosed block");
    project.write("app.css", "a {}");
    await built("wrote app.css");
    expect(project.read("app.css")).toContain(VALUE);
  });
});
