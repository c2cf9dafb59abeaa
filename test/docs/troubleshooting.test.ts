// Each test makes a problem from the page happen, and then applies the page's cure.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fluid from "fluid-fade/postcss";
import { NodePackageImporter } from "sass-embedded";
import { build } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { errorOf, transform, warningsOf } from "../postcss/support.ts";
import { readCodeBlocks } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { compile } from "../support/sass.ts";

const PAGE = "docs/troubleshooting.md";
const TEXT = readFileSync(join(ROOT, PAGE), "utf8");
const codeUnder = (title) => readCodeBlocks(PAGE).find(({ heading }) => heading === title).code;

const USE = '@use "fluid-fade/clamp" as *;';
const WIDTHS = "($fluid-settings: (minWidth: 400px, maxWidth: 1200px))";
const CLAMP = "clamp(1rem, 0.5rem + 2vw, 2rem)";
const bySass = (source) => compile(USE.replace(";", ` with ${WIDTHS};`) + source).css;
const byPlugin = (source) =>
  transform(fluid({ minWidth: 400, maxWidth: 1200 }), compile(source).css);

function createSassProject(files) {
  const project = createProject(files, ["sass-embedded"]);
  onTestFinished(project.remove);
  return project;
}

test("fluid() stays in the CSS with no @use or plugin, and in a bare custom property", () => {
  const [plain, bare] = ["a { top: fluid(16px, 32px) }", "a { --gap: fluid(16px, 32px) }"];
  for (const css of [compile(plain).css, bySass(bare)]) expect(css).toContain("fluid(");

  const [, cure] = /`(--gap: .*?)`/.exec(TEXT);
  for (const css of [bySass(plain), byPlugin(plain), bySass(`a { ${cure} }`)])
    expect(css).toContain(CLAMP);
});

test("the sass command finds the package with either flag, and Vite without pkg:", async () => {
  const rule = "a { top: fluid(16px, 32px, 400px, 1200px) }";
  const { root } = createSassProject({
    "style.scss": USE + rule,
    "pkg.scss": USE.replace("fluid-fade", "pkg:fluid-fade") + rule,
  });
  const command = join(ROOT, "node_modules/sass/sass.js");
  const sass = (...args) =>
    execFileSync(process.execPath, [command, ...args], {
      cwd: root,
      encoding: "utf8",
      stdio: "pipe",
    });

  expect(() => sass("style.scss")).toThrow("Can't find stylesheet to import");
  sass(...codeUnder("Sass cannot find the package").trim().split(" ").slice(2));
  expect(readFileSync(join(root, "style.css"), "utf8")).toContain(CLAMP);
  expect(sass("--pkg-importer=node", "pkg.scss")).toContain(CLAMP);

  const vite = (file) =>
    build({
      root,
      logLevel: "silent",
      build: { write: false, rolldownOptions: { input: join(root, file) } },
    });
  await expect(vite("pkg.scss")).rejects.toThrow("Can't find stylesheet to import");
  await expect(vite("style.scss")).resolves.toHaveProperty("output");
});

test("pkg:fluid-fade/fade.css prints nothing, and the stylesheet entry prints the rules", () => {
  const { root } = createSassProject({});
  const load = (source) => compile(source, { importers: [new NodePackageImporter(root)] }).css;
  expect(load(/`(@use "pkg:.*?")`/.exec(TEXT)[1])).toBe("");
  expect(load(codeUnder("Sass prints nothing for fade.css"))).toContain("[data-scroll-fade]");
});

test("the settings file must be loaded first", () => {
  const { root } = createSassProject({
    "_settings.scss": `@forward "fluid-fade/clamp" with ${WIDTHS};`,
  });
  const lines = codeUnder("Sass says that it was already configured").trim().split("\n");
  const load = (uses) =>
    compile(`${uses.join("")} a { top: ff.fluid(16px, 32px) }`, { loadPaths: [root] }).css;
  expect(() => load(lines.toReversed())).toThrow("This module was already loaded");
  expect(load(lines)).toContain(CLAMP);
});

test("the zoom warning goes with gentler sizes, a gentler scale, or wcag: ignore", () => {
  const [, ...sizes] = /change `(.*?)` to `(.*?)` or `(.*?)`/.exec(TEXT);
  const warned = [expect.stringContaining("fails WCAG 1.4.4")];
  const rules = sizes.map((size) => `a { font-size: ${size} }`);
  expect(rules.map((css) => warningsOf(fluid(), css))).toEqual([warned, [], []]);
  expect(warningsOf(fluid({ wcag: "ignore" }), rules[0])).toEqual([]);

  const scale = (options) =>
    compile(`@use "fluid-fade" as ff; a { @include ff.generateTypeScale((
      minFontSize: 16, maxFontSize: 20, minTypeScale: 1.1, ${options})) }`).warnings;
  expect(scale("maxTypeScale: 1.6, positiveSteps: 3")).toEqual(expect.arrayContaining(warned));
  expect(scale("maxTypeScale: 1.3, positiveSteps: 3")).toEqual([]);
  expect(scale("maxTypeScale: 1.6, positiveSteps: 1")).toEqual([]);
  expect(scale("maxTypeScale: 1.6, positiveSteps: 3, wcag: ignore")).toEqual([]);
});

const MATHS = Array.from(TEXT.matchAll(/^\| `([^`]+)` +\| `([^`]+)` +\|$/gm), (row) =>
  row.slice(1),
);
const toRules = (values) =>
  `$gap: fluid(16px, 32px); ${values.map((value, index) => `#m${index} { margin-left: ${value} }`).join("")}`;

test("the plugin refuses a minus before a call", () => {
  expect(errorOf(fluid(), compile(toRules([MATHS[0][0]])).css)).toContain("a negative value");
});

inBrowsers((page) => {
  async function marginsAt600(css) {
    const html = `<style>${css}</style>${MATHS.map((_, index) => `<p id="m${index}"></p>`).join("")}`;
    const [margins] = await page.atWidths(html, [600], ({ document, getComputedStyle }) =>
      Array.from(document.querySelectorAll("p"), (p) => parseFloat(getComputedStyle(p).marginLeft)),
    );
    return margins;
  }

  test("a browser drops Sass's maths, and takes calc()", async () => {
    const [wrong, right] = [0, 1].map((column) => toRules(MATHS.map((row) => row[column])));
    expect(await marginsAt600(bySass(wrong))).toEqual([0, 0, 0, 0]);
    // The size is 20px at this width.
    expect(await marginsAt600(bySass(right))).toEqual([-20, -20, 24, 10]);
    expect(await marginsAt600(byPlugin(right))).toEqual([-20, -20, 24, 10]);
  });

  describe("fades", () => {
    const AUTO = '<script src="/dist/auto.global.js" defer></script>';

    test("a parent's background stays solid, and an inset keeps a scrollbar's lane", async () => {
      const area = (name) => `<div id="${name}" class="${name} box" data-scroll-fade="y"
        style="position: relative; overflow: hidden"><div class="box bare"><div class="tall"></div></div>
        <div class="ink" style="position: absolute; inset: 0 2px 0 auto; width: 8px"></div></div>`;
      await stage(
        page,
        `${FADE_CSS}${AUTO}<style>${codeUnder("An overlay scrollbar fades too")}</style>
        <div id="own" class="box bare ink" data-scroll-fade><p style="height: 30rem"></p></div>
        <div id="parent">${codeUnder("The background or a shadow fades too")}</div>
        ${area("plain")}${area("scroll-area")}`,
      );
      const { own, parent, plain, "scroll-area": inset } = await photograph(page);
      expect(own.at(20, -2)).toBeLessThan(0.3);
      expect([parent.at(20, -2), parent.at(20, parent.height + 4)]).toEqual([1, 1]);
      expect(plain.at(-6, -2)).toBeLessThan(0.3);
      expect(inset.at(20, -2)).toBeLessThan(0.3);
      expect(inset.at(-6, -2)).toBe(1);
    });

    test("in an early layer, fade.css gives way to a layered style", async () => {
      const cure = codeUnder("fade.css overrides my style").replace("fluid-fade/", "/dist/");
      async function readOverflow(load) {
        await stage(
          page,
          `<style>${load} @layer mine { p { overflow: hidden } }</style><p data-scroll-fade>`,
        );
        return page.evaluate(() => getComputedStyle($("p")).overflowY);
      }
      expect(await readOverflow('@import "/dist/fade.css";')).toBe("auto");
      expect(await readOverflow(cure)).toBe("hidden");
    });
  });
});
