import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { expectRefusal, openProject, SAVED_AS } from "./project.ts";

const STEEP = "clamp(1rem, 0.3043rem + 3.4783vw, 3rem)";

test("reports across the files of a folder as JSON, and exits 1", async () => {
  const project = openProject({
    "css/tokens.css": `:root {\n  --big: ${STEEP};\n}`,
    "css/pages/home.css": `h1 { font: 700 var(--big)/1 serif }
h2 { font-size: 4vw }
h3 { font-size: clamp(1rem, 2vw, 2rem) }
h4 { font-size: var(--lost) }`,
    "css/node_modules/theirs.css": "a { font-size: 9vw }",
  });
  const { code, stdout, stderr } = await project.run("check css ./css/tokens.css --json");
  const at = (line) => ({ file: "css/pages/home.css", line, column: 6, property: "font-size" });

  expect({ code, stderr }).toEqual({ code: 1, stderr: "" });
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    files: 2,
    passed: 1,
    failures: [
      {
        ...at(1),
        property: "font",
        value: "700 var(--big)/1 serif",
        axis: "viewport width",
        from: 1010,
        to: 2060,
        passingMinimum: null,
        passingMaximum: 40,
        via: { file: "css/tokens.css", line: 2, column: 3, property: "--big", value: STEEP },
      },
      {
        ...at(2),
        value: "4vw",
        axis: "viewport width",
        from: 0,
        to: null,
        passingMinimum: 16,
        passingMaximum: 40,
        via: null,
      },
    ],
    unevaluated: [{ ...at(4), value: "var(--lost)", reason: "--lost has no value in these files" }],
  });
});

test.each(SAVED_AS)("reads upper-case CSS in %s from standard input", async (_, save) => {
  const css = `/* é */\n:root { --big: ${STEEP} }\nh1 {\n  font-size: var(--big) !important;\n}`;
  const { stdout } = await openProject().run("check - --json", save(css.toUpperCase()));
  expect(JSON.parse(stdout).failures).toMatchObject([{ line: 4, from: 1010, to: 2060 }]);
});

test("raises no false alarm on Bootstrap, whose sizes are capped by media queries", async () => {
  const project = openProject({}, ["bootstrap"]);
  const path = "node_modules/bootstrap/dist/css/bootstrap";
  const css = project.read(`${path}.css`);
  const fluid = css.match(/font-size: calc\(.*vw/g).length;

  const { code, stdout } = await project.run(`check ${path}.css ${path}.min.css --json`);
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ failures: [], passed: 2 * fluid });

  // Without its caps, the same file must fail.
  project.write("uncapped.css", css.replaceAll("@media (min-width: 1200px)", "@media print"));
  expect((await project.run("check uncapped.css")).code).toBe(1);
});

test("--root-font-size says what a rem is", async () => {
  // From 10px to 30px: 5 × 10 < 2 × w/20 from 500px, and 5 × w/100 < 2 × 30 up to 1200px.
  const css = "a { font-size: clamp(1rem, 5vw, 3rem) }";
  const { stdout } = await openProject().run("check - --root-font-size 10", css);
  expect(stdout).toContain("500–1200px.\n  A maximum of 25px (2.5rem) would pass.");
});

test("a file's text cannot drive the terminal", async () => {
  const { stdout } = await openProject().run("check -", "a { font-size: calc(\u001B[2J 1vw) }");
  expect(stdout).toContain("1 not evaluated");
  expect(stdout).not.toContain("\u001B");
});

const chain = Array.from({ length: 5000 }, (_, n) => `--v${n}: var(--v${n + 1});`).join("");

test.each(
  [
    ["a {}\nb {\n  color red\n}", "a.css:3:3: Unknown word color."],
    [
      `\na { font-size: ${"calc(".repeat(101)}1vw${")".repeat(101)} }`,
      "a.css:2: the value of font-size nests over 100 deep.",
    ],
    [`a { font-size: ${"(".repeat(200_000)}1vw${")".repeat(200_000)} }`, "nests over 100 deep"],
    [`a { ${chain} font-size: var(--v0) }`, "nests over 100 deep"],
    [`${"a{".repeat(20_000)}${"}".repeat(20_000)}`, "a.css:1: rules nest over 100 deep."],
  ].map((row) => row.toReversed()),
)("refuses with %s", async (message, css) => {
  expectRefusal(await openProject({ "a.css": css }).run("check a.css"), message);
});

test.each([
  ["", "name at least one CSS file or folder."],
  ["lost.css", "cannot read lost.css: no such file or directory."],
  ["src", "there is no .css file in src."],
  ["huge.css", "huge.css is over 50 MB"],
])("check %s is refused", async (args, message) => {
  const project = openProject({ "src/a.js": "", "huge.css": "" });
  truncateSync(project.path("huge.css"), 50_000_001);
  expectRefusal(await project.run(`check ${args}`), message);
});
