import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import less from "less";
import { describe, expect, onTestFinished, test } from "vitest";
import { createProject } from "../../support/project.ts";
import { compile } from "../../support/sass.ts";
import { errorOf, run, transform, warningsOf } from "../support.ts";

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
      "a{\n/* px-to-viewport-ignore */top:32px}\n/* px-to-viewport-ignore-next */b{}/*on*/";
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

describe("a comment on its own line, between two sizes", () => {
  const KEEPS_TOP = "a{top:32px;left:20vw;}";
  const KEEPS_LEFT = "a{top:10vw;left:64px;}";
  const trailing = (word) => `a {\n  top: 32px; /* ${word} */\n  left: 64px;\n}\n`;
  const leading = (word) => `a {\n  top: 32px;\n  /* ${word} */\n  left: 64px;\n}\n`;

  /** Compiles Less, and converts it under the name of a file that holds `saved`, as bundlers do. */
  async function convertLess(source, name, saved = source) {
    const project = createProject(saved ? { [name.split("?")[0]]: saved } : {});
    onTestFinished(project.remove);
    const { css } = await less.render(source);
    const result = run(pxToViewport(), css, { from: `${project.root}/${name}` });
    return [result.css.replace(/\s/g, ""), result.warnings().map(({ text }) => text)];
  }

  describe.each(["off", "px-to-vw-ignore", "px-to-viewport-ignore"])("%s", (word) => {
    test("still skips the line that it trailed in Less", async () => {
      const source = trailing(word);
      const component = `<style lang="less">${source}</style>`;
      expect(await convertLess(source, "a.less")).toEqual([KEEPS_TOP, []]);
      expect(await convertLess(source, "A.vue", component)).toEqual([KEEPS_TOP, []]);
      expect(await convertLess(source, "A.vue?vue&lang.less", component)).toEqual([KEEPS_TOP, []]);
    });
  });

  test.each(["off", "px-to-vw-ignore", "px-to-viewport-ignore-next"])(
    "%s still skips the line that it led in Less",
    async (word) => {
      expect(await convertLess(leading(word), "a.less")).toEqual([KEEPS_LEFT, []]);
    },
  );

  test("follows a source map back from a .css file to the Less", async () => {
    const sourceMap = { sourceMapFileInline: true };
    const project = createProject({ "a.less": trailing("off") });
    onTestFinished(project.remove);
    const filename = `${project.root}/a.less`;
    const { css } = await less.render(trailing("off"), { filename, sourceMap });
    const from = `${project.root}/a.css`;
    const result = run(pxToViewport(), css, { from, map: { annotation: false, inline: false } });
    expect([result.root.first.toString().replace(/\s/g, ""), result.warnings()]).toEqual([
      KEEPS_TOP,
      [],
    ]);
  });

  describe.each(["off", "px-to-vw-ignore"])("%s", (word) => {
    test.each([
      ["a {\n  top: 32px;\n/* ? */\n  left: 64px;\n}", KEEPS_LEFT],
      ["a {\r\n\ttop: 32px; // why\r\n\t/* ? */\r\n\tleft: 64px\r\n}", KEEPS_LEFT],
      ["a { top: 32px;\n/* why */ /* ? */ left: 64px }", "a{top:10vw;/*why*/left:64px;}"],
      ["a { top: 32px;\n/* ? */\ncolor: red }", "a{top:10vw;color:red;}"],
      ["a { color: red; /* ? */\nleft: 64px }", "a{color:red;left:20vw;}"],
      ["@a: 16px; a { top: (@a * 2); /* ? */\nleft: 64px }", KEEPS_TOP],
      [".m() { top: 32px } a { .m(); /* ? */\nleft: 64px }", KEEPS_TOP],
      [".m() { left: 64px } a { top: 32px;\n/* ? */\n.m(); }", KEEPS_LEFT],
      [
        "a { width: 32px;\n/* ? */\nleft: 64px } b { top: 16px; /* ? */\nright: 64px }",
        "a{width:10vw;left:64px;}b{top:16px;right:20vw;}",
      ],
      [
        "a { top: 32px;\n/* ? */\nleft: 64px } b { top: 16px; /* ? */\nleft: 64px }",
        `${KEEPS_LEFT}b{top:16px;left:20vw;}`,
      ],
    ])("keeps the side that it was written on in %j", async (source, expected) => {
      expect(await convertLess(source.replaceAll("?", word), "a.less")).toEqual([expected, []]);
    });

    test("leads, and warns, if it came from an imported Less file", async () => {
      const saved = '@import "b"; b { top: 16px; /* ? */ left: 8px }'.replace("?", word);
      expect(await convertLess(leading(word), "a.less", saved)).toEqual([
        KEEPS_LEFT,
        [expect.stringContaining("was taken for left")],
      ]);
    });

    test("leads in silence in plain CSS", async () => {
      expect(await convertLess(leading(word), "a.css")).toEqual([KEEPS_LEFT, []]);
    });
  });

  test("warns where Less has it on both sides of the same lines", async () => {
    const [css, warnings] = await convertLess(trailing("off") + leading("off"), "a.less");
    expect(css).toBe(KEEPS_LEFT + KEEPS_LEFT);
    expect(warnings).toEqual(Array(2).fill(expect.stringContaining("could mean top or left")));
  });

  test("px-to-viewport-ignore, which never leads, warns in plain CSS", async () => {
    expect(await convertLess(trailing("px-to-viewport-ignore"), "a.css", null)).toEqual([
      KEEPS_TOP,
      [
        "/* px-to-viewport-ignore */ could mean top or left, and was taken for top. " +
          "To be sure, put it before that declaration's semicolon.",
      ],
    ]);
  });

  test("is never in doubt before the semicolon, or with one size beside it", async () => {
    const inside = "a { top: 32px /* off */; left: 64px }";
    expect(await convertLess(inside, "a.css", null)).toEqual([KEEPS_TOP, []]);
    const alone = "a { top: 32px; /* off */ color: red; left: 64px; /* px-to-viewport-ignore */ }";
    expect(await convertLess(alone, "a.css", null)).toEqual([
      "a{top:32px;color:red;left:64px;}",
      [],
    ]);
  });
});

test.each([
  [
    { enableInlineDirectives: false },
    "top:32px;/*px-to-vw-ignore*/",
    "top:10vw;/*px-to-vw-ignore*/",
  ],
  [{ enableInlineDirectives: false }, "top:32px;/*px-to-viewport-ignore*/", "top:32px;"],
  [
    { disableConvertComment: "no" },
    "top:32px;/*no*/left:32px;/*off*/",
    "top:32px;left:10vw;/*off*/",
  ],
  [
    { enableConvertComment: "yes" },
    "top:1px/*yes*/;left:1px;/*on*/",
    "top:0.3125vw;left:1px;/*on*/",
  ],
])("%j turns %s into %s", (options, input, expected) => {
  expect(transform(pxToViewport(options), `a{${input}}`)).toBe(`a{${expected}}`);
});

test("/*on*/ overrides every filter but the file's", () => {
  const options = { propList: ["!*"], selectorBlackList: "a" };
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
    ["viewportWidth=960", [expect.stringMatching(/^2:1 .* replaces the one above/)]],
    ["viewportWidth=480", []],
    ["landscapeWidth=960", []],
  ])("a second one with %s warns only if it changes a width", (list, warnings) => {
    const css = `/* px-to-viewport-define viewportWidth=480 */a{top:48px}
/* px-to-viewport-define ${list} */b{top:48px}`;
    expect(warningsOf(pxToViewport(), css)).toEqual(warnings);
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
