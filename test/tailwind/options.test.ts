import { describe, expect, test } from "vitest";
import { build, declarationsOf, elements, isVersion4, RELEASES } from "./build.ts";

const RATIOS =
  "minor-second, major-second, minor-third, major-third, perfect-fourth, augmented-fourth, " +
  "perfect-fifth, minor-sixth, golden, major-sixth, minor-seventh, major-seventh, octave";

const HTML = elements(["fl-p-4/8 clamp-[p,4,8]"]);

describe.each(RELEASES)("Tailwind %s", (version) => {
  test.each([
    { "min-width": "400px", "max-width": "xl" },
    { minWidth: 400, maxWidth: "80rem" },
    { minsize: "25rem", "max-size": 1280 },
  ])("reads %o", async (options) => {
    const { css, warnings } = await build(version, HTML, { options });
    expect(warnings).toEqual([]);
    expect(declarationsOf(css, "fl-p-4/8").padding).toContain("(100vw - 25rem) / 55");
    // 16px over 880px is 1.8182vw, and 16 − 400 × 16 ÷ 880 is 8.7273px.
    expect(declarationsOf(css, "clamp-[p,4,8]").padding).toBe(
      "clamp(1rem, 0.5455rem + 1.8182vw, 2rem)",
    );
  });

  test.each(["2xl", "3xl", "4k", "1080p", "wide-2"])(
    "a breakpoint may be named %s",
    async (name) => {
      const { css } = await build(version, HTML, {
        options: { "min-width": "sm", "max-width": name },
        css: isVersion4(version) ? `@theme { --breakpoint-${name}: 100rem }` : "",
        config: { theme: { extend: { screens: { [name]: "100rem" } } } },
      });
      expect(declarationsOf(css, "fl-p-4/8").padding).toContain("(100vw - 40rem) / 60");
    },
  );

  test("clamp-[…] keeps its own default for the width that is not set", async () => {
    const { css } = await build(version, HTML, { options: { "max-width": 875, precision: 1 } });
    expect(declarationsOf(css, "clamp-[p,4,8]").padding).toBe("clamp(1rem, 0.3rem + 3.2vw, 2rem)");
  });

  test.each([
    [
      { "min-width": "tiny" },
      'minWidth must be a width, or a breakpoint (sm, md, lg, xl, 2xl), but got "tiny".',
    ],
    [
      { "max-width": "3xl" },
      "maxWidth must be a width, or a breakpoint (sm, md, lg, xl, 2xl), but got",
    ],
    [
      { "min-width": "10vw" },
      "minWidth must be a width of 0 or more, in px, rem or em, but got 10vw.",
    ],
    [
      { "min-width": "lg", "max-width": 800 },
      "maxWidth must be more than minWidth (1024), but got 800.",
    ],
    [
      { minWidth: 300, minSize: 400 },
      "minSize must be left out when minWidth is already set, but got 400.",
    ],
    [{ ratio: 0 }, `ratio must be a number above 0, or one of ${RATIOS}, but got 0.`],
    [
      { "text-ratio": "big" },
      `textRatio must be a number above 0, or one of ${RATIOS}, but got "big".`,
    ],
    [{ "ratio-p": 0 }, `ratio-p must be a number above 0, or one of ${RATIOS}, but got 0.`],
    [{ ratios: 2 }, "ratios must be a map, such as { p: 2 }, but got 2."],
    [{ config: 2 }, "config must be a path, but got 2."],
    [{ wcag: "off" }, 'wcag must be one of warn, error, ignore, but got "off".'],
    [{ "on-warning": "log" }, 'onWarning must be a function, but got "log".'],
  ])("refuses %o", async (options, message) => {
    await expect(build(version, HTML, { options })).rejects.toThrow(
      `fluid-fade/tailwind: ${message}`,
    );
  });

  test("the most specific ratio wins", async () => {
    const options = {
      "use-px": true,
      ratio: 4,
      "ratio-p": 2,
      "ratio-pb": 8,
      "ratio-p-20": 5,
      "ratio-pl-20": 10,
      "ratio-text-4xl": "perfect-fifth",
      "ratio-gap": 2,
    };
    const starts = {
      "fl-p-8": 16,
      "fl-px-[32px]": 16,
      "fl-pb-8": 4,
      "fl-pb-20": 16,
      "fl-pl-20": 8,
      "fl-gap-x-8": 16,
      "fl-m-8": 8,
      "fl-scroll-p-8": 8,
      "fl-text-4xl": 24,
      "fl-text-lg": 16,
    };
    const { css, warnings } = await build(version, elements(Object.keys(starts)), { options });
    expect(warnings).toEqual([]);
    for (const [name, start] of Object.entries(starts)) {
      expect(Object.values(declarationsOf(css, name))[0], name).toContain(`clamp(${start}px,`);
    }
  });

  test("warns of a ratio for no class", async () => {
    const { warnings } = await build(version, HTML, { options: { "ratio-roundd": 2 } });
    expect(warnings).toEqual([
      'fluid-fade/tailwind: unknown option "ratio-roundd". Did you mean "ratio-rounded"?',
    ]);
  });

  test("warns of an unknown option, but not of another function's", async () => {
    const { warnings } = await build(version, HTML, {
      options: { "text-ration": 2, positiveSteps: 3 },
    });
    expect(warnings).toEqual([
      'fluid-fade/tailwind: unknown option "text-ration". Did you mean "textRatio"?',
    ]);
  });
});

test("onWarning receives the warnings", async () => {
  const received = [];
  const options = { onWarning: (message) => received.push(message) };
  const { warnings } = await build(3, elements(["fl-p-huge"]), { options });
  expect(warnings).toEqual([]);
  expect(received).toEqual([expect.stringContaining("fl-p-huge was skipped")]);
});

test("in JavaScript, ratios may be a map", async () => {
  const options = { ratios: { p: 2, "text-4xl": 1.5 } };
  const { css } = await build(3, elements(["fl-pt-8 fl-text-4xl"]), { options });
  expect(declarationsOf(css, "fl-pt-8")["padding-top"]).toMatch(/^clamp\(1rem,/);
  expect(declarationsOf(css, "fl-text-4xl")["font-size"]).toMatch(/^clamp\(1.5rem,/);
});

test("options must be a map", async () => {
  await expect(build(3, HTML, { options: "wide" })).rejects.toThrow(
    'fluid-fade/tailwind: the options must be a map, but got "wide".',
  );
});
