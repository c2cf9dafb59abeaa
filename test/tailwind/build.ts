import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, optimize } from "@tailwindcss/node";
import { Scanner } from "@tailwindcss/oxide";
import fluid from "fluid-fade/tailwind";
import postcss, { parse } from "postcss";
import tailwind3 from "tailwindcss-3";
import oldestTailwind3 from "tailwindcss-3.4.0";
import { compile as compileWithOldest } from "tailwindcss-4.0.0";
import { vi } from "vitest";
import { ROOT } from "../support/paths.ts";

/** The newest release of each version. */
export const VERSIONS = [4, 3];

/** Those, and the oldest release of each that the plugin supports. */
export const RELEASES = [4, "4.0.0", 3, "3.4.0"];

export function isVersion4(version) {
  return parseInt(version) === 4;
}

/**
 * Builds the CSS for a page with a real Tailwind and its scanner, and returns `{ css, warnings }`.
 * `css` is added to the stylesheet, and `config` to Tailwind 3's config. `minify` runs Tailwind 4's
 * production step.
 */
export async function build(version, html, setup = {}) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  try {
    const css = await (isVersion4(version) ? buildWith4 : buildWith3)(version, html, setup);
    return { css, warnings: warn.mock.calls.map((call) => call.join(" ")).filter(isOfInterest) };
  } finally {
    warn.mockRestore();
  }
}

/** The `@plugin` rule for some options. */
function pluginRule(options, plugin = "fluid-fade/tailwind") {
  const lines = Object.entries(options ?? {}).map(([name, value]) => `${name}: ${value};`);
  return `@plugin "${plugin}"${options ? ` { ${lines.join(" ")} }` : ";"}`;
}

/** Tailwind 4.0.0 has no Node wrapper here, so this finds its stylesheet and our plugin for it. */
function compileWith400(source, { base }) {
  const content = readFileSync(join(ROOT, "node_modules/tailwindcss-4.0.0/index.css"), "utf8");
  return compileWithOldest(source, {
    loadStylesheet: async () => ({ base, content }),
    loadModule: async () => ({ base, module: fluid }),
  });
}

async function buildWith4(version, html, setup) {
  const { options, plugin, css = "", imports = "", base = ROOT, minify } = setup;
  const source = `@import "tailwindcss" ${imports}; ${pluginRule(options, plugin)} ${css}`;
  const compiler = await (version === 4 ? compile : compileWith400)(source, {
    base,
    onDependency() {},
  });
  const built = compiler.build(new Scanner({}).scanFiles([{ content: html, extension: "html" }]));
  return minify ? optimize(built, { minify }).code : built;
}

async function buildWith3(version, html, { options, css = "", config }) {
  const plugin = (version === 3 ? tailwind3 : oldestTailwind3)({
    content: [{ raw: html, extension: "html" }],
    plugins: [options ? fluid(options) : fluid],
    ...config,
  });
  const source = `@tailwind base; @tailwind components; @tailwind utilities; ${css}`;
  return (await postcss([plugin]).process(source, { from: undefined })).css;
}

/** Tailwind 3 remarks on a page without classes, and on its own dependencies' age. */
function isOfInterest(warning) {
  return !/^\s*$|No utility classes|content-configuration|browserslist/i.test(warning);
}

/** An element for each class list, whose id is its index. */
export function elements(classLists) {
  return classLists.map((list, index) => `<div id="e${index}" class="${list}"></div>`).join("\n");
}

const indexes = new Map();

/** Every declaration of the rules that name a class, as `{ property: value }`. */
export function declarationsOf(css, className) {
  if (!indexes.has(css)) indexes.set(css, indexByClass(css));
  return indexes.get(css).get(`.${className}`) ?? {};
}

function indexByClass(css) {
  const index = new Map();
  parse(css).walkRules((rule) => {
    for (const escaped of rule.selector.match(/\.(?:\\[\da-f]+ |\\.|[\w-])+/g) ?? []) {
      const declarations = index.get(unescape(escaped)) ?? {};
      rule.walkDecls(({ prop, value }) => void (declarations[prop] = value));
      index.set(unescape(escaped), declarations);
    }
  });
  return index;
}

function unescape(selector) {
  return selector.replace(/\\([\da-f]+) |\\(.)/g, (_, code, character) =>
    code ? String.fromCodePoint(parseInt(code, 16)) : character,
  );
}
