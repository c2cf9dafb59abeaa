import { compile as compileTailwind } from "@tailwindcss/node";
import * as library from "fluid-fade";
import { pathToFileURL } from "node:url";
import { parse } from "postcss";
import { format as prettify } from "prettier";
import { expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import {
  CONFIG,
  expectRefusal,
  importTypeScript,
  openProject,
  readFixture,
} from "../cli/project.ts";
import { compile as compileSass } from "../support/sass.ts";

const FROZEN = { [CONFIG]: readFixture("config-v1.json") };

// Worked by hand: from 400px to 1200px, each 8px of growth is 1vw and takes 4px from the intercept.
const FLUID = {
  "--step--1": "clamp(0.7813rem, 0.8094rem + -0.0375vw, 0.8rem)",
  "--step-0": "clamp(1rem, 0.875rem + 0.5vw, 1.25rem)",
  "--step-1": "clamp(1.25rem, 0.875rem + 1.5vw, 2rem)",
  "--space-s": "clamp(1rem, 0.75rem + 1vw, 1.5rem)",
  "--space-m": "clamp(2rem, 1.5rem + 2vw, 3rem)",
  "--space-s-m": "clamp(1rem, 0rem + 4vw, 3rem)",
  "--space-m-s": "clamp(1.5rem, 2.25rem + -1vw, 2rem)",
  "--gutter": "clamp(1rem, 0.5rem + 2vw, 2rem)",
  "--card": "clamp(0.5rem, 0.25rem + 1cqi, 1rem)",
  "--radius-box":
    "calc(clamp(0.25rem, -0.25rem + 2vw, 0.75rem) + clamp(-0.25rem, 0.5rem + -1vw, 0rem))",
  "--text-hero": "clamp(2rem, 1rem + 4vw, 4rem)",
  "--text-hero--line-height": "1.1",
  "--text-lead": "clamp(1.25rem, 1.125rem + 0.5vw, 1.5rem)",
  "--text-lead--letter-spacing": "-0.01em",
  "--text-lead--font-weight": "500",
};

async function build(files, flags = "") {
  const { code, stdout, stderr } = await openProject(files).run(`build ${flags}`);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return stdout;
}

function declarationsOf(css, selector) {
  const rule = parse(css).nodes.find((node) => node.selector === selector);
  return Object.fromEntries(rule.nodes.map(({ prop, value }) => [prop, value]));
}

test("the frozen version 1 config gives these values as JSON", async () => {
  expect(JSON.parse(await build(FROZEN, "--format json"))).toEqual({
    ...FLUID,
    "--space-md": {
      base: "0.75rem",
      "(min-width: 40rem)": "1rem",
      "(min-width: 64rem)": "1.25rem",
    },
    "--space-lg": { base: "1.5rem", "(min-width: 40rem)": "2rem", "(min-width: 1400px)": "2.5rem" },
  });
});

test("the CSS has the library's values, in its order", async () => {
  const settings = { minWidth: 375, maxWidth: 1441, relativeTo: "viewport", precision: 3 };
  const type = { minFontSize: 17, maxFontSize: 19, minTypeScale: 1.2, maxTypeScale: "golden" };
  const space = { minSize: 17, maxSize: 23, negativeSteps: 0.7, usePx: true, maxWidth: null };
  const tokens = { prefix: "x-", tokens: { tokens: { minSize: 3, maxSize: -7 } } };
  const styles = { styles: { minSize: 21, maxSize: 33, lineHeight: "var(--tight)" } };
  const config = { version: 1, ...settings, type, space, tokens, textStyles: styles };

  expect(Object.entries(declarationsOf(await build({ [CONFIG]: config }), ":root"))).toEqual(
    Object.entries({
      ...library.generateTypeScale({ ...settings, ...type }),
      ...library.generateSpaceScale({ ...space, ...settings }),
      ...library.generateTokens({ ...settings, ...tokens }),
      ...library.generateTextStyles({ ...settings, styles }),
    }),
  );
});

test("Sass compiles the scss, and leaves each value as it is", async () => {
  const project = openProject(FROZEN);
  await project.run("build --out _tokens.scss");
  const uses = Object.keys(FLUID).map((name) => `x${name}: tokens.$${name.slice(2)};`);
  const { css, warnings } = compileSass(
    `@use "tokens"; a { ${uses.join("")} } b { gap: tokens.$space-md; top: calc(2 * tokens.$gutter) }`,
    { url: pathToFileURL(project.path("main.scss")), loadPaths: [project.root] },
  );

  expect(warnings).toEqual([]);
  expect(Object.values(declarationsOf(css, "a"))).toEqual(Object.values(FLUID));
  expect(declarationsOf(css, "b")).toEqual({
    gap: "var(--space-md)",
    top: `calc(2 * ${FLUID["--gutter"]})`,
  });
  expect(declarationsOf(css, ":root")).toEqual({ "--space-md": "0.75rem", "--space-lg": "1.5rem" });
  expect(css).toContain("@media (min-width: 1400px)");
});

test("the scss-settings partial gives the package and its light entry the config's settings", async () => {
  const config = { version: 1, minWidth: "25rem", maxWidth: 1200, relativeTo: "container" };
  const project = openProject({
    [CONFIG]: { ...config, rootFontSize: 10, usePx: false, precision: "3", wcag: "error" },
    "_card.scss": '@use "fluid-fade/clamp" as *; b { top: fluid(10px, 18px) }',
  });
  await project.run("build --out _settings.scss --format scss-settings");
  const { css, warnings } = compileSass(
    `@use "settings" as ff; @use "card"; a { top: ff.fluid(10px, 18px) }`,
    { loadPaths: [project.root] },
  );

  expect(warnings).toEqual([]);
  const expected = { top: "clamp(1rem, 0.6rem + 1cqi, 1.8rem)" };
  expect([declarationsOf(css, "a"), declarationsOf(css, "b")]).toEqual([expected, expected]);
});

test("--out tokens.ts writes constants, which are typed by their values", async () => {
  const project = openProject(
    {
      ...FROZEN,
      "use.ts": `import type { CSSProperties } from "react";
        import { createFluid } from "fluid-fade";
        import { settings, textStyles, tokens } from "./tokens.js";
        export const style: CSSProperties = { ...textStyles["text-lead"], gap: tokens.gutter };
        export const value: "${FLUID["--gutter"]}" = tokens.gutter;
        createFluid(settings);
        // @ts-expect-error
        tokens.guter;`,
    },
    ["@types/react", "typescript"],
  );
  await project.run("build --out tokens.ts");
  const tsc = "node_modules/typescript/bin/tsc --strict --skipLibCheck --module nodenext --noEmit";
  expect(await project.shell(`node ${tsc} use.ts`)).toEqual({ code: 0, stdout: "", stderr: "" });

  const { tokens, textStyles, stepped } = await importTypeScript(project.read("tokens.ts"));
  expect(Object.entries(tokens)).toEqual(
    Object.entries(FLUID).map(([name, value]) => [name.slice(2), value]),
  );
  expect(Object.keys(textStyles)).toEqual([
    "step--1",
    "step-0",
    "step-1",
    "text-hero",
    "text-lead",
  ]);
  expect(textStyles["text-hero"]).toEqual({ fontSize: FLUID["--text-hero"], lineHeight: "1.1" });
  expect(stepped["space-md"]).toMatchObject({ base: "0.75rem", "(min-width: 40rem)": "1rem" });
});

test.each([
  ["tokens.ts", "ts", "typescript"],
  ["_settings.scss", "scss-settings", "scss"],
  ["tokens.json", "dtcg", "json"],
])("a formatter does not make %s stale", async (path, name, parser) => {
  const project = openProject(FROZEN);
  const command = `build --out ${path} --format ${name}`;
  await project.run(command);
  const style = { parser, semi: false, singleQuote: true, trailingComma: "none", useTabs: true };
  project.write(path, await prettify(project.read(path), style));
  expect((await project.run(`${command} --check`)).code).toBe(0);

  project.write(path, project.read(path).replace("1200", "1201"));
  expect((await project.run(`${command} --check`)).code).toBe(1);
});

test("the grid has its three properties, and only its lengths are spacings in a theme", async () => {
  const grid = { minGutter: 21, maxGutter: 24, columnMaxWidth: 96, columns: 11 };
  const gutter = "clamp(1.3125rem, 1.2539rem + 0.293vw, 1.5rem)";
  const files = { [CONFIG]: { version: 1, grid } };
  expect(declarationsOf(await build(files), ":root")).toEqual({
    "--grid-max-width": "84rem",
    "--grid-gutter": gutter,
    "--grid-columns": "11",
  });
  expect(await build(files, "--format tailwind")).toContain(
    `--spacing-grid-gutter: ${gutter};\n  --grid-columns: 11;`,
  );
});

test("a utopia.fyi link gives what utopia-core does, and flags override its settings", async () => {
  const { calculateSpaceScale, calculateTypeScale } = await import("utopia-core");
  const link = "https://utopia.fyi/type/calculator?c=360,18,1.2,1240,20,1.25,3,1,&s=0.5,2|3,s-l";
  const shared = { minWidth: 360, maxWidth: 1240, relativeTo: "container" };
  const steps = calculateTypeScale({
    ...shared,
    minFontSize: 18,
    maxFontSize: 20,
    minTypeScale: 1.2,
    maxTypeScale: 1.25,
    positiveSteps: 3,
    negativeSteps: 1,
  });
  const spaces = calculateSpaceScale({
    ...shared,
    minSize: 18,
    maxSize: 20,
    negativeSteps: [0.5],
    positiveSteps: [2, 3],
    customSizes: ["s-l"],
  });

  const json = await build({}, `--from ${link} --relative-to container --format json`);
  expect(JSON.parse(json)).toEqual(
    Object.fromEntries([
      ...steps.map(({ step, clamp }) => [`--step-${step}`, clamp]),
      ...Object.values(spaces)
        .flat()
        .map(({ label, clamp }) => [`--space-${label}`, clamp]),
    ]),
  );
});

test.each([
  [
    "css",
    { tokens: { "space-md": [1, 2] }, stepped: { md: { base: 1 } } },
    "--space-md is made twice, by tokens and by stepped",
  ],
  [
    "tailwind",
    { tokens: { md: [1, 2] }, stepped: { md: { base: 1 } } },
    "--spacing-md is made twice",
  ],
  ["scss", { tokens: { a_b: [1, 2], "a-b": [1, 2] } }, "$a-b is made twice"],
  ["scss", { tokens: { "2xl": [1, 2] } }, "$2xl cannot be a Sass variable"],
  ["yaml", { tokens: { a: [1, 2] } }, "--format must be one of css, scss, tailwind, json"],
])("--format %s refuses %j", async (format, config, message) => {
  const project = openProject({ [CONFIG]: { version: 1, ...config } });
  expectRefusal(await project.run(`build --format ${format}`), message);
});

inBrowsers(
  (page) => {
    function readStyle(window, properties) {
      const style = window.getComputedStyle(window.document.querySelector("p"));
      return properties.map((property) => Number.parseFloat(style[property]));
    }

    test("stepped tokens change at their breakpoints, and hold across a skipped one", async () => {
      const html = `<style>${await build(FROZEN)}</style>
      <p style="padding: var(--space-md) var(--space-lg)">`;
      const widths = [639, 640, 768, 1023, 1024, 1399, 1400];
      const sizes = await page.atWidths(html, widths, readStyle, ["paddingTop", "paddingLeft"]);
      expect(sizes.map(([md]) => md)).toEqual([12, 16, 16, 16, 20, 20, 20]);
      expect(sizes.map(([, lg]) => lg)).toEqual([24, 32, 32, 32, 32, 32, 40]);
    });

    test("Tailwind makes utilities from the theme block, and w-md keeps its width", async () => {
      // A block placed before this reset would lose its type scale.
      const app = '@import "tailwindcss";\n@theme { --text-*: initial }\n';
      const project = openProject({ ...FROZEN, "app.css": app }, ["tailwindcss"]);
      await project.run("build --into app.css --format tailwind");
      const tailwind = await compileTailwind(project.read("app.css"), {
        base: project.root,
        onDependency() {},
      });

      const classes =
        "p-md text-step-1 mt-gutter ml-s-m rounded-box max-w-md w-md min-w-md basis-md";
      const css = tailwind.build([...classes.split(" "), "text-step--1", "text-hero"]);
      expect(css).toContain("font-size: var(--text-step--1)");
      expect(css).toContain("var(--text-hero--line-height)");

      const html = `<style>${css}</style><p class="${classes}">`;
      const properties =
        "paddingTop fontSize marginTop marginLeft borderTopLeftRadius maxWidth width minWidth flexBasis";
      expect(await page.atWidths(html, [400, 800, 1200], readStyle, properties.split(" "))).toEqual(
        [
          [12, 20, 16, 16, 4, 448, 448, 448, 448],
          [16, 26, 24, 32, 12, 448, 448, 448, 448],
          [20, 32, 32, 48, 8, 448, 448, 448, 448],
        ],
      );
    });
  },
  { browsers: ["chromium"] },
);
