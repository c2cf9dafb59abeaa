import { expect, test } from "vitest";
import { CONFIG, expectRefusal, openProject } from "../project.ts";

const TAILWIND = '@import "tailwindcss";\n';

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
  ["plain CSS", { "dist/out.css": TAILWIND }, "tokens.css", "css"],
])("--yes sets up %s, and a second run changes nothing", async (_, files, path, format) => {
  const project = openProject(files);
  const first = await project.run("init --yes");
  expect([first.code, first.stdout]).toEqual([0, ""]);
  expect(first.stderr).toContain(`run: fluid-fade build --into ${path}\n`);
  expect(project.read(path)).toContain(`/* fluid-fade:start version=1 format=${format} */`);
  expect(project.read(path)).toContain("step-0: clamp(1.125rem, 1.0815rem + 0.2174vw, 1.25rem);");

  const { stderr } = await project.run("init -y");
  expect(stderr).toContain(`${CONFIG} is up to date.\nfluid-fade: ${path} is up to date.`);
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
