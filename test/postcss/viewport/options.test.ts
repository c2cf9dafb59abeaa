import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import { describe, expect, test } from "vitest";
import { transform, warningsOf } from "../support.ts";

const convert = (options, css) => transform(pxToViewport(options), css);

test.each([
  [{ viewportWidth: 375, viewportHeight: 667 }, "top:24px", "top:6.4vw"],
  [{ viewportWidth: "375", unitPrecision: 2 }, "top:16px", "top:4.27vw"],
  [{ viewportWidth: undefined, exclude: null }, "top:32px", "top:10vw"],
  [{ unitPrecision: 0 }, "margin:8px -8px", "margin:3vw -3vw"],
  [{ unitToConvert: "rpx" }, "margin:32rpx 32px", "margin:10vw 32px"],
  [{ unitToConvert: "%" }, "margin:32%0 32%32%", "margin:10vw 0 10vw 10vw"],
  [{ viewportUnit: "rem" }, "top:32px;font-size:32px", "top:10rem;font-size:10vw"],
  [{ fontViewportUnit: "vmin" }, "top:32px;font:32px a", "top:10vw;font:10vmin a"],
  [{ minPixelValue: 2 }, "margin:2px -2px 3.2px", "margin:2px -2px 1vw"],
  [{ minPixelValue: 0 }, "margin:0px 1px", "margin:0px 0.3125vw"],
  [
    { replace: false },
    "top:32px!important;left:1px",
    "top:32px!important;top:10vw!important;left:1px",
  ],
  [{ keepOriginal: true }, "margin:16px 1px 32px", "margin:5vw /* 16px */ 1px 10vw /* 32px */"],
  [{ keepOriginal: true, compress: true }, "top:16px", "top:5vw"],
  [{ minViewportWidth: 240 }, "margin:32px -32px", "margin:max(24px, 10vw) min(-10vw, -24px)"],
  [{ maxViewportWidth: 640 }, "margin:32px -32px", "margin:min(10vw, 64px) max(-64px, -10vw)"],
  [{ minViewportWidth: 240, maxViewportWidth: 640 }, "top:32px", "top:clamp(24px, 10vw, 64px)"],
  [
    { viewportWidth: 360, fontClamp: true },
    "font-size:16px;line-height:36px;top:36px",
    "font-size:clamp(12px, 4.44444vw, 24px);line-height:clamp(27px, 10vw, 54px);top:10vw",
  ],
  [
    { fontClamp: true, minViewportWidth: 160, maxViewportWidth: 400 },
    "font:32px a",
    "font:clamp(24px, 10vw, 40px) a",
  ],
])("%j turns %s into %s", (options, input, expected) => {
  expect(convert(options, `a{${input}}`)).toBe(`a{${expected}}`);
});

describe("a px line followed by its conversion", () => {
  test.each(["top:32px;top:10vw", "top:32px;left:0;/* c */top:10vw!important"])(
    "%s is left alone",
    (body) => {
      expect(convert({}, `a{${body}}`)).toBe(`a{${body}}`);
    },
  );

  test.each(["top:32px;top:9vw", "top:32px;left:10vw", "top:32px!important;top:10vw"])(
    "%s is not one",
    (body) => {
      expect(convert({}, `a{${body}}`)).toBe(`a{${body.replace("32px", "10vw")}}`);
    },
  );

  test("so a second run with replace: false adds nothing", () => {
    const options = { replace: false, maxViewportWidth: 640, keepOriginal: true };
    const once = convert(options, "a{margin:32px 64px;top:32px}");
    expect(once).toContain("top:32px;top:min(10vw, 64px) /* 32px */");
    expect(convert(options, once)).toBe(once);
  });
});

test.each([
  [{ propList: ["margin"] }, ["margin"]],
  [{ propList: ["margin*"] }, ["margin", "margin-top"]],
  [{ propList: ["*top"] }, ["margin-top", "top"]],
  [{ propList: ["*in-t*"] }, ["margin-top"]],
  [{ propList: ["*", "!top"] }, ["margin", "margin-top", "--gap"]],
  [{ propList: ["!margin*", "!*gap", "*"] }, ["top"]],
  [{ propList: ["!top"] }, []],
  [{ propList: [] }, []],
  [{ propList: [], targets: [{ fileMatch: "app" }] }, ["margin", "margin-top", "top", "--gap"]],
  [{ propWhiteList: ["top", "margin"] }, ["margin", "top"]],
  [{ propWhiteList: [] }, ["margin", "margin-top", "top", "--gap"]],
  [{ propList: [/^margin/g, "--*"] }, ["margin", "margin-top", "--gap"]],
  [{ propertyBlacklist: ["top", /^margin/g] }, ["--gap"]],
  [{ propList: "*top", propertyBlacklist: "margin*" }, ["top"]],
])("%o converts %j", (options, converted) => {
  const rule = (valueOf) =>
    `a{${["margin", "margin-top", "top", "--gap"].map((name) => `${name}:${valueOf(name)}`).join(";")}}`;
  const input = rule(() => "32px");
  expect(convert(options, input)).toBe(
    rule((name) => (converted.includes(name) ? "10vw" : "32px")),
  );
});

test("an empty propList warns once, unless it is beside targets", () => {
  const css = "a{top:32px;left:32px}";
  expect(warningsOf(pxToViewport({ propList: [] }), css)).toEqual([
    expect.stringContaining('Write ["*"] for every property'),
  ]);
  const targets = [{ fileMatch: "app" }];
  expect(warningsOf(pxToViewport({ propList: [], targets }), css)).toEqual([]);
});

test("selectorBlackList takes substrings and RegExps, and covers nested rules", () => {
  const options = { selectorBlackList: [".keep", /^body$/g] };
  const kept = ".keep-me{top:32px;b{top:32px}}body{top:32px}body{top:32px}";
  expect(convert(options, `${kept}.body{top:32px}`)).toBe(`${kept}.body{top:10vw}`);
});

describe("landscape", () => {
  const LANDSCAPE = { landscape: true, landscapeWidth: 640 };
  const QUERY = "@media (orientation: landscape)";

  test("repeats the px declarations after their rule, at 568px by default", () => {
    expect(convert({ landscape: true }, "a{top:142px;color:red;left:1px}b{color:red}")).toBe(
      `a{top:44.375vw;color:red;left:1px}${QUERY}{a{top:25vw;left:1px}}b{color:red}`,
    );
  });

  test("appends nothing if nothing converts", () => {
    const css = "a{color:red}.keep{top:32px}";
    expect(convert({ ...LANDSCAPE, selectorBlackList: ".keep" }, css)).toBe(css);
  });

  test("uses landscapeUnit for fonts too, and adds no px fallback", () => {
    expect(convert({ ...LANDSCAPE, landscapeUnit: "vh", replace: false }, "a{font:32px a}")).toBe(
      `a{font:32px a;font:10vw a}${QUERY}{a{font:5vh a}}`,
    );
  });

  test("keeps each copy in its layer, and before a nested rule", () => {
    expect(convert(LANDSCAPE, "@layer a{a{top:32px;b{color:red}left:32px}}")).toBe(
      `@layer a{a{top:10vw;${QUERY}{top:5vw}b{color:red}left:10vw}${QUERY}{a{left:5vw}}}`,
    );
  });

  test("copies no keyframes, and nothing that is ignored", () => {
    const css = "@keyframes k{to{top:32px}}a{top:32px;/*off*/}";
    expect(convert(LANDSCAPE, css)).toBe("@keyframes k{to{top:10vw}}a{top:32px;}");
  });

  test.each([
    ["(orientation:landscape)", "5vw", false],
    ["screen and (ORIENTATION: landscape), print and (orientation: landscape)", "5vw", false],
    ["(orientation:portrait)", "10vw", false],
    ["(orientation:landscape), print", "10vw", true],
    ["not all and (orientation:landscape)", "10vw", true],
  ])("a rule in @media %s gets %s", (query, size, isCopied) => {
    const sheet = (value) => `@media ${query}{@media (hover){a{top:${value}}}}`;
    expect(convert({ ...LANDSCAPE, mediaQuery: true }, sheet("32px"))).toBe(
      isCopied ? sheet(size).replace("}", `}${QUERY}{a{top:5vw}}`) : sheet(size),
    );
    expect(convert(LANDSCAPE, sheet("32px"))).toBe(sheet("32px"));
  });
});

test.each([
  [{ viewportWidth: 0 }, "viewportWidth must be a width above 0, but got 0."],
  [{ viewportWidth: NaN }, "viewportWidth must be a width above 0, but got NaN."],
  [{ landscapeWidth: "wide" }, "landscapeWidth must be"],
  [{ unitPrecision: -1 }, "unitPrecision must be"],
  [{ unitToConvert: "" }, "unitToConvert must be"],
  [{ viewportUnit: "vw;}" }, "viewportUnit must be"],
  [{ minPixelValue: -1 }, "minPixelValue must be"],
  [{ mediaQuery: "yes" }, "mediaQuery must be"],
  [{ propList: [1] }, "propList must be"],
  [{ propList: "a", propWhiteList: "b" }, "propWhiteList must be left out when propList is set"],
  [{ enableConvertComment: "" }, "enableConvertComment must be the text of a comment"],
  [{ disableConvertComment: "on" }, "disableConvertComment must be other than"],
  [{ exclude: {} }, "exclude must be"],
  [{ minViewportWidth: 500, maxViewportWidth: 400 }, "maxViewportWidth must be at least"],
  [{ targets: ["a"] }, "targets[0] must be"],
  [{ targets: [{ viewportWidth: 375 }] }, "targets[0].fileMatch must be"],
  [{ targets: [{ fileMatch: "a", viewportWidth: -1 }] }, "targets[0].viewportWidth must be"],
  [{ targets: [{ fileMatch: "a", wrapMediaQuery: "a{}" }] }, "targets[0].wrapMediaQuery must be"],
  [{ targets: [{ fileMatch: "a", wrapMediaQuery: "(a" }] }, "targets[0].wrapMediaQuery must be"],
  [{ targets: [{ filematch: "a" }] }, 'targets[0]: unknown option "filematch"'],
  [{ viewportWidht: 375 }, 'unknown option "viewportWidht". Did you mean "viewportWidth"?'],
  [375, "the options must be a map"],
])("%j fails when the plugin is created", (options, message) => {
  expect(() => pxToViewport(options)).toThrow(`fluid-fade/postcss/px-to-viewport: ${message}`);
});
