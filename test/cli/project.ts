import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { transformSync } from "esbuild";
import { expect, onTestFinished } from "vitest";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { runInProcess } from "./in-process.ts";

export const MANIFEST = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** The program, as a project finds it. */
export const BIN = join("node_modules/fluid-fade", MANIFEST.bin["fluid-fade"]);

export const CONFIG = "fluid-fade.config.json";

/** A project that lasts for one test. A file given as a plain object is written as JSON. */
export function openProject(files = {}, packages = []) {
  const contents = Object.entries(files).map(([path, content]) => [
    path,
    content.constructor === Object ? JSON.stringify(content, null, 2) : content,
  ]);
  const project = createProject(Object.fromEntries(contents), packages);
  onTestFinished(project.remove);

  async function execute(program, args, input = "") {
    const child = spawn(program, args, { cwd: project.root });
    child.stdin.on("error", () => {}).end(input);
    const [stdout, stderr, [code]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ]);
    return { code, stdout, stderr };
  }

  return {
    ...project,
    path: (path) => join(project.root, path),
    bytes: (path) => readFileSync(join(project.root, path)),
    read: (path) => readFileSync(join(project.root, path), "utf8"),
    list: () => readdirSync(project.root).filter((name) => name !== "node_modules"),

    /** Like `run`, but even root is held to a file's mode. */
    runUnprivileged(args) {
      const command = [process.execPath, BIN, ...args.split(" ")];
      if (process.getuid?.() === 0) command.unshift("setpriv", "--bounding-set=-dac_override");
      return execute(command[0], command.slice(1));
    },

    /** Runs `fluid-fade` with arguments that are split at spaces. */
    run(line, input) {
      const args = line.match(/\S+/g) ?? [];
      if (import.meta.env.MODE === "quick") return runInProcess(project.root, args, input);
      return execute(process.execPath, [BIN, ...args], input);
    },

    /** Runs a line of shell, in which `fluid-fade` is a command. */
    shell: (line) =>
      execute("bash", ["-c", `fluid-fade() { "${process.execPath}" ${BIN} "$@"; }\n${line}`]),
  };
}

/** A user's mistake gets exit code 2, no result, and one line that says why. */
export function expectRefusal({ code, stdout, stderr }, message) {
  expect(stderr).toContain(message);
  expect(stderr).toMatch(/^fluid-fade: .*\n$/);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
}

/** The exports of a TypeScript module that imports nothing. */
export function importTypeScript(source) {
  const { code } = transformSync(source, { loader: "ts" });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

/** A file from an earlier release, which must never be edited. */
export function readFixture(name) {
  return readFileSync(join(ROOT, "test/cli/fixtures", name), "utf8");
}

const utf16 = (content) => Buffer.from(content, "utf16le");

/** The ways that editors save one text. */
export const SAVED_AS = Object.entries({
  "UTF-8 with a mark": (content) => Buffer.from(`\uFEFF${content}`),
  CRLF: (content) => Buffer.from(content.replaceAll("\n", "\r\n")),
  "lone CR": (content) => Buffer.from(content.replaceAll("\n", "\r")),
  "UTF-16LE with CRLF": (content) => utf16(`\uFEFF${content.replaceAll("\n", "\r\n")}`),
  "UTF-16BE": (content) => utf16(`\uFEFF${content}`).swap16(),
  "UTF-16 with no mark": utf16,
  "Latin-1": (content) => Buffer.from(content, "latin1"),
});
