import { chmodSync, truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { BIN, CONFIG, expectRefusal, openProject, SAVED_AS } from "./project.ts";

const STEEP = "clamp(1rem, 0.3043rem + 3.4783vw, 3rem)";

test("reports across the files of a folder as JSON, and exits 1", async () => {
  const project = openProject({
    "css/tokens.css": `:root {\n  --big: ${STEEP};\n}`,
    "css/pages/home.css": `h1 { font: 700 var(--big)/1 serif }
h2 { font-size: 4vw }
h3 { font-size: clamp(1em, 2vw, 2rem) }
h4 { font-size: calc(var(--lost) + 1vw) }
h5 { font-size: var(--lost) }
h6 { font-size: 9vw; /* fluid-fade-ignore */ }`,
    "css/node_modules/theirs.css": "a { font-size: 9vw }",
  });
  const { code, stdout, stderr } = await project.run("check css ./css/tokens.css --json");
  const at = (line) => ({ file: "css/pages/home.css", line, column: 6, property: "font-size" });

  expect({ code, stderr }).toEqual({ code: 1, stderr: "" });
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    files: 2,
    sizes: 6,
    passed: 1,
    exempt: 1,
    undefined: 1,
    assumptions: ["em and % are relative to the root"],
    skipped: [],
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
        assumptions: [],
        changes: [
          {
            ...at(1),
            property: "font",
            value: "700 var(--big)/1 serif",
            newValue: "700 min(var(--big), 2.5rem)/1 serif",
          },
        ],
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
        assumptions: [],
        changes: [{ ...at(2), value: "4vw", newValue: "clamp(1rem, 4vw, 2.5rem)" }],
      },
    ],
    unevaluated: [
      { ...at(4), value: "calc(var(--lost) + 1vw)", reason: "--lost has no value in these files" },
    ],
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

test("--widest-screen passes a size that fails only on wider screens", async () => {
  const css = "a { font-size: clamp(1rem, 2vw, 3rem) }";
  expect((await openProject().run("check -", css)).stdout).toContain("width of 2000–");
  expect((await openProject().run("check - --widest-screen 1920", css)).code).toBe(0);
});

test("sizes that are not evaluated for one reason share an entry, and JSON has each", async () => {
  const utilities = Array.from(
    { length: 60 },
    (_, n) => `@media (width >= ${40 + (n % 5) * 8}rem) { .u${n} { font-size: ${4 + n / 10}rem } }`,
  );
  const project = openProject({
    "a.css": `${utilities.join("\n")}\na { font-size: calc(2ch + 1vw) }`,
  });
  expect((await project.run("check a.css")).stdout).toBe(
    `Not evaluated, 60 sizes: it depends on the size at other widths, which no rule for this selector gives.
  a.css:1:33: font-size: 4rem
  a.css:2:33: font-size: 4.1rem
  a.css:3:33: font-size: 4.2rem
  and 57 more, which --json lists.

a.css:61:5: font-size: calc(2ch + 1vw)
  Not evaluated: the length of 2ch is not known.

Fluid font sizes in 1 file: 0 failed, 0 passed, 1 not evaluated.
  Fixed font sizes: 0 failed, 60 not evaluated.
`,
  );
  const { unevaluated } = JSON.parse((await project.run("check a.css --json")).stdout);
  expect(unevaluated).toHaveLength(61);
  expect(unevaluated[1].reason).toContain("below 768px");
});

test("a fixed size is not counted as a fluid one", async () => {
  const step = (name, size) =>
    `${name} { font-size: 1rem } @media (width > 700px) { ${name} { font-size: ${size} } }\n`;
  const project = openProject({ "a.css": step("a", "2rem") + step("b", "3rem") });
  const { code, stdout } = await project.run("check a.css");
  expect(code).toBe(1);
  expect(stdout).toContain(
    "Fluid font sizes in 1 file: 0 failed, 0 passed, 0 not evaluated.\n  Fixed font sizes: 1 failed, 0 not evaluated.",
  );
  expect(JSON.parse((await project.run("check a.css --json")).stdout).passed).toBe(0);
});

test.each([
  ["b{top:0}html h1,.a{color:red;font-size:4vw}", "a.css:1:30: font-size: 4vw (in html h1,.a)\n"],
  [".a{@media (hover){&:hover{font-size:4vw}}}", "font-size: 4vw (in &:hover in .a)\n"],
  ["h1{font-size:calc(2ch + 1vw)}", "font-size: calc(2ch + 1vw) (in h1)\n"],
  [`${"b { top: 0 } ".repeat(20)}h1 { font-size: 4vw }`, "a.css:1:266: font-size: 4vw (in h1)\n"],
  ["h1 {\n  font-size: 4vw;\n}", "a.css:2:3: font-size: 4vw\n"],
])("a finding names its selector only in minified CSS (%#)", async (css, line) => {
  expect((await openProject({ "a.css": css }).run("check a.css")).stdout).toContain(line);
});

test("says so if it has no fix", async () => {
  const css = "@media (min-width: 768px) { h1 { font-size: 12vw } }";
  expect((await openProject().run("check -", css)).stdout).toContain(
    "more.\n  No fix is sure to pass.",
  );
});

test("a file's text cannot drive the terminal", async () => {
  const { stdout } = await openProject().run("check -", "a { font-size: calc(\u001B[2J 1vw) }");
  expect(stdout).toContain("1 not evaluated");
  expect(stdout).not.toContain("\u001B");
});

test("takes a quoted glob, follows imports, and says what it skipped", async () => {
  const project = openProject({
    "src/a.css": `@import "../lib/tokens.css";\n@import "tailwindcss";\nh1 { font-size: var(--big) }`,
    "src/B.vue": "<style>a { font-size: 9vw }</style>",
    "src/C.vue": "<template></template>",
    "lib/tokens.css": `:root { --big: ${STEEP} }`,
  });
  const { code, stdout } = await project.run("check src/**/* --json");
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    files: 2,
    failures: [{ file: "src/a.css", via: { file: "lib/tokens.css" } }],
    skipped: [
      { file: "src/B.vue", reason: expect.stringContaining("fluid-fade/zoomable-text") },
      { file: "tailwindcss", reason: expect.stringContaining("src/a.css:2 imports it") },
    ],
  });
});

test.each([
  ["a { font-size: calc(2ch + 1vw) }", "Not evaluated: the length of 2ch is not known.", 1],
  [`@import "lost.css"; a { font-size: 1rem }`, "Skipped lost.css", 1],
  ["a { font-size: var(--a) }", "Not counted: 1 with a var()", 0],
  ["a { color: red }", "Found no font size at all in 1 file.", 0],
])("%s says so, and only --strict may fail for it", async (css, message, strictCode) => {
  const project = openProject({ "a.css": css });
  const [plain, strict] = await Promise.all([
    project.run("check ."),
    project.run("check . --strict"),
  ]);
  expect(plain.stdout).toContain(message);
  expect([plain.code, strict.code]).toEqual([0, strictCode]);
});

test("--properties judges unused tokens, and warns of a pattern that matches none", async () => {
  const css = `:root { --font-size-xl: ${STEEP}; --gap: ${STEEP} }`;
  const { stdout, stderr } = await openProject().run(
    "check - --properties --font-size-*,--fs-* --json",
    css,
  );
  expect(JSON.parse(stdout).failures).toMatchObject([{ property: "--font-size-xl" }]);
  expect(stderr).toBe("fluid-fade: warning: no custom property matches --fs-*.\n");
});

test("the config's type tokens are judged, whatever their prefix", async () => {
  const textStyles = { prefix: "app-", styles: { hero: [16, 48, 1.1] } };
  const project = openProject({ [CONFIG]: { version: 1, textStyles, tokens: { gap: [16, 48] } } });
  await project.run("build --out tokens.css");
  const { stdout } = await project.run("check tokens.css --json");
  expect(JSON.parse(stdout)).toMatchObject({ sizes: 1, failures: [{ property: "--app-hero" }] });
});

test.each(["css", "tailwind"])(
  "it fails each font size that build warns of, in %s",
  async (format) => {
    const mode = (size) => ({
      h1: { type: "fontSizes", value: size },
      "h2--wide": { type: "typography", value: { fontSize: size } },
      gap: { type: "spacing", value: size },
    });
    const modes = { 400: "t.json#S", 800: "t.json#M", 1200: "t.json#L" };
    const designTokens = [{ modes }, { min: modes[400], max: modes[1200], prefix: "app-" }];
    const project = openProject({
      [CONFIG]: { version: 1, minWidth: 400, maxWidth: 1200, designTokens },
      "t.json": { S: mode(16), M: mode(40), L: mode(64) },
    });
    const { stderr } = await project.run(`build --out tokens.css --format ${format}`);
    const warned = stderr.match(/(?<=--)\S+(?= fails WCAG)/g);
    expect(warned).toEqual(["h1", "h2--wide", "app-h1", "app-h2--wide"]);

    const { code, stdout } = await project.run("check --strict tokens.css --json");
    const failed = JSON.parse(stdout).failures.map(({ property }) => property);
    expect([code, failed.map((name) => name.replace(/^--(?:text-)?/, ""))]).toEqual([1, warned]);
  },
);

test.each([
  ["em", "p { font-size: clamp(1rem, 4vw, 2.5rem) }", "1 failed, 1 passed, 0 not evaluated.\n"],
  ["rem", "html { font-size: clamp(1rem, 4vw, 2.5rem) }", "1 failed, 1 passed, 0 not evaluated.\n"],
  [
    "em",
    "@media (max-width: 799px) { p { font-size: 1rem } } @media (min-width: 800px) { p { font-size: 2rem } }",
    "0 failed, 0 passed, 0 not evaluated.\n  Fixed font sizes: 1 failed",
  ],
])("a failing size in %s is as fluid as %s", async (unit, parent, summary) => {
  const child = `p b { font-size: 1${unit} } @media (width > 700px) { p b { font-size: 1.6${unit} } }`;
  const { stdout } = await openProject({ "a.css": parent + child }).run("check a.css");
  expect(stdout).toContain(`Fluid font sizes in 1 file: ${summary}`);
});

test("a folder that cannot be read is not passed over, unless it is installed or hidden", async () => {
  const folders = ["src/locked", "src/node_modules", "src/.cache"];
  const project = openProject(
    Object.fromEntries(["src", ...folders].map((name) => [`${name}/a.css`, ""])),
  );
  for (const name of folders) chmodSync(project.path(name), 0o300);
  // Root may read any folder, unless it gives that up.
  const limit =
    process.getuid() === 0 ? "setpriv --bounding-set=-dac_override,-dac_read_search" : "";
  const run = () => project.shell(`${limit} "${process.execPath}" ${BIN} check src`);
  const locked = await run();
  chmodSync(project.path("src/locked"), 0o700);
  const open = await run();
  for (const name of folders) chmodSync(project.path(name), 0o700);

  expectRefusal(locked, "cannot read src/locked: permission denied.");
  expect(open.code).toBe(0);
});

const chain = Array.from({ length: 5000 }, (_, n) => `--v${n}: var(--v${n + 1});`).join("");

/** Each query is made from the one before it. */
const customMedia = (count, first, write) =>
  Array.from(
    { length: count },
    (_, n) => `@custom-media --m${n} ${n === 0 ? first : write(`(--m${n - 1})`)};\n`,
  ).join("") + `@media (--m${count - 1}) { a { font-size: 4vw } }`;

test.each(
  [
    // The lengths are 11, then 2 × 11 + 17 = 39, 95, 207, 431, 879, 1775, 3567, 7151 and 14319.
    [
      customMedia(40, "(width>1px)", (last) => `${last} and ${last}`),
      "a.css:10: @custom-media --m9 expands to over 10000 characters.",
    ],
    [customMedia(40, "print", (last) => `${last}, ${last}`), "expands to over"],
    [customMedia(20_000, "(hover)", (last) => last), "expands to over"],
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
  ["src/*.css", "no stylesheet matches src/*.css."],
  [
    "App.vue",
    "App.vue is not CSS. Check the built CSS, or lint the source with the stylelint rule",
  ],
  ["index.html", "fluid-fade/zoomable-text"],
  ["tokens.json", "fluid-fade/zoomable-text"],
  ["a.css --properties size", `--properties must be names such as "--font-size-*", but got "size"`],
  ["a.css --properties --strict", "--properties needs a value."],
  ["a.css --widest-screen 0", `--widest-screen must be a width in px above 0`],
  ["a.css --widest-screen wide", `such as 1920, but got "wide"`],
  ["huge.css", "huge.css is over 50 MB"],
])("check %s is refused", async (args, message) => {
  const project = openProject({ "src/a.js": "", "huge.css": "" });
  truncateSync(project.path("huge.css"), 50_000_001);
  expectRefusal(await project.run(`check ${args}`), message);
});
