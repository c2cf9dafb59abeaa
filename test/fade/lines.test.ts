// Between its clear edge and its opaque middle, a fade only ever gets darker. A line of unfaded
// content breaks that, and so does a seam between two layers.
import { expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";

const SIZES = ["24px", "1.3rem", "23%"];
const BIG = '<div class="big"></div>';
const HEADER =
  '<div style="position: sticky; top: 0; width: 500px; height: 13px; background: #fff"></div>';

/** Each kind of box: its attributes, its style and its content. All but the content is white. */
const KINDS = {
  "a static fade": ['class="ink" data-fade="all"', "", ""],
  "a scroll fade": ['class="bare" data-scroll-fade', "", BIG],
  "a border": ['class="bare" data-scroll-fade', "border: 1px solid #fff", BIG],
  scrollbars: ['class="bars" data-scroll-fade', "scrollbar-color: #fff #fff", BIG],
  "a sticky header": ['class="bare" data-scroll-fade', "--fade-inset-top: 13px", HEADER + BIG],
};

function layOut([attributes, style, content]) {
  const boxes = Array.from({ length: 48 }, (_, n) => {
    const place = `left: ${10 + (n % 8) * 118 + ((n * 0.37) % 1)}px; top: ${5 + (n >> 3) * 100 + ((n * 0.61) % 1)}px`;
    const size = `width: ${95 + ((n * 0.29) % 3)}px; height: ${90 + ((n * 0.43) % 3)}px`;
    const look = `position: absolute; ${place}; ${size}; --fade-size: ${SIZES[n % 3]}; ${style}`;
    return `<div id="n${n}" ${attributes} style="${look}">${content}</div>`;
  });
  const white = ".bars::-webkit-scrollbar, ::-webkit-scrollbar-corner { background: #fff }";
  return `${FADE_CSS}<style>${white}</style>${boxes.join("")}`;
}

/** The edges of a box from which the way to the middle gets lighter somewhere, or never gets dark. */
function findLines({ pixel, width, height }, ratio) {
  const ways = {
    top: (px) => pixel(40, px),
    right: (px) => pixel(width - px, 44),
    bottom: (px) => pixel(40, height - px),
    left: (px) => pixel(px, 44),
  };
  return Object.keys(ways).filter((edge) => {
    // Every device pixel, from just outside the box.
    const way = Array.from({ length: 48 * ratio }, (_, step) => ways[edge](step / ratio - 2));
    return way.at(-1) < 0.99 || way.some((darkness, step) => darkness < way[step - 1] - 0.03);
  });
}

/** Whether anything shows 1px in from a faded edge, right to both of that edge's ends. */
function hasLineAtEnds({ pixel, width, height }, axis, ratio) {
  const length = (axis === "y" ? width : height) + 4;
  const steps = Array.from({ length: length * ratio }, (_, step) => step / ratio - 2);
  return steps.some((px) => (axis === "y" ? pixel(px, 1) : pixel(1, px)) > 0.1);
}

for (const pixelRatio of [1, 1.1, 1.25, 1.5, 1.75]) {
  inBrowsers(
    (page) => {
      async function photographScrolled(kind) {
        await stage(page, layOut(kind));
        await page.evaluate(() => {
          for (const box of document.querySelectorAll("[id]")) box.scrollTo(150, 150);
          autoScrollFade();
        });
        return Object.entries(await photograph(page));
      }

      // WebKit can place the mask of a bordered box 1px off, which the docs list as a limit.
      const kinds = Object.keys(KINDS).filter(
        (kind) => page.name !== "webkit" || kind !== "a border",
      );

      test.each(kinds)(`%s leaves no line at a pixel ratio of ${pixelRatio}`, async (kind) => {
        const boxes = await photographScrolled(KINDS[kind]);
        const lines = boxes.flatMap(([id, box]) =>
          findLines(box, pixelRatio).map((edge) => `${id} ${edge}`),
        );
        expect([boxes.length, lines]).toEqual([48, []]);
      });

      test(`a static fade of no size cuts off no more than a solid mask at ${pixelRatio}`, async () => {
        const readEdges = async (attributes, style) =>
          (await photographScrolled([attributes, style, ""])).map(([, box]) =>
            [-1, -0.5, 0, 0.5].flatMap((px) => [
              box.pixel(box.width + px, 44),
              box.pixel(40, box.height + px),
            ]),
          );
        expect(await readEdges('class="ink" data-fade="all"', "--fade-size: 0px")).toEqual(
          await readEdges('class="ink"', "mask: linear-gradient(#000, #000)"),
        );
      });

      test.each([
        ["data-fade", "x"],
        ["data-fade", "y"],
        ["data-scroll-fade", "x"],
        ["data-scroll-fade", "y"],
      ])(`%s="%s" reaches both ends of its edge at ${pixelRatio}`, async (attribute, axis) => {
        const boxes = await photographScrolled([`class="bare" ${attribute}="${axis}"`, "", BIG]);
        const lines = boxes.filter(([, box]) => hasLineAtEnds(box, axis, pixelRatio));
        expect([boxes.length, lines.map(([id]) => id)]).toEqual([48, []]);
      });
    },
    // WebKit's driver cannot set a ratio.
    { pixelRatio, ...(pixelRatio !== 1 && { browsers: ["chromium", "firefox"] }) },
  );
}
