import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "scss-sassdoc-parser";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { bundleSass } from "../../scripts/bundle-sass.js";
import { COMPILERS } from "../parity/run.ts";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { compile, sassMembers } from "../support/sass.ts";

const compiler = COMPILERS["sass-embedded"];
const partials = readdirSync(join(ROOT, "src/scss"), { recursive: true })
  .filter((file) => /(^|[/\\])_.*\.scss$/.test(file))
  .map((file) => `src/scss/${file.replaceAll("\\", "/")}`);

test.each([
  "pkg:fluid-fade",
  "pkg:fluid-fade/clamp",
  "pkg:fluid-fade/fluid",
  "pkg:fluid-fade/fade",
  ...partials,
])("%s loads alone, and emits nothing", (url) => {
  expect(compile(`@use "${url}" as it;`, { compiler })).toEqual({ css: "", warnings: [] });
});

test("the whole and a half share one configuration", () => {
  const source = `@use "pkg:fluid-fade" with ($use-px: true); @use "pkg:fluid-fade/fluid";
    a { b: fluid.fluid(8, 8); }`;
  expect(compile(source, { compiler }).css).toContain("clamp(8px, 8px + 0vw, 8px)");
});

test.each(Object.entries(COMPILERS))("the stylesheet entry emits fade.css in %s", (_, each) => {
  // Sass versions differ in their white space.
  const bare = (css) => css.replaceAll(/\s/g, "");
  const { css, warnings } = compile('@use "fluid-fade/stylesheet";', { compiler: each });
  expect(bare(css)).toBe(bare(readFileSync(join(ROOT, "dist/fade.css"), "utf8")));
  expect(warnings).toEqual([]);
});

test("the light entry has three names, as its source has", () => {
  const members = {
    functions: ["calculateClamp", "fluid"],
    mixins: [],
    variables: ["fluid-settings"],
  };
  expect(sassMembers("fluid-fade/clamp")).toEqual(members);
  expect(sassMembers("src/scss/clamp")).toEqual(members);
});

test("its file has no function that only the other entries call", () => {
  const base = readFileSync(join(ROOT, "dist/base.scss"), "utf8");
  expect(base).toContain("@function readEnds(");
  expect(base).not.toMatch(/@function (getClamp|interpolate|readEnd|readPair)\(/);
});

test("the light entry leaves a stylesheet's own defaults alone", () => {
  const source = '@use "fluid-fade/clamp" as *; $max-width: 70ch !default; a { b: $max-width; }';
  expect(compile(source, { compiler }).css).toContain("b: 70ch;");
});

describe.each(["fluid-fade/clamp", "fluid-fade/fluid", "fluid-fade"])(
  "a file that sets up %s",
  (entry) => {
    const project = createProject({
      "_settings.scss": `@forward "${entry}" with ($fluid-settings: (minWidth: 400px, maxWidth: 1200px));`,
    });
    afterAll(project.remove);

    test.each([
      '@use "settings" as *; a { b: fluid(16px, 32px); }',
      '@use "settings"; @use "fluid-fade/clamp" as *; a { b: fluid(16px, 32px); }',
      '@use "settings" as *; @use "fluid-fade" as *; a { b: fluid(16px, 32px); }',
      '@use "settings"; @use "fluid-fade" as ff; a { @include ff.generateTokens((tokens: (b: 16 32))); }',
    ])("serves %s", (source) => {
      const { css } = compile(source, { compiler, loadPaths: [project.root] });
      expect(css).toContain("b: clamp(1rem, 0.5rem + 2vw, 2rem);");
    });
  },
);

test("the single variables show what $fluid-settings set, and win over it", () => {
  const source = `@use "fluid-fade" as ff with ($fluid-settings: (minWidth: 0, maxWidth: 5px), $max-width: 1600px);
    a { b: ff.$min-width; c: ff.fluid(0, 16px); }`;
  expect(compile(source, { compiler }).css).toContain("b: 0;\n  c: clamp(0rem, 0rem + 1vw, 1rem);");
});

test("a misspelt key in $fluid-settings warns", () => {
  const source = '@use "fluid-fade/clamp" with ($fluid-settings: (minWidht: 400px));';
  expect(compile(source, { compiler }).warnings).toEqual([
    '$fluid-settings: unknown option "minWidht". Did you mean "minWidth"?',
  ]);
});

test.each(["pkg:fluid-fade", "src/scss"])(
  "a stylesheet's own variables change nothing in %s",
  (url) => {
    const calls = "a { b: toViewport(25px); c: fluid(16px, 24px); d: interpolate(1, 2) }";
    const own = sassMembers(url).variables.map((name) => `$${name}: 0.01;`);
    const { css } = compile(`@use "${url}" as *; ${own.join("")} ${calls}`, { compiler });
    expect(css).toContain("b: 6.66667vw;");
    expect(css).toBe(compile(`@use "${url}" as *; ${calls}`, { compiler }).css);
  },
);

test("joining modules makes members private, and leaves CSS of the same name alone", () => {
  const project = createProject({
    "_index.scss": '@forward "uses";\n@forward "plain";\n',
    "_blur.scss":
      "$gap: 3px;\n@function blur($size) { @return $size * 2; }\n@mixin dim { opacity: 0.5; }\n",
    "_uses.scss": `@use "blur" as *;
// It's a comment.
@mixin uses { @include dim; a: blur($gap); b: "blur(2px) $gap's #{blur(1px)} #{"blur(#{$gap})"}"; }`,
    "_plain.scss": "@mixin plain { filter: blur(2px); }\n",
  });
  onTestFinished(project.remove);
  bundleSass(join(project.root, "_index.scss"), join(project.root, "joined.scss"));

  const source = '@use "joined" as *; a { @include uses; @include plain; c: blur(5px) }';
  expect(compile(source, { compiler, loadPaths: [project.root], style: "compressed" }).css).toBe(
    `a{opacity:.5;a:6px;b:"blur(2px) $gap's 2px blur(3px)";filter:blur(2px);c:blur(5px)}`,
  );
});

test("joining modules drops the private functions that nothing calls", () => {
  const define = (name, result) => `@function ${name}() {\n  @return ${result};\n}\n`;
  const project = createProject({
    "_index.scss": '@forward "all" show shown;\n',
    "_all.scss":
      define("shown", "used()") +
      define("used", 1) +
      define("dead", "deeper()") +
      define("deeper", 2),
  });
  onTestFinished(project.remove);
  bundleSass(join(project.root, "_index.scss"), join(project.root, "joined.scss"));

  const joined = readFileSync(join(project.root, "joined.scss"), "utf8");
  expect(joined.match(/(?<=@function )[\w-]+/g)).toEqual(["shown", "-used"]);
});

test("a bad project setting fails on loading", () => {
  expect(() => compile(`@use "pkg:fluid-fade" with ($max-width: 50%);`, { compiler })).toThrow(
    "fluid-fade: maxWidth must be a width of 0 or more, in px, rem or em, but got 50%.",
  );
});

test.each(["fluid", "fade"])(
  "every public member of the %s half ships with SassDoc",
  async (half) => {
    const files = half === "fluid" ? ["base", half] : [half];
    const source = files.map((name) => readFileSync(join(ROOT, `dist/${name}.scss`), "utf8"));
    const items = await parse(source.join(""));
    const documented = items
      .filter((item) => item.description.trim())
      .map((item) => item.context.name);
    const members = Object.values(sassMembers(`pkg:fluid-fade/${half}`)).flat();
    expect(documented.toSorted()).toEqual(members.toSorted());
  },
);
