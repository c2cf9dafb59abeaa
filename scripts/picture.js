// Retakes the README's picture from the playground. Run `npm run build:playground` first.
import "./load-typescript.js";

const { openPage } = await import("../test/browser/page.ts");
const page = await openPage("chromium");
await page.tab.setViewport({ width: 1200, height: 800, deviceScaleFactor: 1.5 });
await page.goto(`${page.origin}/docs/playground/dist/index.html`);
await page.tab.addStyleTag({ content: "html { scrollbar-width: none }" });
await page.evaluate(() => document.fonts.ready);
await page.tab.screenshot({ path: "docs/images/playground.png", captureBeyondViewport: false });
await page.close();
