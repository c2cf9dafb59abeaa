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

// This only notices growth. The benchmark reports the size against its ceiling of 2,500 B.
test("scrollFade alone has not grown past 5,000 B, minified and gzipped", () => {
  expect(gzipSync(minified("scrollFade")).length).toBeLessThanOrEqual(5000);
});

test("the arrows cost nothing to those who do not import them", () => {
  expect(minified("scrollArrows")).toContain("fade-arrow");
  expect(minified("scrollFade, autoScrollFade")).not.toMatch(/fade-arrow|Scroll up/);
  expect(minified("useScrollFade", "react")).not.toMatch(/fade-arrow|Scroll up/);
});
