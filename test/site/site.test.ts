// Builds the site for a sub-path, and opens it as a visitor would.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { squeeze } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { demosSuite } from "./demos.suite.ts";
import { homeSuite } from "./home.suite.ts";
import { pagesSuite } from "./pages.suite.ts";
import { BASE, PAGES, readSite } from "./visit.ts";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

beforeAll(() => {
  // Vitest sets NODE_ENV, and Vue would leave its production build.
  const env = { ...process.env, NODE_ENV: "production", SITE_BASE: BASE };
  execFileSync(process.execPath, [join(ROOT, "scripts/build-site.js")], { env, stdio: "pipe" });
}, 600_000);

test("the contents and the README list every page of the manual", () => {
  const pages = PAGES.filter((page) => page !== "index").map((page) => `${page}.md`);
  expect(
    read("docs/README.md")
      .match(/(?<=\]\()[\w-]+\.md/g)
      .toSorted(),
  ).toEqual(pages.toSorted());
  expect(pages.filter((page) => !read("README.md").includes(`(docs/${page})`))).toEqual([]);
});

test("every link in the site leads to a file, and to a place in it", () => {
  const site = readSite();
  const dead = Object.keys(site)
    .filter((path) => path.endsWith(".html"))
    .flatMap((path) =>
      Array.from(
        String(site[path]).matchAll(/<\w[^<>]* (?:href|src)="(?!data:)([^"]+)"/g),
        ([, link]) => {
          const { host, pathname, hash } = new URL(link, `http://site${path}`);
          const target = host === "site" && site[pathname];
          return target && (!hash || target.includes(`id="${hash.slice(1)}"`))
            ? []
            : `${path}: ${link}`;
        },
      ).flat(),
    );
  expect(dead).toEqual([]);
});

test("the Sass on the home page is the Sass that styles its heading", () => {
  const [, code] = /```scss\n([^]*?)```/.exec(read("docs/.vitepress/home.md"));
  expect(squeeze(code)).toBe(squeeze(read("docs/.vitepress/theme/_growing.scss")));
});

test("the install steps name this version's tarball", () => {
  const tarball = `fluid-fade-${JSON.parse(read("package.json")).version}.tgz`;
  for (const page of ["README.md", "docs/getting-started.md"]) {
    expect([...new Set(read(page).match(/fluid-fade-\S+?\.tgz/g))]).toEqual([tarball]);
  }
});

inBrowsers((page) => {
  homeSuite(page);
  demosSuite(page);
  if (page.name === "chromium") pagesSuite(page);
});
