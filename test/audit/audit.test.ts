import * as fc from "fast-check";
import { checkWCAG, fluid, fluidStops } from "fluid-fade";
import { describe, expect, test } from "vitest";
import {
  check,
  ENDLESS,
  FAILS,
  findAll,
  findVerdicts,
  followAdvice,
  sized,
  STEEP,
  summarize,
} from "./support.ts";

describe("values", () => {
  test.each([
    ["4vw", "0 to any"],
    ["clamp(1rem, 0.3043rem + 3.4783vw, 3rem)", "1010 to 2060"],
    [STEEP, FAILS],
    ["max(12pt, min(4dvw, 0.5in))", FAILS],
    ["clamp(1rem,2*4vi/2,/* most */3rem)", FAILS],
    ["clamp(1rem,1vw*pow(2,2),2*(1rem + 8px))", FAILS],
    ["clamp(1rem,2*var(--none,2vw),sqrt(9)*calc(2*env(x,8px)))", FAILS],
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
    ["clamp(1em, 4vw, 300%)", FAILS],
    // Rounding up passes 40px just after 1000px, and reaches 24px just after 4 × 575px.
    [`round(up, ${STEEP}, 1px)`, "1000 to 2300"],
    // Rounding down reaches 48px at 1200px, and 24px at 4 × 600px.
    [`round(down, ${STEEP}, 8px)`, "1200 to 2400"],
    ["round(1rem + 0.5vw, 1px)", "passed"],
    // Steps of 16px: 48px from 1200px, and 32px at 3 × 800px.
    ["min(3rem, max(1rem, round(down, 4vw, 1rem)))", "1200 to 2400"],
    ["clamp(1rem, pow(2, 2) * 1vw, sqrt(9) * 1rem)", FAILS],
    ["clamp(1rem, hypot(2.4vw, 3.2vw), abs(-3rem))", FAILS],
    ["clamp(1rem * sin(90deg), 4vw * log(e), mod(7rem, 4rem))", FAILS],
    ["calc(1rem + 2rem * progress(100vw, 400px, 1200px))", FAILS],
    ["clamp(1rem, tan(atan2(4vw, 1px)) * 1px, 3rem)", FAILS],
    [`env(unknown, ${STEEP})`, FAILS],
    [`calc(${STEEP} + env(safe-area-inset-top, 9rem))`, FAILS],
    // (w/100)² passes 40 at 632px, and 48 at 693px, which is half of 1386px.
    ["clamp(1rem, 1vw * 1vw / 1px, 3rem)", "632 to 1386"],
    // At 16:9 this is 4vw.
    ["clamp(1rem, 2.2vw + 3.2vh, 3rem)", FAILS],
    ["clamp(1rem, 1vw + 1vh, 2rem)", "passed"],
    ["calc(2ch + 1vw)", "the length of 2ch is not known"],
    ["calc(1 + 1vw)", "it mixes a length with a plain number"],
    ["calc(1rem+1vw)", "it is not valid CSS"],
    ["calc(1rem+ 1vw)", "it is not valid CSS"],
    ["calc(big + 1vw)", "big is not a number or a length"],
    ["calc(math.div(1, 2) * 1vw)", "it is not CSS yet: check the compiled file"],
    ["calc(1rem -1vw)", "it is not valid CSS"],
    ["calc(sqrt(1vw) * 1px)", "it has a length where a number must be"],
    ["calc(1vw / 0)", "it is not finite"],
    ["calc(1vw / 1px)", "it is not a length"],
    ["clamp(1rem, 1vw)", "clamp() needs three values"],
    ["env(unknown)", "env() is not supported"],
    ["attr(data-size px)", "attr() is not supported"],
    ["mod(4vw, 0.01px)", "it changes too often to follow"],
    ["fluid(16px, 48px)", "fluid() is not CSS yet: check the compiled file"],
    ["$large", "it is not CSS yet: check the compiled file"],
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
    "not (width < 1200px)",
    "(MIN-WIDTH: calc(70rem + 80px))",
    "((width > 1200px) or (width > 2000px)) and (min-width: 0)",
    "(1200px < width < 1e9px)",
    "(min-width: 1200px), (hover: hover) and (min-width: 1300px)",
    "(--wide)",
  ])("@media %s caps a size", (query) => {
    expect(
      check(`a, b { font-size: ${ENDLESS} } @media ${query} { b, a { font-size: 4rem } }
        @custom-media --wide (width >= 1200px);`),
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
    expect(check(...files)[0]).toBe("1200 to any");
  });

  test.each([
    [`a { font-size: ${ENDLESS}; @media (width >= 1200px) { & { font-size: 4rem } } }`, ["passed"]],
    [`@media (400px <= width < 1000px) { ${sized("4vw")} }`, ["passed"]],
    [`@layer x { ${sized(ENDLESS)} } ${cap}`, ["passed"]],
    [`@layer x { ${sized("1rem !important")} } ${sized("4vw !important")}`, []],
    [`@layer x, y; @layer y { ${sized(STEEP)} } @layer x { ${sized("1rem")} }`, [FAILS]],
    [`@layer x { ${sized(STEEP)} @layer y { ${sized("1rem")} } }`, [FAILS]],
    [`${sized(STEEP)} :where(a) { font-size: 1rem }`, [FAILS]],
    ["a>b { font-size: 4vw } a { > b { font-size: 1rem } }", []],
    [`${sized("4vw")} @supports (width: 1cqi) { ${sized(STEEP)} }`, [FAILS]],
    [`@supports not (font-size: clamp(1px, 1vw, 2px)) { ${sized("4vw")} }`, []],
    [
      `${sized("4vw")} @supports (-moz-orient:inline) { ${sized("1rem")} }`,
      ["it fails in a browser without (-moz-orient: inline)"],
    ],
    [`@media (hover) and (not (forced-colors)) { ${sized(STEEP)} }`, [FAILS]],
    [`@container style(--loud: 1) { ${sized(STEEP)} }`, [FAILS]],
    [`@media (min-width: 40ch) { ${sized(STEEP)} }`, [FAILS]],
    [
      sized(ENDLESS) + cap.replace("1200px", "40ch"),
      ["the breakpoint 40ch cannot be read", "the breakpoint 40ch cannot be read"],
    ],
    // A jump from 16px to 48px fails until half of the width is past it too.
    [`${sized("1rem")} @media (min-width: 700px) { ${sized("3rem")} }`, ["700 to 1400"]],
    [`${sized("small")} @media (min-height: 700px) { ${sized("xxx-large")} }`, ["700 to 1400"]],
    [`${sized("1rem")} @media (min-width: 700px) { ${sized("2.5rem")} }`, []],
    [`${sized("1rem")} @media (orientation: landscape) { ${sized("9rem")} }`, []],
    [
      `@media (min-width: 700px) { ${sized("3rem")} }`,
      ["it depends on the size below 700px, which no rule for this selector gives"],
    ],
    ["@media (min-width: 700px) { html { font-size: 3rem } }", ["700 to 1400"]],
    [
      `@media (max-width: 699px) { ${sized("2rem")} } @media (min-width: 700px) { ${sized("5rem")} }`,
      [],
    ],
    // A container query's rem is the root's, and a media query's is 16px.
    [
      `html { font-size: 10px } ${sized("1rem")} @container card (inline-size > 70rem) { ${sized("3rem")} }`,
      ["700 to 1400"],
    ],
    [
      `html { font-size: 10px } ${sized("1rem")} @media (width > 70rem) { ${sized("3rem")} }`,
      ["1120 to 2240"],
    ],
    [
      `${sized("1rem")} @media (width > 500px) { ${sized("max(1rem, min(3rem - 2cqi, 1vw + 3rem))")} }`,
      ["it fails if its container fills 75% of the viewport"],
    ],
    [`a { font-size: 4vw; font-size: clamp(1rem, 4vw, 2rem) }`, ["passed"]],
    [sized("4vw") + sized(STEEP), [FAILS]],
    [sized("4vw") + sized("20"), ["it is not a length"]],
    [`a { font: bold medium serif } @media (width > 700px) { ${sized("3rem")} }`, ["700 to 1400"]],
    // The jump to 96px is doubled once half of the width is past it too.
    [sized(ENDLESS) + cap.replace("4rem", "6rem"), ["passed", "1200 to 2400"]],
    [
      `${sized("clamp(1rem, 1vw, 2rem)")} @media (min-width: 800px) { ${sized(STEEP)} }`,
      // A zoom of 300% gives 3 × 32px from a width of 2400px.
      ["passed", "1000 to 2400"],
    ],
    [`html { font-size: 62.5% } ${sized("clamp(1.6rem, 4vw, 4.8rem)")}`, [FAILS]],
    [`:where(html) { font-size: 10px } ${sized("clamp(1.6rem, 4vw, 4.8rem)")}`, [FAILS]],
    [`:root { font-size: 1rem } html { font-size: 9px } ${sized(STEEP)}`, [FAILS]],
    [`body { font: 2rem serif } ${sized("clamp(0.5em, 4vw, 150%)")}`, [FAILS]],
    ["html { font-size: clamp(100%, 4vw, 3em) } a { font-size: 2rem }", [FAILS]],
  ])("%s", (css, verdicts) => {
    expect(check(css)).toEqual(verdicts);
  });
});

describe("tests that are not of size", () => {
  const overrides = (...rules) => rules.map((rule) => `${rule} { ${sized("2rem")} }`).join("");

  test("may all be false together", () => {
    const css = overrides(
      "@media (hover:hover)",
      "@supports (text-wrap:balance)",
      "@supports (anchor-name:--a)",
    );
    expect(check(sized("4vw") + css)).toEqual([
      "it fails in a browser without (anchor-name: --a) or (text-wrap: balance)",
    ]);
    expect(check(sized("4vw") + overrides("@media not (hover)", "@media not (color)"))).toEqual([
      "0 to any",
    ]);
  });

  test("combine across a size and its custom property", () => {
    const token = `:root { --s: 4vw } @supports (a: b) { :root { --s: 1rem } }`;
    expect(check(token + sized("var(--s)") + overrides("@supports (c: d)"))).toEqual([
      "it fails in a browser without (c: d) or (a: b)",
    ]);
  });

  // 16px and 48px each suit the 32px between them, but not each other.
  test.each([
    ["(pointer: coarse)", ["700 to 1400"]],
    ["(hover: hover)", []],
  ])("(hover: none) with %s gives %j", (other, failures) => {
    const css = `${sized("2rem")} @media (hover: none) { ${sized("1rem")} }
      @media ${other} and (width > 700px) { ${sized("3rem")} }`;
    expect(check(css).filter((verdict) => verdict !== "passed")).toEqual(failures);
  });

  test("leave a size not evaluated if they are too many, unless it has failed by then", () => {
    const many = (name) => overrides(...Array.from({ length: 9 }, (_, n) => `${name} (a${n}: b)`));
    expect(check(sized("4vw") + many("@supports"))[0]).toBe(
      "its queries can combine in over 256 ways",
    );
    expect(check(sized("4vw") + many("@media"))[0]).toBe("0 to any");
  });
});

test.each(["a, b {", "a, & & {", "@media (min-width: 1px), (min-width: 2px) {"])(
  "lists do not multiply when %s is nested in itself",
  (opening) => {
    expect(check(`${opening.repeat(60)}${sized(STEEP)}${"}".repeat(60)}`)).toEqual([FAILS]);
  },
);

test.each([
  [sized("clamp(1em, 4vw, 3em)"), "em and % are relative to the root"],
  [`body { font-size: 1rem } ${sized("calc(1em + 0.1vw)")}`, "em and % are relative to body"],
  [`b { font-size: 1rem } b ${sized("calc(1em + 0.1vw)")}`, "em and % are relative to b"],
  [`a.loud { --s: ${STEEP} } ${sized("var(--s, 1rem)")}`, "a.loud is on this element or around it"],
  [`@media (hover:hover) { ${sized(STEEP)} }`, "(hover: hover)"],
  [sized("clamp(1rem, 2vw + 2vh, 3rem)"), "a shape of 16:9"],
  [sized("clamp(1rem, 2vw + 2cqi, 3rem)"), "the container fills the viewport"],
])("%s says what it assumes", (css, assumption) => {
  expect(findVerdicts(css)).toMatchObject([{ assumptions: [assumption] }]);
});

describe("em under a parent that the selector names", () => {
  const GENTLE = "clamp(1rem, 4vw, 2.5rem)";
  const step = (selector) =>
    `${selector} { font-size: 1em } @media (width > 1000px) { ${selector} { font-size: 1.6em } }`;

  // 64px from 1000px. A zoom of 500% gives 5 × w/125, and one of 200% gives 2 × 64px from 2000px.
  test("follows the element of a pseudo-element", () => {
    expect(check(sized(GENTLE) + step("a::before"))).toEqual(["passed", "1000 to 2000"]);
  });

  test.each([
    [sized("2ch"), "a b"],
    [`${sized("1rem")} @media (hover: hover) { ${sized(GENTLE)} }`, "a b"],
    [`${sized(GENTLE)} .big { font-size: 1rem }`, "a.big b"],
    [`.x a { font-size: ${GENTLE} }`, ".x .y a b"],
    [`${sized("1rem")} a.big { font-size: ${GENTLE} }`, "a b"],
    ["html { font-size: 50% } html.big { font-size: 100% }", "html.big b"],
  ])("is not evaluated after %s", (parent, selector) => {
    expect(check(parent + step(selector)).at(-1)).toBe(
      "its em or % depends on a parent whose size is not certain",
    );
    expect(check(`${parent} ${selector} { font-size: 1.6em }`)).toEqual(check(parent));
  });
});

describe("a size of 0", () => {
  const narrow = (css) => `b { font-size: 4rem } @media (max-width: 700px) { ${css} }`;

  test.each([
    narrow(sized("0")),
    narrow(sized("0px !important")),
    narrow(sized("0vw")),
    narrow("a { font: 0/0 a }"),
    narrow("a { font: 0 a }"),
    narrow("a { --none: 0em; font-size: var(--none) }"),
    "@media (min-width: 700px) { body { font-size: 0 } }",
    `${sized("0")} @media (min-width: 40ch) { ${sized("0")} }`,
  ])("is not reported in %s", (css) => {
    expect(check(css)).toEqual([]);
  });

  test("still fails the text that it hides on zoom", () => {
    expect(findAll([sized("1rem") + narrow(sized("0"))])).toMatchObject([
      { declaration: { value: "1rem" }, verdict: { kind: "failed", from: 700, to: 1400 } },
    ]);
  });
});

test.each([
  ["/* fluid-fade-ignore */\nfont-size: 4vw", "exempt"],
  ["color: red;\n/*! fluid-fade-ignore: a logo */\nfont-size: 4vw", "exempt"],
  ["font-size: 4vw; /* fluid-fade-ignore */", "exempt"],
  ["font-size: 4vw /* fluid-fade-ignore */;", "exempt"],
  ["color:red;/*!fluid-fade-ignore*/font-size:4vw", "exempt"],
  ["color: red; /* fluid-fade-ignore */\nfont-size: 4vw", "0 to any"],
  ["font-size: 4vw;\n/* fluid-fade-ignore */\ncolor: red", "0 to any"],
  ["font-size: 4vw; /* fluid-fade-ignored */", "0 to any"],
])("the comment in %j: %s", (declarations, verdict) => {
  expect(check(`a {\n${declarations}\n} b { font-size: 4vw }`)).toEqual([verdict, "0 to any"]);
});

describe("tokens that nothing uses", () => {
  const root = (...names) => `:root { ${names.map((name) => `--${name}: ${STEEP};`).join("")} }`;

  test("are judged if they have the names that we generate", () => {
    expect(check(root("step-2", "step--1", "step-2xl", "text-hero"))).toEqual(Array(4).fill(FAILS));
    expect(check(root("space-l", "step-gap", "text-max-width", "text-a--line-height"))).toEqual([]);
  });

  test("are judged where they are used, once they are", () => {
    expect(check(root("step-2"), sized("min(var(--step-2), 2rem)"))).toEqual(["passed"]);
  });

  test("are judged if a pattern names them", () => {
    const findings = findAll([root("fs-1", "fs", "a-fs-1")], { properties: ["--fs-*"] });
    expect(
      findings.map(({ declaration, verdict }) => [declaration.property, summarize(verdict)]),
    ).toEqual([["--fs-1", FAILS]]);
  });
});

describe("custom properties", () => {
  const use = sized("var(--size)");

  test.each([
    [`:root { --size: var(--other); --other: ${STEEP} } ${use}`, [FAILS]],
    [sized(`var(--size, var(--other, ${STEEP}))`), [FAILS]],
    [`:root { --size: 1rem } ${sized("var(--size, 4vw)")}`, []],
    [`:root { --size: initial } ${sized(`var(--size, ${STEEP})`)}`, [FAILS]],
    [`:root { --size: 1rem } @supports (top: 1vi) { :root { --size: ${STEEP} } } ${use}`, [FAILS]],
    [":root { --size: 4vw } a { --size: 1rem; font-size: var(--size) }", []],
    [`b { --s: 1rem; font-size: var(--s) } i { --s: ${STEEP}; font-size: var(--s) }`, [FAILS]],
    [
      `:root { --size: ${ENDLESS} } @media (width >= 1200px) { :root { --size: 4rem } } ${use}`,
      ["passed"],
    ],
    // :root is more specific than html.
    [
      `:root { --size: ${ENDLESS} } @media (width >= 1200px) { html { --size: 4rem } } ${use}`,
      ["1200 to any"],
    ],
    [
      `${sized("4vw")} @media (width >= 1200px) { ${use} }`,
      ["0 to 1200", "--size has no value in these files"],
    ],
    [
      `b { --a: 1rem; --z: 2rem } i { --a: 3rem; --z: 6rem } ${sized("clamp(var(--a), 4vw, var(--z))")}`,
      ["passed"],
    ],
    [`@property --size { syntax: "<length>"; initial-value: 4vw } ${use}`, ["0 to any"]],
    [`@theme { --text-xl: ${STEEP}; --text-xl--line-height: 9vw; --spacing-xl: 9vw }`, [FAILS]],
    [`:root { --size: ${STEEP} } @property --size { initial-value: 1px } ${use}`, [FAILS]],
    [`:root { --size: ${STEEP} } @layer x { :root { --size: 1rem } } ${use}`, [FAILS]],
    ["a { font: bold var(--size) serif }", ["undefined"]],
    [`:root { --SIZE: 4vw } ${use}`, ["undefined"]],
    [sized("calc(var(--size) + 1vw)"), ["--size has no value in these files"]],
    [sized("var(--step-2)"), ["--step-2 has no value in these files"]],
    // The root fills in its own --k, so the element's comes too late.
    [
      ":root { --k: 3; --size: clamp(1rem, 4vw, var(--k) * 1rem) } a { --k: 1; font-size: var(--size) }",
      [FAILS],
    ],
    [
      `@property --size { syntax: "*"; inherits: false } :root { --size: 1rem } ${sized(`var(--size, ${STEEP})`)}`,
      [FAILS],
    ],
    [
      `:root { --size: 1rem } @media (width > 700px) { :root { --size: 3rem } } ${use}`,
      ["700 to 1400"],
    ],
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

describe("limits", () => {
  const repeat = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join("");
  const gentle = repeat(300, (n) => `.s${n} { --s: clamp(1rem, 2vw, ${24 + n / 100}px) }`);

  test.each([
    [gentle, "calc(var(--s) * 1.5 + 2px)", ["passed"]],
    [
      `${gentle} .x { --s: ${STEEP} }`,
      "calc(var(--s) * 1.5)",
      [expect.stringContaining("of .x reach")],
    ],
    [repeat(300, (n) => `.s${n} { --s: ${n + 1} }`), "calc(var(--s) * 1px)", []],
    // This may fail though each value passes: 16px to 24px becomes 2px to 10px.
    [gentle, "calc(var(--s) - 14px)", [expect.stringContaining("fails if")]],
    [gentle, "calc(var(--s) + 0.1vw)", ["passed"]],
    [
      repeat(501, (n) => `.s${n} { --s: ${n + 16}px }`),
      "calc(var(--s) + 0.1vw)",
      ["other rules give its custom properties over 500 values"],
    ],
  ])("hundreds of rules set a property (%#)", (setters, value, verdicts) => {
    expect(check(setters + sized(value))).toEqual(verdicts);
  });

  test("a value may come through 100 properties", () => {
    const chain = repeat(99, (n) => `--v${n + 1}: calc(var(--none, var(--v${n})));`);
    expect(check(`a { --v0: 4vw; ${chain} font-size: var(--v99) }`)).toEqual(["0 to any"]);
  });

  test("properties that each nest deeply are refused, and do not overflow the stack", () => {
    const wrap = (name) => `${"var(--none, ".repeat(98)}var(${name})${")".repeat(98)}`;
    const chain = repeat(99, (n) => `--v${n + 1}: ${wrap(`--v${n}`)};`);
    expect(() => check(`a { --v0: 4vw; ${chain} font-size: var(--v99) }`)).toThrow("nests over");
  });
});

describe("the widest screen", () => {
  test.each([
    // 2vw passes 2.5 × 16px at 2000px.
    [sized("clamp(1rem, 2vw, 3rem)"), 1920, ["passed"]],
    [sized("clamp(1rem, 2vw, 3rem)"), 2000, ["passed"]],
    [sized("clamp(1rem, 2vw, 3rem)"), 2560, ["2000 to 2560"]],
    [sized("clamp(1rem, 2cqi, 3rem)"), 1920, ["passed"]],
    [sized("clamp(1rem, 4vh, 3rem)"), 800, [FAILS]],
    // 5 × (16 + w/1000) < 2 × (16 + w/200) from 9600px.
    [sized("calc(1rem + 0.5vw)"), 12_000, ["9600 to 12000"]],
    [`${sized(ENDLESS)} @media (width > 2000px) { ${sized("20ch")} }`, 1920, ["1200 to 1920"]],
    [`${sized("1rem")} @media (width > 2000px) { ${sized("9rem")} }`, 1920, []],
    [`b { font-size: 9rem } @media (width < 2000px) { ${sized("1rem")} }`, 1920, []],
  ])("%s up to %ipx", (css, widestScreen, verdicts) => {
    const findings = findAll([css], { widestScreen });
    expect(findings.map(({ verdict }) => summarize(verdict))).toEqual(verdicts);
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
    let [failures, raised] = [0, 0];
    const agrees = fc.property(configs, (config) => {
      const value = fluid(config.min, config.max, config);
      const [failure] = findVerdicts(sized(value));
      const expected = checkWCAG(config);
      expect(failure.kind).toBe(expected ? "failed" : "passed");
      if (!expected) return;

      failures += 1;
      expect(Math.abs(failure.from - expected[0])).toBeLessThan(1);
      // Where the line is steep, a smaller zoom ends the failure sooner than 500% does.
      const isSteep = config.min / config.minWidth < config.max / config.maxWidth;
      expect(failure.to).toBeLessThan(expected[1] + 1);
      expect(failure.to).toBeGreaterThan((isSteep ? config.maxWidth : expected[1]) - 1);

      // A maximum that would shrink the text on a phone or a tablet gives way to a minimum.
      const { minimum, maximum: passingMaximum } = failure.advice.bounds;
      if (minimum !== null) {
        raised += 1;
        expect(config.max).toBeGreaterThan(config.min * 4);
        expect(check(followAdvice(sized(value)))).toEqual(["passed"]);
        return;
      }
      expect(checkWCAG({ ...config, max: passingMaximum })).toBeNull();
      expect(check(sized(`min(${value}, ${passingMaximum}px)`))).toEqual(["passed"]);
      expect(check(sized(`min(${value}, ${passingMaximum + 1}px)`))).not.toEqual(["passed"]);
    });
    fc.assert(agrees, { seed: 1, numRuns: 500 });
    expect(failures - raised).toBeGreaterThan(100);
  });

  test("rounding does not fail a size that grows exactly 2.5 times", () => {
    const values = Array.from({ length: 200 }, (_, n) => fluid(10 + n / 10, 25 + n / 4));
    expect(new Set(check(values.map(sized).join("")))).toEqual(new Set(["passed"]));
  });

  test("it follows a size through several stops", () => {
    expect(check(sized(fluidStops({ 400: 16, 800: 32, 1200: 48 })))).toEqual([FAILS]);
  });
});
