// One config, through each tool that can take it to a page.
import { createFluid } from "fluid-fade";
import fluidPostcss from "fluid-fade/postcss";
import postcss from "postcss";
import { expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { CONFIG, importTypeScript, openProject } from "../cli/project.ts";
import { compile as compileSass } from "../support/sass.ts";
import { build as buildTailwind } from "../tailwind/build.ts";

const FILES = {
  [CONFIG]: {
    version: 1,
    minWidth: 600,
    maxWidth: "62.5rem",
    tokens: { gutter: [16, 32], far: [8, 48] },
    designTokens: "design.json",
    outputs: [
      { out: "tokens.css" },
      { out: "tokens.ts" },
      { out: "_tokens.scss" },
      { out: "_settings.scss", format: "scss-settings" },
    ],
  },
  "design.json": { text: { hero: { min: { $value: "2rem" }, max: { $value: 64 } } } },
};

// The config's own token, the designer's, and 8px to 48px, which each library works out itself.
const PROPERTIES = ["paddingTop", "fontSize", "marginTop"];

// From 600px to 1000px: below the start, a quarter and three quarters of the way, and past the end.
const WIDTHS = [520, 700, 900, 1100];
const EXPECTED = [
  [16, 32, 8],
  [20, 40, 18],
  [28, 56, 38],
  [32, 64, 48],
];

const styled = (css) => `<style>${css}</style><p>`;
const rule = (padding, size, margin) =>
  `p { padding: ${padding}; font-size: ${size}; margin: ${margin} }`;

async function withTailwind(version, project) {
  const html = '<p class="p-gutter text-hero fl-m-2/12">';
  const path = project.path(CONFIG);
  const options = { config: version === 4 ? JSON.stringify(path) : path };
  return `<style>${(await buildTailwind(version, html, { options })).css}</style>${html}`;
}

const TOOLS = {
  "the command line"(project) {
    return styled(
      project.read("tokens.css") + rule("var(--gutter)", "var(--text-hero)", "var(--far)"),
    );
  },
  Sass(project) {
    const source = `@use "settings" as ff; @use "tokens";
      ${rule("tokens.$gutter", "tokens.$text-hero", "ff.fluid(8px, 48px)")}`;
    return styled(compileSass(source, { loadPaths: [project.root] }).css);
  },
  async PostCSS(project) {
    const source =
      project.read("tokens.css") + rule("var(--gutter)", "var(--text-hero)", "fluid(8px, 48px)");
    const plugin = fluidPostcss({ config: project.path(CONFIG) });
    return styled((await postcss([plugin]).process(source, { from: undefined })).css);
  },
  "Tailwind 4": (project) => withTailwind(4, project),
  "Tailwind 3": (project) => withTailwind(3, project),
  async TypeScript(project) {
    const { settings, tokens, textStyles } = await importTypeScript(project.read("tokens.ts"));
    const margin = createFluid(settings).fluid(8, 48);
    return styled(rule(tokens.gutter, textStyles["text-hero"].fontSize, margin));
  },
};

function readSizes(window, properties) {
  const style = window.getComputedStyle(window.document.querySelector("p"));
  return properties.map((property) => Number.parseFloat(style[property]));
}

inBrowsers((page) => {
  test("one config gives the same px through every tool", async () => {
    const project = openProject(FILES);
    expect((await project.run("build")).code).toBe(0);

    const sizes = {};
    for (const [name, makePage] of Object.entries(TOOLS)) {
      sizes[name] = await page.atWidths(await makePage(project), WIDTHS, readSizes, PROPERTIES);
    }
    expect(sizes).toEqual(Object.fromEntries(Object.keys(TOOLS).map((name) => [name, EXPECTED])));
  });
});
