import { bundle } from "./bundle.ts";

const RUNTIME = bundle('import * as dom from "fluid-fade/dom"; Object.assign(window, dom);');

/** Black on white, so that a pixel's darkness is the mask's opacity there. */
const STYLES = `
  html { overflow: hidden }
  body { display: flex; flex-wrap: wrap; align-items: start; gap: 20px; margin: 20px; background: #fff }
  .box { width: 160px; height: 160px }
  .ink { background: #000 }
  .scroller { overflow: auto }
  .bare { overflow: auto; scrollbar-width: none }
  .big { flex: none; width: 500px; height: 500px; background: #000 }
  .tall { flex: none; height: 500px; background: #000 }
  .wide { flex: none; width: 500px; height: 100px; background: #000 }
`;

export const FADE_CSS = '<link rel="stylesheet" href="/dist/fade.css">';

/** Opens HTML with the styles above, and with kit.ts and `fluid-fade/dom` as globals. */
export function stage(page, html, files = {}) {
  const scripts = '<script src="/test/browser/kit.ts"></script><script src="/dom.js"></script>';
  return page.open(`${scripts}<style>${STYLES}</style><body>${html}`, {
    "/dom.js": RUNTIME,
    ...files,
  });
}

/**
 * Takes a screenshot once nothing is moving, and returns each element that has an id, by that id.
 * `at(x, y)` is the darkness from 0 to 1 at px from its top left, or if negative its bottom right.
 * `pixel(x, y)` always counts from the top left, and so can look outside the box.
 */
export async function photograph(page) {
  const boxes = await page.evaluate(async () => {
    await settle(2);
    const isMoving = (each) => each.playState === "running" && each.timeline === document.timeline;
    await until(() => !document.getAnimations().some(isMoving));
    return Array.from(document.querySelectorAll("[id]"), (element) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      return { id: element.id, left, top, width, height, ratio: devicePixelRatio };
    });
  });
  const image = await page.screenshot();

  return Object.fromEntries(
    boxes.map(({ id, left, top, width, height, ratio }) => {
      function colourAt(x, y) {
        const column = Math.round((left + x) * ratio);
        const row = Math.round((top + y) * ratio);
        const start = (row * image.width + column) * 4;
        return [...image.data.subarray(start, start + 3)];
      }
      const rgb = (x, y) => colourAt(x < 0 ? width + x : x, y < 0 ? height + y : y);
      const pixel = (x, y) => 1 - colourAt(x, y)[1] / 255;
      const at = (x, y) => 1 - rgb(x, y)[1] / 255;

      /** The edges where ink is nearly gone, `inset` px in from the middle of each. */
      function faded(inset = 1) {
        const [x, y, far] = [width / 2, height / 2, -1 - inset];
        const edges = {
          top: at(x, inset),
          right: at(far, y),
          bottom: at(x, far),
          left: at(inset, y),
        };
        return Object.keys(edges)
          .filter((edge) => edges[edge] < 0.2)
          .join(" ");
      }
      return [id, { rgb, at, pixel, faded, width, height }];
    }),
  );
}
