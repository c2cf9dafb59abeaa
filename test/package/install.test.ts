import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { NodePackageImporter } from "sass-embedded";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { COMPILERS } from "../parity/run.ts";
import { ROOT } from "../support/paths.ts";
import { copyCheckout, installInto, run } from "./install.ts";

const CLAMP = "clamp(1rem, 0.3043rem + 3.4783vw, 3rem)";
const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const NOT_SCRIPTS = [
  "./clamp",
  "./stylesheet",
  "./fluid",
  "./fade",
  "./fade.css",
  "./schema.json",
  "./package.json",
];
const SCRIPTS = Object.keys(exports)
  .filter((entry) => !NOT_SCRIPTS.includes(entry))
  .map((entry) => entry.replace(".", "fluid-fade"));

const tool = (name) => join(ROOT, "node_modules/.bin", name);

let folder, source, tarball, packed;

beforeAll(async () => {
  ({ folder, source } = await copyCheckout());
  [packed] = JSON.parse(await run(source, "npm", "pack", "--json", "--foreground-scripts=false"));
  tarball = join(source, packed.filename);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe("the tarball", () => {
  test("holds only what users need", () => {
    const needed =
      /^(dist\/.*\.(js|d\.ts|css|scss)|_\w+\.scss|(package|schema)\.json|README\.md|LICENSE)$/;
    expect(packed.files.map(({ path }) => path).filter((path) => !needed.test(path))).toEqual([]);
  });

  test("passes publint", async () => {
    expect(await run(folder, tool("publint"), "run", tarball, "--strict")).toContain("All good");
  });

  test("passes arethetypeswrong", async () => {
    const options = ["--profile", "esm-only", "--exclude-entrypoints", ...NOT_SCRIPTS];
    expect(await run(folder, tool("attw"), tarball, ...options)).toContain("fluid-fade/tailwind");
  });
});

describe.each(["tarball", "git"])("installed from %s", (kind) => {
  let project;
  beforeAll(async () => {
    project = join(folder, kind);
    await installInto(project, kind === "git" ? `git+${pathToFileURL(source)}` : tarball);
  }, 600_000);

  test.each(Object.entries(COMPILERS))("%s loads it by pkg: and by load path", (_, compiler) => {
    for (const scheme of ["pkg:", ""]) {
      const { css } = compiler.compileString(
        `@use "${scheme}fluid-fade" as all;
        @use "${scheme}fluid-fade/fluid";
        @use "${scheme}fluid-fade/fade";
        @use "${scheme}fluid-fade/dist/fade.css" as compiled;
        a { top: all.fluid(16, 48); left: fluid.fluid(16, 48); @include fade.fade-mask-top(7px); }`,
        {
          importers: [new (compiler.NodePackageImporter ?? NodePackageImporter)(project)],
          loadPaths: [join(project, "node_modules")],
        },
      );
      expect(css).toContain(`top: ${CLAMP};\n  left: ${CLAMP};`);
      expect(css).toMatch(/linear-gradient\(to top,.*7px/);
      expect(css).toContain("[data-scroll-fade]");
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

  test.each([
    ["module", "await import"],
    ["commonjs", "require"],
  ])("every entry point loads in Node as %s", async (type, load) => {
    const script = `${SCRIPTS.map((entry) => `${load}("${entry}");`).join("")}
      console.log((${load}("fluid-fade")).fluid(16, 48));`;
    expect(await run(project, "node", `--input-type=${type}`, "-e", script)).toBe(`${CLAMP}\n`);
  });

  test("the command runs", async () => {
    const command = join(project, "node_modules/.bin/fluid-fade");
    expect(await run(project, command, "clamp", "16", "48")).toBe(`${CLAMP}\n`);
  });

  test("its types take good calls and refuse misspelt ones", async () => {
    cpSync(join(import.meta.dirname, "consumer.ts"), join(project, "consumer.ts"));
    const options = ["--noEmit", "--strict", "--module", "nodenext"];
    expect(await run(project, tool("tsc"), "consumer.ts", ...options)).toBe("");
  });

  test("calculateClamp alone brings no fade or DOM code", () => {
    const { metafile } = buildSync({
      stdin: { contents: 'export { calculateClamp } from "fluid-fade";', resolveDir: project },
      bundle: true,
      format: "esm",
      metafile: true,
      write: false,
    });
    const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs);
    expect(inputs.filter((path) => path.endsWith("dist/fluid/clamp.js"))).toHaveLength(1);
    expect(inputs.filter((path) => /dist\/(?!fluid|internal|index)/.test(path))).toEqual([]);
  });
});
