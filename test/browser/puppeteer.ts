import { launch } from "puppeteer-core";

const OPTIONS = {
  chromium: (pixelRatio) => ({
    browser: "chrome",
    ignoreDefaultArgs: ["--hide-scrollbars"],
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-component-update",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
      `--force-device-scale-factor=${pixelRatio}`,
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ],
  }),
  firefox: (pixelRatio, prefs) => ({
    browser: "firefox",
    extraPrefsFirefox: {
      "widget.gtk.overlay-scrollbars.enabled": false,
      "layout.css.devPixelsPerPx": String(pixelRatio),
      "network.dns.disabled": true,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      ...prefs,
    },
  }),
};

/** Drives Chromium or Firefox, with classic scrollbars. */
export async function launchPuppeteer(name, executablePath, { pixelRatio = 1, firefoxPrefs }) {
  const browser = await launch({
    ...OPTIONS[name](pixelRatio, firefoxPrefs),
    executablePath,
    defaultViewport: { width: 1000, height: 700, deviceScaleFactor: pixelRatio },
  });
  const tab = await browser.newPage();

  return {
    tab,
    goto: (url) => tab.goto(url),
    evaluate: (callback, ...args) => tab.evaluate(callback, ...args),
    capture: async () => Buffer.from(await tab.screenshot({ captureBeyondViewport: false })),
    press: (key) => tab.keyboard.press(key),
    click: (selector) => tab.click(selector),
    async wheel(selector, deltaX, deltaY) {
      await tab.hover(selector);
      await tab.mouse.wheel({ deltaX, deltaY });
    },
    close: () => browser.close(),
  };
}
