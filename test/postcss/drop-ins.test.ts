import fluidClamp from "fluid-fade/postcss/fluid-clamp";
import pxv from "fluid-fade/postcss/pxv";
import resVal from "fluid-fade/postcss/res-val";
import sizeClamp from "fluid-fade/postcss/size-clamp";
import { describe, expect, test } from "vitest";
import { errorOf, transform, transformValue, warningsOf } from "./support.ts";

describe("size-clamp", () => {
  // 16px over 1200px is 1.33333cqw, and 16px less 420px of that is 10.4px.
  const DEFAULT = "clamp(16px, 10.4px + 1.33333cqw, 32px)";
  // 16px over 1152px is 1.38889vw, and 16px less 768px of that is 5.33333px.
  const WIDE = "clamp(16px, 5.33333px + 1.38889vw, 32px)";

  test.each([
    ["font-size:responsive 16px 32px", `font-size:${DEFAULT}`],
    ["font-size:responsive 16 32", `font-size:${DEFAULT}`],
    [
      "top:responsive 16px 32px;fluid-unit:--Card",
      "top:clamp(16px, 10.4px + 1.33333 * var(--Card), 32px)",
    ],
    ["gap:responsive 16px /* c */ 32px", `gap:${DEFAULT}`],
    ["--gap:responsive 16px 32px", `--gap:${DEFAULT}`],
    ["font-size:responsive 16px 32px / 1.5", `font-size:${DEFAULT};line-height:1.5`],
    [
      "font-size:responsive 16px 32px/calc(3 / 2)!important",
      `font-size:${DEFAULT}!important;line-height:calc(3 / 2)!important`,
    ],
    ["font-size:responsive 1rem 2rem", "font-size:clamp(1rem, 0.65rem + 1.33333cqw, 2rem)"],
    ["font-range-unit:vw;top:responsive 16px 32px;font-range:768px 1920px", `top:${WIDE}`],
    ["top:responsive 16px 32px;fluid-range:48rem 120em;fluid-unit:vw", `top:${WIDE}`],
    [
      "top:responsive 16px 32px;@media print{top:responsive 16px 32px;font-range:768 1920;font-range-unit:vw}",
      `top:${DEFAULT};@media print{top:${WIDE}}`,
    ],
  ])("%s", (input, expected) => {
    expect(transform(sizeClamp(), `a{${input}}`)).toBe(`a{${expected}}`);
  });

  test("a rule's range stays in that rule", () => {
    const css = "a{font-range:0 1px;top:responsive 0 1px}b{top:responsive 16px 32px}";
    expect(transform(sizeClamp(), css)).toContain(`b{top:${DEFAULT}}`);
  });

  test.each([
    [{ fontRange: [768, 1920], fontRangeUnit: "vw" }, WIDE],
    [{ range: [768, 1920], unit: "vw" }, WIDE],
    [{ unit: "%" }, DEFAULT.replace("cqw", "%")],
    [{ blacklist: ["margin"] }, "responsive 16px 32px"],
  ])("takes %j", (options, expected) => {
    expect(transformValue(sizeClamp(options), "responsive 16px 32px")).toBe(expected);
  });

  test.each([
    "animation-name:responsive-in",
    "animation-name:responsive",
    "animation:responsive 2 1s",
    "--motion:responsive 1s 2s",
    "container:responsive / inline-size",
    "counter-reset:responsive 0",
    "grid-row:responsive 2 / 4",
    "font-family:responsive sans",
    'content:"responsive 1px 2px"',
  ])("leaves %s alone", (declaration) => {
    expect(transform(sizeClamp(), `a{${declaration}}`)).toBe(`a{${declaration}}`);
  });

  test.each([
    [{}, "fluid-unit:--w", "write font-range-unit: --w-unit."],
    [{ unit: "--w" }, "", 'write fontRangeUnit: "--w-unit".'],
    [{ unit: "--w" }, "fluid-unit:vw", null],
    [{ unit: "--w" }, "font-range-unit:--w-unit", null],
    [{ fontRangeUnit: "--w" }, "", null],
  ])("with %j and %j, a variable's meaning is in doubt: %s", (options, own, advice) => {
    const warnings = warningsOf(sizeClamp(options), `a{top:responsive 16px 32px;${own}}`.repeat(2));
    const expected = `--w-unit: calc(var(--w) / 100) beside it, and ${advice}`;
    expect(warnings).toEqual(advice ? [expect.stringContaining(expected)] : []);
  });

  test("warns that a bare line height is px", () => {
    expect(warningsOf(sizeClamp(), "a{line-height:responsive 1.2 1.5}")).toEqual([
      "1:3 responsive: a bare number is px here, not a ratio. Give each line height a unit.",
    ]);
  });

  test.each([
    [{ range: [400, 800] }, "", 1],
    [{ blacklist: [] }, "", 1],
    [{ range: [400, 800] }, "fluid-unit:vw", 0],
    [{ range: [400, 800], unit: "cqw" }, "", 0],
    [{ fontRange: [400, 800] }, "", 0],
    [{}, "", 0],
  ])("%j beside %j gives %i warnings of the changed default unit", (options, unit, count) => {
    const css = `a{top:responsive 1px 2px;${unit}}`.repeat(2);
    expect(warningsOf(sizeClamp(options), css)).toEqual(
      Array(count).fill(expect.stringContaining("has used vw since")),
    );
  });

  test("warns of a range that nothing uses", () => {
    expect(warningsOf(sizeClamp(), "a{font-range:1px 2px}")).toEqual([
      "1:3 font-range has no responsive size in its rule.",
    ]);
  });

  test.each([
    ["font-size: responsive", "2:12 responsive: font-size must be of the form"],
    ["font-size: responsive 1px", "2:12 responsive: font-size must be of the form"],
    ["font-size: responsive 1px 2px /", "2:12 responsive: font-size must be of the form"],
    ["top: responsive 1px 2px / 1.5", "2:6 responsive: top must be of the form"],
    ["top: responsive 1em 2em", "2:6 responsive: each size must be a number, or a length in px"],
    ["font-range: 900px 400px", "2:13 responsive: font-range must be two widths"],
    ["font-range-unit: px", "2:18 responsive: font-range-unit must be"],
  ])("%s is an error", (declaration, expected) => {
    expect(errorOf(sizeClamp(), `a {\n${declaration};\n}`)).toContain(`app.css:${expected}`);
  });
});

describe("fluid-clamp", () => {
  test.each([
    ["clamp(1rem, @fluid(), 2rem)", "clamp(1rem, 0px + 2.08333vw, 2rem)"],
    ["clamp(1rem,@fluid(320,1024),2rem)", "clamp(1rem, 8.72727px + 2.27273vw, 2rem)"],
    ["clamp(1em, @fluid(320, 1024, 18), 36px)", "clamp(1em, 9.81818px + 2.55682vw, 36px)"],
    ["clamp(2rem, @fluid(), 0)", "clamp(0px, 64px + -4.16667vw, 2rem)"],
    [
      "clamp(8px, @fluid(0, 800), 16px) clamp(1px, clamp(0, @fluid(0, 100), 1px), 2px)",
      "clamp(8px, 8px + 1vw, 16px) clamp(1px, clamp(0px, 0px + 1vw, 1px), 2px)",
    ],
    ['"@fluid()" clamp(1px, 2vw, 3px)', '"@fluid()" clamp(1px, 2vw, 3px)'],
  ])("%s", (value, expected) => {
    expect(transformValue(fluidClamp(), value)).toBe(expected);
  });

  test("takes its range and base from the options", () => {
    const plugin = fluidClamp({ minWidth: 400, maxWidth: 1400, baseFontSize: 10 });
    expect(transformValue(plugin, "clamp(1rem, @fluid(), 2rem)")).toBe(
      "clamp(1rem, 6px + 1vw, 2rem)",
    );
  });

  test("warnings reports text that cannot be zoomed", () => {
    const css = "a{font-size:clamp(1rem, @fluid(320, 1240), 3rem)}";
    expect(warningsOf(fluidClamp(), css)).toEqual([]);
    expect(warningsOf(fluidClamp({ warnings: true }), css)).toEqual([
      expect.stringMatching(/^1:13 @fluid: font-size fails WCAG .* 1010px to 2060px/),
    ]);
  });

  test.each([
    ["@fluid()", "the value must be clamp(size, @fluid(), size)"],
    ["clamp(@fluid(), 1px, 2px)", "the value must be clamp(size, @fluid(), size)"],
    ["clamp(1px, @fluid() + 1px, 2px)", "the value must be clamp(size, @fluid(), size)"],
    ["clamp(1px, @fluid())", "the value must be clamp(size, @fluid(), size)"],
    ["clamp(1px, @fluid(320), 2px)", "the arguments must be"],
    ["clamp(1px, @fluid(1, 2, 3, 4), 2px)", "the arguments must be"],
    ["clamp(1px, @fluid(a, b), 2px)", "minWidth must be"],
    ["clamp(1px, @fluid(500, 500), 2px)", "maxWidth must be more than minWidth"],
    ["clamp(1px, @fluid(1, 2, 0), 2px)", "baseFontSize must be"],
    ["clamp(1%, @fluid(), 2px)", "each size must be a length in px, rem or em, but got 1%."],
  ])("%s is an error", (value, reason) => {
    expect(errorOf(fluidClamp(), `a {\n  top: ${value} }`)).toContain(
      `app.css:2:8 @fluid: ${reason}`,
    );
  });
});

describe("res-val", () => {
  test.each([
    ["res-val(32, 60, 1200)", "clamp(32px, 5vw, 60px)"],
    ["res-val(-32, -60, 1200)", "clamp(-60px, -5vw, -32px)"],
    ["res-val(32px, 60px, 75rem)", "clamp(32px, 5vw, 60px)"],
    ["res-val(2rem, 3.75rem, 1200)", "clamp(2rem, 5vw, 3.75rem)"],
    ["res-val(60, 30, 1200)", "clamp(30px, 60px + -2.5vw, 60px)"],
    ["res-val(0, 76.9) res-val(1,2,200)", "clamp(0px, 10vw, 76.9px) clamp(1px, 1vw, 2px)"],
    ['"res-val(1)" my-res-val(1)', '"res-val(1)" my-res-val(1)'],
  ])("%s", (value, expected) => {
    expect(transformValue(resVal(), value)).toBe(expected);
  });

  test.each([1200, "1200", "1200px"])("takes %j as its breakpoint", (breakpoint) => {
    expect(transformValue(resVal({ breakpoint }), "res-val(32, 60)")).toBe(
      "clamp(32px, 5vw, 60px)",
    );
  });

  test.each([
    ["res-val(32)", "the arguments must be"],
    ["res-val(1, 2, 3, 4)", "the arguments must be"],
    ["res-val(a, 60)", "the first size must be"],
    ["res-val(32, 60, 0)", "the breakpoint must be a width above 0, but got 0."],
  ])("%s is an error", (value, reason) => {
    expect(errorOf(resVal(), `a {\n  top: ${value} }`)).toContain(`app.css:2:8 res-val: ${reason}`);
  });
});

describe("pxv", () => {
  const scaled = (size) =>
    `clamp(1px, calc(${size}vw * (100 / var(--siteBasis))), calc(${size}px * var(--siteMax) / var(--siteBasis)))`;

  test.each([
    ["150pxv", scaled(150)],
    ["1.5pxv 2px 1e2PXV", `${scaled(1.5)} 2px ${scaled(100)}`],
    ["-10pxv", `calc(-1 * ${scaled(10)})`],
    ["calc(0pxv + 1em)", "calc(0px + 1em)"],
    ['var(--a-1pxv) url(1pxv) "1pxv" 1pxvw', 'var(--a-1pxv) url(1pxv) "1pxv" 1pxvw'],
  ])("%s", (value, expected) => {
    expect(transformValue(pxv(), value)).toBe(expected);
  });

  describe("with an option of version 2", () => {
    const UNIT =
      "--pxv-unit:calc(clamp(1px*var(--site-min),100vw,1px*var(--site-max))/var(--site-basis))";
    const convert = (options, css) => transform(pxv(options), css).replace(/\s/g, "");

    test("writes the variables after the imports", () => {
      expect(convert({ siteMax: 600 }, '@import"a";a{margin:-2pxv 0pxv}')).toBe(
        `@import"a";:root{--site-min:0;--site-basis:375;--site-max:600;${UNIT}}` +
          "a{margin:calc(-2*var(--pxv-unit))0px}",
      );
    });

    test("writes only those that are missing", () => {
      const own = "@layer{:root{--site-min:1;--site-basis:2}}@media(a){:root{--site-max:3}}";
      expect(convert({ writeVars: true }, `${own}a{top:1pxv}`)).toBe(
        `:root{--site-max:767;${UNIT}}${own}a{top:calc(1*var(--pxv-unit))}`,
      );
    });

    test("writes none if told not to, or if nothing needs them", () => {
      expect(convert({ writeVars: false, vars: { unit: "--u" } }, "a{top:1pxv}")).toBe(
        "a{top:calc(1*var(--u))}",
      );
      expect(convert({ writeVars: true }, "a{top:0}")).toBe("a{top:0}");
    });
  });

  test("an infinite size is an error", () => {
    expect(errorOf(pxv(), "a{top:1e999pxv}")).toContain("app.css:1:7 pxv: a size must be finite");
  });
});

test.each([
  [{ fontRange: [900, 400] }, sizeClamp, "size-clamp: fontRange must be two widths"],
  [{ range: 400 }, sizeClamp, "size-clamp: range must be two widths"],
  [{ fontRangeUnit: "px" }, sizeClamp, "size-clamp: fontRangeUnit must be"],
  [{ minWidth: 2000 }, fluidClamp, "fluid-clamp: maxWidth must be more than minWidth"],
  [{ baseFontSize: 0 }, fluidClamp, "fluid-clamp: baseFontSize must be"],
  [{ warnings: "yes" }, fluidClamp, "fluid-clamp: warnings must be"],
  [{ breakpoint: "wide" }, resVal, "res-val: breakpoint must be"],
  [{ breakPoint: 1 }, resVal, 'res-val: unknown option "breakPoint". Did you mean "breakpoint"?'],
  [{ siteMaxx: 600 }, pxv, 'pxv: unknown option "siteMaxx". Did you mean "siteMax"?'],
  [{ siteBasis: 0 }, pxv, "pxv: siteBasis must be a width above 0"],
  [{ siteMin: 800 }, pxv, "pxv: siteMax must be at least siteMin (800), but got 767."],
  [{ vars: { unit: "a;b" } }, pxv, "pxv: vars.unit must be a name like --pxv-unit"],
  [{ unit: "--a)" }, sizeClamp, "size-clamp: unit must be"],
])("%j fails when the plugin is created", (options, plugin, message) => {
  expect(() => plugin(options)).toThrow(`fluid-fade/postcss/${message}`);
});
