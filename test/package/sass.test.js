import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "scss-sassdoc-parser";
import { expect, test } from "vitest";
import { COMPILERS } from "../parity/run.js";
import { ROOT } from "../support/paths.js";
import { compile, sassMembers } from "../support/sass.js";

const compiler = COMPILERS["sass-embedded"];
const partials = readdirSync(join(ROOT, "src/scss"), { recursive: true })
  .filter((file) => /(^|[/\\])_.*\.scss$/.test(file))
  .map((file) => `src/scss/${file.replaceAll("\\", "/")}`);

test.each(["pkg:fluid-fade", "pkg:fluid-fade/fluid", "pkg:fluid-fade/fade", ...partials])(
  "%s loads alone, and emits nothing",
  (url) => {
    expect(compile(`@use "${url}" as it;`, { compiler })).toEqual({ css: "", warnings: [] });
  },
);

test("the whole and a half share one configuration", () => {
  const source = `@use "pkg:fluid-fade" with ($use-px: true); @use "pkg:fluid-fade/fluid";
    a { b: fluid.fluid(8, 8); }`;
  expect(compile(source, { compiler }).css).toContain("clamp(8px, 8px + 0vw, 8px)");
});

test("a bad project setting fails on loading", () => {
  expect(() => compile(`@use "pkg:fluid-fade" with ($max-width: 50%);`, { compiler })).toThrow(
    "fluid-fade: maxWidth must be a width of 0 or more, in px, rem or em, but got 50%.",
  );
});

test.each(["fluid", "fade"])(
  "every public member of the %s half ships with SassDoc",
  async (half) => {
    const items = await parse(readFileSync(join(ROOT, `dist/${half}.scss`), "utf8"));
    const documented = items
      .filter((item) => item.description.trim())
      .map((item) => item.context.name);
    const members = Object.values(sassMembers(`pkg:fluid-fade/${half}`)).flat();
    expect(documented.toSorted()).toEqual(members.toSorted());
  },
);
