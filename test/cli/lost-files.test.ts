import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { CONFIG, expectRefusal, openProject, readFixture } from "./project.ts";

const LINK = "https://utopia.fyi/type/calculator?c=320,18,1.2,1240,20,1.25,5,2";
const FLUID = "clamp(1rem, 0.5rem + 2vw, 2rem)";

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

/** Builds other tokens over a file with this text. */
async function buildOver(text) {
  const config = { version: 1, tokens: { other: [1, 2] }, outputs: [{ out: "old.txt" }] };
  const project = openProject({ [CONFIG]: config, "old.txt": text });
  return { result: await project.run("build"), after: project.read("old.txt") };
}

async function expectKept(text) {
  const { result, after } = await buildOver(text);
  expectRefusal(result, '"out" would replace all of it. Use "into"');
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
    ["css", /(?=--gutter)/, "--header: 4rem;\n"],
    ["css", /(?=--gutter)/, "--prose-max-width: 40rem;\n"],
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
    `{ "gutter": "${FLUID}" }`,
    `:root { --gutter: ${FLUID}; }`,
    "{}",
  ])("keeps a hand-written %s", expectKept);

  test.each([
    ["keeps", { min: "narrow.json", max: "wide.json" }, 2],
    ["replaces", { modes: { 400: "narrow.json", 1200: "wide.json" } }, 0],
  ])("%s a plain length beside the design tokens %j", async (_, designTokens, code) => {
    const old = (await print("css")).replace(/(?=--gutter)/, "--header: 4rem;\n");
    const project = openProject({
      [CONFIG]: { version: 1, designTokens, outputs: [{ out: "old.css" }] },
      "narrow.json": { gap: { $value: 16 } },
      "wide.json": { gap: { $value: 32 } },
      "old.css": old,
    });
    const result = await project.run("build");
    expect([result.code, project.read("old.css") === old]).toEqual([code, code === 2]);
  });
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
