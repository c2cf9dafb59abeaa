import * as fc from "fast-check";
import { checkWCAG, fluid, fluidStops } from "fluid-fade";
import { describe, expect, test } from "vitest";
import { audit } from "../../dist/audit/audit.js";
import { readDeclarations } from "../../dist/audit/declarations.js";

/** 16px up to 400px wide and 48px from 1200px: 5 × 16 < 2 × w/25 from 1000px, and w/25 < 96 to 2400px. */
const STEEP = "clamp(1rem, 4vw, 3rem)";
const FAILS = "1000 to 2400";

/** 5 × (16 + w/125) < 2 × (16 + w/25) from 1200px, where it has reached 64px. */
const ENDLESS = "calc(1rem + 4vw)";

function findVerdicts(...files) {
  const declarations = files.flatMap((text, n) => readDeclarations({ path: `${n}.css`, text }));
  return audit(declarations).map(({ verdict }) => verdict);
}

/** Each verdict in short: `passed`, the failing widths, or why it is unknown. */
function check(...files) {
  return findVerdicts(...files).map(({ kind, failure, reason }) =>
    failure ? `${failure.from} to ${failure.to ?? "any"}` : (reason ?? kind),
  );
}

const sized = (value) => `a { font-size: ${value} }`;

describe("values", () => {
  test.each([
    ["4vw", "0 to any"],
    ["clamp(1rem, 0.3043rem + 3.4783vw, 3rem)", "1010 to 2060"],
    [STEEP, FAILS],
    ["max(12pt, min(4dvw, 0.5in))", FAILS],
    ["clamp(1rem,2*4vi/2,/* most */3rem)", FAILS],
    ["-webkit-calc(-1 * clamp(-3rem, 0px - (1vw + 3E0vw), -16px))", FAILS],
    ["calc(clamp(1, 4vw / 16px, 3) * 1rem)", FAILS],
    ["clamp(1rem, 4cqi, 3rem)", FAILS],
    ["clamp(1rem, 4vh, 3rem)", FAILS],
    ["clamp(1rem, 4vw, none)", "1000 to any"],
    ["min(4vw, 2rem)", "0 to 1600"],
    ["calc(4vw - 1rem)", "400 to any"],
    [ENDLESS, "1200 to any"],
    ["calc(1rem + 0.5vw)", "passed"],
    ["clamp(1rem, 4vw, 2.5rem)", "passed"],
    ["clamp(3rem, 4vw, 1rem)", "passed"],
    ["calc(3rem - 1vw)", "passed"],
    ["calc(1em + 1vw)", "1em depends on the parent's font size"],
    ["calc(2ch + 1vw)", "the length of 2ch is not known"],
    ["calc(1vw + 1vh)", "it grows with both viewport width and viewport height"],
    ["calc(1vw * 1vw / 1px)", "it does not grow in straight lines"],
    ["calc(1 + 1vw)", "it mixes a length with a plain number"],
    ["calc(1rem+1vw)", "1rem+1vw is not a number or a length"],
    ["calc(1rem -1vw)", "it is not valid CSS"],
    ["calc(1vw / 0)", "it is not finite"],
    ["calc(1vw / 1px)", "it is not a length"],
    ["clamp(1rem, 1vw)", "clamp() needs three values"],
    ["round(4vw, 1px)", "round() is not supported"],
    ["fluid(16px, 48px)", "fluid() is not CSS yet: check the compiled file"],
    ["$large", "$large is not a number or a length"],
  ])("%s: %s", (value, verdict) => {
    expect(check(sized(value))).toEqual([verdict]);
  });

  test("fixed sizes, and fluid values that are not font sizes, are left alone", () => {
    const sizes = ["1rem", "larger", "inherit", "80%", "calc(1em + 2px)", "max(16px, 1em)"];
    const others = `b { width: 4vw; --gap: 4vw } i { font: 1rem/4vw "4vw", a4vw } u { font: menu }
      @media print { s { font-size: 4vw } }`;
    expect(check(sizes.map(sized).join("") + others)).toEqual([]);
  });

  test.each([
    `oblique 10deg 700 ${STEEP} "A/B", serif`,
    `${STEEP} / 1.2 serif`,
    `var(--weight) ${STEEP} var(--family)`,
    "var(--whole)",
  ])("font: %s", (value) => {
    expect(check(`:root { --whole: bold ${STEEP}/2 serif } a { font: ${value} }`)).toEqual([FAILS]);
  });

  test("a value may nest 100 deep", () => {
    expect(check(sized(`${"calc(".repeat(99)}${STEEP}${")".repeat(99)}`))).toEqual([FAILS]);
  });
});

describe("the cascade", () => {
  test.each([
    "(min-width: 1200px)",
    "only screen and (min-width:75em), print",
    "(width >= 75rem)",
    "(1200px <= width)",
    "not all and (max-width: 1200px)",
  ])("@media %s caps a size", (query) => {
    expect(
      check(`a, b { font-size: ${ENDLESS} } @media ${query} { b, a { font-size: 4rem } }`),
    ).toEqual(["passed"]);
  });

  const cap = `@media (min-width: 1200px) { ${sized("4rem")} }`;
  test.each([
    ["comes first", cap + sized(ENDLESS)],
    ["covers one selector of two", `a, b { font-size: ${ENDLESS} } ${cap}`],
    ["loses to !important", sized(`${ENDLESS} !important`) + cap],
    ["needs more than a width", sized(ENDLESS) + cap.replace(")", ") and (hover: hover)")],
    ["is in a layer", `${sized(ENDLESS)} @layer x { ${cap} }`],
    ["is in another file", sized(ENDLESS), cap],
  ])("a cap that %s does not count", (_, ...files) => {
    expect(check(...files)).toEqual(["1200 to any"]);
  });

  test.each([
    [`a { font-size: ${ENDLESS}; @media (width >= 1200px) { & { font-size: 4rem } } }`, ["passed"]],
    [`@media (400px <= width < 1000px) { ${sized("4vw")} }`, ["passed"]],
    [`@media (400px <= width < 1200px) { ${sized("4vw")} }`, [FAILS]],
    [`a { font-size: 4vw; font-size: clamp(1rem, 4vw, 2rem) }`, ["passed"]],
    [sized("4vw") + sized(STEEP), ["0 to any", FAILS]],
    // The jump to 96px needs 5 × (16 + w/125) ≥ 192, which holds from 2800px.
    [sized(ENDLESS) + cap.replace("4rem", "6rem"), ["1200 to 2800"]],
    [
      `${sized("clamp(1rem, 1vw, 2rem)")} @media (min-width: 800px) { ${sized(STEEP)} }`,
      // Full zoom stays below 800px, at 16px, up to a width of 4000px.
      ["passed", "1000 to 4000"],
    ],
    [`html { font-size: 62.5% } ${sized("clamp(1.6rem, 4vw, 4.8rem)")}`, [FAILS]],
    ["html { font-size: clamp(100%, 4vw, 3em) } a { font-size: 2rem }", [FAILS]],
  ])("%s", (css, verdicts) => {
    expect(check(css)).toEqual(verdicts);
  });
});

test.each(["a, b {", "@media (min-width: 1px), (min-width: 2px) {"])(
  "lists do not multiply when %s is nested in itself",
  (opening) => {
    expect(check(`${opening.repeat(60)}${sized(STEEP)}${"}".repeat(60)}`)).toEqual([FAILS]);
  },
);

test("a long string in SCSS is passed over", () => {
  const text = `a { content: "${"x".repeat(20_000_000)}"; font-size: 4vw }`;
  expect(readDeclarations({ path: "a.scss", text })).toMatchObject([{ value: "4vw" }]);
});

describe("custom properties", () => {
  const use = sized("var(--size)");

  test.each([
    [`:root { --size: var(--other); --other: ${STEEP} } ${use}`, [FAILS]],
    [sized(`var(--size, var(--other, ${STEEP}))`), [FAILS]],
    [`:root { --size: 1rem } ${sized("var(--size, 4vw)")}`, []],
    [`:root { --size: initial } ${sized(`var(--size, ${STEEP})`)}`, [FAILS]],
    [`:root { --size: 1rem } .loud { --size: ${STEEP} } ${use}`, [FAILS]],
    [`:root { --size: 1rem } @supports (top: 1vi) { :root { --size: ${STEEP} } } ${use}`, [FAILS]],
    [":root { --size: 4vw } a { --size: 1rem; font-size: var(--size) }", []],
    [`b { --s: 1rem; font-size: var(--s) } i { --s: ${STEEP}; font-size: var(--s) }`, [FAILS]],
    [
      `:root { --size: ${ENDLESS} } @media (width >= 1200px) { html { --size: 4rem } } ${use}`,
      ["passed"],
    ],
    [
      `b { --a: 1rem; --z: 2rem } i { --a: 3rem; --z: 6rem } ${sized("clamp(var(--a), 4vw, var(--z))")}`,
      ["passed"],
    ],
    [`@property --size { syntax: "<length>"; initial-value: 4vw } ${use}`, ["0 to any"]],
    [`@theme { --text-xl: ${STEEP}; --text-xl--line-height: 9vw; --spacing-xl: 9vw }`, [FAILS]],
    [`:root { --size: ${STEEP} } @property --size { initial-value: 1px } ${use}`, [FAILS]],
    [`:root { --size: ${STEEP} } @layer x { :root { --size: 1rem } } ${use}`, [FAILS]],
    ["a { font: bold var(--size) serif }", ["--size has no value in these files"]],
    [`:root { --SIZE: 4vw } ${use}`, ["--size has no value in these files"]],
    [
      `:root { --size: var(--b); --b: calc(var(--size) * 2) } ${use}`,
      ["custom properties form a cycle: --size → --b → --size"],
    ],
  ])("%s", (css, verdicts) => {
    expect(check(css)).toEqual(verdicts);
  });

  test("a lock, built from plain numbers and a media query, is the clamp that it imitates", () => {
    const lock = `
      :root {
        --screen: 100vw;
        --progress: calc((var(--screen) - 320 / 16 * 1rem) / (1240 - 320));
        --size: max(1rem, 16 / 16 * 1rem + (48 - 16) * var(--progress));
      }
      @media screen and (min-width: 1240px) { :root { --screen: calc(1240 * 1px) } }`;
    expect(check(lock, use)).toEqual(["1010 to 2060"]);
  });

  test("properties that double at each link are given up on", () => {
    const links = Array.from({ length: 60 }, (_, n) => `--v${n + 1}: var(--v${n}) + var(--v${n});`);
    expect(check(`a { --v0: 1vw; ${links.join("")} font-size: calc(var(--v60)) }`)).toEqual([
      "it is over 20000 characters long",
    ]);
  });
});

describe("on the library's own output", () => {
  const configs = fc.record({
    min: fc.integer({ min: 20, max: 80 }).map((halves) => halves / 2),
    max: fc.integer({ min: 10, max: 160 }),
    minWidth: fc.integer({ min: 200, max: 700 }),
    maxWidth: fc.integer({ min: 800, max: 2600 }),
    usePx: fc.boolean(),
    relativeTo: fc.constantFrom("viewport-width", "viewport", "container"),
  });

  test("it agrees with checkWCAG, and its maximum is the last that passes", () => {
    let failures = 0;
    const agrees = fc.property(configs, (config) => {
      const value = fluid(config.min, config.max, config);
      const [{ failure }] = findVerdicts(sized(value));
      const expected = checkWCAG(config);
      expect(Boolean(failure)).toBe(Boolean(expected));
      if (!failure) return;

      failures += 1;
      expect(Math.abs(failure.from - expected[0])).toBeLessThan(1);
      expect(Math.abs(failure.to - expected[1])).toBeLessThan(1);

      const { passingMaximum } = failure;
      expect(checkWCAG({ ...config, max: passingMaximum })).toBeNull();
      expect(check(sized(`min(${value}, ${passingMaximum}px)`))).toEqual(["passed"]);
      expect(check(sized(`min(${value}, ${passingMaximum + 1}px)`))).not.toEqual(["passed"]);
    });
    fc.assert(agrees, { seed: 1, numRuns: 500 });
    expect(failures).toBeGreaterThan(100);
  });

  test("rounding does not fail a size that grows exactly 2.5 times", () => {
    const values = Array.from({ length: 200 }, (_, n) => fluid(10 + n / 10, 25 + n / 4));
    expect(new Set(check(values.map(sized).join("")))).toEqual(new Set(["passed"]));
  });

  test("it follows a size through several stops", () => {
    expect(check(sized(fluidStops({ 400: 16, 800: 32, 1200: 48 })))).toEqual([FAILS]);
  });
});
