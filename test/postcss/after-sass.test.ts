// SCSS with no @use leaves its fluid() calls to the plugin, which must print what Sass would have.
import { join } from "node:path";
import * as fc from "fast-check";
import fluid from "fluid-fade/postcss";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../support/project.ts";
import { compile } from "../support/sass.ts";
import { transform } from "./support.ts";

function load(settings) {
  const map = Object.entries(settings).map(([key, value]) => `${key}: ${value}`);
  return `@use "fluid-fade/clamp" as * with ($fluid-settings: (${map.join()}));`;
}

const byPlugin = (source, settings) => transform(fluid(settings), compile(source).css);

const SHEET = `@use "sass:math";
  $small: 16px;
  $gap: fluid($small, $small * 2);
  @function double($size) { @return fluid($size, 2 * $size); }
  @mixin inset($size) { inset: double($size) auto; }
  a {
    gap: $gap;
    top: calc(-1 * $gap);
    left: max($gap, 3vw);
    width: fluid(math.div(100px, 3), 3rem, 20em, 60em, cqi);
    margin: fluid(16px -8px 0 auto, 32px -16px 0 auto);
    padding: fluid(0.5em 0, 1em 2em) fluid(1em, 2em);
    --gap: #{fluid($small, 24)};
    @include inset(0.75rem);
    @media print { b { font: bold $gap serif; } }
  }`;

test("a Vite build gives the same bytes either way", async () => {
  const settings = { minWidth: 400, maxWidth: 1200 };
  const project = createProject({ "sass.scss": load(settings) + SHEET, "postcss.scss": SHEET }, [
    "sass-embedded",
  ]);
  onTestFinished(project.remove);

  async function buildCss(file, plugins) {
    const { output } = await build({
      root: project.root,
      logLevel: "silent",
      css: { postcss: { plugins } },
      build: { write: false, rolldownOptions: { input: join(project.root, file) } },
    });
    return String(output.find(({ fileName }) => fileName.endsWith(".css")).source);
  }

  const css = await buildCss("postcss.scss", [fluid(settings)]);
  expect(css).toContain("gap:clamp(1rem,.5rem + 2vw,2rem)");
  expect(css).toBe(await buildCss("sass.scss", []));
});

test("the two agree on any sizes, widths and settings", () => {
  const size = fc
    .tuple(fc.integer({ min: -4000, max: 4000 }), fc.constantFrom("", "px", "rem"))
    .map(([amount, unit]) => `${amount / 40}${unit}`);
  const rest = fc.constantFrom("", ", 360px, 80rem", ", cqi", ", 20em, 900, container");
  const declaration = fc
    .tuple(size, size, rest)
    .map(
      ([from, to, more]) =>
        `top: fluid(${from}, ${to}${more}); inset: fluid(${from} 0, ${to} 0${more});`,
    );
  const settings = fc.record(
    {
      minWidth: fc.integer({ min: 0, max: 600 }),
      maxWidth: fc.constantFrom(900, "90rem"),
      relativeTo: fc.constantFrom("viewport", "svh"),
      usePx: fc.boolean(),
      rootFontSize: fc.constantFrom(10, 18),
      precision: fc.integer({ min: 0, max: 6 }),
    },
    { requiredKeys: [] },
  );
  const property = fc.property(
    fc.array(declaration, { minLength: 5 }),
    settings,
    (lines, given) => {
      const source = `${SHEET} a { ${lines.join("")} }`;
      expect(byPlugin(source, given)).toBe(compile(load(given) + source).css);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  "fluid(16px, 24px, $max-width: 90rem)",
  "fluid(16px, 24px, (maxWidth: 90rem))",
  "fluid(16px, 24px, null, 90rem)",
  'fluid(16px, 24px, "container")',
])("as the docs say, %s needs the Sass module, and is an error without it", (call) => {
  expect(compile(`${load({})} a { top: ${call} }`).css).toContain("clamp(");
  expect(() => byPlugin(`a { top: ${call} }`)).toThrow(/keyword arguments|valid CSS value|fluid: /);
});
