import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { CONFIG, expectRefusal, openProject, SAVED_AS } from "../cli/project.ts";

const UNTIDY = `// Für später
{
  "version": "1", /* the widths */ "minWidth": "400", "maxWidth": "1200PX",
  "tokens": { "gutter": ["16px", "32",], },
  "stepped": { "md": { "base": "12", "sm": "16px" } },
}
`;

const BUILT = {
  "--gutter": "clamp(1rem, 0.5rem + 2vw, 2rem)",
  "--space-md": { base: "0.75rem", "(min-width: 40rem)": "1rem" },
};

test.each(SAVED_AS)("reads comments, trailing commas and quoted sizes in %s", async (_, save) => {
  const project = openProject({ "my.json": save(UNTIDY) });
  const { stdout, stderr } = await project.run("build --config my.json --format json");
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(BUILT);
});

test("warnings go to stderr, and name the file and the section", async () => {
  const config = { version: 1, minwidth: 1, textStyles: { huge: [16, 48] } };
  const { code, stdout, stderr } = await openProject({ [CONFIG]: config }).run(
    "build --format json",
  );
  expect([code, Object.keys(JSON.parse(stdout))]).toEqual([0, ["--text-huge"]]);
  expect(stderr).toContain(`${CONFIG}: unknown option "minwidth". Did you mean "minWidth"?`);
  expect(stderr).toContain(`${CONFIG}: textStyles: huge: --text-huge fails WCAG 1.4.4`);
});

test.each([
  ['{\r\n"version": 1\r\n"type": {}}', ':3:1: syntax error: comma expected at "type".'],
  ["", ":1:1: syntax error: value expected at the end of the file."],
  ['{"version": 1,\n"tokens": {"a": [1, 2],\n"a": [3, 4]}}', ':3:1: "a" is given twice.'],
  ['{"version": 1, "tokens": {"__proto__": [1, 2]}}', '"__proto__" cannot be a key'],
  [
    Buffer.from('{"version": 1,\n"tokens": {"größe": [1, 2]}}', "latin1"),
    ":2:12: this text is in a legacy encoding",
  ],
  // 表 in Shift JIS
  [Buffer.from('{"\x95\\a": 1}', "latin1"), ":1:2: this text is in a legacy encoding"],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), "is not text in UTF-8 or UTF-16"],
  ["[]", "the config must be an object"],
  [{ version: 2, colours: {} }, "is a version 2 config, and this release reads version 1"],
  [{ tokens: { a: [1, 2] } }, '"version" must be 1, but got nothing'],
  [{ version: 1 }, "makes no tokens"],
  [
    { version: 1, type: { minFontSize: "big" } },
    ': type: minFontSize must be a number, or a length in px or rem, but got "big"',
  ],
  [
    { version: 1, tokens: { a: ["1em", "2em"] } },
    ": tokens: a: minSize must be a number, or a length in px or rem, but got 1em. A config takes no em",
  ],
  [
    { version: 1, tokens: { a: { stops: { 320: 0, 800: "2em" } } } },
    "each size in stops must be a number, or a length in px or rem, but got 2em. A config takes no em",
  ],
  [{ version: 1, textStyles: { a: [16, "2em"] } }, "but got 2em. A config takes no em"],
  [{ version: 1, stepped: { md: { sm: 1 } } }, "stepped: md: base must be a number"],
  [
    { version: 1, stepped: { md: { base: 1, tablet: 2 } } },
    'one of base, sm, md, lg, xl, 2xl, but got "tablet"',
  ],
  [{ version: 1, stepped: { "a;b": { base: 1 } } }, "each name in stepped must be made of letters"],
  [{ version: 1, stepped: {}, breakpoints: { sm: "1px){" } }, "the breakpoint sm must be a width"],
])("refuses config %#", async (content, message) => {
  expectRefusal(await openProject({ [CONFIG]: content }).run("build"), message);
});

test("refuses a value nested over 100 deep, and a file over 50 MB", async () => {
  const project = openProject({ [CONFIG]: "[".repeat(1_000_000) });
  expectRefusal(await project.run("build"), ":1:101: values nest over 100 deep.");
  truncateSync(project.path(CONFIG), 50_000_001);
  expectRefusal(await project.run("build"), "is over 50 MB");
});

test.each([
  ["", "there is no fluid-fade.config.json here. Run fluid-fade init"],
  ["--config lost.json", "cannot read lost.json: no such file or directory."],
  ["--config node_modules", "cannot read node_modules: it is a folder."],
  ["--config a.json --from utopia.fyi", "give --config or --from, not both."],
  ["--from https://example.com/?c=1", "utopia.fyi link: the address must be"],
])("build %s has no config to read", async (flags, message) => {
  expectRefusal(await openProject().run(`build ${flags}`), message);
});
