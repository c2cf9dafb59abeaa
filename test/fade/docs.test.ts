import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readCodeBlocks, readLinks, squeeze } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { compile } from "../support/sass.ts";
import { example } from "./docs.suite.ts";

// The examples that need a page are in docs.suite.ts and recipes.suite.ts.

test.each(readCodeBlocks("docs/fades.md").filter(({ language }) => language === "scss"))(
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

test.each(["index.html", "fades.html"])("%s needs nothing outside its own folder", (name) => {
  const folder = join(ROOT, "docs/example");
  const files = readLinks(join(folder, name)).map(({ file }) => file);
  expect(files).toContainEqual(expect.stringContaining(".css"));
  expect(files.filter((file) => /^[./]/.test(file) || !existsSync(join(folder, file)))).toEqual([]);
});

const RECIPES = readFileSync(join(ROOT, "docs/fades.md"), "utf8")
  .match(/^## Recipes$[^]*?^## /m)[0]
  .match(/(?<=^### ).*/gm);
const FILES = { html: "fades.html", css: "fades.scss", js: "fades.js" };

test.each(
  readCodeBlocks("docs/fades.md").filter(
    ({ heading, language }) => RECIPES.includes(heading) && language in FILES,
  ),
)("the $language under $heading is in the example page", ({ language, code }) => {
  const file = squeeze(readFileSync(join(ROOT, "docs/example", FILES[language]), "utf8"));
  // The page imports all that its recipes need in one line.
  for (const part of code.replace(/^import .*/, "").split("…"))
    expect(file).toContain(squeeze(part));
});
