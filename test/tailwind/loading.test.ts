// Users' own set-ups: real files, scanned from disk, in processes without vitest's loader.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { build as bundle } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";

const PAGE = '<p class="fl-p-4/8 fade-b-8"></p>';
const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

async function run(files, packages, ...args) {
  const project = createProject(files, packages);
  onTestFinished(project.remove);
  // The compiler reports on stdout, and a failure should show what it said.
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: project.root }).catch(
    (error) => ({ stdout: `${error.message}${error.stdout}` }),
  );
  return stdout;
}

test("Tailwind 4 loads it through PostCSS, and minifies its output", async () => {
  const script = `
    const source = '@import "tailwindcss"; @plugin "fluid-fade/tailwind" { min-width: sm; }';
    require("postcss")([require("@tailwindcss/postcss")({ optimize: true })])
      .process(source, { from: "main.css" }).then(({ css }) => console.log(css));`;
  const packages = ["tailwindcss", "@tailwindcss/postcss", "postcss"];
  const css = await run({ "index.html": PAGE, "build.cjs": script }, packages, "build.cjs");
  expect(css).toContain("(100vw - 40rem) / 37.5");
  expect(css).toContain(".fade-b-8{");
  expect(css).toContain("@property --fluid-100vw{");
});

test("Tailwind 3 loads it by require and import, with and without options", async () => {
  const forms = {
    cjs: (plugin) => `const fluid = require("fluid-fade/tailwind"); module.exports = ${plugin}`,
    mjs: (plugin) => `import fluid from "fluid-fade/tailwind"; export default ${plugin}`,
    ts: (plugin) => `import fluid from "fluid-fade/tailwind"; export default ${plugin} as object`,
  };
  const uses = { bare: "fluid", called: "fluid()", sm: 'fluid({ minWidth: "sm" })' };
  const configs = Object.entries(forms).flatMap(([extension, wrap]) =>
    Object.entries(uses).map(([name, use]) => [
      `${name}.${extension}`,
      wrap(`{ content: ["*.html"], plugins: [${use}] }`),
    ]),
  );
  const script = `(async () => {
    for (const config of process.argv.slice(2)) {
      const { css } = await require("postcss")([require("tailwindcss")(config)])
        .process("@tailwind utilities", { from: undefined });
      console.log(css.match(/100vw - (\\w+)/)[1]);
    }
    console.log(typeof require("fluid-fade/tailwind").withFluid);
  })()`;
  const output = await run(
    { "index.html": PAGE, "build.cjs": script, ...Object.fromEntries(configs) },
    [["tailwindcss", "tailwindcss-3"], "postcss"],
    "build.cjs",
    ...configs.map(([name]) => name),
  );
  expect(output).toBe(`${"20rem\n20rem\n40rem\n".repeat(3)}function\n`);
});

test("its types suit both versions and tailwind-merge, and catch a bad option", async () => {
  const files = {
    "config.mts": `
      import fluid, { withFluid } from "fluid-fade/tailwind";
      import { extendTailwindMerge } from "tailwind-merge";
      import type { Config as Config4 } from "tailwindcss";
      import type { Config as Config3 } from "tailwindcss-3";
      const plugins = [fluid, fluid(), fluid({ minWidth: "sm", "text-ratio": "golden", "ratio-p": 2, ratios: { m: 2 } })];
      export const four: Config4 = { plugins };
      export const three: Config3 = { content: [], plugins };
      extendTailwindMerge(withFluid);
      extendTailwindMerge({ prefix: "tw" }, withFluid);
      // @ts-expect-error
      fluid({ minWidht: 320 });
      // @ts-expect-error
      fluid({ "use-px": "yes" });`,
    "config.cts": `
      import fluid = require("fluid-fade/tailwind");
      export = [fluid({ ratio: 2 }), fluid.withFluid];`,
  };
  const packages = ["tailwindcss", "tailwindcss-3", "tailwind-merge"];
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext"];
  expect(await run(files, packages, TSC, ...flags, ...Object.keys(files))).toBe("");
});

test("neither its code nor its types need Tailwind or PostCSS", async () => {
  const { metafile } = await bundle({
    entryPoints: [join(ROOT, "dist/tailwind/index.js")],
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    metafile: true,
  });
  const packages = Object.keys(metafile.inputs).filter((path) => !path.startsWith("dist/"));
  expect(packages.filter((path) => !/jsonc-parser|jsep/.test(path))).toEqual([]);

  const files = { "use.mts": 'export { default } from "fluid-fade/tailwind";' };
  const listed = await run(files, [], TSC, "--listFilesOnly", "--module", "nodenext", "use.mts");
  expect(listed).toContain("tailwind/index.d.ts");
  expect(listed).not.toMatch(/node_modules\/(tailwind|postcss)/);
});

test("a browser bundle of withFluid leaves the plugin out", async () => {
  const { outputFiles } = await bundle({
    stdin: { contents: 'export { withFluid } from "fluid-fade/tailwind"', resolveDir: ROOT },
    bundle: true,
    format: "esm",
    write: false,
  });
  expect(outputFiles[0].text).toContain("classGroups");
  expect(outputFiles[0].text).not.toMatch(/matchUtilities|node:|jsonc|jsep/);
});
