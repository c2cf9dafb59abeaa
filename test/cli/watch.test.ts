import { spawn } from "node:child_process";
import { renameSync, rmSync } from "node:fs";
import { open } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";
import * as fc from "fast-check";
import { format } from "prettier";
import { expect, onTestFinished, test } from "vitest";
import { BIN, CONFIG, openProject } from "./project.ts";

const BASE = { version: 1, minWidth: 400, maxWidth: 1200, tokens: { gutter: [16, 32] } };
const VALUE = "clamp(1rem, 0.5rem + 2vw, 2rem)";
const OLD_VALUE = "clamp(1rem, 0.75rem + 1vw, 1.5rem)";
const PATIENTLY = { timeout: 60_000 };

function startWatching(project) {
  const child = spawn(process.execPath, [BIN, "build", "--watch"], { cwd: project.root });
  onTestFinished(() => void child.kill());
  let unread = "";
  child.stderr.setEncoding("utf8").on("data", (chunk) => (unread += chunk));

  /** Waits for a build that says this to end. */
  async function built(message) {
    const sinceMessage = () => unread.split(message).slice(1).join();
    await expect.poll(sinceMessage, { timeout: 60_000 }).toContain("waiting for a change");
    unread = "";
  }
  return Object.assign(built, { unread: () => unread });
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

async function watchBoth() {
  const outputs = [{ into: "app.css" }, { out: "gen/out.css" }];
  const project = openProject({ [CONFIG]: config({ outputs }), "app.css": "a {}" });
  const built = startWatching(project);
  await built("wrote app.css");
  return { project, built };
}

test("mends each older copy of the block that an editor saves, and keeps the edit", async () => {
  const { project, built } = await watchBoth();
  const current = project.read("app.css");
  for (const edit of "bcdef") {
    project.write("app.css", `${current.replace(VALUE, OLD_VALUE)} ${edit} {}`);
    await built("wrote app.css");
    expect(project.read("app.css")).toBe(`${current} ${edit} {}`);
  }
});

test("brings a deleted file back, however often", async () => {
  const { project, built } = await watchBoth();
  for (let round = 0; round < 5; round += 1) {
    rmSync(project.path("gen"), { recursive: true });
    await built("wrote gen/out.css");
    expect(project.read("gen/out.css")).toContain(VALUE);
  }
});

test("waits for the rest of a save that has emptied a file, and writes the others", async () => {
  const { project, built } = await watchBoth();
  const editor = await open(project.path("app.css"), "w");
  onTestFinished(() => editor.close());
  project.write(CONFIG, project.read(CONFIG).replace("[16,32]", "[16,24]"));
  await built("app.css is empty, so it may be half saved.");
  await expect.poll(() => project.read("gen/out.css"), PATIENTLY).toContain(OLD_VALUE);
  expect(project.read("app.css")).toBe("");

  await editor.writeFile("b {}");
  await built("wrote app.css");
  expect(project.read("app.css")).toContain(OLD_VALUE);
  expect(project.read("app.css")).toMatch(/fluid-fade:end \*\/\n\nb \{\}$/);
});

test("fills a file that was empty from the start", async () => {
  const project = openProject({ [CONFIG]: config(), "app.css": "" });
  await startWatching(project)("wrote app.css");
  expect(project.read("app.css")).toContain(VALUE);
});

test("leaves a formatter's layout alone", async () => {
  const { project, built } = await watchBoth();
  const formatted = await format(project.read("app.css"), { parser: "css", useTabs: true });
  project.write("app.css", formatted);
  rmSync(project.path("gen/out.css"));
  await built("wrote gen/out.css");
  expect(project.read("app.css")).toBe(formatted);
});

test.each([
  ["drops leading zeros", (css) => css.replaceAll(" 0.", " .")],
  ["strips comments", (css) => css.replaceAll(/\/\*.*?\*\//g, "")],
])("gives way to a tool that %s after each write", async (_, rewrite) => {
  const { project, built } = await watchBoth();
  let writes = 0;
  for (; writes < 10; writes += 1) {
    project.write("app.css", rewrite(project.read("app.css")));
    await expect.poll(built.unread, PATIENTLY).toMatch(/wrote app.css|is left stale/);
    if (built.unread().includes("app.css is left stale")) break;
    await built("wrote app.css");
  }
  expect(writes).toBeLessThan(5);

  project.write(CONFIG, project.read(CONFIG));
  await built("wrote app.css");
});

test("ends with the last save and the last config, after saves in a random order", async () => {
  const { project } = await watchBoth();
  const [first, start] = [project.read("app.css"), project.read(CONFIG)];
  let [edit, max] = [0, 32];
  const actions = [
    () => project.write("app.css", `${first} .save-${++edit} {}`),
    () => project.write("app.css", `.save-${++edit} {}`),
    () => project.write(CONFIG, start.replace("[16,32]", `[16,${(max += 16)}]`)),
    () => rmSync(project.path("gen/out.css"), { force: true }),
    async () => {
      const editor = await open(project.path("app.css"), "w");
      await setTimeout(150);
      await editor.writeFile(`${first} .save-${++edit} {}`);
      await editor.close();
    },
  ];
  const step = fc.tuple(fc.constantFrom(...actions), fc.constantFrom(0, 30, 250, 600));
  for (const steps of fc.sample(fc.array(step, { minLength: 5 }), { seed: 1, numRuns: 3 })) {
    for (const [act, pause] of [[actions[0], 0], ...steps]) {
      await act();
      await setTimeout(pause);
    }
    const read = () => ["app.css", "gen/out.css"].map(project.read);
    const current = expect.stringContaining(`vw, ${max / 16}rem);`);
    await expect.poll(read, PATIENTLY).toEqual([current, current]);
    expect(project.read("app.css").match(/\.save-\d+/g)).toEqual([`.save-${edit}`]);
  }
});
