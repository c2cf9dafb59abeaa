import { testGolden } from "./golden.ts";

const call = (name, ...args) => ({ name, args });
const short = (name, args, options) => ({ name, args, options });

const sizes = { minSize: 16, maxSize: 48 };
const type = { minFontSize: 18, maxFontSize: 20, minTypeScale: 1.2, maxTypeScale: 1.25 };
const space = { minSize: 18, maxSize: 20, positiveSteps: [1.5, 2], negativeSteps: 0.75 };
const stops = [
  [320, 16],
  ["48em", "1.5rem"],
  [1440, 20],
];
const many = (count, item) => Array.from({ length: count }, () => item);

testGolden("fluid-values", [
  call("calculateClamp", sizes),
  call("calculateClamp", { minSize: "16px", maxSize: "3rem", relativeTo: "container" }),
  call("calculateClamp", { minSize: 96, maxSize: 71, maxWidth: 960 }),
  call("calculateClamp", { minSize: -8, maxSize: -8, usePx: true, precision: null }),
  call("calculateClamp", { minSize: "1.6REM", maxSize: 20, rootFontSize: 10, minWidth: "20rem" }),
  call("calculateClamp", { minSize: -1e-7, maxSize: 1e-7, usePx: true, precision: 10 }),
  call("calculateClamp", { minSize: 1e17 / 3, maxSize: 1e22, usePx: true }),
  call("calculateClamp", { ...sizes, ...type, minWidht: 400, colour: "red" }),
  call("calculateClamps", { pairs: [16, 20] }),
  call("generateClamp", { ...sizes, prefix: "gap-" }),
  call("generateClamps", {
    pairs: [
      [12.5, "1rem"],
      [-4, -8],
      [12.5, 16],
    ],
  }),
  call("calculateTypeScale", { ...type, maxTypeScale: "octave", positiveSteps: 2 }),
  call("generateTypeScale", { ...type, positiveSteps: 5, negativeSteps: 2 }),
  call("generateTypeScale", {
    ...type,
    positiveSteps: 3,
    negativeSteps: 3,
    labelStyle: "tailwind",
  }),
  call("generateTypeScale", { ...type, positiveSteps: 3, negativeSteps: 3, labelStyle: "tshirt" }),
  call("generateTypeScale", { ...type, maxTypeScale: "golden", positiveSteps: 3, prefix: "" }),
  call("calculateSpaceScale", { minSize: 18.5, maxSize: 21, positiveSteps: 1.5, allPairs: true }),
  call("generateSpaceScale", { ...space, customSizes: ["s-l", "s-m", "l-xs", "s-l"] }),
  call("generateTokens", {
    usePx: true,
    tokens: { gutter: [16, 32], "2xl": { ...sizes, relativeTo: "cqw" }, größe: { stops } },
  }),
  call("generateTextStyles", {
    styles: {
      body: [16, 18, 1.5],
      hero: { ...sizes, lineHeight: "var(--tight)", letterSpacing: "-0.02em", fontWeight: 700 },
    },
  }),
  call("checkWCAG", { min: 16, max: 48 }),
  call("checkWCAG", { min: 16, max: 44, maxWidth: 2560 }),
  short("fluid", ["16px", "24px"], { maxWidth: "90rem" }),
  call("fluidStops", stops),
  call("fluidStops", { "1240px": 48, "320px": 16 }),
  call("toViewport", 24),
  short("toViewport", [24], { min: 16, max: 32 }),
  short("toViewport", [-16], { designWidth: 360, min: -24, unit: "cqw", usePx: true }),
  call("interpolate", 1.5, 1.2),
  short("interpolate", [0, "-0.02em"], { usePx: true, relativeTo: "container" }),
]);

testGolden("fluid-errors", [
  call("calculateClamp", 16),
  call("calculateClamp", { minSize: 16 }),
  call("calculateClamp", { ...sizes, minWidth: 1240 }),
  call("calculateClamp", { ...sizes, minWidth: 800, maxWidth: "20rem" }),
  call("calculateClamp", { ...sizes, minWidth: -1 }),
  call("calculateClamp", { ...sizes, maxWidth: "100%" }),
  call("calculateClamp", { ...sizes, maxWidth: false }),
  call("calculateClamp", { minSize: "1em", maxSize: 48 }),
  call("calculateClamp", { minSize: 16, maxSize: "12pt" }),
  call("calculateClamp", { minSize: NaN, maxSize: 48 }),
  call("calculateClamp", { minSize: 16, maxSize: Infinity }),
  call("calculateClamp", { minSize: [16, "big"], maxSize: 48 }),
  call("calculateClamp", { minSize: [1, [2, [3, [4, 5]]]], maxSize: 48 }),
  call("calculateClamp", { minSize: many(21, 1), maxSize: 48 }),
  call("calculateClamp", { ...sizes, relativeTo: "screen" }),
  call("calculateClamp", { ...sizes, usePx: "yes" }),
  call("calculateClamp", { ...sizes, rootFontSize: 0 }),
  call("calculateClamp", { ...sizes, precision: 11 }),
  call("calculateClamp", { ...sizes, wcag: "off" }),
  call("calculateClamps", {}),
  call("calculateClamps", { pairs: [[16, 20, 24]] }),
  call("generateClamp", { ...sizes, prefix: "a: 0; } body { --b" }),
  call("calculateTypeScale", { ...type, minTypeScale: 0 }),
  call("calculateTypeScale", { ...type, maxTypeScale: "silver" }),
  call("calculateTypeScale", { ...type, positiveSteps: 2.5 }),
  call("calculateTypeScale", { ...type, negativeSteps: -1 }),
  call("calculateTypeScale", { ...type, positiveSteps: 101 }),
  call("calculateTypeScale", { ...type, maxTypeScale: 1e6, positiveSteps: 100 }),
  call("calculateTypeScale", { ...type, labelStyle: "bootstrap" }),
  call("generateTypeScale", { ...type, maxFontSize: 60, wcag: "error" }),
  call("calculateSpaceScale", { ...space, customSizes: "s-xl" }),
  call("calculateSpaceScale", { ...space, negativeSteps: -0.5 }),
  call("calculateSpaceScale", { ...space, positiveSteps: many(101, 2) }),
  call("calculateSpaceScale", { ...space, positiveSteps: many(100, 2), allPairs: true }),
  call("generateTokens", {}),
  call("generateTokens", { tokens: { "a;b": [16, 32] } }),
  call("generateTokens", { tokens: { gutter: 16 } }),
  call("generateTokens", { tokens: { gutter: { minSize: 16 } } }),
  call("generateTokens", { tokens: { gutter: { ...sizes, stops } } }),
  call("generateTextStyles", { styles: { body: [16] } }),
  call("generateTextStyles", { styles: { body: [16, 18, "1; color: red"] } }),
  call("generateTextStyles", { styles: { body: [16, 18, "var(--a"] } }),
  call("generateTextStyles", { styles: { body: [16, 18, NaN] } }),
  call("checkWCAG", { min: -16, max: 48 }),
  call("fluid", 16),
  call("fluid", 16, 24, 400),
  call("fluidStops", [[320, 16]]),
  call("fluidStops", [
    [320, 16],
    ["20rem", 24],
  ]),
  short("toViewport", [24], { designWidth: 0 }),
  short("toViewport", [24], { min: "2rem", max: 16 }),
  call("interpolate", "1em", "50%"),
  call("interpolate", "16px", "24px"),
]);
