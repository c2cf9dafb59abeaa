// Retakes every picture in docs/images, in Chromium: `npm run pictures`.
import "./load-typescript.js";

const { openPage } = await import("../test/browser/page.ts");

// The same font on any machine, and the table as it looks with overlay scrollbars.
const STYLES = `@font-face {
  font-family: Inter;
  font-weight: 100 900;
  src: url(/node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2);
}
body { font-family: Inter !important }
.masthead { position: static !important }
.rows { scrollbar-width: none }`;

/** Each page's pictures, by the id of what they show. A number is how far to scroll it. */
const PAGES = {
  "scripts/cover.html": { "scroll-fade": 132, "fluid-type": 0 },
  "docs/example/fades.html": {
    table: 92,
    code: 100,
    menu: 50,
    chat: 84,
    tabs: 150,
    carousel: 256,
    palette: 0,
    "read-more": 0,
    label: 0,
    header: 50,
    frosted: 50,
    solid: 55,
    overlay: 200,
    "shadow-root": 60,
    keyboard: 0,
    directions: 0,
  },
};

async function pose(section, distance) {
  const root = section.firstElementChild?.shadowRoot ?? section;
  for (const scroller of root.querySelectorAll("[data-scroll-fade], .rows, .note > div")) {
    scroller.scrollTo(distance, distance);
  }
  for (let press = 0; press < 6 && section.id === "palette"; press += 1) {
    root.querySelector("input").dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown" }));
  }
  if (section.id === "keyboard") section.firstElementChild.focus();
  await document.fonts.ready;
  for (let frame = 0; frame < 5; frame += 1) await new Promise(requestAnimationFrame);
}

const page = await openPage("chromium");
try {
  await page.tab.setViewport({ width: 1000, height: 4000, deviceScaleFactor: 2 });
  for (const [path, pictures] of Object.entries(PAGES)) {
    await page.goto(`${page.origin}/${path}`);
    for (const frame of page.tab.frames()) await frame.addStyleTag({ content: STYLES });
    for (const [id, distance] of Object.entries(pictures)) {
      const section = await page.tab.$(`#${id}`);
      await section.evaluate(pose, distance);
      await section.screenshot({ path: `docs/images/${id}.png`, captureBeyondViewport: false });
    }
  }
} finally {
  await page.close();
}
