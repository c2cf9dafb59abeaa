import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";

/** Each entry point, with options, a value, and a part of what that value becomes. */
const PLUGINS = [
  ["fluid-fade/postcss", { usePx: true }, "fluid(1rem, 2rem)", "clamp("],
  ["fluid-fade/postcss/px-to-viewport", { viewportWidth: 375 }, "75px", "vw"],
  ["fluid-fade/postcss/size-clamp", { fontRangeUnit: "vw" }, "responsive 0 1px", "clamp("],
  ["fluid-fade/postcss/fluid-clamp", { minWidth: 0 }, "clamp(0, @fluid(), 1px)", "vw"],
  ["fluid-fade/postcss/res-val", { breakpoint: "1200" }, "res-val(32, 60)", "clamp("],
  ["fluid-fade/postcss/pxv", {}, "1pxv", "clamp("],
];

const project = createProject({}, ["postcss", "postcss-load-config"]);
afterAll(project.remove);

function node(...args) {
  return spawnSync(process.execPath, args, { cwd: project.root, encoding: "utf8" });
}

test("each plugin loads by import, by require and by name in a config", () => {
  for (const [index, [name, options]] of PLUGINS.entries()) {
    project.write(`${index}/.postcssrc.json`, JSON.stringify({ plugins: { [name]: options } }));
  }
  project.write(
    "load.cjs",
    `const postcss = require("postcss");
    const loadConfig = require("postcss-load-config");

    async function load([name, options, value], index) {
      const required = require(name);
      const imported = (await import(name)).default;
      const { plugins: [named] } = await loadConfig({}, String(index));
      return [required(options), imported(options), named, required].map(
        (plugin) => postcss([plugin]).process("a{top:" + value + "}", { from: "a.css" }).css,
      );
    }
    Promise.all(${JSON.stringify(PLUGINS)}.map(load)).then((results) => {
      require("fluid-fade/postcss/fluid-clamp").default({});
      console.log(JSON.stringify(results));
    });`,
  );

  const { stdout, stderr, status } = node("load.cjs");
  expect(status, stderr).toBe(0);
  for (const [index, [required, imported, named, bare]] of JSON.parse(stdout).entries()) {
    const part = PLUGINS[index][3];
    expect(required).toContain(part);
    expect([imported, named]).toEqual([required, required]);
    expect(bare).toContain(part);
  }
});

test("each plugin has types for import and for require", () => {
  const source = (load) =>
    [
      load("postcss", "postcss"),
      ...PLUGINS.flatMap(([name, options], index) => [
        load(`plugin${index}`, name),
        `postcss([plugin${index}, plugin${index}(), plugin${index}(${JSON.stringify(options)})]);`,
        "// @ts-expect-error",
        `plugin${index}({ nonsense: 1 });`,
      ]),
      "plugin1({ viewportWidth: (file) => (file.includes('vant') ? 375 : undefined) });",
    ].join("\n");
  const byImport = source((local, name) => `import ${local} from "${name}";`);
  project.write("import.mts", byImport);
  project.write("compiled-import.cts", byImport);
  project.write(
    "require.cts",
    source((local, name) => `import ${local} = require("${name}");`),
  );
  project.write(
    "checked.cjs",
    source((local, name) => `const ${local} = require("${name}");`),
  );
  project.write(
    "tsconfig.json",
    JSON.stringify({
      compilerOptions: { module: "nodenext", strict: true, checkJs: true, noEmit: true, types: [] },
      files: ["import.mts", "compiled-import.cts", "require.cts", "checked.cjs"],
    }),
  );

  const { stdout, status } = node(join(ROOT, "node_modules/typescript/bin/tsc"));
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
