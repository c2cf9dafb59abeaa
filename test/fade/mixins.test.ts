import { calculateFadeMask } from "fluid-fade";
import { parse } from "postcss";
import { expect, test } from "vitest";
import { compile, sassMembers } from "../support/sass.ts";

const include = (rule) => compile(`@use "pkg:fluid-fade/fade" as *; ${rule}`);

test("the fade half loads alone, emits nothing, and has these members", () => {
  const directions =
    "bottom bottom-left bottom-right end left radial right start top top-left top-right x y";
  expect(include("")).toEqual({ css: "", warnings: [] });
  expect(sassMembers("pkg:fluid-fade/fade")).toEqual({
    functions: ["calculateFadeMask"],
    mixins: [
      "fade-mask",
      ...directions.split(" ").map((name) => `fade-mask-${name}`),
      "scroll-fade",
      "scroll-shadow",
    ],
    variables: [],
  });
});

test("registrations and keyframes rise to the top level from wherever a mixin is used", () => {
  const { css } = include(`@layer a { @media print { .b .c {
    @include fade-mask; @include scroll-fade($css-only: true);
  } } }`);
  const parents = new Set();
  parse(css).walkAtRules(/property|keyframes/, ({ name, parent }) => {
    parents.add(`${name} in ${parent.type}`);
  });
  expect([...parents]).toEqual(["property in root", "keyframes in root"]);
});

test("scroll-fade sets nothing but its mask and its own variables, and only on the element", () => {
  const [properties, selectors] = [new Set(), new Set()];
  parse(include(".a { @include scroll-fade; }").css).walkRules((rule) => {
    // A condition on our attributes has no combinator, and adds no specificity.
    selectors.add(
      rule.selector.replace(/:where\((:not\(|\[data-(fade|ff)-[\w~=]+\]|html|, |\))+$/, ""),
    );
    rule.walkDecls(({ prop }) => void properties.add(prop.replace(/^--_ff-.*/, "ours")));
  });
  expect([[...properties], [...selectors]]).toEqual([["ours", "mask"], [".a"]]);
});

const DIRECTIONS = sassMembers("pkg:fluid-fade/fade").mixins.flatMap(
  (name) => name.match(/(?<=^fade-mask-).*/) ?? [],
);

test.each([
  ["fade-mask($combine: false)", {}],
  [
    "fade-mask(start y, 15%, linear, false)",
    { edges: ["start", "y"], size: "15%", easing: "linear" },
  ],
  ...DIRECTIONS.map((edges) => [
    `fade-mask-${edges}(2rem, smooth, false)`,
    { edges, size: "2rem" },
  ]),
])("%s prints the declarations of calculateFadeMask, and nothing else", (call, config) => {
  const lines = Object.entries(calculateFadeMask(config)).map(
    ([name, value]) => `  ${name}: ${value};\n`,
  );
  expect(include(`.a { @include ${call}; }`)).toEqual({
    css: `.a {\n${lines.join("")}}`,
    warnings: [],
  });
});

test.each([
  ["fade-mask-top($combine: 0)", "fade-mask-top: combine must be true or false, but got 0."],
  ["fade-mask-top(-1px, $combine: false)", "fade-mask-top: size must be a length or percentage"],
  [
    "fade-mask(up)",
    "fade-mask: each of edges must be one of top, right, bottom, left, start, end,",
  ],
  ["fade-mask-top(-1px)", "fade-mask-top: size must be a length or percentage of 0 or more,"],
  ["fade-mask-x(8px, ease)", 'fade-mask-x: easing must be one of smooth, linear, but got "ease".'],
  ["scroll-fade(24px)", "scroll-fade: axis must be one of both, x, y, but got 24px."],
  ["scroll-fade($scrollbar: none)", 'scrollbar must be one of keep, hide, but got "none".'],
  ["scroll-fade($css-only: 1)", "scroll-fade: cssOnly must be true or false, but got 1."],
  ["scroll-shadow(top)", 'scroll-shadow: axis must be one of both, x, y, but got "top".'],
  ["scroll-shadow(x, -1px)", "scroll-shadow: size must be a length or percentage of 0 or more,"],
  ["scroll-shadow($color: 8px)", "scroll-shadow: color must be a colour, or a CSS value such as"],
  ['scroll-shadow($color: "red; top: 0")', "scroll-shadow: color must be a colour,"],
])("%s is refused", (call, message) => {
  expect(() => include(`.a { @include ${call}; }`)).toThrow(message);
});
