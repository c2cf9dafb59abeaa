// Each test does what init's closing advice says, word for word.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../../support/paths.ts";
import { BIN, openProject } from "../project.ts";

test.each(["index.html", "src/index.html", "public/index.html"])(
  "a plain site's %s gets a link that leads to the tokens, within the site",
  async (page) => {
    const project = openProject({ [page]: "<h1>Hello</h1>", "src/main.js": "" });
    const { stderr } = await project.run("init --yes");
    const [, place, href] = /<head> of (.*):\n +<link rel="stylesheet" href="(.*)">/.exec(stderr);

    expect([place, href]).toEqual([page, expect.not.stringContaining("..")]);
    const sheet = new URL(href, pathToFileURL(project.path(page)));
    expect(readFileSync(sheet, "utf8")).toContain("--step-5:");
    expect(stderr).not.toContain("import ");
  },
);

test.each([
  ["vite", "src/main.ts"],
  ["next", "app/layout.tsx"],
  ["next", "src/pages/_app.jsx"],
])("a %s app gets an import that bundles from %s", async (tool, script) => {
  const project = openProject({ "package.json": { dependencies: { [tool]: "*" } }, [script]: "" });
  const [, place, code] = /stylesheet in (.*):\n +(import .*)/.exec(
    (await project.run("init --yes")).stderr,
  );
  project.write(place, code);
  buildSync({ entryPoints: [project.path(script)], bundle: true, outfile: project.path("out.js") });
  expect(project.read("out.css")).toContain("--step-5:");
});

test.each([".", "apps/site"])("the sass command compiles the advice in %s", async (folder) => {
  const main = join(folder, "scss/main.scss");
  const project = openProject({ [main]: "a { top: ff.fluid(16px, 24px) }\n" });
  const inFolder = (line) => project.shell(`cd ${folder} && ${line}`);
  const { stderr } = await inFolder(`"${process.execPath}" "${project.path(BIN)}" init --yes`);

  project.write(main, `${/@use .*/.exec(stderr)[0]}\n${project.read(main)}`);
  const [, flags] = /npx sass (.*)/.exec(stderr);
  const { stdout } = await inFolder(`"${join(ROOT, "node_modules/.bin/sass")}" ${flags}`);
  expect(stdout).toContain("top: clamp(1rem, 0.8261rem + 0.8696vw, 1.5rem);");
});

test("with no bundler, a new Tailwind stylesheet is compiled, and the page links to that", async () => {
  const project = openProject({
    "package.json": { dependencies: { tailwindcss: "4" } },
    "index.html": "",
  });
  const { stderr } = await project.run("init --yes");
  const [, input, output] = /npx @tailwindcss\/cli -i (\S+) -o (\S+)/.exec(stderr);
  expect([existsSync(project.path(input)), existsSync(project.path(output))]).toEqual([
    true,
    false,
  ]);
  expect(stderr).toContain(`href="${output}"`);
});
