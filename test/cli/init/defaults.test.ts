import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../support/paths.ts";
import { compile } from "../../support/sass.ts";
import { CONFIG, expectRefusal, MANIFEST, openProject } from "../project.ts";

const TAILWIND = '@import "tailwindcss";\n';
const VITE = { "package.json": { devDependencies: { vite: "*" } } };

test("with no terminal and no --yes, it refuses", async () => {
  const project = openProject();
  expectRefusal(await project.run("init"), "init needs a terminal for its questions. Pass --yes");
  expect(project.list()).toEqual([]);
});

test.each([
  ["Next.js", { "app/globals.css": TAILWIND, "app/a.css": "a {}" }, "app/globals.css", "tailwind"],
  [
    "Laravel",
    { "resources/css/app.css": "@IMPORT 'TAILWINDCSS';" },
    "resources/css/app.css",
    "tailwind",
  ],
  ["Tailwind 3", { "src/index.css": "@tailwind base;\n" }, "src/index.css", "css"],
  [
    "Tailwind with no stylesheet",
    { "package.json": { dependencies: { tailwindcss: "4" } }, "src/a.js": "" },
    "src/app.css",
    "tailwind",
  ],
  [
    "Tailwind 3 with no stylesheet",
    { "package.json": { devDependencies: { tailwindcss: "^3.4.0" } } },
    "tokens.css",
    "css",
  ],
  ["plain CSS", { "dist/out.css": TAILWIND }, "tokens.css", "css"],
])("--yes sets up %s, and a second run changes nothing", async (_, files, path, format) => {
  const project = openProject(files);
  const first = await project.run("init --yes");
  expect([first.code, first.stdout]).toEqual([0, ""]);
  expect(JSON.parse(project.read(CONFIG)).outputs).toEqual([{ into: path, format }]);
  expect(project.read(path)).toContain(`/* fluid-fade:start version=1 format=${format} */`);
  expect(project.read(path)).toContain("step-0: clamp(1.125rem, 1.0815rem + 0.2174vw, 1.25rem);");

  const { stderr } = await project.run("init -y");
  expect(stderr).toContain(`${CONFIG} is up to date.\nfluid-fade: ${path} is up to date.`);
  expect((await project.run("build --check")).code).toBe(0);
});

test("it says to install the package only if no folder above has it", async () => {
  const project = openProject({ "apps/site/package.json": {} });
  const bin = join(ROOT, MANIFEST.bin["fluid-fade"]);
  const init = () => project.shell(`cd apps/site && "${process.execPath}" "${bin}" init --yes`);

  const { code, stderr } = await init();
  expect(code).toBe(0);
  expect(stderr).not.toContain("npm install");

  rmSync(project.path("node_modules/fluid-fade"));
  expect((await init()).stderr).toContain("npm install --save-dev fluid-fade");
});

test("it keeps a config's answers, comments and encoding, and adds only what is missing", async () => {
  const head = `\uFEFF{\r\n    // Ours\r\n    "version": 1,\r\n    "minWidth": "360",\r\n`;
  const project = openProject({ "my.json": `${head}    "type": null,\r\n}` });
  expect((await project.run("init --yes --config my.json")).stderr).toContain("--config my.json");
  expect(project.read("my.json")).toContain(
    `${head}    "type": {\r\n        "minFontSize": 18,\r\n`,
  );
});

test("it reads breakpoints from imported files, and tells of one that it cannot", async () => {
  const project = openProject({
    [CONFIG]: { version: 1, stepped: { md: { base: 8, sm: 12 } } },
    "src/app.css": `${TAILWIND}@import "./theme.css";`,
    "src/theme.css": `@import "./app.css";
      @theme inline { --BREAKPOINT-SM: 30REM; --breakpoint-xl: initial; --breakpoint-tv: var(--tv) }`,
  });
  const { stderr } = await project.run("init --yes");
  expect(stderr).toContain("src/theme.css:2: the breakpoint tv must be a width");
  expect(JSON.parse(project.read(CONFIG)).breakpoints).toEqual({ sm: "30rem", xl: null });
  expect(project.read("src/app.css")).toContain("@media (min-width: 30rem)");
});

test("it previews the sizes, and closes with what to import and what to try", async () => {
  const { stderr } = await openProject({ ...VITE, "src/main.js": "" }).run("init --yes");
  // 18 × 1.2² and 20 × 1.25², then twice the base space.
  expect(stderr).toMatch(/^step-2 +25.9px +31.3px$/m);
  expect(stderr).toMatch(/^space-l +36px +40px$/m);
  expect(stderr).toContain('in src/main.js:\n    import "./tokens.css";');
  expect(stderr).toContain("h1 { font-size: var(--step-5); }");
  expect(stderr).toContain("npx fluid-fade build\n");
});

test("a Sass entry gets the tokens and a settings partial, and the advice compiles", async () => {
  const project = openProject({
    "src/scss/main.scss": '@use "fluid-fade" with ($min-width: 400px, $max-width: 1200px);\n',
    "src/scss/_partial.scss": "",
    "src/Card.module.scss": "",
    "src/ui/button/index.scss": "",
  });
  const { stderr } = await project.run("init --yes");
  expect(JSON.parse(project.read(CONFIG)).outputs).toEqual([
    { into: "src/scss/main.scss", format: "css" },
    { out: "src/scss/_fluid-settings.scss", format: "scss-settings" },
  ]);

  const [, rule] = /remove the "with" at src\/scss\/main.scss:1, and start .*\n(.*)/.exec(stderr);
  const source = rule + project.read("src/scss/main.scss").replace(/ with \(.*\)/, "");
  const { css } = compile(`${source} a { top: fluid-fade.fluid(16px, 32px) }`, {
    loadPaths: [project.path("src/scss")],
  });
  expect(css).toContain("--step-0: clamp(1.125rem, 1.0625rem + 0.25vw, 1.25rem);");
  expect(css).toContain("top: clamp(1rem, 0.5rem + 2vw, 2rem);");
});

test("a Sass entry that does not load the package is told how to", async () => {
  const project = openProject({ "styles.scss": "// Ours\n" });
  const [rule] = /@use .*/.exec((await project.run("init --yes")).stderr);
  const { css } = compile(`${rule} a { top: ff.fluid(16px, 24px) }`, { loadPaths: [project.root] });
  expect(css).toContain("top: clamp(1rem, 0.8261rem + 0.8696vw, 1.5rem);");
});

test.each([
  [4, `${TAILWIND}@plugin "fluid-fade/tailwind" { min-width: 400px; max-width: 1200px; }`],
  [3, "@tailwind utilities;"],
])("following its advice gives Tailwind %i the tokens and the widths", async (version, css) => {
  const packages = ["tailwindcss", "@tailwindcss/postcss", "tailwindcss-3", "postcss"];
  const project = openProject({ "app.css": css }, packages);
  project.write(CONFIG, '{ "version": 1, "minWidth": 400, "maxWidth": 1200 }');
  const { stderr } = await project.run("init --yes");
  const [advice] = /(?<=^ {4}).*config: .*/m.exec(stderr);
  project.write("app.css", project.read("app.css").replace(/(?<=tailwind" \{).*(?=\})/, advice));

  const classes = "text-step-0 fl-p-4/8";
  const plugin =
    version === 4
      ? 'require("@tailwindcss/postcss")()'
      : `require("tailwindcss-3")({ content: ["page.html"], plugins: [${advice}] })`;
  project.write("page.html", `<p class="${classes}">`);
  project.write(
    "build.cjs",
    `require("postcss")([${plugin}])
      .process(require("fs").readFileSync("app.css"), { from: "app.css" })
      .then(({ css }) => console.log(css));`,
  );
  const { stdout } = await project.shell("node build.cjs");
  expect(stdout).toMatch(
    /\.text-step-0 \{\s*font-size: (var\(--text-step-0|clamp\(1.125rem, 1.0625rem)/,
  );
  // 400px is 25rem, and the 800px up to the other width are 50.
  expect(stdout).toContain("(100vw - 25rem) / 50");
});

test("outputs are recorded from the config's folder", async () => {
  const project = openProject({ "src/app.css": TAILWIND });
  await project.run("init --yes --config design/fluid.json");
  expect(JSON.parse(project.read("design/fluid.json")).outputs[0].into).toBe("../src/app.css");
  expect((await project.run("build --config design/fluid.json --check")).code).toBe(0);
});

test.each([
  ['@plugin "fluid-fade/tailwind" { min-width: 400px; max-width: 1200 }', ["400px", 1200]],
  ["@plugin 'fluid-fade/tailwind' { minwidth: sm; /* max-width: 1px */ }", ["40rem", 1240]],
  [
    '@theme { --breakpoint-tv: 90rem } @plugin "fluid-fade/tailwind" { maxSize: "tv" }',
    [320, "90rem"],
  ],
  ['@plugin "other" { min-width: 400px }', [320, 1240]],
])("it picks up the widths in %s", async (css, widths) => {
  const project = openProject({ "app.css": TAILWIND + css });
  await project.run("init --yes");
  const { minWidth, maxWidth } = JSON.parse(project.read(CONFIG));
  expect([minWidth, maxWidth]).toEqual(widths);
});

test("it warns of a token that the stylesheet defines, or a file that it loads", async () => {
  const project = openProject({
    "app.css": `${TAILWIND}@import "./theme.css";\n@theme {\n  --text-step-0: 1rem; --step-1: 0 }`,
    "theme.css": "/* --spacing-m: 0; */ a { top: var(--spacing-l) }\n:root { --spacing-s: 4px }",
  });
  // The second run meets our own block, which is no clash.
  for (let run = 0; run < 2; run += 1) {
    const { stderr } = await project.run("init --yes");
    const line = project.read("app.css").split("\n").lastIndexOf("@theme {") + 1;
    expect(stderr.match(/\S+ this rule already defines [\w-]+/g)).toEqual([
      "theme.css:2: this rule already defines --spacing-s",
      `app.css:${line}: this rule already defines --text-step-0`,
    ]);
  }
});

test("--from takes a link's scales and grid, and keeps the config's other keys", async () => {
  const link =
    "https://utopia.fyi/grid/calculator?c=400,16,1.25,1200,20,1.6,1,0,&s=,2,s-m&g=s,m,m,12";
  const project = openProject({
    [CONFIG]: { version: 1, minWidth: 300, space: { minSize: 1, maxSize: 2, prefix: "gap-" } },
  });
  expect((await project.run(`init --yes --from ${link}`)).code).toBe(0);
  expect(JSON.parse(project.read(CONFIG)).space.customSizes).toEqual(["s-m"]);
  const css = project.read("tokens.css");
  expect(css).toContain("--step-1: clamp(1.25rem, 0.875rem + 1.5vw, 2rem);");
  expect(css).toContain("--gap-s: clamp(1rem, 0.875rem + 0.5vw, 1.25rem);");
  // Twelve columns and thirteen gutters, all of 40px.
  expect(css).toContain("--grid-max-width: 62.5rem;");
});

test.each([
  [{ [CONFIG]: '{ "version": 2 }' }, "is a version 2 config"],
  [{ [CONFIG]: '{ "version": 1, "stepped": { "md": 4 } }' }, "stepped: md: the token must be"],
  [{ "app.css": `${TAILWIND}/* fluid-fade:start */` }, "app.css:2: fluid-fade:start has no"],
])("it writes nothing beside %j", async (files, message) => {
  const project = openProject(files);
  expectRefusal(await project.run("init --yes"), message);
  expect(Object.fromEntries(project.list().map((path) => [path, project.read(path)]))).toEqual(
    files,
  );
});
