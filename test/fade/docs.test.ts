import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DEMOS, readRecipe } from "../../scripts/demos.js";
import { readCodeBlocks, readLinks, squeeze } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { compile } from "../support/sass.ts";
import { BLOCKS, example } from "./docs.suite.ts";

// The examples that need a page are in docs.suite.ts and recipes.suite.ts.

test.each(BLOCKS.filter(({ language }) => language === "scss"))(
  "the Sass under $heading compiles to a mask",
  ({ code }) => {
    expect(compile(code)).toEqual({
      css: expect.stringContaining("linear-gradient"),
      warnings: [],
    });
  },
);

test.each(["A plain mask", "Fades that combine"])(
  "the Sass under %s prints the CSS shown",
  (heading) => {
    const parts = squeeze(example(heading, "css")).split("…");
    const escaped = parts.map((part) => part.replaceAll(/[$()*+.?[\]^{|}]/g, String.raw`\$&`));
    expect(squeeze(compile(example(heading, "scss")).css)).toMatch(
      new RegExp(`^${escaped.join(".+")}$`),
    );
  },
);

test("calculateFadeMask prints what the page says", () => {
  const input = `console.log = (value) => process.stdout.write(JSON.stringify(value));
    ${example("An inline style", "js")}`;
  const printed = execFileSync(process.execPath, ["--input-type=module"], { input, cwd: ROOT });
  expect(JSON.parse(printed)).toEqual(JSON.parse(example("An inline style", "json")));
});

test("the example needs nothing outside its own folder", () => {
  const folder = join(ROOT, "docs/example");
  const files = readLinks(join(folder, "index.html")).map(({ file }) => file);
  expect(files).toContainEqual(expect.stringContaining(".css"));
  expect(files.filter((file) => /^[./]/.test(file) || !existsSync(join(folder, file)))).toEqual([]);
});

const SOURCES = readdirSync(join(ROOT, "docs/recipes"));
const SECTIONS = readFileSync(join(ROOT, "docs/recipes.md"), "utf8")
  .split(/^## /m)
  .slice(1)
  .map((text) => ({
    text,
    heading: text.split("\n")[0],
    name: /images\/(.+?)\.png/.exec(text)[1],
  }));

test("every recipe has a demo", () => {
  const names = SOURCES.filter((file) => file.endsWith(".html")).map((file) => file.slice(0, -5));
  expect(Object.keys(DEMOS).toSorted()).toEqual(names.toSorted());
  expect(names).toEqual(expect.arrayContaining(SECTIONS.map(({ name }) => name)));
});

test.each(SECTIONS)("$heading quotes its source, and links to all of it", (section) => {
  const source = readRecipe(section.name);
  const blocks = readCodeBlocks("docs/recipes.md").filter(
    ({ heading, language }) => heading === section.heading && language in source,
  );
  for (const { language, code } of blocks) {
    for (const part of code.split("…")) expect(squeeze(source[language])).toContain(squeeze(part));
  }
  expect(section.text.match(/(?<=\(recipes\/)[^)]+/g).toSorted()).toEqual(
    SOURCES.filter((file) => file.startsWith(`${section.name}.`)),
  );
});
