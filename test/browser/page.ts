import { PNG } from "pngjs";
import { findBrowsers } from "../../scripts/browsers.js";
import { launchPuppeteer } from "./puppeteer.ts";
import { serve } from "./server.ts";
import { launchWebKit } from "./webkit.ts";

/**
 * One page in a real browser, the same to drive in all three. Besides the methods below it has
 * `evaluate`, `press`, `click` and `wheel`, and in Chromium and Firefox `tab`, which is Puppeteer's page.
 */
export async function openPage(name, options = {}) {
  const program = findBrowsers()[name];
  if (!program) throw new Error(`${name} is not installed. "npm test" says how to add it.`);
  const driver =
    name === "webkit" ? await launchWebKit(program) : await launchPuppeteer(name, program, options);
  const server = await serve();

  const page = {
    ...driver,
    name,
    origin: server.origin,

    /** Loads HTML. `files` (path → content) are served beside it, and so is the checkout. */
    async open(html, files = {}) {
      for (const [path, content] of Object.entries(files)) server.files.set(path, content);
      server.files.set("/", `<!doctype html><meta charset="utf-8">${html}`);
      await driver.goto(`${server.origin}/`);
    },

    /** The viewport's pixels, as `{ width, height, data }`. */
    screenshot: async () => PNG.sync.read(await driver.capture()),

    /**
     * Loads HTML in a frame of each width, which sets the viewport exactly, and returns what
     * `read(window, ...args)` gives at each.
     */
    async atWidths(html, widths, read, ...args) {
      const frames = widths.map(
        (width) => `<iframe src="/frame" style="border:0;width:${width}px;height:600px"></iframe>`,
      );
      const frame = `<!doctype html><meta charset="utf-8"><style>html{overflow:hidden}</style>${html}`;
      await page.open(`${frames.join("")}<script>window.read = ${read}</script>`, {
        "/frame": frame,
      });
      return driver.evaluate(
        (rest) =>
          Array.from(document.querySelectorAll("iframe"), (iframe) => {
            // Firefox sizes a frame's viewport only once the outer page is laid out.
            iframe.getBoundingClientRect();
            return window.read(iframe.contentWindow, ...rest);
          }),
        args,
      );
    },

    async close() {
      await driver.close();
      server.close();
    },
  };
  return page;
}
