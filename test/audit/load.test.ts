import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { audit } from "../../src/ts/audit/audit.ts";
import { loadSheets } from "../../src/ts/audit/read/load.ts";
import { parseStylesheet } from "../../src/ts/audit/read/stylesheet.ts";
import { createProject } from "../support/project.ts";
import { check, ENDLESS, FAILS, sized, STEEP, summarize } from "./support.ts";

const parse = (path) => parseStylesheet({ path, text: readFileSync(path, "utf8") });

/** Audits the `given` files of a project, by default its first. */
function run(files, given = Object.keys(files).slice(0, 1)) {
  const project = createProject(files);
  onTestFinished(project.remove);
  const paths = given.map((name) => join(project.root, name));
  const parsed = paths.map((path) => ({ path, roots: [parse(path)] }));
  const { sheets, skipped } = loadSheets(parsed, parse);
  const verdicts = audit(sheets).findings.map(
    ({ declaration, verdict }) => `${basename(declaration.file)}: ${summarize(verdict)}`,
  );
  return { verdicts, skipped: skipped.map(({ file }) => file) };
}

test.each([`"sub/b.css"`, "url(./sub/b.css?v=2)", `url("sub/b.css") source(none)`, "'sub/b'"])(
  "@import %s is followed",
  (params) => {
    const files = {
      "a.css": `@import ${params};`,
      "sub/b.css": `@import "../c.css";`,
      "c.css": sized(STEEP),
    };
    expect(run(files)).toEqual({ verdicts: [`c.css: ${FAILS}`], skipped: [] });
  },
);

test.each([
  ["", "passed"],
  ["layer(caps)", "1200 to any"],
  ["layer", "1200 to any"],
  ["print", "1200 to any"],
  ["supports(display: grid) screen", "passed"],
  ["supports(not (display: grid))", "1200 to any"],
  ["(max-width: 2000px)", "2000 to any"],
])("a cap imported with %j gives %s", (conditions, verdict) => {
  const files = {
    "a.css": `@import "b.css"; @import "cap.css" ${conditions};`,
    "b.css": sized(ENDLESS),
    "cap.css": `@media (min-width: 1200px) { ${sized("4rem")} }`,
  };
  // A file that is also imported is judged only as part of its importer.
  expect(run(files, Object.keys(files).toReversed()).verdicts).toEqual([`b.css: ${verdict}`]);
});

test("a circle ends, and a file imported twice is reported once", () => {
  const files = {
    "a.css": `@import "b.css";`,
    "b.css": `@import "a.css"; ${sized(STEEP)}`,
    "c.css": `@import "b.css";`,
  };
  expect(run(files, Object.keys(files)).verdicts).toEqual([`b.css: ${FAILS}`]);
});

test.each(["", "layer(a)"])("a chain of 5,000 imports is followed, with %j", (wrapper) => {
  const links = Array.from({ length: 5000 }, (_, n) => [
    `${n}.css`,
    `@import "${n + 1}.css" ${wrapper};`,
  ]);
  const files = { ...Object.fromEntries(links), "5000.css": sized(STEEP) };
  expect(run(files).verdicts).toEqual([`5000.css: ${FAILS}`]);
});

test("in Sass, a nested list has the specificity of each of its selectors", () => {
  const source = `h1, .h1 { a { font-size: 4vw } } h1 a, .h1 a { font-size: 1rem }`;
  expect(run({ "a.scss": source }).verdicts).toEqual([]);
});

test("in Sass, a suffix adds no specificity", () => {
  const source = `.a { &__b { font-size: 1rem } } .a__b { font-size: ${STEEP} }`;
  expect(run({ "a.scss": source }).verdicts).toEqual([`a.scss: ${FAILS}`]);
});

test.each([
  "a:",
  "a[b",
  `a${":not(".repeat(5000)}b${")".repeat(5000)}`,
  `${":is(".repeat(5000)}b${")".repeat(5000)}`,
])("a size is judged though the parser refuses its selector (%#)", (selector) => {
  const root = parseStylesheet({ path: "a.css", text: sized(STEEP) });
  root.first.selector = selector;
  expect(check(root)).toEqual([FAILS]);
});

test("imports that double at each file are refused", () => {
  const files = Array.from({ length: 30 }, (_, n) => [
    `${n}.css`,
    `@import "${n + 1}.css";`.repeat(2),
  ]);
  expect(() => run(Object.fromEntries(files))).toThrow("over 5000 imports");
});

test("what cannot be read is listed, unless a comment exempts it", () => {
  const names = ["https://example.com/a.css", "/site.css", "lost.css", "broken.css"];
  const imports = names.map((name) => `@import "${name}";\n`).join("");
  const files = {
    "a.css": `${imports}@import "fonts.css"; /* fluid-fade-ignore */`,
    "broken.css": "a {",
  };
  expect(run(files).skipped).toEqual(names);
});

test.each([
  [
    "a.scss",
    `@use "sass:map"; // it's\n.a { top: #{map.get($m, "k-#{$n}")}; &-b { font-size: ${STEEP} } }`,
  ],
  [
    "a.less",
    `@w: 1px; // it's\n.a { .m(); .n(1px; 2px) !important; }\n.@{b} { font-size: ${STEEP} }`,
  ],
])("%s is read in its own syntax", (name, text) => {
  expect(run({ [name]: text })).toEqual({ verdicts: [`${name}: ${FAILS}`], skipped: [] });
});
