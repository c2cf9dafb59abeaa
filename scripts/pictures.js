// Retakes every picture in docs/images, in Chromium: `npm run pictures`.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PNG } from "pngjs";
import { buildDemos, DEMOS } from "./demos.js";
import "./load-typescript.js";

const { openPage } = await import("../test/browser/page.ts");
const UPNG = createRequire(import.meta.resolve("../docs/.vitepress/package.json"))("upng-js");

const FRAMES = 36;
const FRAME_MS = 70;
const PAUSE_MS = 700;
const COLOURS = 96;

async function settle() {
  await document.fonts.ready;
  for (let frame = 0; frame < 5; frame += 1) await new Promise(requestAnimationFrame);
}

async function photographDemos({ tab, ...page }) {
  const files = Array.from(buildDemos(), ([name, content]) => [`/demos/${name}`, content]);
  await page.open("", Object.fromEntries(files));
  for (const name of Object.keys(DEMOS)) {
    const isPage = name === "page-header";
    await tab.setViewport({ width: 416, height: isPage ? 200 : 600, deviceScaleFactor: 2 });
    await page.goto(`${page.origin}/demos/${name}.html`);
    if (name === "palette") await tab.click("#command-4");
    if (name === "keyboard") await page.press("Tab");
    await tab.evaluate(settle);
    await tab.evaluate(() => Promise.all(document.getAnimations().map((each) => each.finished)));
    const subject = isPage ? tab : await tab.$("main");
    await subject.screenshot({ path: `docs/images/${name}.png`, captureBeyondViewport: false });
  }
}

/** The README's animation scrolls to the end and back. It is a PNG, which has more colours than a GIF. */
async function filmCover({ tab, ...page }) {
  await tab.setViewport({ width: 900, height: 600, deviceScaleFactor: 1.5 });
  await page.goto(`${page.origin}/scripts/cover.html`);
  await tab.evaluate(settle);
  await (await tab.$("#fluid-type")).screenshot({ path: "docs/images/fluid-type.png" });

  const frames = [];
  for (let frame = 0; frame < FRAMES; frame += 1) {
    const progress = (1 - Math.cos((frame / FRAMES) * 2 * Math.PI)) / 2;
    await tab.$$eval(
      "#scroll-fade ul",
      (lists, share) => {
        for (const list of lists) list.scrollTop = share * (list.scrollHeight - list.clientHeight);
      },
      progress,
    );
    await tab.evaluate(settle);
    frames.push(PNG.sync.read(Buffer.from(await (await tab.$("#scroll-fade")).screenshot())));
  }

  const [{ width, height }] = frames;
  const pixels = frames.map(({ data }) => new Uint8Array(data).buffer);
  const delays = frames.map((_, frame) => (frame % (FRAMES / 2) === 0 ? PAUSE_MS : FRAME_MS));
  const film = UPNG.encode(pixels, width, height, COLOURS, delays);
  writeFileSync("docs/images/scroll-fade.png", Buffer.from(film));
}

const page = await openPage("chromium");
try {
  await photographDemos(page);
  await filmCover(page);
} finally {
  await page.close();
}
