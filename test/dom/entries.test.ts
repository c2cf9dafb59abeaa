import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle } from "../browser/bundle.ts";

const minified = (name, entry = "dom") =>
  bundle(`export { ${name} } from "fluid-fade/${entry}";`, {
    minify: true,
    format: "esm",
    external: ["react"],
  });

test.each([
  ["fluid-fade/dom", ["autoScrollFade", "scrollArrows", "scrollFade"]],
  ["fluid-fade/auto", []],
  ["fluid-fade/react", ["FadeScroll", "useScrollFade"]],
])("%s imports with no DOM", async (entry, names) => {
  expect(typeof document).toBe("undefined");
  expect(Object.keys(await import(entry))).toEqual(names);
});

// A guard against accidents, such as pulling in the whole core. The benchmark reports the size.
test("scrollFade alone is under 8,000 B, minified and gzipped", () => {
  expect(gzipSync(minified("scrollFade")).length).toBeLessThanOrEqual(8000);
});

test("the arrows cost nothing to those who do not import them", () => {
  expect(minified("scrollArrows")).toContain("fade-arrow");
  expect(minified("scrollFade, autoScrollFade")).not.toMatch(/fade-arrow|Scroll up/);
  expect(minified("useScrollFade", "react")).not.toMatch(/fade-arrow|Scroll up/);
});
