import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { NodePackageImporter } from "sass-embedded";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { COMPILERS } from "../parity/run.ts";
import { readLinks } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { copyCheckout, installInto, pack, run } from "./install.ts";

const CLAMP = "clamp(1rem, 0.3043rem + 3.4783vw, 3rem)";
const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const NOT_SCRIPTS = Object.keys(exports).filter((entry) => !exports[entry].require);
const SCRIPTS = Object.keys(exports)
  .filter((entry) => exports[entry].require)
  .map((entry) => entry.replace(".", "fluid-fade"));

const tool = (name) => join(ROOT, "node_modules/.bin", name);

let folder, source, tarball, packed;

beforeAll(async () => {
  ({ folder, source } = await copyCheckout());
  packed = await pack(source, "--foreground-scripts=false");
  tarball = join(source, packed.filename);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe("the tarball", () => {
  test("holds only what users need", () => {
    const needed =
      /^(dist\/.*\.(c?js|d\.c?ts|css|scss)|dist\/(cjs\/package\.json|THIRD-PARTY-LICENSES\.txt)|_\w+\.scss|(package|schema)\.json|README\.md|LICENSE|docs\/([a-z-]+\.md|(images|example|recipes)\/.*))$/;
    expect(packed.files.map(({ path }) => path).filter((path) => !needed.test(path))).toEqual([]);
  });

  test("holds every file that one of its pages links to", () => {
    const paths = packed.files.map(({ path }) => path);
    const targets = paths
      // A recipe's HTML is a part of the user's page, so its links lead into their project.
      .filter((path) => /\.(md|html)$/.test(path) && !path.startsWith("docs/recipes/"))
      .flatMap((page) =>
        readLinks(join(source, page)).map(({ file }) => file && posix.join(page, "..", file)),
      );
    expect(targets).toEqual(
      expect.arrayContaining([
        "docs/fluid.md",
        "docs/example/dist/styles.css",
        "docs/recipes/table.css",
      ]),
    );
    expect(targets.filter((target) => target && !paths.includes(target))).toEqual([]);
  });

  test("installs beside any Tailwind, since a project may use none of our classes", async () => {
    for (const version of ["2.2.19", "3.3.0", "4.0.0-beta.1"]) {
      const project = createProject({
        "package.json": '{ "dependencies": { "tailwindcss": "file:tailwind" } }',
        "tailwind/package.json": JSON.stringify({ name: "tailwindcss", version }),
      });
      onTestFinished(project.remove);
      const options = [
        "--package-lock-only",
        "--strict-peer-deps",
        "--prefer-offline",
        "--no-audit",
      ];
      await run(project.root, "npm", "install", ...options, tarball);
      const { packages } = JSON.parse(
        readFileSync(join(project.root, "package-lock.json"), "utf8"),
      );
      expect(packages["node_modules/fluid-fade"].peerDependenciesMeta.tailwindcss.optional).toBe(
        true,
      );
    }
  });

  test("passes publint", async () => {
    expect(await run(folder, tool("publint"), "run", tarball, "--strict")).toContain("All good");
  });

  test("passes arethetypeswrong", async () => {
    const options = ["--profile", "strict", "--exclude-entrypoints", ...NOT_SCRIPTS];
    expect(await run(folder, tool("attw"), tarball, ...options)).toContain("fluid-fade/tailwind");
  });
});

describe.each(["tarball", "git"])("installed from %s", (kind) => {
  let project;
  beforeAll(async () => {
    project = join(folder, kind);
    const fromGit = ["--allow-git=root", `git+${pathToFileURL(source)}`];
    await installInto(project, ...(kind === "git" ? fromGit : [tarball]));
  }, 600_000);

  test.each(Object.entries(COMPILERS))("%s loads it by pkg: and by load path", (_, compiler) => {
    const options = {
      importers: [new (compiler.NodePackageImporter ?? NodePackageImporter)(project)],
      loadPaths: [join(project, "node_modules")],
    };
    for (const scheme of ["pkg:", ""]) {
      const { css } = compiler.compileString(
        `@use "${scheme}fluid-fade" as all;
        @use "${scheme}fluid-fade/fluid";
        @use "${scheme}fluid-fade/fade";
        @use "${scheme}fluid-fade/clamp" as *;
        @use "${scheme}fluid-fade/stylesheet";
        a { top: all.fluid(16, 48); left: fluid(16, 48); @include fade.fade-mask-top(7px); }`,
        options,
      );
      expect(css).toContain(`top: ${CLAMP};\n  left: ${CLAMP};`);
      expect(css).toMatch(/linear-gradient\([^;]*\b7px/);
      expect(css).toContain("[data-scroll-fade]");

      const byPath = compiler.compileString(`@use "${scheme}fluid-fade/dist/fade.css";`, options);
      expect(byPath.css).toContain("[data-scroll-fade]");
    }
  });

  test("Vite takes a bare @use, fade.css and the auto script", async () => {
    writeFileSync(
      join(project, "main.js"),
      'import "./main.scss"; import "fluid-fade/fade.css"; import "fluid-fade/auto";',
    );
    writeFileSync(
      join(project, "main.scss"),
      `@use "fluid-fade" as *; @use "fluid-fade/fluid" as sizes; @use "fluid-fade/fade";
      a { top: fluid(16, 48); left: sizes.fluid(16, 48); @include fade.fade-mask-top(7px); }`,
    );
    const { output } = await build({
      root: project,
      logLevel: "silent",
      build: { write: false, minify: false, rolldownOptions: { input: join(project, "main.js") } },
    });
    const [script, styles] = output.map((file) => file.code ?? String(file.source));
    expect(styles).toContain(`top: ${CLAMP};\n  left: ${CLAMP};`);
    expect(styles).toContain("[data-scroll-fade]");
    expect(script).toContain("MutationObserver");
  });

  test("Vite emits the stylesheet from Sass, and one settings file serves both entries", async () => {
    const files = {
      "_settings.scss": '@forward "fluid-fade/clamp" with ($fluid-settings: (usePx: true));',
      "light.scss": '@use "settings" as *; a { top: fluid(8, 8); }',
      "whole.scss": `@use "settings"; @use "fluid-fade" as ff; @use "fluid-fade/stylesheet";
        a { left: ff.fluidStops((1: 8, 2: 8)); }`,
      "sheets.js": 'import "./light.scss"; import "./whole.scss";',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
    const { output } = await build({
      root: project,
      logLevel: "silent",
      build: {
        write: false,
        minify: false,
        rolldownOptions: { input: join(project, "sheets.js") },
      },
    });
    const styles = String(output.find(({ fileName }) => fileName.endsWith(".css")).source);
    expect(styles).toContain("top: clamp(8px, 8px + 0vw, 8px);");
    expect(styles).toContain("left: clamp(8px, 8px + 0vw, 8px);");
    expect(styles).toContain("[data-scroll-fade]");
  });

  test.each([
    ["module", "await import"],
    ["commonjs", "require"],
  ])("every entry point loads in Node as %s", async (type, load) => {
    const script = `${SCRIPTS.map((entry) => `${load}("${entry}");`).join("")}
      console.log((${load}("fluid-fade")).fluid(16, 48));`;
    expect(await run(project, "node", `--input-type=${type}`, "-e", script)).toBe(`${CLAMP}\n`);
  });

  test("require and import give one copy in Node, so instanceof holds across them", async () => {
    const script = `import("fluid-fade").then(({ FluidFadeError }) =>
      console.log(FluidFadeError === require("fluid-fade").FluidFadeError));`;
    expect(await run(project, "node", "--input-type=commonjs", "-e", script)).toBe("true\n");
  });

  test("the CommonJS copy of each entry has the shape that require gives the module", async () => {
    // Stylelint is only a module itself, so nothing that lacks require(esm) can run its plugin.
    const entries = SCRIPTS.filter((entry) => entry !== "fluid-fade/stylelint");
    const script = `console.log(${JSON.stringify(entries)}.map((entry) => {
      const loaded = require(entry);
      return [require.resolve(entry).includes("cjs"), entry, typeof loaded, Object.keys(loaded).sort()].join();
    }).join("\\n"));`;
    const shapes = (...flags) =>
      run(project, "node", ...flags, "--input-type=commonjs", "-e", script);
    const expected = (await shapes()).replaceAll(/^false/gm, "true");
    expect(await shapes("--no-experimental-require-module")).toBe(expected);
  });

  test("the command runs", async () => {
    const command = join(project, "node_modules/.bin/fluid-fade");
    expect(await run(project, command, "clamp", "16", "48")).toBe(`${CLAMP}\n`);
  });

  test.each([
    ["consumer.ts", "nodenext"],
    ["consumer.cts", "node16"],
  ])("its types take good calls and refuse misspelt ones in %s", async (file, module) => {
    cpSync(join(import.meta.dirname, "consumer.ts"), join(project, file));
    const options = ["--noEmit", "--strict", "--module", module];
    expect(await run(project, tool("tsc"), file, ...options)).toBe("");
  });

  test("its entries reach every type declaration that it has", async () => {
    const imports = [...SCRIPTS, "fluid-fade/fade.css"].map((entry) => `import "${entry}";`);
    const files = ["all.mts", "all.cts"];
    for (const file of files) writeFileSync(join(project, file), imports.join("\n"));
    // Stylelint's own types do not compile under node16.
    const options = ["--module", "nodenext", "--listFiles", "--noEmit"];
    const reached = await run(project, tool("tsc"), ...files, ...options);
    const shipped = packed.files.map(({ path }) => path).filter((path) => /\.d\.c?ts$/.test(path));
    expect(shipped.filter((path) => !reached.includes(`/fluid-fade/${path}`))).toEqual([]);
  });

  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: project },
      bundle: true,
      format: "esm",
      write: false,
    }).outputFiles[0].text;

  test("a bundler takes one copy for require and import", () => {
    const code = bundle(
      'import * as core from "fluid-fade"; console.log(core, require("fluid-fade"));',
    );
    expect(code.match(/class extends Error/g)).toHaveLength(1);
  });

  test("the CommonJS entries share one FluidFadeError", async () => {
    const script = `try { require("fluid-fade/utopia").calculateClamp({ minSize: "big" }); }
      catch (error) { console.log(error instanceof require("fluid-fade").FluidFadeError); }`;
    const flags = ["--no-experimental-require-module", "--input-type=commonjs"];
    expect(await run(project, "node", ...flags, "-e", script)).toBe("true\n");
  });

  test.each(["react/index.js", "cjs/react/index.js"])('%s starts with "use client"', (file) => {
    const code = readFileSync(join(project, "node_modules/fluid-fade/dist", file), "utf8");
    expect(code).toMatch(/^"use client";/);
  });

  test.each([
    ["calculateClamp", "index.ts", "fluid-fade"],
    ["scrollFade", "dom/index.ts", "fluid-fade/dom"],
  ])("%s alone brings no more than it would from the source", (name, file, entry) => {
    const declared = (url) =>
      bundle(`export { ${name} } from ${JSON.stringify(url)};`)
        .match(/(?<=^(function|var) )\w+/gm)
        // esbuild numbers the names that two modules both use.
        .map((found) => found.replace(/\d+$/, ""));
    const needed = declared(join(source, "src/ts", file));
    expect(declared(entry)).toContain(name);
    expect(declared(entry).filter((found) => !needed.includes(found))).toEqual([]);
  });

  test("it ships the licence of the prompt library that it includes", () => {
    const read = (path) => readFileSync(path, "utf8").trim();
    const notices = read(join(project, "node_modules/fluid-fade/dist/THIRD-PARTY-LICENSES.txt"));
    expect(notices).toContain(read(join(ROOT, "node_modules/@clack/prompts/LICENSE")));
    expect(notices).toContain(read(join(ROOT, "node_modules/sisteransi/license")));
  });
});
