import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../support/paths.ts";

// npm passes its settings for this checkout down to scripts, and they would follow us elsewhere.
const readEnv = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(config_local_prefix|package|lifecycle)/.test(name),
    ),
  );

/** Runs a program and returns what it printed. A failure's message holds all of its output. */
export async function run(cwd, program, ...args) {
  // On Windows, npm is a batch file, which only a shell can start. Its script runs anywhere.
  const script = program === "npm" && process.env.npm_execpath;
  const command = script ? [process.execPath, [script, ...args]] : [program, args];
  try {
    return (await promisify(execFile)(...command, { cwd, env: readEnv() })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Runs `npm pack`, and returns its report. npm 11 prints that in an array, and npm 12 in an object. */
export async function pack(cwd, ...flags) {
  return Object.values(JSON.parse(await run(cwd, "npm", "pack", "--json", ...flags)))[0];
}

/** A temporary folder, with a git repository of the checkout's current files in `source`. */
export async function copyCheckout() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "fluid-fade-package-")));
  const source = join(folder, "source");
  const files = await run(
    ROOT,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  );
  for (const file of files.split("\0").filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(source, file));
  }

  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  await run(source, "git", "init", "--quiet");
  await run(source, "git", "add", "--all");
  await run(source, "git", ...identity, "commit", "--quiet", "--no-gpg-sign", "--message", "Copy");
  symlinkSync(join(ROOT, "node_modules"), join(source, "node_modules"), "junction");
  return { folder, source };
}

/** Makes a project that has `spec` installed by npm, and the tools that a user would bring. */
export async function installInto(project, ...spec) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  await run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...spec);

  for (const tool of ["@types", "react", "react-dom", "sass", "stylelint", "tailwindcss"]) {
    symlinkSync(join(ROOT, "node_modules", tool), join(project, "node_modules", tool), "junction");
  }
}
