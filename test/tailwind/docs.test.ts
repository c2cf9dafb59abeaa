import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { compile } from "@tailwindcss/node";
import { withFluid } from "fluid-fade/tailwind";
import { extendTailwindMerge } from "tailwind-merge";
import { afterAll, describe, expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { readCodeBlocks } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { build, elements, VERSIONS } from "./build.ts";
import { buildPage, expectValues, expectValuesIn, toMarkup } from "./measure.ts";

const PAGE = "docs/tailwind.md";
const TEXT = readFileSync(join(ROOT, PAGE), "utf8");
const BLOCKS = readCodeBlocks(PAGE);
const WIDTHS = [320, 780, 1240];

const projects = [];
afterAll(() => projects.forEach((project) => project.remove()));

function findCode(heading, language) {
  const blocks = BLOCKS.filter((block) => block.heading === heading && block.language === language);
  return blocks.map((block) => block.code);
}

/** The cells of each row of the first table under a heading, without backticks. */
function readTable(heading) {
  const [table] = TEXT.slice(TEXT.indexOf(`# ${heading}\n`)).match(/^(\|.*\n)+/m);
  const rows = table.trim().replaceAll("`", "").split("\n").slice(2);
  return rows.map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

/** Builds a page from a section's stylesheet for Tailwind 4, or its config file for 3. */
async function buildExample(version, heading, html, index = 0) {
  const files = {
    "tailwind.config.js": findCode(heading, "js")[0],
    "package.json": '{"type":"module"}',
  };
  const project = createProject(files, ["tailwindcss"]);
  projects.push(project);

  if (version === 3) {
    const { default: config } = await import(
      pathToFileURL(join(project.root, "tailwind.config.js"))
    );
    const { css } = await build(3, html, {
      config: { plugins: [], ...config, content: [{ raw: html }] },
    });
    return `<style>${css}</style>${html}`;
  }
  const source = findCode(heading, "css")[index];
  const compiler = await compile(source, { base: project.root, onDependency() {} });
  return `<style>${compiler.build(html.split(/[\s"]/))}</style>${html}`;
}

const NAMED = [
  ["p-gutter", "padding-top", 16, 24, 32],
  ["text-hero", "font-size", 32, 48, 64],
  ["text-hero", "line-height", 35.2, 52.8, 70.4],
];
const SCALE = [
  ["text-sm", "font-size", 16 / 1.2, (16 / 1.2 + 16) / 2, 16],
  ["text-base", "font-size", 16, 18, 20],
  ["text-3xl", "font-size", 33.178, 41.003, 48.828],
];

inBrowsers(
  (page) => {
    async function expectExample(version, heading, cases, index) {
      const html = cases.map(([markup]) => toMarkup(markup)).join("");
      await expectValuesIn(page, await buildExample(version, heading, html, index), WIDTHS, cases);
    }

    describe.each(VERSIONS)("Tailwind %i", (version) => {
      test("the set-up gives a fluid heading", async () => {
        const heading = findCode("Set up", "html")[0].replace("<h1", "<h1 data-it");
        await expectExample(version, "Set up", [[heading, "font-size", 30, 45, 60]]);
      });

      test("the table of classes has the right values", async () => {
        const cases = readTable("Fluid classes").map(([name, property, ...values]) => [
          name,
          property,
          ...values.slice(0, 3).map(parseFloat),
        ]);
        expect(cases.length).toBeGreaterThan(5);
        await expectValues(page, version, WIDTHS, cases);
      });

      test("the scroll fade follows the runtime, with no other stylesheet", async () => {
        const item = '<li style="height: 1000px; background: black"></li>';
        const list = findCode("Fades", "html")[1].replace("</ul>", `${item}</ul>`);
        const script = '<script type="module" src="/dist/dom/auto.js"></script>';
        await page.open((await buildPage(version, list)) + script);

        // The list is 160px high, so these are half way into each 32px fade.
        async function readOpacities() {
          const { width, data } = await page.screenshot();
          return [16, 143].map((y) => Math.round((1 - data[(y * width + 50) * 4] / 255) * 10) / 10);
        }
        await expect.poll(readOpacities, { timeout: 20_000 }).toEqual([1, 0.5]);
        await page.evaluate(() => document.querySelector("ul").scrollTo(0, 1000));
        await expect.poll(readOpacities, { timeout: 20_000 }).toEqual([0.5, 1]);
      });

      test("the options move the range", async () => {
        await expectExample(version, "Options", [["fl-p-0/200", "padding-top", 0, 140, 600]]);
      });

      test("the config names sizes and a type scale", async () => {
        await expectExample(version, "Named sizes and type scales", [...NAMED, ...SCALE]);
      });
    });

    test("Tailwind 4 names sizes in CSS alone", async () => {
      await expectExample(4, "Named sizes and type scales", NAMED, 1);
    });
  },
  { browsers: ["chromium"] },
);

test("the warning is as printed", async () => {
  const [warning] = findCode("Mistakes", "text");
  const { warnings } = await build(4, elements([warning.split(" ")[1]]));
  expect(warnings).toEqual([warning.trim()]);
});

test.each(findCode("tailwind-merge", "js"))("tailwind-merge returns what is printed", (code) => {
  const [, setUp] = code.match(/const twMerge = ([^;]+);/);
  const twMerge = runInThisContext(`(extendTailwindMerge, withFluid) => ${setUp}`)(
    extendTailwindMerge,
    withFluid,
  );
  const calls = [...code.matchAll(/twMerge\("(.*)"\); \/\/ "(.*)"/g)];
  expect(calls).toHaveLength(3);
  for (const [, input, output] of calls) expect(twMerge(input)).toBe(output);
});
