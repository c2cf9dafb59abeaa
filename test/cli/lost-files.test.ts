import { parse } from "jsonc-parser";
import { format } from "prettier";
import stylelint from "stylelint";
import { describe, expect, test } from "vitest";
import { CONFIG, expectRefusal, openProject, readFixture } from "./project.ts";

const LINK = "https://utopia.fyi/type/calculator?c=320,18,1.2,1240,20,1.25,5,2";
const FLUID = "clamp(1rem, 0.5rem + 2vw, 2rem)";
const CANNOT_TELL =
  'cannot tell whether fluid-fade wrote all of old.txt, and "out" would replace all of it. ' +
  "If it holds nothing of yours, delete it.";

const PARSERS = {
  css: "css",
  scss: "scss",
  tailwind: "css",
  json: "json",
  ts: "typescript",
  "scss-settings": "scss",
  dtcg: "json",
};

const GRID = { minGutter: 8, maxGutter: 24, columnMaxWidth: 60, prefix: "page-" };
const EVERY_KIND = readFixture("config-v1.json").replace(
  '"tokens":',
  `"grid": ${JSON.stringify(GRID)}, "tokens":`,
);

async function print(name) {
  return (await openProject({ [CONFIG]: EVERY_KIND }).run(`build --format ${name}`)).stdout;
}

/** Builds other tokens over a file with this text. One name is the same, as JSON needs. */
async function buildOver(text) {
  const tokens = { other: [1, 2], gutter: [1, 2] };
  const config = { version: 1, tokens, outputs: [{ out: "old.txt" }] };
  const project = openProject({ [CONFIG]: config, "old.txt": text });
  return { result: await project.run("build"), after: project.read("old.txt") };
}

async function expectKept(text) {
  const { result, after } = await buildOver(text);
  const isOurShape = text.startsWith("{") && text.includes('"--');
  expectRefusal(result, isOurShape ? CANNOT_TELL : '"out" would replace all of it. Use "into"');
  expect(after).toBe(text);
}

describe("an out in the config", () => {
  test.each(Object.entries(PARSERS))("replaces our %s, in any layout", async (name, parser) => {
    const text = await print(name);
    const style = { parser, printWidth: 30, useTabs: true, singleQuote: true, semi: false };
    for (const old of [text, await format(text, { ...style, endOfLine: "crlf" })]) {
      const { result, after } = await buildOver(old);
      expect([result.code, after]).toEqual([0, expect.stringContaining("--other:")]);
    }
  });

  test.each([
    ["css", /^/, "a { color: teal }\n"],
    ["css", /$/, "a { color: teal }\n"],
    ["css", /$/, ":root { --space-mine: 1rem; }\n"],
    ["css", /$/, "/* Ask before changing */\n"],
    ["css", /(?=--gutter)/, "--ink: navy;\n"],
    ["css", /(?=--gutter)/, "--layer: 10;\n"],
    ["css", /(?=--gutter)/, "--mine: clamp(1rem, 2vw, 2rem);\n"],
    ["css", /(?=--gutter)/, "color-scheme: dark;\n"],
    ["css", /(?<=40rem\) \{)/, "a { top: 0 }"],
    ["tailwind", /^/, '@import "tailwindcss";\n'],
    ["tailwind", /(?<=@theme \{)/, "--color-ink: #123;"],
    ["scss", /(?=\$gutter)/, "$ink: navy;\n"],
    ["scss", /(?=\$gutter)/, "// Ask before changing\n"],
    ["scss-settings", /$/, "@mixin mine { top: 0 }\n"],
    ["json", /(?="--gutter)/, '"--ink": "navy",'],
    ["json", /(?="--gutter)/, "// Ask before changing\n"],
    ["json", /(?="--gutter)/, '"--header": "4rem",'],
    ["json", /(?="--gutter)/, '"--prose-max-width": "40rem",'],
    ["json", /(?="base)/, '"print": "1rem",'],
    ["ts", /$/, "export const mine = 1;\n"],
    ["ts", /$/, '/** Mine */\nexport const mine = { "space-a": "1rem" } as const;\n'],
    ["ts", /(?= gutter:)/, 'ink: "navy",'],
    ["ts", /(?=fontSize)/, 'color: "navy",'],
    ["ts", /(?=minWidth)/, "mine: 1,"],
    ["dtcg", /(?="gutter)/, '"ink": { "$type": "color", "$value": "#123" },'],
    ["dtcg", /(?="min")/, '"$description": "Ask before changing",'],
  ])("keeps our %s with, at %s, %j", async (name, place, addition) => {
    await expectKept((await print(name)).replace(place, () => addition));
  });

  test.each([
    '{ "--ink": "navy" }',
    '{ "--space-s": "8px" }',
    '{ "--gutter": "8px" }',
    `{ "--my-title": "${FLUID}" }`,
    '{ "--my-gap": { "base": "1rem" } }',
    `{ "gutter": "${FLUID}" }`,
    `:root { --gutter: ${FLUID}; }`,
    "{}",
  ])("keeps a hand-written %s", expectKept);

  test.each(Object.keys(PARSERS))("replaces our %s once modes are no longer used", async (name) => {
    const mode = (size) => ({ gap: { $value: size }, rule: { $value: 2 } });
    const project = openProject({ "a.json": mode(16), "b.json": mode(32) });
    const build = (designTokens, maxWidth) => {
      const outputs = [{ out: "old.txt", format: name }];
      project.write(CONFIG, JSON.stringify({ version: 1, maxWidth, designTokens, outputs }));
      return project.run("build");
    };
    await build({ modes: { 400: "a.json", 1200: "b.json" } }, 1200);
    const { code, stderr } = await build({ min: "a.json", max: "b.json" }, 1000);
    expect([code, stderr]).toEqual([0, expect.stringContaining("wrote old.txt.")]);
  });
});

describe("our JSON, when every token has a new name", () => {
  const mode = (size) => ({ gap: { $value: size }, rule: { $value: 2 } });
  const modes = (wide) => ({ 400: "a.json", 1200: wide });
  const fluid = (prefix) => ({ tokens: { prefix, tokens: { gap: [16, 32] } } });
  const mixed = (prefix) => ({ designTokens: { modes: modes("b.json"), prefix } });

  async function rebuild(first, second, edit = (text) => text) {
    const project = openProject({ "a.json": mode(16), "b.json": mode(32) });
    const build = (config) => {
      const outputs = [{ out: "old.txt", format: "json" }];
      project.write(CONFIG, JSON.stringify({ version: 1, ...config, outputs }));
      return project.run("build");
    };
    await build(first);
    project.write("old.txt", edit(project.read("old.txt")));
    return { result: await build(second), names: Object.keys(JSON.parse(project.read("old.txt"))) };
  }

  test.each(
    Object.entries({
      "a fluid value": fluid,
      "a fluid value and a plain one": mixed,
      "only plain values": (prefix) => ({ designTokens: { modes: modes("a.json"), prefix } }),
      "a grid": (prefix) => ({ grid: { ...GRID, prefix } }),
      "a text style": (prefix) => ({ textStyles: { prefix, styles: { h1: [16, 32, "40px"] } } }),
      "a stepped value": (prefix) => ({ stepped: { [`${prefix}m`]: { base: 8, md: 16 } } }),
    }),
  )("is replaced if it shares %s", async (_, write) => {
    const { result, names } = await rebuild(write("old-"), write("new-"));
    expect([result.code, names.filter((name) => !name.includes("new-"))]).toEqual([0, []]);
  });

  test("is kept if every value is new too, with a message that says what to do", async () => {
    const { result, names } = await rebuild(fluid("old-"), { ...fluid("new-"), maxWidth: 900 });
    expectRefusal(result, CANNOT_TELL);
    expect(names).toEqual(["--old-gap"]);
  });

  test.each([
    ["no token has", "4rem", "new-"],
    ["belongs to a token that kept its name", "0.125rem", "old-"],
  ])("is kept with a user's length that %s", async (_, length, prefix) => {
    const edit = (text) => text.replace("{", `{ "--mine": "${length}",`);
    const { result, names } = await rebuild(mixed("old-"), mixed(prefix), edit);
    expectRefusal(result, CANNOT_TELL);
    expect(names).toContain("--mine");
  });
});

describe("a tool that rewrites our output makes it neither stale nor the user's", () => {
  const CONFIG_WITH_ZEROS = {
    ...parse(EVERY_KIND),
    minWidth: 0,
    stepped: { none: { base: 0, sm: 16, wide: 0 } },
  };

  async function expectStillOurs(output, rewrite) {
    const path = output.out ?? output.into;
    const config = { ...CONFIG_WITH_ZEROS, outputs: [output] };
    const project = openProject({ [CONFIG]: config });
    await project.run("build");
    const rewritten = await rewrite(project.read(path), path);
    expect(rewritten).not.toBe(project.read(path));
    project.write(path, rewritten);
    expect((await project.run("build --check")).code).toBe(0);

    const changed = { ...config, precision: 3, breakpoints: { wide: 1500 } };
    project.write(CONFIG, JSON.stringify(changed));
    expect((await project.run("build --check")).code).toBe(1);
    expect((await project.run("build")).code).toBe(0);
  }

  test.each([
    { out: "a.css" },
    { out: "a.css", format: "tailwind" },
    { out: "a.scss" },
    { out: "a.scss", format: "scss-settings" },
    { into: "a.css" },
    { into: "a.css", format: "tailwind" },
    { into: "a.scss", format: "scss" },
  ])("stylelint --fix on %j", (output) =>
    expectStillOurs(output, async (code, codeFilename) => {
      const config = {
        extends: "stylelint-config-standard-scss",
        rules: { "length-zero-no-unit": true },
      };
      return (await stylelint.lint({ code, codeFilename, config, fix: true })).code;
    }),
  );

  test.each([{ quoteProps: "consistent" }, { singleQuote: true, bracketSpacing: false }])(
    "Prettier with %j",
    (style) =>
      expectStillOurs({ out: "a.ts" }, (code, filepath) => format(code, { ...style, filepath })),
  );
});

describe("--out keeps what the project's config reads", () => {
  const DESIGN = '{ "gap": { "min": { "$value": 16 }, "max": { "$value": 32 } } }';

  test.each([
    [`--from ${LINK} --out design.json`, "would overwrite the design tokens."],
    ["--config other.json --out ./design.json", "would overwrite the design tokens."],
    [`--config other.json --out ${CONFIG}`, "would overwrite the config."],
  ])("from build %s", async (flags, message) => {
    const project = openProject({
      [CONFIG]: { version: 1, designTokens: "design.json" },
      "other.json": { version: 1, tokens: { gap: [1, 2] } },
      "design.json": DESIGN,
    });
    expectRefusal(await project.run(`build ${flags}`), message);
    expect(project.read("design.json")).toBe(DESIGN);
  });

  test("even when that config is broken", async () => {
    const project = openProject({ [CONFIG]: '{ "designTokens": "in.json"', "in.json": DESIGN });
    expectRefusal(await project.run(`build --from ${LINK} --out in.json`), "was not written by");
    expect((await project.run(`build --from ${LINK} --out new.json`)).code).toBe(0);
  });
});
