import { afterAll, beforeAll, describe, test } from "vitest";
import { findBrowsers, PACKAGES } from "./installed.js";
import { openPage } from "./page.js";

/** `test`, for what only some engines can do or be asked. In the others it declares nothing. */
export function testIf(applies) {
  return applies ? test : () => {};
}

/**
 * Declares `suite(page)` once for each browser. `page.name` is there at once, and the rest of
 * `openPage` by the time that tests run. A missing browser is skipped, except in CI.
 */
export function inBrowsers(suite, { browsers = Object.keys(PACKAGES), ...options } = {}) {
  const installed = findBrowsers();
  for (const name of browsers) {
    describe.skipIf(!installed[name] && process.env.CI !== "true")(name, () => {
      const page = { name };
      beforeAll(async () => {
        Object.assign(page, await openPage(name, options));
      });
      afterAll(() => page.close?.());
      suite(page);
    });
  }
}
