import { resolve } from "node:path";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import { parse, Root } from "postcss";
import { describe, expect, test, vi } from "vitest";
import { errorOf, run, transform } from "../support.ts";

const sizeIn = (plugin, file) => transform(plugin, "a{top:75px}", file).slice(6, -1);
const VUE = "/app/src/Card.vue?vue&type=style&index=0&lang.css";

describe("file patterns", () => {
  test.each([
    [/\/src\/mobile\//, "C:\\app\\src\\mobile\\a.css"],
    [/\\src\\mobile\\/, "C:\\app\\src\\mobile\\a.css"],
    ["node_modules/vant", "C:\\app\\node_modules\\vant\\a.css"],
    [/\/a\.css$/, "\\\\?\\C:\\app\\a.css?inline"],
    [/\.vue$/, VUE],
    [/type=style/, VUE],
    [["other", /src\/Card\.vue$/], "C:\\app\\src\\Card.vue?vue&type=style&lang.css"],
    [/src/g, VUE],
    [/.*src/y, VUE],
  ])("%o matches %s, every time", (pattern, file) => {
    const base = { viewportWidth: 750 };
    const include = pxToViewport({ ...base, include: pattern });
    const exclude = pxToViewport({ ...base, exclude: pattern });
    const target = pxToViewport({ ...base, targets: [{ fileMatch: pattern, viewportWidth: 375 }] });
    const sizes = (path) => [include, exclude, target].map((plugin) => sizeIn(plugin, path));

    for (let round = 0; round < 3; round += 1)
      expect(sizes(file)).toEqual(["10vw", "75px", "20vw"]);
    expect(sizes("/b.css")).toEqual(["75px", "10vw", "10vw"]);
  });

  test("exclude narrows include", () => {
    const plugin = pxToViewport({ viewportWidth: 750, include: /src/, exclude: /legacy/ });
    const files = ["/src/a.css", "/src/legacy/a.css", "/lib/a.css"];
    expect(files.map((file) => sizeIn(plugin, file))).toEqual(["10vw", "75px", "75px"]);
  });

  test("CSS with no file matches no pattern", () => {
    const convert = (options) => run(pxToViewport(options), "a{top:32px}", { from: undefined }).css;
    expect(convert({ include: /src/ })).toBe("a{top:32px}");
    expect(convert({ exclude: /src/ })).toBe("a{top:10vw}");
  });
});

describe("widths by file", () => {
  test("a function is asked once for each file, and may skip it", () => {
    const viewportWidth = vi.fn((file) => (file.includes("vant") ? 375 : undefined));
    const plugin = pxToViewport({ viewportWidth });
    expect(transform(plugin, "a{top:75px;left:75px}", "/vant.css")).toBe("a{top:20vw;left:20vw}");
    expect(viewportWidth.mock.calls).toEqual([[resolve("/vant.css")]]);
    expect(sizeIn(plugin, "/app.css")).toBe("75px");
  });

  test.each([false, 0, null])("a function that returns %s skips the file", (width) => {
    expect(sizeIn(pxToViewport({ viewportWidth: () => width }), "/app.css")).toBe("75px");
  });

  test("a function that returns no width is an error in that file", () => {
    expect(errorOf(pxToViewport({ viewportWidth: () => "wide" }), "a{top:32px}")).toMatch(
      /^app\.css:1:3 .* what viewportWidth returns must be a width above 0, but got "wide"/,
    );
  });

  test("the first target wins, and without viewportWidth other files stay", () => {
    const targets = [
      { fileMatch: /vant/, viewportWidth: 375 },
      { fileMatch: /lib/, viewportWidth: 750 },
    ];
    const files = ["/lib/vant.css", "/lib/a.css", "/a.css"];
    const plugin = pxToViewport({ targets });
    expect(files.map((file) => sizeIn(plugin, file))).toEqual(["20vw", "10vw", "75px"]);
  });

  test("an inlined file keeps its own design", () => {
    const root = new Root();
    for (const [from, css] of Object.entries({
      "/vant.css": "a{top:75px}",
      "/defined.css": "/* px-to-viewport-define viewportWidth=100 */b{top:75px}",
      "/legacy.css": "c{top:75px}",
      "/app.css": "d{top:75px}",
    })) {
      root.append(parse(css, { from }));
    }
    root.last.append({ prop: "left", value: "75px" });

    const targets = [{ fileMatch: "vant", viewportWidth: 375, wrapMediaQuery: "screen" }];
    const plugin = pxToViewport({ viewportWidth: 750, exclude: "legacy", targets });
    expect(transform(plugin, root).replace(/\s/g, "")).toBe(
      "@mediascreen{a{top:20vw}}b{top:75vw}c{top:75px}d{top:10vw;left:10vw}",
    );
  });

  test("one instance keeps nothing from one file to the next", () => {
    const plugin = pxToViewport({ landscape: true, landscapeWidth: 640 });
    const first = "/* px-to-viewport-define viewportWidth=1, landscapeWidth=2 */a{top:32px}";
    transform(plugin, `${first}/* px-to-viewport-ignore-next */`);
    expect(transform(plugin, "b{top:32px}")).toBe(
      "b{top:10vw}@media (orientation: landscape){b{top:5vw}}",
    );
  });
});

describe("wrapMediaQuery", () => {
  const wrap = (wrapMediaQuery, css, options) =>
    transform(pxToViewport({ ...options, targets: [{ fileMatch: "app", wrapMediaQuery }] }), css);

  test("leaves @charset, @import and other statements at the top", () => {
    const head = '@charset "utf-8";\n/*! Licence */\n@layer a, b;\n@import "a.css";\n';
    expect(wrap("print", `${head}a{top:32px}\n/* c */\nb{color:red}\n:export{a:b}`)).toBe(
      `${head}@media print {\na{top:10vw}\n/* c */\nb{color:red}\n}\n:export{a:b}`,
    );
  });

  test.each(["max-width: 992px", "(max-width: 992px)", "@media (max-width: 992px)"])(
    "takes %j",
    (query) => {
      expect(wrap(query, "a{top:32px}")).toBe("@media (max-width: 992px) {\na{top:10vw}\n}");
    },
  );

  test("wraps the landscape rules too", () => {
    const css = wrap("print", "a{top:32px}", { landscape: true, landscapeWidth: 640 });
    expect(css.replace(/\s/g, "")).toBe(
      "@mediaprint{a{top:10vw}@media(orientation:landscape){a{top:5vw}}}",
    );
  });

  test("adds no empty block", () => {
    expect(wrap("print", '@import "a.css";')).toBe('@import "a.css";');
  });
});

describe("customFun", () => {
  const customFun = ({ file }) => (file.includes("vant") ? 375 : undefined);
  const targets = [{ fileMatch: "wide", viewportWidth: 1500 }];

  test.each([
    [{ viewportWidth: 750, customFun }, ["20vw", "10vw", "10vw"]],
    [{ viewportWidth: 750, customFun, targets }, ["20vw", "10vw", "5vw"]],
    [{ customFun: () => 750, targets }, ["10vw", "10vw", "5vw"]],
    [{ viewportWidth: 750, customFun, exclude: "vant" }, ["75px", "10vw", "10vw"]],
  ])("gives each file its width (%#)", (options, sizes) => {
    const plugin = pxToViewport(options);
    expect(["/vant/a.css", "/a.css", "/wide.css"].map((file) => sizeIn(plugin, file))).toEqual(
      sizes,
    );
  });

  test("must be a function that returns a width", () => {
    expect(() => pxToViewport({ customFun: 375 })).toThrow("customFun must be a function");
    expect(errorOf(pxToViewport({ customFun: () => NaN }), "a{top:75px}")).toContain(
      "what customFun returns must be a width above 0",
    );
  });
});
