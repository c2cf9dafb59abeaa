import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import { describe, expect, test } from "vitest";
import { compile } from "../../support/sass.ts";
import { errorOf, transform, warningsOf } from "../support.ts";

describe("skipping a declaration", () => {
  test.each([
    "top: 32px; /* px-to-viewport-ignore */",
    "top: 32px; /*! px-to-viewport-ignore */",
    "/* px-to-viewport-ignore-next */\n  top: 32px;",
    "/*! px-to-viewport-ignore-next */\n  top: 32px;",
    "top: 32px; /* px-to-vw-ignore */",
    "/* px-to-vw-ignore */\n  top: 32px;",
    "top: 32px;/*off*/",
    "/*!off*/\n  top: 32px;",
    "top: 32px /* px-to-viewport-ignore */;",
    "top: /*off*/ 32px;",
  ])("%j", (lines) => {
    expect(transform(pxToViewport(), `a {\n  left: 32px;\n  ${lines}\n  right: 32px;\n}`)).toBe(
      "a {\n  left: 10vw;\n  top: 32px;\n  right: 10vw;\n}",
    );
  });

  test.each([
    ["top:32px;/* why *//*off*/", "top:32px;/* why */"],
    ["/* px-to-viewport-ignore-next *//* why */top:32px", "/* why */top:32px"],
    ["top:32px!important/*off*/;", "top:32px!important;"],
    ["border:32px/*off*/solid", "border:32px solid"],
    ["color:red;/* px-to-viewport-ignore */top:32px", "color:red;top:10vw"],
    ["top:32px;/* turn it off */", "top:10vw;/* turn it off */"],
  ])("%s becomes %s", (input, expected) => {
    expect(transform(pxToViewport(), `a{${input}}`)).toBe(`a{${expected}}`);
  });

  test("a comment that reaches no declaration stays, and warns", () => {
    const css =
      "a{top:32px;\n/* px-to-viewport-ignore */}\n/* px-to-viewport-ignore-next */b{}/*on*/";
    expect(transform(pxToViewport(), css)).toBe(css.replace("32px", "10vw"));
    expect(warningsOf(pxToViewport(), css)).toEqual([
      "2:1 /* px-to-viewport-ignore */ does nothing here. Put it after a declaration, on its line.",
      "3:1 /* px-to-viewport-ignore-next */ does nothing here. Put it before a declaration.",
    ]);
  });

  test.each([
    [{ exclude: "app.css" }, {}],
    [{ propList: ["width"] }, { propList: ["top"] }],
  ])("a second instance obeys it too, after one with %j", (first, second) => {
    const plugins = [pxToViewport(first), pxToViewport(second)];
    expect(transform(plugins, "a{top:32px;/*off*/}")).toBe("a{top:32px;}");
  });

  test.each(["expanded", "compressed"])("the ! forms survive %s Sass", (style) => {
    const { css } = compile(
      `/*! px-to-viewport-define viewportWidth=640 */
      a {
        top: 32px; /*! px-to-viewport-ignore */
        left: 32px;
        /*! px-to-viewport-ignore-next */
        right: 32px;
        width: 1px; /*!on*/
        --gap: 32px; /*! px-to-viewport-ignore */
      }`,
      { style },
    );
    expect(transform(pxToViewport(), css).replace(/\s|;(?=\s*})/g, "")).toBe(
      "a{top:32px;left:5vw;right:32px;width:0.15625vw;--gap:32px}",
    );
  });
});

test("/*on*/ overrides every filter but the file's", () => {
  const options = { propList: [], selectorBlackList: "a" };
  const css = "@media print{a{margin:1px 0px;/*on*/top:32px}}";
  expect(transform(pxToViewport(options), css)).toBe(
    "@media print{a{margin:0.3125vw 0px;top:32px}}",
  );
  expect(transform(pxToViewport({ exclude: "app.css" }), css)).toBe(css);
});

describe("px-to-viewport-define", () => {
  test.each([
    "viewportWidth=480, landscapeWidth=600",
    "landscapeWidth = 600px viewportWidth = 480,",
  ])("%s sets the whole file's widths", (list) => {
    const css = `a{top:48px}/* px-to-viewport-define ${list} */`;
    const targets = [{ fileMatch: "app", viewportWidth: 100 }];
    expect(transform(pxToViewport({ landscape: true, targets }), css)).toBe(
      "a{top:10vw}@media (orientation: landscape){a{top:8vw}}",
    );
  });

  test.each([
    ["", "each item must be"],
    ["viewportwidth=480", "each item must be"],
    ["viewportWidth=0", "viewportWidth must be a width above 0, but got 0."],
  ])("%j is an error at the comment", (list, reason) => {
    expect(errorOf(pxToViewport(), `a{}\n /* px-to-viewport-define ${list} */`)).toContain(
      `app.css:2:2 px-to-viewport-define: ${reason}`,
    );
  });
});
