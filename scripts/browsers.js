import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The Debian packages that provide each browser. */
export const PACKAGES = {
  chromium: ["chromium"],
  firefox: ["firefox-esr"],
  webkit: ["webkit2gtk-driver", "xvfb"],
};

/** The browsers to test in: all of them, unless TEST_BROWSERS lists some, or is `none`. */
export function chooseBrowsers() {
  const all = Object.keys(PACKAGES);
  const chosen = process.env.TEST_BROWSERS?.match(/[^\s,]+/g) ?? all;
  const unknown = chosen.find((name) => name !== "none" && !all.includes(name));
  if (unknown) {
    throw new Error(
      `TEST_BROWSERS must be none, or some of ${all.join(", ")}, but has "${unknown}".`,
    );
  }
  return all.filter((name) => chosen.includes(name));
}

/** The first of these programs that is on PATH, or at the absolute path given. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .filter(Boolean)
    .flatMap((name) => (/[/\\]/.test(name) ? name : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path));
}

function findMiniBrowser() {
  const libraries = existsSync("/usr/lib") ? readdirSync("/usr/lib") : [];
  const folders = [...libraries.map((name) => join("/usr/lib", name)), "/usr/lib", "/usr/libexec"];
  const versions = ["webkit2gtk-4.1", "webkit2gtk-4.0", "webkitgtk-6.0"];
  return findProgram(
    ...versions.flatMap((version) => folders.map((folder) => join(folder, version, "MiniBrowser"))),
  );
}

/** Each browser's program, or undefined where it is missing. */
export function findBrowsers() {
  return {
    chromium: findProgram(
      process.env.CHROMIUM_PATH,
      "chromium",
      "chromium-browser",
      "google-chrome",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ),
    firefox: findProgram(
      process.env.FIREFOX_PATH,
      "firefox-esr",
      "firefox",
      "/Applications/Firefox.app/Contents/MacOS/firefox",
    ),
    webkit: findProgram("WebKitWebDriver") && findProgram("Xvfb") && findMiniBrowser(),
  };
}
