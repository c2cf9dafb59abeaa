// Each folder here is a small real project, which installs its own tools and the packed package.
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { run } from "../package/install.ts";
import { ROOT } from "../support/paths.ts";

vi.setConfig({ testTimeout: 600_000 });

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
  vi.stubEnv("NEXT_TELEMETRY_DISABLED", "1");
  vi.stubEnv("YARN_ENABLE_TELEMETRY", "0");
  // Vitest sets this to "test", which is not how anyone builds.
  vi.stubEnv("NODE_ENV", undefined);

  folder = realpathSync(mkdtempSync(join(tmpdir(), "fluid-fade-toolchains-")));
  const packed = await run(
    ROOT,
    "npm",
    "pack",
    "--json",
    "--ignore-scripts",
    "--pack-destination",
    folder,
  );
  tarball = join(folder, JSON.parse(packed)[0].filename);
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

test("Next builds a Sass module, and <FadeScroll> in a server component", async () => {
  const project = await install("next");
  await run(project, "npm", "run", "build");

  const css = readAll(join(project, ".next/static"), ".css");
  expect(css).toMatch(new RegExp(`padding:${CLAMP}`));
  expect(css).toMatch(new RegExp(`--gutter: ?${HALF}`));
  expect(css).toContain("[data-scroll-fade]");
  const html = readAll(join(project, ".next/server"), "index.html");
  expect(html).toMatch(/<div[^>]* data-scroll-fade/);
  expect(html).toMatch(new RegExp(`gap:${HALF}`));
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
});

test("Svelte builds a component's Sass, and scrollFade as an action", async () => {
  const project = await install("svelte");
  await run(project, "npm", "run", "build");

  const css = readAll(join(project, "dist"), ".css");
  expect(css).toMatch(new RegExp(`padding:${CLAMP}`));
  expect(css).toContain("[data-scroll-fade]");
  expect(readAll(join(project, "dist"), ".js")).toContain("data-fade-");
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
