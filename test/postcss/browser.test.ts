import fluid from "fluid-fade/postcss";
import fluidClamp from "fluid-fade/postcss/fluid-clamp";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import pxv from "fluid-fade/postcss/pxv";
import resVal from "fluid-fade/postcss/res-val";
import sizeClamp from "fluid-fade/postcss/size-clamp";
import { expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { transform, transformValue } from "./support.ts";

const WIDTHS = [200, 400, 800, 1200, 1600];

/** Two sizes as written, and what a line from 400px to 1200px makes of them at each width. */
const LINES = [
  ["16px", "32px", [16, 16, 24, 32, 32]],
  ["32px", "16px", [32, 32, 24, 16, 16]],
  ["-16px", "-32px", [-16, -16, -24, -32, -32]],
  ["-2rem", "-1rem", [-32, -32, -24, -16, -16]],
  ["1rem", "2rem", [16, 16, 24, 32, 32]],
  ["-8px", "1.5rem", [-8, -8, 8, 24, 24]],
  ["0", "2rem", [0, 0, 16, 32, 32]],
  ["16px", "0", [16, 16, 8, 0, 0]],
  ["0", "0px", [0, 0, 0, 0, 0]],
];

const lines = (plugin, write) => LINES.map(([from, to, sizes]) => [plugin, write(from, to), sizes]);
const bounded = pxToViewport({ viewportWidth: 800, minViewportWidth: 400, maxViewportWidth: 1200 });

const CASES = [
  ...lines(fluid(), (from, to) => `fluid(${from}, ${to}, 400px, 75rem)`),
  ...lines(fluid(), (from, to) => `fluid(${to} at 1200px, ${from} at 25rem)`),
  ...lines(sizeClamp({ fontRange: [400, 1200] }), (from, to) => `responsive ${from} ${to}`),
  ...lines(fluidClamp(), (from, to) => `clamp(${from}, @fluid(400, 1200), ${to})`),
  [fluid(), "fluid(-1rem at 400px, 24px at 800px, 0 at 1600px)", [-16, -16, 24, 12, 0]],
  // In 32px text, the stops are at 400px, 800px and 1600px.
  [fluid(), "fluid(2em at 12.5em, 3em at 25em, 0 at 50em); font-size: 32px", [64, 64, 96, 48, 0]],
  [fluid(), "calc(1px - fluid(16px, 32px, 400px, 1200px))", [-15, -15, -23, -31, -31]],
  [resVal(), "res-val(32, 60, 1200)", [32, 32, 40, 60, 60]],
  [resVal(), "res-val(-32, -60, 1200)", [-32, -32, -40, -60, -60]],
  [resVal(), "res-val(2rem, 3.75rem, 75rem)", [32, 32, 40, 60, 60]],
  [resVal(), "res-val(0, 60, 1200)", [10, 20, 40, 60, 60]],
  [resVal(), "res-val(60, 30, 1200)", [55, 50, 40, 30, 30]],
  [resVal(), "res-val(-60, -30, 1200)", [-55, -50, -40, -30, -30]],
  [resVal(), "res-val(60, 0, 1200)", [50, 40, 20, 0, 0]],
  [resVal(), "res-val(0, 0)", [0, 0, 0, 0, 0]],
  [resVal(), "calc(res-val(32, 60, 1200) + res-val(1, 1))", [33, 33, 41, 61, 61]],
  [pxv(), "10pxv", [5, 10, 20, 25, 25]],
  [pxv(), "-10pxv", [-5, -10, -20, -25, -25]],
  [pxv(), "calc(0pxv + 1em)", [16, 16, 16, 16, 16]],
  [sizeClamp({ range: [400, 1200], unit: "--half-vw" }), "responsive 16 32", [16, 16, 16, 20, 24]],
  [pxToViewport({ viewportWidth: 800 }), "calc(-80px + 1rem)", [-4, -24, -64, -104, -144]],
  [pxToViewport({ unitPrecision: 0 }), "calc(1.2px + 0px + 1em)", [16, 16, 16, 16, 16]],
  [bounded, "80px", [40, 40, 80, 120, 120]],
  [bounded, "-80px", [-40, -40, -80, -120, -120]],
];

inBrowsers(
  (page) => {
    test("negative, descending, zero and rem values compute as written", async () => {
      // An invalid value would leave the 999px in force.
      const boxes = CASES.map(
        ([plugin, value]) => `<p style="margin:999px;margin:${transformValue(plugin, value)}"></p>`,
      );
      const margins = await page.atWidths(
        `<style>:root { --siteBasis: 400; --siteMax: 1000; --half-vw: 0.5vw }</style>${boxes.join("")}`,
        WIDTHS,
        (window) =>
          Array.from(window.document.querySelectorAll("p"), (box) =>
            parseFloat(window.getComputedStyle(box).marginTop),
          ),
      );

      expect(CASES.map(([, value], index) => [value, margins.map((row) => row[index])])).toEqual(
        CASES.map(([, value, sizes]) => [value, sizes.map((size) => expect.closeTo(size, 1))]),
      );
    });

    test("a pxv of version 2 is the width, held between its limits, over the basis", async () => {
      const plugin = pxv({ siteMin: 300, siteBasis: 400, siteMax: 1000 });
      const html = `<style>${transform(plugin, "p{margin-top:-10pxv}")}</style><p></p>`;
      const margins = await page.atWidths(html, WIDTHS, (window) =>
        parseFloat(window.getComputedStyle(window.document.querySelector("p")).marginTop),
      );
      expect(margins).toEqual([-7.5, -10, -20, -25, -25]);
    });
  },
  { browsers: ["chromium"] },
);
