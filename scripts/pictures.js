// Retakes every picture in docs/images, in Chromium: `npm run pictures`.
import "./load-typescript.js";

const { openPage } = await import("../test/browser/page.ts");

const FONT = `@font-face {
  font-family: Inter;
  font-weight: 100 900;
  src: url(/node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2);
}
body { font-family: Inter !important }`;

/** Each page's pictures, by the id of what they show. A number is how far to scroll it. */
const PAGES = {
  "scripts/cover.html": { "scroll-fade": 132, "fluid-type": 0 },
  "docs/example/fades.html": {
    "read-more": 0,
    label: 0,
    tabs: 150,
    table: 66,
    shadow: 50,
    overlay: 200,
    keyboard: 0,
    directions: 0,
  },
};

async function pose(section, distance) {
  for (const scroller of section.querySelectorAll("[data-scroll-fade]")) {
    scroller.scrollTo(distance, distance);
  }
  if (section.id === "keyboard") section.firstElementChild.focus();
  await document.fonts.ready;
  for (let frame = 0; frame < 5; frame += 1) await new Promise(requestAnimationFrame);
}

const page = await openPage("chromium");
try {
  await page.tab.setViewport({ width: 1000, height: 2000, deviceScaleFactor: 2 });
  for (const [path, pictures] of Object.entries(PAGES)) {
    await page.goto(`${page.origin}/${path}`);
    for (const frame of page.tab.frames()) await frame.addStyleTag({ content: FONT });
    for (const [id, distance] of Object.entries(pictures)) {
      const section = await page.tab.$(`#${id}`);
      await section.evaluate(pose, distance);
      await section.screenshot({ path: `docs/images/${id}.png`, captureBeyondViewport: false });
    }
  }
} finally {
  await page.close();
}
