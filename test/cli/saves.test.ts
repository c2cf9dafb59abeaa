// Another program acts while ours is writing. A hook picks the moment, so that no test is timed.
import { chmodSync, chownSync, linkSync, readdirSync, statSync } from "node:fs";
import { open } from "node:fs/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { BIN, CONFIG, expectRefusal, openProject } from "./project.ts";

const BASE = { version: 1, minWidth: 400, maxWidth: 1200, tokens: { gutter: [16, 32] } };
const TOKEN = "--gutter: clamp(1rem, 0.5rem + 2vw, 2rem);";
const TWO_SHEETS = {
  [CONFIG]: { ...BASE, outputs: [{ into: "a.css" }, { into: "b.css" }] },
  "a.css": "a { top: 0 }",
  "b.css": "b { top: 0 }",
};

/** Runs `onFlush` as each draft is flushed, and `onRename` before each rename. `count` starts at 1. */
function runWith(project, command, { onFlush = "", onRename = "" }) {
  project.write(
    "hooks/hook.mjs",
    `import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    import { constants } from "node:os";
    const handle = await fs.promises.open("hooks/hook.mjs");
    const rename = fs.renameSync;
    let count = 0;
    Object.getPrototypeOf(handle).sync = async () => { ${onFlush && `count++; ${onFlush}`} };
    fs.renameSync = (from, to) => { ${onRename && `count++; ${onRename}`}; rename(from, to); };
    syncBuiltinESMExports();
    await handle.close();`,
  );
  return project.shell(`"${process.execPath}" --import ./hooks/hook.mjs ${BIN} ${command}`);
}

const save = (path, text) =>
  `if (count === 1) fs.writeFileSync("${path}", ${JSON.stringify(text)})`;

test.each(["onFlush", "onRename"])("build keeps a save of the same size, made %s", async (hook) => {
  const project = openProject(TWO_SHEETS);
  const { code, stderr } = await runWith(project, "build", {
    [hook]: save("b.css", "i { top: 1 }"),
  });
  expect([code, stderr]).toEqual([0, expect.stringContaining("b.css was saved by another")]);
  expect(project.read("b.css")).toMatch(/fluid-fade:end \*\/\n\ni \{ top: 1 \}$/);
  for (const path of ["a.css", "b.css"]) expect(project.read(path)).toContain(TOKEN);
  expect(project.list()).toEqual(["a.css", "b.css", CONFIG, "hooks"]);
});

test("a save that breaks one file leaves the other as it was", async () => {
  const project = openProject(TWO_SHEETS);
  const { code, stderr } = await runWith(project, "build", { onFlush: save("b.css", "b {") });
  expect([code, stderr]).toEqual([2, expect.stringContaining("b.css:1:3: Unclosed block.")]);
  expect(["a.css", "b.css"].map(project.read)).toEqual(["a { top: 0 }", "b {"]);
});

test("a file that appears in an out's new folder is kept", async () => {
  const project = openProject({ [CONFIG]: { ...BASE, outputs: [{ out: "new/a.css" }] } });
  const { code, stderr } = await runWith(project, "build", { onFlush: save("new/a.css", "a {}") });
  expect([code, stderr]).toEqual([2, expect.stringContaining("was not written by fluid-fade")]);
  expect(project.read("new/a.css")).toBe("a {}");
});

describe.each([
  ["Ctrl-C", 'process.emit("SIGINT", "SIGINT")', 130],
  ["a failure", "throw Object.assign(new Error(), { errno: -constants.errno.ENOSPC })", 2],
])("after %s, a new folder", (_, stop, code) => {
  const outputs = [{ out: "dist/css/a.css" }, { out: "dist/js/b.ts" }];
  const stopAfter = (action) => ({ onFlush: `if (count === 2) { ${action}; ${stop} }` });

  test("goes if it is empty", async () => {
    const project = openProject({ [CONFIG]: { ...BASE, outputs } });
    expect((await runWith(project, "build", stopAfter(""))).code).toBe(code);
    expect(project.list()).toEqual([CONFIG, "hooks"]);
  });

  test("stays if another program has written to it", async () => {
    const project = openProject({ [CONFIG]: { ...BASE, outputs } });
    const hooks = stopAfter('fs.writeFileSync("dist/js/bundle.js", "")');
    expect((await runWith(project, "build", hooks)).code).toBe(code);
    expect(readdirSync(project.path("dist"), { recursive: true })).toEqual(["js", "js/bundle.js"]);
  });

  test("that init made keeps only another program's file", async () => {
    const project = openProject({ "app.css": "a {}" });
    const hooks = stopAfter('fs.writeFileSync("new/bundle.js", "")');
    expect((await runWith(project, "init --yes --config new/a/my.json", hooks)).code).toBe(code);
    expect(readdirSync(project.path("new"))).toEqual(["bundle.js"]);
  });
});

describe("a file that another program holds", () => {
  test.each([">", ">>"])("gets the block and then a tool's text, after %s", async (redirect) => {
    const project = openProject({ [CONFIG]: { ...BASE, outputs: [{ into: "a.css" }] } });
    await project.shell(`{ fluid-fade build; echo "a { top: 0 }"; } ${redirect} a.css`);
    expect(project.read("a.css")).toMatch(/^\/\* fluid-fade:start[^]*:end \*\/\na \{ top: 0 \}\n$/);
    expect((await project.run("build --check")).code).toBe(0);
    expect(project.list()).toEqual(["a.css", CONFIG]);
  });

  test("keeps a slow save that had only emptied it", async () => {
    const project = openProject(TWO_SHEETS);
    const saved = "a { top: 1px }\n".repeat(50);
    const editor = await open(project.path("a.css"), "w");
    onTestFinished(() => editor.close());
    expect((await project.run("build")).code).toBe(0);
    expect(project.read("a.css")).toContain(TOKEN);
    await editor.writeFile(saved);
    expect(project.read("a.css")).toBe(saved);
  });

  test("by a hard link stays linked if it is empty, and otherwise gets a warning", async () => {
    const project = openProject({ ...TWO_SHEETS, "a.css": "" });
    for (const name of ["a", "b"]) linkSync(project.path(`${name}.css`), project.path(name));
    const { code, stderr } = await project.run("build");
    expect([code, stderr.match(/\S+(?= had another hard link)/g)]).toEqual([0, ["b.css"]]);
    expect(["a", "b"].map(project.read)).toEqual([expect.stringContaining(TOKEN), "b { top: 0 }"]);
  });

  const busy = (code) =>
    `throw Object.assign(new Error(), { code: "${code}", errno: -constants.errno.${code} })`;

  test.each(["EPERM", "EBUSY", "EACCES"])("is replaced once %s has passed", async (code) => {
    const project = openProject(TWO_SHEETS);
    const onRename = `if (count < 4) ${busy(code)}`;
    expect((await runWith(project, "build", { onRename })).code).toBe(0);
    for (const path of ["a.css", "b.css"]) expect(project.read(path)).toContain(TOKEN);
  });

  test("keeps a save that is made between two tries", async () => {
    const project = openProject(TWO_SHEETS);
    const onRename = `${save("a.css", "i { top: 1 }")}; if (count === 1) ${busy("EBUSY")}`;
    expect((await runWith(project, "build", { onRename })).code).toBe(0);
    expect(project.read("a.css")).toMatch(/fluid-fade:end \*\/\n\ni \{ top: 1 \}$/);
  });

  test("for good is an error, and stays as it was", async () => {
    const project = openProject(TWO_SHEETS);
    const result = await runWith(project, "build", { onRename: busy("EBUSY") });
    expectRefusal(result, "cannot write a.css: resource busy or locked.");
    expect(project.read("a.css")).toBe("a { top: 0 }");
    expect(project.list()).toEqual(["a.css", "b.css", CONFIG, "hooks"]);
  });

  test("until Ctrl-C leaves a message that names the files already replaced", async () => {
    const project = openProject(TWO_SHEETS);
    const onRename = `if (count > 1) { process.kill(process.pid, "SIGINT"); ${busy("EBUSY")} }`;
    expect(await runWith(project, "build", { onRename })).toMatchObject({
      code: 130,
      stderr: "fluid-fade: interrupted. Already replaced: a.css.\n",
    });
  });
});

test("a killed run leaves only the draft that the manual names", async () => {
  const project = openProject({ [CONFIG]: BASE, "a.css": "a {}" });
  await runWith(project, "build --into a.css", { onFlush: 'process.kill(process.pid, "SIGKILL")' });
  const [, pattern] = /`(\S+\.tmp)`/.exec(project.read("node_modules/fluid-fade/docs/cli.md"));
  expect((await project.shell(`rm ${pattern}`)).code).toBe(0);
  expect([project.list(), project.read("a.css")]).toEqual([["a.css", CONFIG, "hooks"], "a {}"]);
});

test("gives up on a file that never rests, with every save kept", async () => {
  const project = openProject({ [CONFIG]: BASE, "a.css": "" });
  const onFlush = 'fs.appendFileSync("a.css", "a {}")';
  const { code, stderr } = await runWith(project, "build --into a.css", { onFlush });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/so it was not replaced.\n$/)]);
  expect(project.read("a.css")).toBe("a {}".repeat(10));
});

test.each([
  [CONFIG, '{ "version": 1 /* mine */ }', '"minFontSize"'],
  ["src/app.css", '@import "tailwindcss"; /* mine */', "--text-step-0:"],
])("init keeps a save of %s", async (path, text, ours) => {
  const project = openProject({ "src/app.css": '@import "tailwindcss";' });
  expect((await runWith(project, "init --yes", { onFlush: save(path, text) })).code).toBe(0);
  expect(project.read(path)).toContain("/* mine */");
  expect(project.read(path)).toContain(ours);
});

test("if a later file cannot be replaced, the message names those that were", async () => {
  const project = openProject(TWO_SHEETS);
  const result = await runWith(project, "build", { onRename: "if (count === 2) fs.rmSync(from)" });
  expectRefusal(result, "cannot write b.css: no such file or directory. Already replaced: a.css.");
  expect(project.read("a.css")).toContain(TOKEN);
  expect(project.read("b.css")).toBe("b { top: 0 }");
});

// Only root can give a file to someone else, as this test must do first.
test.runIf(process.getuid?.() === 0).each([
  ["root keeps a file's owner and group", "", 1234],
  ["a member of its group keeps the group", "setpriv --groups 5678 --bounding-set=-chown", 0],
])("%s", async (_, user, uid) => {
  const project = openProject({ [CONFIG]: BASE, "a.css": "a {}" });
  chownSync(project.path("a.css"), 1234, 5678);
  chmodSync(project.path("a.css"), 0o664);
  await project.shell(`${user} "${process.execPath}" ${BIN} build --into a.css`);
  expect(project.read("a.css")).toContain(TOKEN);
  expect(statSync(project.path("a.css"))).toMatchObject({ uid, gid: 5678 });
});
