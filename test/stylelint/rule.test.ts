import { writeFileSync } from "node:fs";
import { join } from "node:path";
import plugin from "fluid-fade/stylelint";
import stylelint from "stylelint";
import { expect, onTestFinished, test } from "vitest";
import { ENDLESS, sized, STEEP } from "../audit/support.ts";
import { openProject as openCliProject } from "../cli/project.ts";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";

const RULE = "fluid-fade/zoomable-text";

async function lint(code, { setting = true, ...options } = {}) {
  const config = { plugins: [plugin], rules: { [RULE]: setting } };
  const { results } = await stylelint.lint({ code, config, ...options });
  return results[0];
}

/** The text that each warning underlines. */
async function underline(code, options) {
  const lines = code.split("\n");
  return (await lint(code, options)).warnings.map(({ line, column, endLine, endColumn }) =>
    [...lines.slice(line - 1, endLine - 1), lines[endLine - 1].slice(0, endColumn - 1)]
      .join("\n")
      .slice(column - 1),
  );
}

function openProject(files) {
  const project = createProject(files);
  onTestFinished(project.remove);
  return (name) => join(project.root, name);
}

test("loads by name, and reports the value with its fix", async () => {
  const { results, ruleMetadata } = await stylelint.lint({
    code: `a {\n  font-size: ${STEEP} !important;\n}`,
    config: { plugins: ["fluid-fade/stylelint"], rules: { [RULE]: true } },
    configBasedir: openProject({})("."),
  });
  expect(results[0].warnings).toMatchObject([
    {
      rule: RULE,
      line: 2,
      column: 14,
      endLine: 2,
      endColumn: 36,
      text: `Expected "${STEEP}" to zoom to 200% at a viewport width of 1000–2400px, assuming a 16px root. Write "font-size: clamp(1rem, 4vw, 2.5rem)". Or raise the minimum to 20px (1.25rem): write "font-size: clamp(1.25rem, 4vw, 3rem)" (${RULE})`,
    },
  ]);
  expect(new URL(ruleMetadata[RULE].url).protocol).toBe("https:");
});

test("underlines a value across comments and lines", async () => {
  const value = "clamp(\n  1rem, /* steep */ 4vw,\n  3rem\n)";
  expect(await underline(`a { font-size /* b */ :\n${value} }`)).toEqual([value]);
});

test("names the line of another declaration that must change", async () => {
  const { warnings } = await lint(
    `${sized("1em")}\n@media (width > 768px) { ${sized("clamp(3rem, 6vw, 5rem)")} }`,
  );
  expect(warnings[0].text).toContain(
    `, assuming em and % are relative to the root and a 16px root. Write "font-size: 2rem" at line 1`,
  );
});

test.each([`stylelint-disable-next-line ${RULE}`, "fluid-fade-ignore"])(
  "/* %s */ exempts one declaration",
  async (comment) => {
    const code = `a {\n/* ${comment} */\nfont-size: 4vw }\nb { font-size: 5vw }`;
    expect(await underline(code)).toEqual(["5vw"]);
  },
);

test("takes stylelint's own message and severity", async () => {
  const setting = [true, { severity: "warning", message: (value) => `No ${value}` }];
  expect((await lint(sized("4vw"), { setting })).warnings).toMatchObject([
    { severity: "warning", text: `No 4vw (${RULE})` },
  ]);
});

test.each([
  ["always"],
  [[true, { tokenFile: "a.css" }]],
  [[true, { tokenFiles: [1] }]],
  [[true, { properties: ["size"] }]],
  [[true, { rootFontSize: "10px" }]],
  [[true, { rootFontSize: 0 }]],
  [[true, { rootFontSize: [10, 16] }]],
  [[true, { widestScreen: "wide" }]],
  [[true, { widestScreen: [1920] }]],
  [[true, { strict: "yes" }]],
])("the setting %j is refused", async (setting) => {
  const { invalidOptionWarnings, warnings } = await lint(sized("4vw"), { setting });
  expect(invalidOptionWarnings).toHaveLength(1);
  expect(warnings).toEqual([]);
});

test.each([
  [sized("clamp(1.6rem, 4vw, 44px)"), { rootFontSize: 10 }],
  [`:root { --fs-1: ${STEEP} }`, { properties: "--fs-*" }],
  [sized("calc(2ch + 1vw)"), { strict: true }],
])("%s is reported only with %j", async (code, options) => {
  expect(await underline(code)).toEqual([]);
  expect(await underline(code, { setting: [true, options] })).toHaveLength(1);
});

test("tokens come from tokenFiles and from imports, and are not reported there", async () => {
  const path = openProject({
    "tokens/a.scss": `// Sizes\n:root { --a: ${STEEP}; font-size: 1rem } b { font-size: 4vw }`,
    "b.css": `:root { --b: ${STEEP} }`,
  });
  const code = `@import "b.css";\na { font-size: var(--a) }\nb { font-size: var(--b) }`;
  const codeFilename = path("page.css");
  expect(await underline(code, { codeFilename })).toEqual(["var(--b)"]);

  const setting = [true, { tokenFiles: [path("tokens/*.scss")] }];
  expect(await underline(code, { codeFilename, setting })).toEqual(["var(--a)", "var(--b)"]);
});

test.each([
  [sized("clamp(16px, 4vw, 48px)"), {}],
  [sized(STEEP), { rootFontSize: 16 }],
  [`html { font-size: 100% } ${sized(STEEP)}`, {}],
])("%s with %j assumes nothing of the root", async (code, options) => {
  const { warnings } = await lint(code, { setting: [true, options] });
  expect(warnings[0].text).toContain("1000–2400px. Write");
});

test("widestScreen passes a size that fails only on wider screens", async () => {
  const code = sized("clamp(1rem, 2vw, 3rem)");
  expect(await underline(code)).toHaveLength(1);
  expect(await underline(code, { setting: [true, { widestScreen: 1920 }] })).toEqual([]);
});

test("a token file, and what it imports, is read again when it changes", async () => {
  const path = openProject({
    "index.css": `@import "sizes.css";`,
    "sizes.css": ":root { --a: 1em }",
  });
  const setting = [true, { tokenFiles: path("index.css") }];
  const run = () => underline(sized("var(--a)"), { setting });
  expect(await run()).toEqual([]);
  writeFileSync(path("sizes.css"), ":root { --a: 4vw }");
  expect(await run()).toEqual(["var(--a)"]);
  writeFileSync(path("index.css"), ":root { --a: 1em }");
  expect(await run()).toEqual([]);
});

test("a token file that is missing or broken is reported", async () => {
  const path = openProject({ "broken.css": "a {" });
  for (const [name, message] of [
    ["lost.css", "no file matches"],
    ["broken.css", "Unclosed block"],
  ]) {
    const { warnings } = await lint("a {}", { setting: [true, { tokenFiles: path(name) }] });
    expect(warnings).toMatchObject([{ rule: RULE, text: expect.stringContaining(message) }]);
  }
});

test.each(["Too steep: %s", (value) => `No ${value.trim()}`])(
  "the custom message %s does not replace a set-up error",
  async (message) => {
    const setting = [true, { tokenFiles: "lost.css", message, severity: "warning" }];
    expect((await lint(sized("4vw"), { setting })).warnings).toMatchObject([
      { severity: "warning", text: `no file matches lost.css in tokenFiles. (${RULE})` },
    ]);
  },
);

test.each([
  "src/tokens/a.css",
  "./src/tokens/*.css",
  "src/**/a.css",
  "src\\tokens\\a.css",
  ".\\src\\tokens\\*.css",
])("tokenFiles finds %s from the API's cwd", async (tokenFiles) => {
  const path = openProject({
    "src/tokens/a.css": `:root { --a: ${STEEP} }`,
    "src/pages/home.css": sized("var(--a)"),
  });
  const [cwd, setting] = [path("."), [true, { tokenFiles }]];
  for (const [code, source] of [
    [undefined, { files: "src/pages/*.css" }],
    [sized("var(--a)"), { codeFilename: "unsaved.css" }],
  ]) {
    const { warnings } = await lint(code, { cwd, setting, ...source });
    expect(warnings).toMatchObject([{ text: expect.stringContaining("1000–2400px") }]);
  }
});

test("tokenFiles starts from the working folder, though a nearer file has the name", async () => {
  const project = openCliProject(
    {
      ".stylelintrc.json": JSON.stringify({
        plugins: ["fluid-fade/stylelint"],
        rules: { [RULE]: [true, { tokenFiles: "tokens.css" }] },
      }),
      "tokens.css": `:root { --a: ${STEEP} }`,
      "src/tokens.css": ":root { --a: 1rem }",
      "src/a.css": sized("var(--a)"),
    },
    ["stylelint"],
  );
  const { stderr } = await project.shell("node node_modules/stylelint/bin/stylelint.mjs src/a.css");
  expect(stderr).toContain("1000–2400px");
});

test("in SCSS, what needs Sass is ignored, even when strict", async () => {
  const code = `@use "fluid-fade" as f;
    // A comment
    a { font-size: f.fluid(16px, 64px); b { font-size: calc(#{$a} + 9vw) } }
    i { font-size: $size; u { font-size: rem(24px) } }
    p { font-size: ${ENDLESS}; @include wide { font-size: 4rem } }
    q { font-size: ${ENDLESS}; @media (min-width: $wide) { font-size: 4rem } }
    s { font-size: ${ENDLESS}; @media (min-width: 1200px) { font-size: 4rem } }
    .a { &-b { font-size: 5vw; } }
    @mixin big { font-size: 6vw; }
    .c { @include wide { font-size: 7vw; } }
    .d { font: { size: 8vw; } }
    .e { font-size: to-rem(9vw); }`;
  const options = { customSyntax: "postcss-scss", setting: [true, { strict: true }] };
  expect(await underline(code, options)).toEqual(["5vw", "6vw", "7vw", "8vw"]);
});

test.each([
  ["a.vue", `<template><p :style="{ fontSize: size }">{{ a }}</p></template>`],
  ["a.svelte", "<script>let a = 1;</script><p style='font-size: {a}vw'>{a}</p>"],
  ["a.astro", "---\nconst a = 1;\n---\n<p>{a}</p>"],
  ["a.html", "<!doctype html><p style='font-size: 1rem'></p>"],
])("the style blocks of %s are judged together", async (name, markup) => {
  const code = `${markup}
<p style="font-size: 5vw"></p>
<style>:root { --big: ${STEEP} } i { font-size: v-bind(size) }</style>
<style lang="scss">
  a { b { font-size: var(--big); } font-size: $size; }
</style>`;
  const options = {
    codeFilename: join(ROOT, name),
    customSyntax: "postcss-html",
    setting: [true, { strict: true }],
  };
  expect(await underline(code, options)).toEqual(["5vw", "var(--big)"]);
});

test("this project's own lint has the rule", async () => {
  const { results } = await stylelint.lint({
    code: sized("4vw"),
    codeFilename: join(ROOT, "a.scss"),
  });
  expect(results[0].warnings.map(({ rule }) => rule)).toContain(RULE);
});
