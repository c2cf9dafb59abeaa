// test/toolchains builds these projects and opens them in browsers, so the page shows what works.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readCodeBlocks } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";

const PAGE = "docs/frameworks.md";
const [settings, ...snippets] = readCodeBlocks(PAGE);

/** A file of the project that is named after a heading's last word. */
function readFile(heading, path) {
  const project = heading.split(" ").at(-1).toLowerCase();
  return readFileSync(join(ROOT, "test/toolchains", project, path), "utf8");
}

test.each(snippets)("$heading: $before", ({ heading, before, code }) => {
  const [, path] = /`([^`]+)`:$/.exec(before);
  expect(code).toBe(readFile(heading, path));
});

test.each(["Vite", "Next", "Nuxt", "SvelteKit", "Astro", "Angular"])(
  "%s has the settings where the page says",
  (heading) => {
    const text = readFileSync(join(ROOT, PAGE), "utf8");
    const [, path] = new RegExp(`## ${heading}\n\nSave the settings as \`(.+?)\``).exec(text);
    expect(readFile(heading, path)).toBe(settings.code);
  },
);
