import { expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { CASES } from "./cases.ts";
import { generateStylesheets, PAGE } from "./stylesheets.ts";
import { findVerdicts, followAdvice } from "./support.ts";

/** The audit looks no further than 7680px. */
const WIDTHS = Array.from({ length: 48 }, (_, n) => 5 * Math.round(20 * 1.0966 ** n));

const ZOOMS = [5, 4, 3, 2.5, 2, 1.75, 1.5, 1.25, 1.1];

/** Browsers round font sizes a little. */
const NOISE = 0.1;

const failuresOf = (css) => findVerdicts(css).filter(({ kind }) => kind === "failed");

inBrowsers(
  (page) => {
    /** For each sheet, the best `z·f(w/z) − 2·f(w)` at each width. The other side is 16:9 to it. */
    async function measureMargins(sheets) {
      await page.open("<iframe style='border:0'></iframe>");
      return page.evaluate(
        (all, usual, zooms) => {
          const frame = document.querySelector("iframe");
          const inner = frame.contentDocument;
          inner.write(`<!doctype html><html style="overflow:hidden"><style></style><body>`);
          inner.close();
          return all.map(({ css, html = usual, side = "width", widths }) => {
            inner.body.innerHTML = html;
            inner.body.style.margin = "0";
            inner.querySelector("style").textContent = css;
            const sizeAt = (px, zoom) => {
              const [width, height] = side === "width" ? [px, (px * 9) / 16] : [(px * 16) / 9, px];
              // A frame's zoom works as the browser's own does: the same pixels hold fewer CSS px.
              Object.assign(frame.style, {
                zoom,
                width: `${width / zoom}px`,
                height: `${height / zoom}px`,
              });
              frame.getBoundingClientRect();
              return zoom * parseFloat(getComputedStyle(inner.querySelector("p")).fontSize);
            };
            return widths.map((width) => {
              const required = 2 * sizeAt(width, 1);
              let margin = -Infinity;
              for (const zoom of zooms) {
                if (margin < 0) margin = Math.max(margin, sizeAt(width, zoom) - required);
              }
              return [width, margin];
            });
          });
        },
        sheets,
        PAGE,
        ZOOMS,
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

    test("the browser bears out each case, on each of its pages", async () => {
      const pages = CASES.flatMap(({ name, css, passes = [], fails = [] }) =>
        [...passes, ...fails].map((html) => ({
          name,
          css,
          html,
          widths: WIDTHS,
          isBad: fails.includes(html),
        })),
      );
      for (const [index, margins] of (await measureMargins(pages)).entries()) {
        const { name, html, isBad } = pages[index];
        expect
          .soft(
            margins.some(([, margin]) => margin < -NOISE),
            `${name}: ${html}`,
          )
          .toBe(isBad);
      }
    });

    test.each([false, true])(
      "the browser passes them after the advice (minimum: %s)",
      async (raise) => {
        const fixed = sheets
          .filter(({ css }) => failuresOf(css).length > 0)
          .map(({ css, side }) => ({ css: followAdvice(css, raise), side, widths: WIDTHS }));
        for (const [index, margins] of (await measureMargins(fixed)).entries()) {
          expect
            .soft(
              margins.filter(([, margin]) => margin < -NOISE),
              fixed[index].css,
            )
            .toEqual([]);
        }
      },
    );
  },
  { browsers: ["chromium"] },
);
