import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BIN, CONFIG, expectRefusal, MANIFEST, openProject } from "./project.ts";

test("starts with a shebang, and prints its version", async () => {
  const project = openProject();
  expect(readFileSync(project.path(BIN), "utf8")).toMatch(/^#!\/usr\/bin\/env node\n/);
  expect(await project.run("--version")).toEqual({
    code: 0,
    stdout: `${MANIFEST.version}\n`,
    stderr: "",
  });
});

test.each([
  ["--help", "<command>"],
  ["clamp 16 -h", "clamp MIN MAX"],
  ["build --help", "build"],
  ["help init", "init"],
  ["check --help", "check FILES"],
])("%s prints help", async (args, usage) => {
  const { code, stdout, stderr } = await openProject().run(args);
  expect(stdout).toContain(`Usage: fluid-fade ${usage}`);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
});

test("with no command, the help is a message and the exit code is 2", async () => {
  const result = await openProject().run("");
  expect(result).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining("Usage:") });
});

test.each([
  ["biuld", 'unknown command "biuld". Did you mean "build"?'],
  ["--px clamp 16 24", "Options go after the command."],
  ["clamp 16 24 --minWidth 300", "unknown option --minWidth. Did you mean --min-width?"],
  ["clamp 16 24 --min-width --px", "--min-width needs a value."],
  ["clamp 16 24 --px=false", "--px takes no value."],
  ["clamp 16 24 --precision 1 --precision 2", "--precision is given twice."],
  ["build app.css", 'unexpected argument "app.css".'],
])("%s is bad usage", async (args, message) => {
  expectRefusal(await openProject().run(args), message);
});

test("a reader that leaves early causes no error", async () => {
  const tokens = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`t${n}`, [1, n]]));
  const project = openProject({ [CONFIG]: { version: 1, tokens } });
  const result = await project.shell("set -o pipefail; fluid-fade build | head -c 2");
  expect(result).toEqual({ code: 0, stdout: "/*", stderr: "" });
});
