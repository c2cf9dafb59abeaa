import { expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { generateStylesheets, PAGE } from "./stylesheets.ts";
import { findVerdicts, followAdvice } from "./support.ts";

/** Multiples of five, so that a fifth is a whole px too. The audit looks no further than 7680px. */
const WIDTHS = Array.from({ length: 48 }, (_, n) => 5 * Math.round(20 * 1.0966 ** n));

/** Browsers round font sizes a little. */
const NOISE = 0.1;

const failuresOf = (css) => findVerdicts(css).filter(({ kind }) => kind === "failed");

inBrowsers(
  (page) => {
    /** For each sheet, `5·f(w/5) − 2·f(w)` at each of its widths. The other side is 16:9 to it. */
    async function measureMargins(sheets) {
      await page.open("<iframe style='border:0'></iframe>");
      return page.evaluate(
        (all, html) => {
          const frame = document.querySelector("iframe");
          const inner = frame.contentDocument;
          inner.write(`<!doctype html><html style="overflow:hidden"><style></style>${html}`);
          inner.close();
          return all.map(({ css, side, widths }) => {
            inner.querySelector("style").textContent = css;
            const sizeAt = (px) => {
              const [width, height] = side === "width" ? [px, (px * 9) / 16] : [(px * 16) / 9, px];
              Object.assign(frame.style, { width: `${width}px`, height: `${height}px` });
              frame.getBoundingClientRect();
              return parseFloat(getComputedStyle(inner.querySelector("p")).fontSize);
            };
            return widths.map((width) => [width, 5 * sizeAt(width / 5) - 2 * sizeAt(width)]);
          });
        },
        sheets,
        PAGE,
      );
    }

    const sheets = generateStylesheets(200);

    test("the browser fails a generated stylesheet at the widths that the audit names", async () => {
      const judged = sheets.map((sheet) => {
        const ranges = failuresOf(sheet.css).map(({ from, to }) => [from, to ?? Infinity]);
        // A failure may be too short for the fixed widths to hit, so its start is probed as well.
        const starts = ranges.flatMap(([from]) =>
          [1, 2, 4].map((n) => 5 * (Math.floor(from / 5) + n)),
        );
        return { ...sheet, ranges, widths: [...WIDTHS, ...starts] };
      });
      const margins = await measureMargins(judged);

      for (const [index, { css, ranges }] of judged.entries()) {
        const isIn = ([from, to], width) => from - 1 <= width && width <= to + 1;
        const missed = margins[index].filter(
          ([width, margin]) => margin < -NOISE && !ranges.some((range) => isIn(range, width)),
        );
        const invented = ranges.filter(
          (range) => !margins[index].some(([width, margin]) => margin < 0 && isIn(range, width)),
        );
        const unknown = findVerdicts(css).filter(({ kind }) => kind === "unevaluated");
        expect
          .soft({ missed, invented, unknown }, css)
          .toEqual({ missed: [], invented: [], unknown: [] });
      }

      const failing = judged.filter(({ ranges }) => ranges.length > 0).length;
      expect(Math.min(failing, judged.length - failing)).toBeGreaterThan(judged.length / 5);
    });

    test("the browser passes each of them once the advice is followed", async () => {
      const cured = sheets
        .filter(({ css }) => failuresOf(css).length > 0)
        .map(({ css, side }) => ({ css: followAdvice(css), side, widths: WIDTHS }));
      for (const [index, margins] of (await measureMargins(cured)).entries()) {
        expect
          .soft(
            margins.filter(([, margin]) => margin < -NOISE),
            cured[index].css,
          )
          .toEqual([]);
      }
    });
  },
  { browsers: ["chromium"] },
);
