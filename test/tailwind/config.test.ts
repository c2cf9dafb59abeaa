import { utimesSync } from "node:fs";
import { join } from "node:path";
import tailwind from "@tailwindcss/postcss";
import fluid from "fluid-fade/postcss";
import postcss from "postcss";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { createProject } from "../support/project.ts";
import { build, isVersion4, RELEASES } from "./build.ts";
import { expectValues } from "./measure.ts";

const CONFIG = {
  version: 1,
  minWidth: 400,
  maxWidth: 1200,
  tokens: { gutter: [16, 32], md: [4, 8], "radius-card": [8, 16], "container-page": [300, 500] },
  textStyles: { hero: { minSize: 32, maxSize: 64, lineHeight: 1.5, fontWeight: 700 } },
  breakpoints: { tablet: 700 },
  stepped: { section: { base: 10, tablet: 30 } },
};
const project = createProject({ "config.json": JSON.stringify(CONFIG) });
afterAll(project.remove);

function optionsFor(version, name, others) {
  const path = join(project.root, name);
  return { config: isVersion4(version) ? JSON.stringify(path) : path, ...others };
}

inBrowsers(
  (page) => {
    describe.each(RELEASES)("Tailwind %s", (version) => {
      test("the config gives the range, and classes for its tokens", async () => {
        const cases = [
          ["fl-p-4/8", "padding-top", 16, 24, 32],
          ["clamp-[p,4,8]", "padding-top", 16, 24, 32],
          ["p-gutter", "padding-top", 16, 24, 32],
          ["-mt-gutter", "margin-top", -16, -24, -32],
          ["p-4", "padding-top", 16, 16, 16],
          ["text-hero", "font-size", 32, 48, 64],
          ["text-hero", "line-height", 48, 72, 96],
          ["text-hero", "font-weight", 700, 700, 700],
          ["rounded-card", "border-top-left-radius", 8, 12, 16],
          ["max-w-page", "max-width", 300, 400, 500],
          ["p-section", "padding-top", 10, 30, 30],
          ["p-md", "padding-top", 4, 6, 8],
          ["max-w-md", "max-width", 448, 448, 448],
        ];
        const options = optionsFor(version, "config.json");
        await expectValues(page, version, [400, 800, 1200], cases, { options });
      });

      test("the plugin's own options win, for the tokens too", async () => {
        const cases = [
          ["fl-p-4/8", "padding-top", 16, 24, 32],
          ["p-gutter", "padding-top", 16, 24, 32],
        ];
        const options = optionsFor(version, "config.json", { "max-width": "md" });
        await expectValues(page, version, [400, 584, 768], cases, { options });
      });
    });
  },
  { browsers: ["chromium"] },
);

test.each(RELEASES)("in Tailwind %s, a missing config fails the build", async (version) => {
  const options = optionsFor(version, "missing.json");
  await expect(build(version, "", { options })).rejects.toThrow("missing.json");
});

test.each(RELEASES)(
  "in Tailwind %s, theme() has the tokens, and the theme wins",
  async (version) => {
    const { css } = await build(version, "", {
      options: optionsFor(version, "config.json"),
      css: `${isVersion4(version) ? "@theme inline { --spacing-md: 3px }" : ""}
      a { top: theme(spacing.gutter); @apply left-md }`,
      config: { theme: { extend: { spacing: { md: "3px" } } } },
    });
    expect(css).toMatch(/top: clamp\(1rem, 0.5rem \+ 2vw, 2rem\);\s+left: 3px/);
  },
);

test("beside fluid-fade/postcss, Tailwind 4 rebuilds when the config changes", async () => {
  const app = createProject({}, ["tailwindcss"]);
  onTestFinished(app.remove);
  const config = join(app.root, "config.json");
  const source = `@plugin "fluid-fade/tailwind" { config: "${config}"; } a { @apply p-gutter }`;
  app.write("app.css", source);
  const processor = postcss([tailwind({ base: app.root }), fluid({ config })]);

  for (const size of [1, 2]) {
    app.write("config.json", JSON.stringify({ version: 1, tokens: { gutter: [size * 16, 64] } }));
    utimesSync(config, size, size);
    const { css } = await processor.process(source, { from: join(app.root, "app.css") });
    expect(css).toContain(`clamp(${size}rem,`);
  }
});
