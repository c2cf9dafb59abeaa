// Fades through the tools that scope or rewrite CSS.
import { compile as compileTailwind } from "@tailwindcss/node";
import cssnano from "cssnano";
import { transform } from "lightningcss";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import postcss from "postcss";
import { compile as compileSvelte } from "svelte/compiler";
import { expect, onTestFinished, test } from "vitest";
import { photograph, stage } from "../browser/stage.ts";
import { ROOT } from "../support/paths.ts";
import { compile } from "../support/sass.ts";
import { createProject } from "../support/project.ts";

const sass = (source) => compile(`@use "pkg:fluid-fade/fade" as *; ${source}`).css;
const list = (id, classes) =>
  `<div id="${id}" class="box bare ${classes}"><div class="tall"></div></div>`;

/** What Vite, Next and Tailwind do to a stylesheet for Safari 16.4. */
function lower(css, options) {
  const targets = { safari: (16 << 16) | (4 << 8), chrome: 111 << 16 };
  return transform({
    filename: "a.css",
    code: Buffer.from(css),
    minify: true,
    targets,
    ...options,
  });
}

export function scopingSuite(page) {
  async function fadedEdges(css, classes, hasRuntime = true, dir = "ltr") {
    await stage(page, `<style>${css}</style><main dir="${dir}">${list("list", classes)}</main>`);
    if (hasRuntime) await page.evaluate(() => void scrollFade($("#list")));
    return (await photograph(page)).list.faded();
  }

  test("start and end follow dir, not lang, once the sheet is lowered", async () => {
    const css = String(lower(readFileSync(join(ROOT, "dist/fade.css"))).code);
    expect(css).toContain(":lang(ar)");
    const box = (id, rest = "") => `<div id="${id}" class="box ink" data-fade="end" ${rest}></div>`;
    await stage(
      page,
      `<style>${css} section { display: contents }</style>${box("own", 'lang="ar" dir="ltr"')}${box("noDir", 'lang="ar"')}
      <section lang="ar" dir="rtl">${box("inherited")}<section dir="ltr">${box("island")}</section></section>
      ${box("english", 'lang="en" dir="rtl"')}`,
    );
    const boxes = Object.entries(await photograph(page)).map(
      ([id, each]) => `${id} ${each.faded()}`,
    );
    expect(boxes).toEqual([
      "own right",
      "noDir right",
      "inherited left",
      "island right",
      "english left",
    ]);
  });

  test("cssnano takes fade.css and the mixins with no warning, and they still fade", async () => {
    const mixins = sass(`@use "pkg:fluid-fade/clamp" as *; $size: fluid(24px, 48px);
      .moving { @include scroll-fade(y, $size, $css-only: true); } .still { @include fade-mask(all, $size); }`);
    const source = readFileSync(join(ROOT, "dist/fade.css"), "utf8") + mixins;
    const result = await postcss([cssnano()]).process(source, { from: undefined });
    expect(result.warnings()).toEqual([]);
    expect(await fadedEdges(result.css, "moving")).toBe("bottom");
    expect(await fadedEdges(result.css, "still", false)).toBe("top right bottom left");
  });

  test.each([
    ["scroll-fade", true],
    ["scroll-fade($css-only: true)", false],
    ["fade-mask-bottom", false],
  ])("%s fades in Svelte's :global block, with no warning", async (mixin, hasRuntime) => {
    const component = `<div class="s"></div><style>${sass(`:global { .s { @include ${mixin}; } }`)}</style>`;
    const { css, warnings } = compileSvelte(component, { css: "external" });
    expect(warnings).toEqual([]);
    const lacksTimelines = mixin.includes("css-only") && page.name === "firefox";
    expect(await fadedEdges(css.code, "s", hasRuntime)).toBe(lacksTimelines ? "" : "bottom");
  });

  test.each([
    ["scroll-fade(y)", true],
    ["scroll-fade($scrollbar: hide)", true],
    ["scroll-fade($css-only: true)", false],
    ["fade-mask(bottom end)", false],
  ])("%s fades in Svelte's scoped styles, with no warning", async (mixin, hasRuntime) => {
    const component = `<div class="s"></div><style>${sass(`.s { @include ${mixin}; }`)}</style>`;
    const { css, warnings } = compileSvelte(component, { css: "external", cssHash: () => "own" });
    expect(warnings).toEqual([]);
    const lacksTimelines = mixin.includes("css-only") && page.name === "firefox";
    const expected = mixin.includes("end") ? "bottom left" : "bottom";
    expect(await fadedEdges(css.code, "s own", hasRuntime, "rtl")).toBe(
      lacksTimelines ? "" : expected,
    );
  });

  test.each([
    ["the mixin", () => sass(".s { @include scroll-fade($css-only: true); }")],
    [
      "@apply",
      async () => {
        const project = createProject(
          { "app.css": '@import "tailwindcss"; @plugin "fluid-fade/tailwind";' },
          ["tailwindcss"],
        );
        onTestFinished(project.remove);
        const source = '@reference "./app.css"; .s { @apply scroll-fade-y fade-size-8; }';
        return (await compileTailwind(source, { base: project.root, onDependency() {} })).build([]);
      },
    ],
  ])("%s fades in a pure CSS module", async (_, make) => {
    const { code, exports } = lower(await make(), { cssModules: { pure: true } });
    expect(await fadedEdges(String(code), exports.s.name)).toBe("bottom");
  });
}
