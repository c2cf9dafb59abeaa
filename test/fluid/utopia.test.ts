import * as fc from "fast-check";
import * as core from "fluid-fade";
import { parse } from "postcss";
import * as utopia from "utopia-core";
import { expect, test } from "vitest";
import { toSass } from "../parity/call.ts";
import { compile } from "../support/sass.ts";
import { sample } from "./arbitraries.ts";
import { clampNumbers, isTie, numbersIn, rational } from "./exact.ts";

const int = (min, max) => fc.integer({ min, max });
const ratio = fc.constantFrom(1.067, 1.125, 1.2, 1.25, 1.333, 1.5);
const shared = {
  minWidth: fc.constantFrom(320, 360, 375, 400),
  maxWidth: fc.constantFrom(960, 1140, 1240, 1440, 1600),
  relativeTo: fc.constantFrom("viewport", "viewport-width", "container"),
};
const sizes = { minSize: int(-40, 90), maxSize: int(-40, 90), usePx: fc.boolean() };
const type = {
  minFontSize: int(12, 24),
  maxFontSize: int(14, 28),
  minTypeScale: ratio,
  maxTypeScale: ratio,
  positiveSteps: int(1, 5),
  negativeSteps: int(1, 2),
};
const space = {
  ...sizes,
  minSize: int(4, 24),
  maxSize: int(4, 32),
  positiveSteps: fc.constantFrom([1.5, 2], [1.5, 2, 3, 4]),
  negativeSteps: fc.constantFrom([0.75], [0.75, 0.5, 0.25]),
  customSizes: fc.constantFrom(["s-l"], ["l-xs", "xs-l"]),
  allPairs: fc.constantFrom(false, false, false, true),
};
const clamps = {
  pairs: fc.constantFrom(
    [
      [16, 48],
      [40, 18],
    ],
    [[96, 71]],
  ),
  usePx: fc.boolean(),
};

function declarations(url, mixin, configs) {
  const rules = configs.map((config) => `a { @include ${mixin}(${toSass(config)}); }`);
  const { css } = compile(`@use "${url}" as *; ${rules.join("\n")}`);
  return parse(css).nodes.map((rule) => rule.nodes.map(({ prop, value }) => [prop, value]));
}

/** A property's two sizes in px, from Utopia's own JavaScript or worked out here. */
function exactSizes(mixin, config, name) {
  const [, label] = /^--\w+-(.*)$/.exec(name);
  if (mixin === "generateTypeScale") {
    const step = BigInt(label);
    return ["min", "max"].map((end) => {
      const [top, bottom] = rational(config[`${end}TypeScale`]);
      const base = BigInt(config[`${end}FontSize`]);
      return step < 0n
        ? [base * bottom ** -step, top ** -step]
        : [base * top ** step, bottom ** step];
    });
  }
  if (mixin === "generateSpaceScale") {
    const all = utopia.calculateSpaceScale(config).sizes;
    const ends = label.split("-").map((part) => all.find((size) => size.label === part));
    return [ends[0].minSize, ends.at(-1).maxSize].map(rational);
  }
  return /^(-?\d+)-(-?\d+)$/.exec(label).slice(1).map(rational);
}

test.each([
  ["generateClamp", sizes, 600],
  ["generateClamps", clamps, 50],
  ["generateTypeScale", type, 150],
  ["generateSpaceScale", space, 40],
])("%s equals utopia-core-scss, but for exact ties", (mixin, model, count) => {
  const configs = sample(fc.record({ ...shared, ...model }), count);
  const theirs = declarations("utopia-core-scss/src/utopia", mixin, configs);
  const ours = declarations("pkg:fluid-fade", mixin, configs);
  const shape = (rule) => rule.map(([name, value]) => [name, value.replaceAll(/-?[\d.]+/g, "#")]);

  for (const [index, config] of configs.entries()) {
    expect(shape(ours[index])).toEqual(shape(theirs[index]));
    for (const [place, [name, value]] of ours[index].entries()) {
      const their = numbersIn(theirs[index][place][1]);
      const exact = clampNumbers(...exactSizes(mixin, config, name), config);
      for (const [at, number] of numbersIn(value).entries()) {
        const allowed = isTie(exact[at], 4) ? 0.000101 : 0;
        expect(Math.abs(number - their[at]), `${name}: ${value}`).toBeLessThanOrEqual(allowed);
      }
    }
  }
});

test.each(["utopia", "tailwind", "tshirt"])("%s labels are those of utopia-core", (labelStyle) => {
  const config = {
    ...sample(fc.record({ ...shared, ...type }), 1)[0],
    positiveSteps: 6,
    negativeSteps: 5,
    labelStyle,
  };
  const labels = (library) => library.calculateTypeScale(config).map(({ label }) => label);
  expect(labels(core)).toEqual(labels(utopia).toReversed());
});
