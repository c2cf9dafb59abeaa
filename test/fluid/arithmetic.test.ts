import { calculateClamp, calculateSpaceScale, calculateTypeScale, checkWCAG } from "fluid-fade";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { clampConfig, emConfig, sample, spaceConfig, typeConfig } from "./arbitraries.ts";
import { clampNumbers, divide, isTie, multiply, numbersIn, print, px, rational } from "./exact.ts";

function expectExact(clamp, from, to, config) {
  const exact = clampNumbers(from, to, config).map((value) => print(value, config.precision ?? 4));
  expect(numbersIn(clamp), JSON.stringify(config)).toEqual(exact);
}

/** Beyond 6 decimals, a double cannot always tell a tie from its neighbours. */
const upToSixDecimals = (arbitrary) => arbitrary.filter(({ precision = 4 }) => precision <= 6);

test("clamps match exact arithmetic, ties included", () => {
  let ties = 0;
  for (const config of sample(upToSixDecimals(clampConfig), 20_000)) {
    const from = px(config.minSize, config.rootFontSize);
    const to = px(config.maxSize, config.rootFontSize);
    expectExact(calculateClamp(config), from, to, config);
    ties += clampNumbers(from, to, config).filter((n) => isTie(n, config.precision ?? 4)).length;
  }
  expect(ties).toBeGreaterThan(2000);
});

test("clamps in em match it too, and stay in em under usePx", () => {
  for (const config of sample(upToSixDecimals(emConfig), 2000)) {
    const [from, to] = [config.minSize, config.maxSize].map((end) => px(end, config.rootFontSize));
    const clamp = calculateClamp(config);
    expectExact(clamp, from, to, { ...config, usePx: false });
    expect(clamp.match(/(?<=\d)em\b/g)).toHaveLength(3);
  }
});

test("type scales match exact arithmetic", () => {
  const named = { golden: 1.618, octave: 2 };
  for (const config of sample(upToSixDecimals(typeConfig), 1000)) {
    const at = (size, ratio, step) =>
      Array.from({ length: Math.abs(step) }).reduce(
        (value) => (step < 0 ? divide : multiply)(value, rational(named[ratio] ?? ratio)),
        px(size, config.rootFontSize),
      );
    for (const { step, clamp, minFontSize } of calculateTypeScale({ ...config, onWarning() {} })) {
      const from = at(config.minFontSize, config.minTypeScale, step);
      expectExact(clamp, from, at(config.maxFontSize, config.maxTypeScale, step), config);
      expect(minFontSize).toBe(Number(print(from, config.precision ?? 4)));
    }
  }
});

test("space scales match exact arithmetic, in whole px", () => {
  for (const config of sample(upToSixDecimals(spaceConfig), 1000)) {
    const multipliers = [config.negativeSteps ?? [], 1, config.positiveSteps].flat();
    const { sizes } = calculateSpaceScale(config);
    expect(sizes.map((size) => size.multiplier)).toEqual(multipliers.toSorted((a, b) => a - b));

    for (const { multiplier, clamp, clampPx } of sizes) {
      const [from, to] = [config.minSize, config.maxSize].map((size) =>
        rational(print(multiply(px(size, config.rootFontSize), rational(multiplier)), 0)),
      );
      expectExact(clamp, from, to, config);
      expectExact(clampPx, from, to, { ...config, usePx: true });
    }
  }
});

test("checkWCAG matches a sweep of its definition", () => {
  const configs = fc.record({
    min: fc.integer({ min: 0, max: 40 }),
    max: fc.integer({ min: 0, max: 140 }),
    minWidth: fc.integer({ min: 0, max: 700 }),
    maxWidth: fc.integer({ min: 701, max: 2600 }),
  });

  let failures = 0;
  for (const config of sample(configs, 1000)) {
    const { min, max, minWidth, maxWidth } = config;
    const size = (width) =>
      min + (max - min) * Math.min(1, Math.max(0, (width - minWidth) / (maxWidth - minWidth)));

    const failing = [];
    for (let width = 0; width <= 5 * maxWidth + 1; width += 0.5) {
      if (5 * size(width / 5) < 2 * size(width) - 1e-9) failing.push(width);
    }

    const range = checkWCAG(config);
    if (failing.length === 0) {
      expect(range, JSON.stringify(config)).toBeNull();
    } else {
      failures += 1;
      expect(Math.abs(range[0] - failing[0])).toBeLessThanOrEqual(0.5);
      expect(Math.abs(range[1] - failing.at(-1))).toBeLessThanOrEqual(0.5);
    }
  }
  expect(failures).toBeGreaterThan(200);
});
