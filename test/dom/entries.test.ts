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
  [
    "fluid-fade/dom",
    ["autoScrollFade", "scrollArrows", "scrollEdges", "scrollFade", "scrollWheel"],
  ],
  ["fluid-fade/auto", []],
  ["fluid-fade/react", ["FadeScroll", "useScrollFade"]],
])("%s imports with no DOM", async (entry, names) => {
  expect(typeof document).toBe("undefined");
  expect(Object.keys(await import(entry))).toEqual(names);
});

// A guard against accidents, such as pulling in the whole core. The benchmark reports the size.
test.each([
  ["scrollEdges", 2500],
  ["scrollFade", 7500],
])("%s alone is under %i B, minified and gzipped", (name, bytes) => {
  expect(gzipSync(minified(name)).length).toBeLessThan(bytes);
});

test("the arrows cost nothing to those who do not import them", () => {
  expect(minified("scrollArrows")).toContain("fade-arrow");
  expect(minified("scrollFade, autoScrollFade")).not.toMatch(/fade-arrow|Scroll up/);
  expect(minified("useScrollFade", "react")).not.toMatch(/fade-arrow|Scroll up/);
});
