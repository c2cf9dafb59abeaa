import { createFluid, generateInterpolationRoot } from "fluid-fade";
import { expect, test } from "vitest";
import { fluidCall, sample } from "../fluid/arbitraries.ts";
import { compile } from "../support/sass.ts";
import { COMPILERS, expectParity, TARGETS } from "./run.ts";

const [MANY, MORE] = import.meta.env.MODE === "quick" ? [1000, 100] : [10_000, 500];

test(`${MANY} configs give the same values and warnings in both languages`, () => {
  const outcomes = expectParity(sample(fluidCall, MANY));
  expect(outcomes.filter(({ error }) => error)).toEqual([]);
});

test.each(TARGETS.map((target, index) => [...target, index + 2]))(
  `${MORE} more agree in %s`,
  (_, target, seed) => {
    expectParity(sample(fluidCall, MORE, seed), target);
  },
);

test.each([
  `$fluid-settings: (minWidth: 360px, max-width: 80rem, usePx: true,
    relativeTo: container, rootFontSize: 10, precision: 2, wcag: ignore)`,
  `$min-width: 360px, $max-width: 80rem, $use-px: true,
    $relative-to: container, $root-font-size: 10, $precision: 2, $wcag: ignore`,
])("@use … with and createFluid set the same defaults (%#)", (variables) => {
  const use = `"pkg:fluid-fade" as * with (${variables})`;
  const library = createFluid({
    minWidth: 360,
    maxWidth: "80rem",
    usePx: true,
    relativeTo: "container",
    rootFontSize: 10,
    precision: 2,
    wcag: "ignore",
  });
  expectParity(sample(fluidCall, 500, 99), { use }, library);
});

test("a bad value in any place gets the same answer in both languages", () => {
  const bad = [NaN, -Infinity, "2%", "text", "", true, false, -1.5, [1, 2, 3], { a: 1 }, null];
  const calls = sample(fluidCall, 400, 7).map((call, index) => {
    const broken = structuredClone(call);
    const holder = [broken.args[0], broken.options, broken.args].find(
      (part) => typeof part === "object" && Object.keys(part).length > 0,
    );
    const keys = Object.keys(holder);
    holder[keys[index % keys.length]] = bad[index % bad.length];
    return broken;
  });

  const outcomes = expectParity(calls);
  expect(outcomes.filter(({ error }) => error).length).toBeGreaterThan(250);
  expect(JSON.stringify(outcomes.map(({ result }) => result))).not.toMatch(/NaN|Infinity/);
});

test.each(Object.entries(COMPILERS))("the interpolation root is the same in %s", (_, compiler) => {
  for (const relativeTo of ["viewport-width", "svh", "cqw"]) {
    const source = `@use "pkg:fluid-fade" as *;
      @include generateInterpolationRoot($relative-to: ${relativeTo});`;
    const css = generateInterpolationRoot({ relativeTo });
    expect(compile(source, { compiler })).toEqual({ css, warnings: [] });

    const nested = compile(source.replace(/@include.*/, ":root { $& }"), { compiler }).css;
    expect(nested.replaceAll("\n\n", "\n")).toBe(css.replaceAll("\n\n", "\n"));
  }
});
