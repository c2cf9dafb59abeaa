// Expected values are worked by hand. The default range is 320 to 1240, and 780 is its middle.
import { describe, expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { VERSIONS } from "./build.ts";
import { buildPage, expectValues } from "./measure.ts";

const WIDTHS = [200, 320, 780, 1240, 1600];

/** A case that is flat outside the default range. */
function line(markup, property, start, end, middle = (start + end) / 2) {
  return [markup, property, start, start, middle, end, end];
}

function inside(outer, inner) {
  return `<div class="${outer}"><div data-it class="${inner}"></div></div>`;
}

function inContainer(width, classes) {
  return `<div style="container-type: inline-size; width: ${width}"><div data-it class="${classes}"></div></div>`;
}

const FORMS = [
  line("fl-p-4/8", "padding-top", 16, 32),
  line("fl-p-8/4", "padding-top", 32, 16),
  line("fl-p-4/4", "padding-top", 16, 16),
  line("fl-p-[10px]/[2rem]", "padding-top", 10, 32),
  line("fl-p-1.5/13", "padding-top", 6, 52),
  line("fl-p-13/[1.5rem]", "padding-top", 52, 24),
  line("fl-p-px/[0]", "padding-top", 1, 0),
  line("fl-w-4/12", "width", 16, 48),
  line("fl-w-1/400", "width", 4, 1600),
  line("fl-max-w-sm/lg", "max-width", 384, 512),
  line("-fl-mt-3/5", "margin-top", -12, -20),
  line("-fl-mt-[10px]/[20px]", "margin-top", -10, -20),
  line("fl-mt-[-10px]/[20px]", "margin-top", -10, 20),
  line("fl-m-8", "margin-left", 19.778, 32),
  line("-fl-m-8", "margin-left", -19.778, -32),
  line("fl-opacity-20/80", "opacity", 0.2, 0.8),
  line("fl-opacity-[0.1]/[50%]", "opacity", 0.1, 0.5),
  line("text-[20px] fl-p-[1em]/[2em]", "padding-top", 20, 40),
  line("text-[20px] fl-tracking-tighter/widest", "letter-spacing", -1, 2),
  line("text-[20px] fl-leading-loose/none", "line-height", 40, 20),
  line("text-[20px] fl-leading-1.5/[1.2]", "line-height", 30, 24),
  line(inside("w-[200px]", "fl-w-[50%]/full"), "width", 100, 200),
];

const STOPS = [
  ["fl-pt-[sm=1,md=2,lg=4]", "padding-top", 4, 4, 8.375, 16, 16],
  ["fl-pt-[lg=1,320px=10px,md=2rem]", "padding-top", 10, 10, 30.688, 4, 4],
  ["-fl-mt-[sm=1,lg=-4]", "margin-top", -4, -4, 3.292, 16, 16],
  ["fl-opacity-[320px=20,768px=100,1280px=36]", "opacity", 0.2, 0.2, 0.985, 0.41, 0.36],
  ["fl-text-[320px=sm,780px=2xl,1240px=lg]", "font-size", 14, 14, 24, 18, 18],
  ["fl-text-[320px=sm,780px=2xl,1240px=lg]", "line-height", 20, 20, 32, 28, 28],
  [inContainer("50vw", "fl-p-[@xs=0,@xl=64]"), "padding-top", 0, 0, 70, 256, 256],
  ["clamp-[px,20,40]", "padding-left", 80, 80, 110.423, 144.977, 160],
  [inContainer("50vw", "clamp-[text,lg,3xl,@sm,@5xl]"), "font-size", 18, 18, 18.113, 22.425, 25.8],
];

const BEFORE = `<div data-it="::before" class="fl-range-md/lg before:fl-p-4/8"></div>`;
const SPACED = `<p></p><p data-it class="fl-space-y-20/40"></p><p></p>`;
const RANGES = [
  ["fl-range-md/lg fl-p-4/8", "padding-top", 16, 16, 16.75, 32, 32],
  ["fl-range-[400px]/[80rem] fl-p-0/22", "padding-top", 0, 0, 38, 84, 88],
  ["fl-range-[400px]/[1400px] fl-opacity-0/100", "opacity", 0, 0, 0.38, 0.84, 1],
  ["fl-range-xl fl-p-0/24", "padding-top", 0, 0, 46, 92, 96],
  ["fl-p-4/8 lg:fl-range-xl/2xl", "padding-top", 16, 16, 24, 16, 32],
  line(inside("fl-range-md/lg", "fl-p-4/8"), "padding-top", 16, 32),
  line(inside("fl-range-md/lg", "fl-opacity-20/80"), "opacity", 0.2, 0.8),
  [inside("fl-range-xl/2xl", "fl-range-md/lg fl-p-4/8"), "padding-top", 16, 16, 16.75, 32, 32],
  [BEFORE, "padding-top", 16, 16, 16.75, 32, 32],
  [inContainer("50vw", "fl-cq-md/2xl fl-p-0/56"), "padding-top", 0, 0, 0, 172, 224],
  [inContainer("50vw", "fl-cq-md/2xl fl-opacity-0/100"), "opacity", 0, 0, 0, 0.768, 1],
  [inContainer("50vw", "fl-cq-xs fl-p-0/80"), "padding-top", 100, 160, 320, 320, 320],
];

const TEXT = [
  line("fl-text-sm/xl", "font-size", 14, 20),
  line("fl-text-sm/xl", "line-height", 20, 28, 24.02),
  line("fl-text-xl", "font-size", 17.778, 20),
  line("fl-text-xl", "line-height", 24.889, 28),
  line("fl-text-base/[2rem]", "line-height", 24, 48),
  line("fl-text-[1rem]/[2rem]", "line-height", 24, 48),
  line("fl-text-small/big", "line-height", 15, 22, 18.5),
  line("fl-text-small/big", "letter-spacing", 1, -2, 0),
  line("fl-text-small/big", "font-weight", 400, 800),
  line("fl-text-base/big", "letter-spacing", 0, -2, -0.9),
  line("fl-text-small/big leading-10", "line-height", 40, 40),
  line("fl-text-small/big leading-[3]", "line-height", 30, 60),
  line("md:fl-text-small/big leading-10", "line-height", 40, 40),
  line("fl-text-small/big fl-leading-4/10", "line-height", 16, 40),
  line("fl-text-small/big tracking-[3px]", "letter-spacing", 3, 3),
  line("fl-text-small/big -tracking-widest", "letter-spacing", -1, -2),
  line("fl-text-small/big font-light", "font-weight", 300, 300),
  line("fl-text-small/big font-[550]", "font-weight", 550, 550),
  line(inside("leading-10", "fl-text-small/big"), "line-height", 15, 22),
  line(inside("fl-leading-10/20", "text-sm"), "line-height", 20, 20),
  line("applied-text", "line-height", 40, 40),
];

const VARIANTS = [
  ["p-1 md:fl-p-4/8", "padding-top", 4, 4, 24, 32, 32],
  ["fl-p-4/8 lg:p-1", "padding-top", 16, 16, 24, 4, 4],
  line("data-[open]:fl-p-4/8", "padding-top", 0, 0),
  line(`<div data-it data-open class="data-[open]:-fl-mt-3/5"></div>`, "margin-top", -12, -20),
  line("fl-p-4/8 fl-px-1/2 fl-pl-10/20", "padding-right", 4, 8),
  line("fl-p-4/8 fl-px-1/2 fl-pl-10/20", "padding-left", 40, 80),
  line("fl-p-4/8 !pt-0", "padding-top", 0, 0),
  ["applied", "padding-top", 16, 16, 16.75, 32, 32],
  ["applied", "margin-top", 0, 0, -12.375, -20, -20],
];

const TEXT_SIZES = {
  small: ["10px", { lineHeight: "1.5", letterSpacing: "0.1em", fontWeight: "400" }],
  big: ["20px", { lineHeight: "22px", letterSpacing: "-0.1em", fontWeight: "800" }],
};
const APPLIED = `
  .applied { @apply fl-range-md/lg fl-p-4/8 md:-fl-mt-3/5; }
  .applied-text { @apply leading-10 fl-text-small/big; }`;
const SETUPS = {
  4: {
    minify: true,
    css: `${APPLIED} @theme {
      --text-small: 10px; --text-small--line-height: 1.5;
      --text-small--letter-spacing: 0.1em; --text-small--font-weight: 400;
      --text-big: 20px; --text-big--line-height: 22px;
      --text-big--letter-spacing: -0.1em; --text-big--font-weight: 800;
    }`,
  },
  3: { css: APPLIED, config: { theme: { extend: { fontSize: TEXT_SIZES } } } },
};

// Each box is 100px square and black on white. A probe is `[x, y, opacity]`. The smooth curve is
// 3t² − 2t³: 0.16 a quarter of the way in, 0.5 at half, and 0.84 at three quarters.
const SOLID = [50, 50, 1];
const FADES = [
  ["fade-t-8", [50, 0, 0], [50, 8, 0.17], [50, 16, 0.52], [50, 33, 1], [50, 99, 1]],
  ["fade-r-8", [99, 50, 0], [83, 50, 0.52], [0, 50, 1]],
  ["fade-b-[30%]", [50, 99, 0], [50, 84, 0.52], [50, 69, 1], [50, 0, 1]],
  ["fade-l-[calc(1rem+16px)]", [0, 50, 0], [16, 50, 0.52], [99, 50, 1]],
  ["fade-l-fluid", [0, 50, 0], [16, 50, 0.52], [99, 50, 1]],
  ["fade-x-8", [16, 50, 0.52], [83, 50, 0.52], [50, 0, 1]],
  ["fade-y-8", [50, 16, 0.52], [50, 83, 0.52], [0, 50, 1]],
  ["fade-s-8", [16, 50, 0.52], [99, 50, 1]],
  ['fade-s-8" dir="rtl', [83, 50, 0.52], [0, 50, 1]],
  ["fade-e-8", [83, 50, 0.52], [0, 50, 1]],
  ["fade-tl-8", [0, 0, 0], [99, 0, 1], [0, 99, 1], SOLID],
  ["fade-tr-8", [99, 0, 0], [0, 0, 1], [99, 99, 1], SOLID],
  ["fade-bl-8", [0, 99, 0], [0, 0, 1], [99, 99, 1], SOLID],
  ["fade-br-8", [99, 99, 0], [99, 0, 1], [0, 99, 1], SOLID],
  ["fade-radial-8", [10, 10, 0], [16, 50, 0.52], [50, 83, 0.52], SOLID],
  ["fade-t-8 fade-l-8", [50, 16, 0.52], [16, 50, 0.52], [16, 16, 0.27], [99, 99, 1]],
  ["fade-t-4 fade-y-8", [50, 8, 0.55], [50, 83, 0.52]],
  ["fade-t-4 fade-size-8", [50, 16, 0.52]],
  ['fade-t-8 data-[open]:fade-b-8 sm:fade-l-8" data-open="', [50, 16, 0.52], [50, 83, 0.52]],
  ["applied-fade", [50, 16, 0.52], [16, 50, 0.52], [99, 99, 1]],
  ["scroll-fade", [50, 0, 1], [50, 99, 1], [0, 50, 1]],
  ['scroll-fade" data-fade-top data-fade-left="', [50, 12, 0.53], [12, 50, 0.53], [99, 99, 1]],
  ['scroll-fade-x" data-fade-top data-fade-left="', [50, 0, 1], [12, 50, 0.53]],
  ['sm:scroll-fade-y fade-size-8" data-fade-top data-fade-left="', [50, 16, 0.52], [0, 50, 1]],
  ['applied-scroll" data-fade-bottom="', [50, 83, 0.52], [50, 0, 1]],
];
// 32px in any window.
const FLUID_SIZE = "clamp(1rem, 1rem + 10vw, 2rem)";
const FADE_SETUP = {
  minify: true,
  config: { theme: { extend: { spacing: { fluid: FLUID_SIZE } } } },
  css: `
    @theme { --spacing-fluid: ${FLUID_SIZE}; }
    .applied-fade { @apply fade-t-8 sm:fade-l-8; }
    .applied-scroll { @apply scroll-fade-y fade-size-8; }`,
};

/** Looks at boxes that lie seven to a row, and returns the probes that are wrong. */
async function probe(page, boxes) {
  const { width, data } = await page.screenshot();
  return boxes.flatMap(([name, ...probes], index) =>
    probes.flatMap(([x, y, expected]) => {
      const pixel = (Math.floor(index / 7) * 100 + y) * width + (index % 7) * 100 + x;
      const actual = 1 - data[pixel * 4] / 255;
      return Math.abs(actual - expected) > 0.04 ? [{ name, x, y, expected, actual }] : [];
    }),
  );
}

inBrowsers((page) => {
  describe.each(VERSIONS)("Tailwind %i", (version) => {
    test("computes each form of class, with stops, ranges, text, variants and @apply", async () => {
      const cases = [...FORMS, ...STOPS, ...RANGES, ...TEXT, ...VARIANTS];
      await expectValues(page, version, WIDTHS, cases, SETUPS[version]);
    });

    test("spaces children by their parent's range, however they nest", async () => {
      const margin = version === 4 ? "margin-bottom" : "margin-top";
      const ranged = `<div class="fl-range-md/lg fl-space-y-4/8">${SPACED}</div>`;
      const nested = `<div class="fl-range-md/lg"><div class="fl-space-y-4/8">${SPACED}</div></div>`;
      const reversed = `<div class="fl-space-y-4/8 space-y-reverse">${SPACED}</div>`;
      await expectValues(page, version, WIDTHS, [
        [ranged, margin, 16, 16, 16.75, 32, 32],
        [`<div class="fl-range-xl/2xl">${ranged}</div>`, margin, 16, 16, 16.75, 32, 32],
        line(nested, margin, 16, 32),
        line(reversed, margin, 0, 0),
        line(reversed, version === 4 ? "margin-top" : "margin-bottom", 16, 32),
      ]);
    });

    test("fades the right pixels, and no nested element's", async () => {
      const html = `<main class="grid w-[700px] grid-cols-7 *:size-[100px]">
        ${FADES.map(([classes]) => `<div class="bg-black ${classes}"></div>`).join("\n")}
        <div class="fade-t-8 fade-size-8"><div class="fade-b-4 size-full bg-black"></div></div>
      </main>`;
      await page.open(await buildPage(version, html, FADE_SETUP));
      const nested = ["nested", [50, 16, 0.52], [50, 91, 0.55]];
      await expect.poll(() => probe(page, [...FADES, nested]), { timeout: 20_000 }).toEqual([]);
    });
  });
});
