import * as fc from "fast-check";
import { parse } from "postcss";
import { expect, test } from "vitest";
import { buildFadeMask, buildScrollFade } from "../../src/ts/core.ts";
import { sample } from "../fluid/arbitraries.ts";
import { compile } from "../support/sass.ts";
import { callToSass } from "./call.ts";
import { COMPILERS, expectParity, TARGETS } from "./run.ts";

const words = (text) => fc.constantFrom(...text.split(" "));
const edge = words(
  "top right bottom left x y all start end top-left top-right bottom-left bottom-right radial",
);
const amount = fc.integer({ min: 0, max: 20_000_000 }).map((value) => value / 100_000);
const size = fc.oneof(
  amount,
  fc
    .tuple(amount, words("px % em rem ch lh rlh q vw svh dvmax cqi cqmin"))
    .map((parts) => parts.join("")),
  fc.constantFrom("var(--gap)", "calc(1px + 2%)", "clamp(1rem, 0.5rem + -2vw, 3rem)", null),
);
const easing = words("smooth linear");
const optional = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });

const maskConfig = optional({
  edges: fc.oneof(edge, fc.array(edge, { minLength: 1, maxLength: 3 })),
  size,
  easing,
});
const scrollConfig = optional({
  axis: words("both x y"),
  size,
  easing,
  scrollbar: words("keep hide"),
  cssOnly: fc.boolean(),
});
const toCall = (config) => ({ name: "calculateFadeMask", args: [config] });

test("2,000 configs give the same mask in both languages", () => {
  const outcomes = expectParity(sample(maskConfig, 2000).map(toCall));
  expect(outcomes.filter(({ error }) => error)).toEqual([]);
});

test.each(TARGETS.map((target, index) => [...target, index + 2]))(
  "100 more agree in %s",
  (_, target, seed) => {
    expectParity(sample(maskConfig, 100, seed).map(toCall), target);
  },
);

test("a bad value in any place gets the same error in both languages", () => {
  const bad = [NaN, -Infinity, "-2%", "2s", "text", "", "min(", true, false, [1, 2], { a: 1 }];
  const configs = ["edges", "size", "easing"].flatMap((key) =>
    bad.map((value) => ({ [key]: value })),
  );
  const outcomes = expectParity(configs.map(toCall));
  expect(outcomes.filter(({ error }) => !error)).toEqual([]);
});

/** Nested rules as one line for each declaration, with all that encloses it. */
function flatten(rules, selector, atRules = []) {
  return Object.entries(rules).flatMap(([key, value]) => {
    if (typeof value === "string")
      return [...atRules, selector, `${key}: ${value}`].filter(Boolean).join(" | ");
    if (key.startsWith("@")) return flatten(value, selector, [...atRules, key]);
    return flatten(value, key.replace("&", selector), atRules);
  });
}

/** CSS in the same form. */
function flattenCss(css) {
  const lines = [];
  parse(css).walkDecls((declaration) => {
    const parts = [`${declaration.prop}: ${declaration.value}`];
    for (let node = declaration.parent; node.parent; node = node.parent) {
      parts.unshift(node.selector ?? `@${node.name} ${node.params}`.trim());
    }
    lines.push(parts.join(" | "));
  });
  return lines;
}

const MIXINS = [
  ["fade-mask", buildFadeMask, maskConfig],
  ["scroll-fade", buildScrollFade, scrollConfig],
];

test.each(Object.entries(COMPILERS))(
  "in %s the mixins print what TypeScript builds",
  (_, compiler) => {
    for (const [name, build, arbitrary] of MIXINS) {
      const configs = sample(arbitrary, 40);
      const rules = configs.map(
        (options) => `.a { @include ${callToSass({ name, args: [], options })}; }`,
      );
      const { css, warnings } = compile(`@use "pkg:fluid-fade" as *; ${rules.join("\n")}`, {
        compiler,
      });

      const built = configs.map((config) => build(name, config));
      const expected = built.flatMap(({ style, root }) => [
        ...flatten(style, ".a"),
        ...flatten(root),
      ]);
      // Sass may move a nested rule below its parent's later declarations.
      expect(flattenCss(css).toSorted()).toEqual(expected.toSorted());
      expect(warnings).toEqual([]);
    }
  },
);
