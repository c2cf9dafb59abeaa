import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "@tailwindcss/node";
import tailwind from "@tailwindcss/postcss";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../../support/project.ts";
import { run } from "../support.ts";

const IMPORTS = '@import "./library.css";';
const TARGETS = { targets: [{ fileMatch: "library", viewportWidth: 375 }] };

/** Builds app.css, and returns the value of each `top` and the warnings. */
async function build(files, options, { optimize, isFirst = false }) {
  const project = createProject({ "library.css": "b{top:75px}", ...files }, ["tailwindcss"]);
  onTestFinished(project.remove);
  const from = join(project.root, "app.css");
  const plugins = [
    tailwind({ base: project.root, optimize }),
    pxToViewport({ viewportWidth: 750, ...options }),
  ];
  const result = await run(isFirst ? plugins.toReversed() : plugins, readFileSync(from), { from });

  const tops = [];
  result.root.walkDecls("top", ({ value }) => void tops.push(value));
  const warnings = result.warnings().map(({ text }) => text.replace(`${project.root}/`, ""));
  return { tops, warnings };
}

const THEME = '@import "tailwindcss/theme.css" theme(reference);';
const app = (css) => ({ "app.css": `${THEME}${css}c{@apply flex}` });

test.each([
  ["targets", app(IMPORTS), TARGETS, "20vw", "merged library.css into this file"],
  ["exclude", app(IMPORTS), { exclude: "library" }, "75px", "merged library.css into this file"],
  ["PX", app("a{top:75PX}"), {}, "75PX", "lowercased the units in app.css"],
  [
    "an imported PX",
    { ...app(IMPORTS), "library.css": "b{top:75PX}" },
    {},
    "75PX",
    "lowercased the units in library.css",
  ],
])("%s works without the optimiser, and warns after it", async (_, files, options, top, text) => {
  expect(await build(files, options, { optimize: false })).toEqual({ tops: [top], warnings: [] });
  const { warnings } = await build(files, options, { optimize: true });
  expect(warnings).toEqual([expect.stringContaining(text)]);
  expect(warnings[0]).toContain("optimize: false");
});

test.each([false, true])("a dropped comment warns, with optimize: %s", async (optimize) => {
  const files = {
    ...app(`${IMPORTS}a{top:75px;/* px-to-viewport-ignore */}`),
    "library.css": "/* px-to-viewport-define viewportWidth=375 */b{top:75px}",
  };
  expect((await build(files, {}, { optimize })).warnings).toEqual([
    expect.stringContaining("dropped /* px-to-viewport-ignore */ from app.css"),
    expect.stringContaining("dropped /* px-to-viewport-define viewportWidth=375 */ from library"),
  ]);
});

test("a comment with ! works without the optimiser, and warns after it", async () => {
  const files = app("a{top:75px;/*! px-to-viewport-ignore */}");
  expect(await build(files, {}, { optimize: false })).toEqual({ tops: ["75px"], warnings: [] });
  expect((await build(files, {}, { optimize: true })).warnings).toEqual([
    expect.stringContaining("dropped /* ! px-to-viewport-ignore */"),
  ]);
});

test.each([false, true])("nothing lost, nothing said, with optimize: %s", async (optimize) => {
  const files = app(`${IMPORTS}a{@apply top-[150px]}`);
  const options = { targets: [{ fileMatch: "other", viewportWidth: 375 }] };
  expect(await build(files, options, { optimize })).toEqual({
    tops: ["10vw", "20vw"],
    warnings: [],
  });
});

test.each([false, true])("listed first, it converts once, with optimize: %s", async (optimize) => {
  const files = app("a{top:75px;/* px-to-viewport-ignore */}b{top:150px}");
  const { tops, warnings } = await build(
    files,
    { maxViewportWidth: 1500 },
    { optimize, isFirst: true },
  );
  expect(tops).toEqual(["75px", expect.stringMatching(/^min\(20vw, ?300px\)$/)]);
  expect(warnings).toEqual([]);
});

test("a merged file warns when Tailwind ran outside PostCSS, as it does in Vite", async () => {
  const project = createProject({ "app.css": IMPORTS, "library.css": "b{top:75px}" });
  onTestFinished(project.remove);
  const compiler = await compile(IMPORTS, { base: project.root, onDependency() {} });
  const plugin = pxToViewport({ viewportWidth: 750, ...TARGETS });
  const result = run(plugin, compiler.build([]), { from: join(project.root, "app.css") });
  expect(result.warnings().map(({ text }) => text)).toEqual([
    expect.stringMatching(/merged .*library\.css .* Instead, import that CSS from a script/),
  ]);
});
