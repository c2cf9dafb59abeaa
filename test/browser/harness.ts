import { afterAll, beforeAll, describe, test } from "vitest";
import { chooseBrowsers, findBrowsers, PACKAGES } from "../../scripts/browsers.js";

/** `test`, for what only some engines can do or be asked. In the others it declares nothing. */
export function testIf(applies) {
  return applies ? test : Object.assign(() => {}, { each: () => () => {} });
}

/**
 * Declares `suite(page)` once for each browser. `page.name` is there at once, and the rest of
 * `openPage` by the time that tests run. A missing browser is skipped, except in CI, and so is one
 * that TEST_BROWSERS leaves out.
 */
export function inBrowsers(suite, { browsers = Object.keys(PACKAGES), ...options } = {}) {
  const installed = findBrowsers();
  for (const name of browsers) {
    const isMissing = !installed[name] && process.env.CI !== "true";
    describe.skipIf(isMissing || !chooseBrowsers().includes(name))(name, () => {
      const page = { name };
      beforeAll(async () => {
        // Loaded here, so that a run with no browser does not wait for Puppeteer.
        const { openPage } = await import("./page.ts");
        Object.assign(page, await openPage(name, options));
      });
      afterAll(() => page.close?.());
      suite(page);
    });
  }
}
