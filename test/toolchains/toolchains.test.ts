// Each folder here is a small real project, which installs its own tools and the packed package.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { inBrowsers, testIf } from "../browser/harness.ts";
import { pack, run } from "../package/install.ts";
import { readCodeBlocks } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { componentsSuite } from "./components.suite.ts";
import { lookAtFade, measure, visit } from "./site.ts";

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

// 16px to 32px over 400–1200px, and half of that, as a minifier may print them.
const CLAMP = String.raw`clamp\(1rem, ?0?\.5rem \+ 2vw, ?2rem\)`;
const HALF = String.raw`clamp\(0?\.5rem, ?0?\.25rem \+ 1vw, ?1rem\)`;
const YARN = [
  "exec",
  "--yes",
  "--prefer-offline",
  "--package",
  "@yarnpkg/cli-dist@4.18.1",
  "--",
  "yarn",
];

let folder, tarball;
beforeAll(async () => {
  for (const tool of ["ASTRO", "NEXT", "NUXT"]) vi.stubEnv(`${tool}_TELEMETRY_DISABLED`, "1");
  vi.stubEnv("NG_CLI_ANALYTICS", "false");
  vi.stubEnv("YARN_ENABLE_TELEMETRY", "0");
  // Vitest sets these, and the frameworks would build for a test, as nobody else does.
  for (const name of ["NODE_ENV", "TEST", "VITEST"]) vi.stubEnv(name, undefined);

  folder = realpathSync(mkdtempSync(join(tmpdir(), "fluid-fade-toolchains-")));
  const packed = await pack(ROOT, "--ignore-scripts", "--pack-destination", folder);
  tarball = join(folder, packed.filename);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function copy(name) {
  cpSync(join(import.meta.dirname, name), join(folder, name), { recursive: true });
  return join(folder, name);
}

/** A copy of a project, with the tools in its lockfile and the package. */
async function install(name) {
  const project = copy(name);
  await run(
    project,
    "npm",
    "install",
    "--prefer-offline",
    "--no-audit",
    "--no-fund",
    "--ignore-scripts",
    tarball,
  );
  return project;
}

/** The text of every file under a folder whose name ends in `extension`. */
function readAll(path, extension) {
  const files = readdirSync(path, { recursive: true }).filter((file) => file.endsWith(extension));
  return files.map((file) => readFileSync(join(path, file), "utf8")).join("\n");
}

/** The projects of docs/frameworks.md, and the folder that each builds its site in. */
const SITES = {
  html: ".",
  vite: "dist",
  next: "out",
  nuxt: ".output/public",
  sveltekit: "build",
  astro: "dist",
  angular: "dist/app/browser",
};

describe.each(Object.entries(SITES))("the %s project", (name, output) => {
  let site;
  beforeAll(async () => {
    const project = await install(name);
    await run(project, "npm", "run", "build");
    site = join(project, output);
  });
  afterAll(() => rmSync(join(folder, name), { recursive: true, force: true }));

  inBrowsers((page) => {
    const readProblems = () => page.evaluate(() => settle().then(() => problems));

    test("the heading grows from 32px at 400px to 64px at 1200px", async () => {
      await visit(page, site);
      expect(await measure(page, "h1", "font-size", [350, 600, 1220])).toEqual([32, 40, 64]);
    });

    test("the runtime fades each edge that hides something, and nothing is logged", async () => {
      const dimmed = expect.toSatisfy((darkness) => darkness < 0.3);
      await visit(page, site);
      expect(await lookAtFade(page, 0, "bottom")).toEqual({
        edges: "bottom",
        top: 1,
        middle: 1,
        bottom: dimmed,
      });
      expect(await lookAtFade(page, 9999, "top")).toEqual({
        edges: "top",
        top: dimmed,
        middle: 1,
        bottom: 1,
      });
      expect(await readProblems()).toEqual([]);
    });

    testIf(name === "next")(
      "every Sass entry loads, and a server component calls fluid()",
      async () => {
        const html = readFileSync(join(site, "sass.html"), "utf8");
        expect(html).toMatch(/<div[^>]* data-scroll-fade/);
        expect(html).toMatch(new RegExp(`gap:${HALF}`));

        await visit(page, site, "/sass");
        const read = (property) => measure(page, "[data-scroll-fade]", property, [600]);
        expect(await read("padding-top")).toEqual([20]);
        expect(await read("row-gap")).toEqual([10]);
        expect(await read("margin-top")).toEqual([10]);
        expect(await page.evaluate(() => getComputedStyle($("[data-scroll-fade]")).overflowY)).toBe(
          "auto",
        );
        expect(await readProblems()).toEqual([]);
      },
    );

    testIf(name === "sveltekit")("scrollFade works as an action", async () => {
      await visit(page, site, "/action");
      expect(await page.evaluate(() => edgesBecome($("ul"), "bottom"))).toBe("bottom");
      expect(await measure(page, "ul", "padding-top", [600])).toEqual([20]);
      expect(await readProblems()).toEqual([]);
    });
  });
});

describe("the recipes of docs/components.md", () => {
  beforeAll(async () => {
    const project = await install("components");
    mkdirSync(join(project, "src/recipes"));
    for (const { heading, code } of readCodeBlocks("docs/components.md")) {
      writeFileSync(join(project, "src/recipes", `${heading}.jsx`), code);
    }
    await run(project, "npm", "run", "build");
  });
  afterAll(() => rmSync(join(folder, "components"), { recursive: true, force: true }));

  inBrowsers((page) => componentsSuite(page, () => visit(page, join(folder, "components/dist"))));
});

test("webpack builds every Sass entry over one settings file, and runs the PostCSS plugin", async () => {
  const project = await install("webpack");
  await run(project, "npm", "run", "build");

  const css = readAll(join(project, "dist"), ".css");
  expect(css).toMatch(new RegExp(`padding: ?${CLAMP}`));
  expect(css).toMatch(new RegExp(`--gutter: ?${HALF}`));
  expect(css).toMatch(/margin: ?clamp\(1.5rem, ?0?.75rem \+ 3vw, ?3rem\)/);
  expect(css).toMatch(/linear-gradient\([^;]*\b7px/);
  expect(css).toContain("[data-scroll-fade]");
  expect(readAll(join(project, "dist"), ".js")).toContain("MutationObserver");

  // The slip on the troubleshooting page, and its two cures. 24px is 7.5% of 320, and 6.4% of 375.
  const { code } = readCodeBlocks("docs/troubleshooting.md").find(({ heading }) =>
    heading.startsWith("webpack"),
  );
  writeFileSync(join(project, "src/index.js"), 'import "./plain.css";');
  writeFileSync(join(project, "src/plain.css"), "a { top: 24px }");
  const config = readFileSync(join(project, "webpack.config.js"), "utf8");
  for (const [options, size] of [
    [code.replace(/"fluid-fade.*?"/, "require($&)"), "7.5vw"],
    [code, "6.4vw"],
    [code.replace(/\[("fluid-fade.*?"), (.*?)\]/, "require($1)($2)"), "6.4vw"],
  ]) {
    const use = "postcss.options = { postcssOptions };";
    writeFileSync(join(project, "webpack.config.js"), config + options + use);
    await run(project, "npm", "run", "build");
    expect(readAll(join(project, "dist"), ".css")).toContain(size);
  }
});

test("Jest renders <FadeScroll>, and TypeScript 6 finds the types from CommonJS", async () => {
  const project = await install("jest");
  const report = JSON.parse(await run(project, "npm", "run", "--silent", "test", "--", "--json"));
  expect(report).toMatchObject({ success: true, numPassedTests: 2 });

  cpSync(join(ROOT, "test/package/consumer.ts"), join(project, "consumer.ts"));
  const tsc = [
    "exec",
    "--no",
    "--",
    "tsc",
    "consumer.ts",
    "--noEmit",
    "--strict",
    "--ignoreDeprecations",
    "6.0",
  ];
  for (const [module, resolution] of [
    ["node16", "node16"],
    ["commonjs", "node10"],
    ["preserve", "bundler"],
  ]) {
    expect(
      await run(project, "npm", ...tsc, "--module", module, "--moduleResolution", resolution),
    ).toBe("");
  }
});

test("Yarn PnP requires and imports it, and runs its command", async () => {
  // Yarn does not read npm's settings, and in CI it would refuse to add to the lockfile.
  const registry = (await run(ROOT, "npm", "config", "get", "registry")).trim();
  vi.stubEnv("YARN_NPM_REGISTRY_SERVER", registry);
  vi.stubEnv("YARN_UNSAFE_HTTP_WHITELIST", new URL(registry).hostname);
  vi.stubEnv("YARN_ENABLE_IMMUTABLE_INSTALLS", "false");

  const project = copy("yarn-pnp");
  const yarn = (...args) => run(project, "npm", ...YARN, ...args);
  await yarn("add", `fluid-fade@file:${tarball}`);

  expect(await yarn("node", "build.cjs")).toMatch(
    new RegExp(`^PnP: true\nrequired: ${CLAMP}\nplugin: ${CLAMP}\nimported: ${CLAMP}\n$`),
  );
  expect(await yarn("fluid-fade", "clamp", "16", "48")).toBe(
    "clamp(1rem, 0.3043rem + 3.4783vw, 3rem)\n",
  );
});
