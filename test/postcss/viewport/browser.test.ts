// Landscape copies, against the cascade of a real browser.
import * as fc from "fast-check";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import { expect, test } from "vitest";
import { inBrowsers } from "../../browser/harness.ts";
import { transform } from "../support.ts";

// Frames are 600px high. At 800px a landscape size is its own px, and a portrait one is not.
const plugin = pxToViewport({ landscape: true, landscapeWidth: 800, mediaQuery: true });

const declaration = fc
  .tuple(
    fc.constantFrom(
      ..."margin margin-top margin-block-start top inset width inline-size --a".split(" "),
    ),
    fc.constantFrom("8px", "16px", "40px", "0", "1px", "50%", "2em", "var(--a)", "8px/*off*/"),
    fc.constantFrom("", "", "", "!important"),
  )
  .map(([property, value, flag]) => `${property}:${value}${flag};`);

const { sheet } = fc.letrec((tie) => {
  const block = (heads, body) =>
    fc.tuple(fc.constantFrom(...heads), body).map(([head, inside]) => `${head}{${inside}}`);
  const many = (item) => fc.array(item, { minLength: 1, maxLength: 4 }).map((all) => all.join(""));
  const groups = [
    "@media (orientation:landscape)",
    "@media (orientation:portrait)",
    "@supports (top:0)",
    "@layer one",
    "@layer",
  ];
  const nested = block(["&", ...groups.slice(0, 3)], tie("body"));
  const rule = block([".it", "p.it"], tie("body"));
  return {
    body: many(
      fc.oneof(
        { maxDepth: 2 },
        { arbitrary: fc.oneof(declaration, fc.constant("color:red;")), weight: 5 },
        { arbitrary: nested, weight: 1 },
      ),
    ),
    sheet: many(fc.oneof(rule, block(groups, many(rule)))),
  };
});

const SHEETS = [
  ".it{width:320px}@media (orientation:landscape){.it{width:50%}}",
  ".it{margin:16px;margin-top:0}",
  ".it{margin:16px}.it{margin-top:0}",
  ".it{margin:16px;all:revert;top:0}",
  "@scope (.it){margin:16px;margin-top:0}",
  ...fc.sample(sheet, { seed: 2, numRuns: 300 }),
];

inBrowsers(
  (page) => {
    async function measure(convert) {
      const styles = SHEETS.map((css, index) => convert(css.replaceAll(".it", `.it${index}`)));
      const boxes = SHEETS.map((_, index) => `<p class="it${index}"></p>`);
      const html = `<style>${styles.join("\n")}</style>${boxes.join("")}`;
      const [rows] = await page.atWidths(html, [800], (window) =>
        Array.from(window.document.querySelectorAll("p"), (box) => {
          const style = window.getComputedStyle(box);
          return [style.margin, style.inset, style.width].join(" / ");
        }),
      );
      return rows.map((row, index) => [SHEETS[index], row]);
    }

    test("the same declaration wins in landscape as in the source", async () => {
      const expected = await measure((css) => css);
      expect(await measure((css) => transform(plugin, css))).toEqual(expected);
    });

    test("a later property is repeated whenever it overrides a repeated one", async () => {
      await page.open("");
      const pairs = await page.evaluate(() => {
        const { style } = document.body;
        const byLonghand = new Map();
        // Chromium lists every property, shorthands too, as a key of its own.
        for (const key of Object.keys(style)) {
          const name = key
            .replace(/^webkit/, "Webkit")
            .replace(/[A-Z]/g, "-$&")
            .toLowerCase();
          style.cssText = `${name}: inherit`;
          for (const longhand of style) {
            byLonghand.set(longhand, [...(byLonghand.get(longhand) ?? []), name]);
          }
        }
        return [...byLonghand.values()].flatMap((names) =>
          names.flatMap((first) => names.map((second) => [first, second])),
        );
      });
      expect(pairs.length).toBeGreaterThan(1000);
      const missed = pairs.filter(
        ([first, second]) =>
          !transform(plugin, `a{${first}:8px;${second}:x}`).endsWith(`${second}:x}}`),
      );
      expect(missed).toEqual([]);
    });
  },
  { browsers: ["chromium"] },
);
