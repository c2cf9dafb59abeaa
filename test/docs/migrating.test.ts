// Runs each change that docs/migrating.md shows. An old tool that is installed runs beside ours.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compile as compileTailwind } from "@tailwindcss/node";
import postcss from "postcss";
import loadPostcssConfig from "postcss-load-config";
import { build as buildWithVite } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { readCodeBlocks } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { compile } from "../support/sass.ts";
import { build, declarationsOf, elements, VERSIONS } from "../tailwind/build.ts";
import { expectValues, expectValuesIn, toMarkup } from "../tailwind/measure.ts";

const PAGE = "docs/migrating.md";
const TEXT = readFileSync(join(ROOT, PAGE), "utf8");
const DIFFS = readCodeBlocks(PAGE).filter(({ language }) => language === "diff");
const taken = new Set();

/** The next diff under a heading, as the code before it and after it. */
function take(heading) {
  const diff = DIFFS.find((block) => block.heading === heading && !taken.has(block));
  taken.add(diff);
  const without = (lines) => diff.code.replaceAll(lines, "").replaceAll(/^[-+ ]/gm, "");
  return { before: without(/^\+.*\n/gm), after: without(/^-.*\n/gm) };
}

/** The classes in the second column of the table under a heading, by those in the first. */
function readRenames(heading) {
  const [table] = TEXT.slice(TEXT.indexOf(`# ${heading}\n`)).match(/^(\|.*\n)+/m);
  const rows = table.matchAll(/^\| `(.*?)`.*?\| `(.*?)`/gm);
  return Object.fromEntries(Array.from(rows, ([, before, after]) => [before, after]));
}

function openProject(files, packages) {
  const project = createProject({ "package.json": '{"type":"module"}', ...files }, packages);
  onTestFinished(project.remove);
  return project.root;
}

function load(code, packages) {
  return import(pathToFileURL(join(openProject({ "a.js": code }, packages), "a.js")));
}

async function runPostcss(entry, css, packages) {
  const files = { "postcss.config.cjs": `module.exports = { plugins: { ${entry} } };` };
  const { plugins } = await loadPostcssConfig({}, openProject(files, packages));
  return postcss(plugins).process(css, { from: "/node_modules/vant/a.css" });
}

const utopiaSass = take("utopia-core-scss");
test("utopia-core-scss", () => {
  const rule = `a { @include utopia.generateClamp(("minWidth": 320, "maxWidth": 1240, "minSize": 16, "maxSize": 48)); }`;
  expect(compile(utopiaSass.after + rule).css).toBe(compile(utopiaSass.before + rule).css);
});

const utopia = take("utopia-core");
test("utopia-core", async () => {
  const call = `export default calculateTypeScale({ minWidth: 320, maxWidth: 1240, positiveSteps: 2,
    minFontSize: 16, maxFontSize: 20, minTypeScale: 1.2, maxTypeScale: 1.25 });`;
  const theirs = await load(utopia.before + call, ["utopia-core"]);
  expect((await load(utopia.after + call)).default).toEqual(theirs.default);
});

const rfs = take("RFS");
test("RFS", () => {
  const theirs = compile(`@use "bootstrap/scss/vendor/rfs" as *; ${rfs.before}`).css;
  const [, line, end] = /calc\((.*)\);[^]*1200px[^]*font-size: (.*);/.exec(theirs);
  expect(compile(rfs.after).css).toContain(`${line}, ${end})`);
});

test.each(
  [
    "postcss-px-to-viewport",
    "postcss-px-to-viewport-8-plugin",
    "postcss-pixel-to-viewport",
    "@tcstory/postcss-px-to-viewport",
  ].map((name) => [name, take(name)]),
)("%s gives the same CSS", async (name, { before, after }) => {
  const css =
    "a { margin: 75px 2px; font-size: 30px } @media (min-width: 750px) { a { top: 15px } }";
  const ours = await runPostcss(after, css);
  expect(ours.css).not.toBe(css);
  expect(ours.css).toBe((await runPostcss(before, css, [name])).css);
});

const sizeClamp = take("postcss-size-clamp");
test.each([
  [take("cnjm-postcss-px-to-viewport"), "75px", "20vw"],
  // 16px over 1200px is 1.33333vw, and 16px less 420px of that is 10.4px.
  [sizeClamp, "responsive 16px 32px", "clamp(16px, 10.4px + 1.33333vw, 32px)"],
  // 16px over 768px is 2.08333vw.
  [take("fluid-clamp"), "clamp(1rem, @fluid(), 2rem)", "clamp(1rem, 0px + 2.08333vw, 2rem)"],
  [take("postcss-responsive-css-values"), "res-val(32, 60, 1200)", "clamp(32px, 5vw, 60px)"],
  [take("postcss-pxv"), "150pxv", "calc(150 * var(--pxv-unit))"],
  // 24px over 920px is 2.6087vw, and 16px less 320px of that is 0.4783rem.
  [take("postcss-utopia"), "fluid(16, 40)", "clamp(1rem, 0.4783rem + 2.6087vw, 2.5rem)"],
])("PostCSS config %# converts its syntax", async ({ after }, value, expected) => {
  const result = await runPostcss(after, `a { top: ${value} }`);
  expect(result.css).toContain(`a { top: ${expected} }`);
  expect(result.warnings()).toEqual([]);
});

const nillos = take("@nillos/vite-plugin-nillos-px2vw");
test("@nillos/vite-plugin-nillos-px2vw", async () => {
  const root = openProject({
    "vite.config.js": nillos.after,
    "index.html": '<script type="module">import "./a.mobile.scss"; import "./b.scss";</script>',
    "a.mobile.scss": "a { top: 75px }",
    "b.scss": "b { top: 75px }",
  });
  const { output } = await buildWithVite({
    root,
    logLevel: "silent",
    build: { write: false, minify: false },
  });
  const { source } = output.find(({ fileName }) => fileName.endsWith(".css"));
  expect(source.replaceAll(/[\s;]/g, "")).toBe("@media(max-width:992px){a{top:20vw}}b{top:75px}");
});

test.each(VERSIONS)("in Tailwind %i, each other class compiles", async (version) => {
  const names = Object.values(readRenames("Other classes"));
  expect(names).toHaveLength(5);
  const { css, warnings } = await build(version, elements(names));
  expect(warnings).toEqual([]);
  for (const name of names) expect(declarationsOf(css, name), name).not.toEqual({});
});

/** What fluid-tailwind 1.0.4 gives: a property, and its px at each end of its range. */
const FLUID_TAILWIND = {
  "~p-4/8": ["padding-top", 16, 32, 640, 1536],
  "~-mt-3/5": ["margin-top", -12, -20, 640, 1536],
  "~rounded/xl": ["border-top-left-radius", 4, 12, 640, 1536],
  "~rounded-xl": ["border-top-left-radius", 12, 4, 640, 1536],
  "~md/lg:~p-4/8": ["padding-top", 16, 32, 768, 1024],
  "~md:~p-4/8": ["padding-top", 16, 32, 768, 1536],
  "~/lg:~p-4/8": ["padding-top", 16, 32, 640, 1024],
  "~@md/lg:~p-4/8": ["padding-top", 16, 32, 448, 512],
  "~@md:~p-4/8": ["padding-top", 16, 32, 448, 1280],
  "~@/lg:~p-4/8": ["padding-top", 16, 32, 320, 512],
};

const WIDTHS = [400, 480, 700, 900, 1400, 1600];

/** A straight line's value at each of the widths. */
const follow = (from, to, start, end) =>
  WIDTHS.map(
    (width) => from + (to - from) * Math.min(Math.max((width - start) / (end - start), 0), 1),
  );

const polyFluid = take("poly-fluid-sizing");
const variableUnit = take("postcss-size-clamp");
const tailwindClamp = take("tailwind-clamp");
const fluidTailwind = take("fluid-tailwind");
const tailwindFl = take("tailwindcss-fl");
const shadow = take("Scroll shadows and hooks");

test("every change on the page is run here", () => {
  expect(DIFFS.filter((diff) => !taken.has(diff))).toEqual([]);
});

inBrowsers(
  (page) => {
    test("poly-fluid-sizing's call keeps its px", async () => {
      // What poly-fluid-sizing 1.2.1 gives, in its media queries.
      const theirs = (width) => {
        if (width >= 1024) return 38;
        return width >= 768 ? 0.046875 * width - 10 : 0.017857 * width + 12.2857;
      };
      const { css } = compile(polyFluid.after);
      const sizes = await page.atWidths(
        `<style>${css} html { font-size: 24px }</style><h1>a</h1>`,
        WIDTHS,
        ({ document, getComputedStyle }) =>
          parseFloat(getComputedStyle(document.querySelector("h1")).fontSize),
      );
      expect(sizes).toEqual(WIDTHS.map((width) => expect.closeTo(theirs(width), 1)));
    });

    test("each selector for a fluid root gives the sizes in the table", async () => {
      const section = TEXT.slice(TEXT.indexOf("# A fluid font size on the root"));
      const [, declaration] = /`(font-size: .*?)`/.exec(section);
      const rows = [...section.matchAll(/^\| `(.*?)` +\| (\d+px) +\| (\d+px)/gm)];
      expect(rows).toHaveLength(3);
      for (const [, selector, text, padding] of rows) {
        const { css } = compile(`@use "fluid-fade/clamp" as *; ${selector} { ${declaration} }`);
        const [measured] = await page.atWidths(
          `<style>${css}</style><p style="padding: 1rem">a</p>`,
          [1600],
          ({ document, getComputedStyle }) => {
            const { fontSize, paddingTop } = getComputedStyle(document.querySelector("p"));
            return [fontSize, paddingTop];
          },
        );
        expect(measured, selector).toEqual([text, padding]);
      }
    });

    test("size-clamp follows a variable that holds the whole width", async () => {
      const [before, after] = await Promise.all(
        [variableUnit.before, variableUnit.after].map((css) => runPostcss(sizeClamp.after, css)),
      );
      expect([before.warnings().length, after.warnings().length]).toEqual([1, 0]);
      // The card is half of the viewport, so its range is twice 420px to twice 1620px.
      await expectValuesIn(page, `<style>${after.css}</style>${toMarkup("card")}`, WIDTHS, [
        ["card", "padding-top", ...follow(16, 32, 840, 3240)],
      ]);
    });

    test.each(["before", "after"])("tailwind-clamp, %s", async (side) => {
      const source = `@import "tailwindcss"; ${tailwindClamp[side]}`;
      const compiler = await compileTailwind(source, { base: ROOT, onDependency() {} });
      const name = "clamp-[p,4,8]";
      await expectValuesIn(
        page,
        `<style>${compiler.build([name])}</style>${toMarkup(name)}`,
        WIDTHS,
        [[name, "padding-top", ...follow(16, 32, 375, 1440)]],
      );
    });

    test.each(VERSIONS)(
      "fluid-tailwind's classes keep their px in Tailwind %i",
      async (version) => {
        const { plugins } = (await load(fluidTailwind.after)).default;
        const cases = Object.entries(readRenames("fluid-tailwind")).map(([before, after]) => {
          const [property, ...line] = FLUID_TAILWIND[before];
          return [after, property, ...follow(...line)];
        });
        expect(cases).toHaveLength(Object.keys(FLUID_TAILWIND).length);
        const setup =
          version === 3
            ? { config: { plugins } }
            : { options: { "min-width": "sm", "max-width": "2xl" } };
        await expectValues(page, version, WIDTHS, cases, setup);
      },
    );

    test("tailwindcss-fl's classes start at their size over the ratio", async () => {
      const { plugins } = (await load(tailwindFl.after)).default;
      const [positive, negative] = Object.values(readRenames("tailwindcss-fl"));
      const cases = [
        [positive, "margin-top", ...follow(16, 32, 640, 1280)],
        [negative, "margin-top", ...follow(-16, -32, 640, 1280)],
      ];
      await expectValues(page, 3, WIDTHS, cases, { config: { plugins } });
    });

    test("the list fades with no wrapper", async () => {
      await page.open(`<link rel="stylesheet" href="/dist/fade.css"><style>ul { height: 100px }</style>
        ${shadow.after.replace("…", '<li style="height: 500px"></li>')}
        <script type="module" src="/dist/dom/auto.js"></script>`);
      const isFaded = () =>
        page.evaluate(() => document.querySelector("ul").matches("[data-fade-bottom]"));
      await expect.poll(isFaded, { timeout: 20_000 }).toBe(true);
    });
  },
  { browsers: ["chromium"] },
);
