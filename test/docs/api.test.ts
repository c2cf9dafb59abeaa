import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/paths.ts";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const sorted = (names) => [...new Set(names)].toSorted();

/** The names that open a row of docs/api.md with a link, under each heading. */
const SECTIONS = Object.fromEntries(
  read("docs/api.md")
    .split(/^## /m)
    .map((text) => {
      const cells = text.match(/^\| \[.*? \|/gm) ?? [];
      return [text.split("\n")[0], cells.flatMap((cell) => cell.match(/(?<=\[`).*?(?=`\]\()/g))];
    }),
);
const { "Attributes and classes": attributes, "Custom properties": properties, ...code } = SECTIONS;

test("the page has the public names and entry points, and no others", () => {
  const names = read("test/package/public-names.txt")
    .split("\n")
    .map((line) => line.trim().replace(/^(command |type |@function |@mixin |pkg:)/, ""))
    .filter((name) => !["", "default", "module.exports"].includes(name));
  expect(sorted(Object.values(code).flat())).toEqual(sorted(names));
});

test("it has every attribute and custom property of fade.css", () => {
  const used = sorted(read("dist/fade.css").match(/(--|data-(scroll-)?)fade[\w-]*/g));
  expect(used).toContain("--fade-inset-top");
  expect([...attributes, ...properties]).toEqual(expect.arrayContaining(used));
});
