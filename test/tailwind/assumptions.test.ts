// Each numbered assumption in src/ts/tailwind/api/api.ts, put to Tailwind with a plugin of its own.
// If an update breaks many tests, the one that fails here says why.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import postcss, { parse } from "postcss";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/paths.ts";

const require = createRequire(import.meta.url);
const IN_4 = ["tailwindcss", "tailwindcss-4.0.0"];
const IN_3 = ["tailwindcss-3", "tailwindcss-3.4.0"];

function loaders(name, plugin) {
  const content = readFileSync(join(ROOT, "node_modules", name, "index.css"), "utf8");
  return {
    loadStylesheet: async () => ({ base: ROOT, content }),
    loadModule: async () => ({ base: ROOT, module: plugin }),
  };
}

async function run(name, plugin, classes = "", css = "", config = {}) {
  if (IN_4.includes(name)) {
    const source = `@import "tailwindcss" ${config.imports ?? ""}; @plugin "probe"; ${css}`;
    const compiler = await require(name).compile(source, loaders(name, plugin));
    return compiler.build(classes.split(" "));
  }
  const content = [{ raw: `flex ${classes}` }];
  const tailwind = require(name)({ content, plugins: [plugin], ...config });
  const source = `@tailwind base; @tailwind utilities; ${css}`;
  return (await postcss([tailwind]).process(source, { from: undefined })).css;
}

/** A plugin whose `probe-*` classes print what they are given. */
function probe(options, build = (value, { modifier }) => ({ "--got": `${value} ${modifier}` })) {
  return (api) => api.matchUtilities({ probe: build }, options);
}

async function apiOf(name, css, config) {
  let api;
  await run(name, (given) => (api = given), config?.imports ? "tw:flex" : "", css, config);
  return api;
}

const withOptions = (configure) => Object.assign(configure, { __isOptionsFunction: true });
const find = (key) => (typeof key === "string" && !key.includes("/") ? `got${key}` : undefined);
const anyKey = new Proxy(
  {},
  {
    has: (_, key) => !!find(key),
    get: (_, key) => find(key),
    getOwnPropertyDescriptor: (_, key) => find(key) && { value: find(key), configurable: true },
  },
);

describe.each([...IN_4, ...IN_3])("%s", (name) => {
  test("1. an options function may return a handler and a config", async () => {
    const config = { theme: { extend: { spacing: () => ({ odd: "7px" }) } } };
    const plugin = withOptions(() => ({ handler: probe({ values: { a: "b" } }), config }));
    const css = await run(name, plugin, "probe-a p-odd");
    expect(css).toContain("--got: b");
    expect(css).toContain("padding: 7px");
  });

  test("2. only Tailwind 3 has corePlugins", async () => {
    expect("corePlugins" in (await apiOf(name))).toBe(IN_3.includes(name));
  });

  test("3. values and modifiers may be a Proxy", async () => {
    const css = await run(name, probe({ values: anyKey, modifiers: anyKey }), "probe-a/b");
    expect(css).toMatch(/--got: gota gotb/);
  });

  test("4. its own classes set the variables that ours do", async () => {
    const classes = "translate-x-1 space-x-1 blur-sm ring-2 border-spacing-1 leading-4 border";
    const css = await run(name, () => {}, classes);
    const names = "translate-x space-x-reverse blur ring-shadow border-spacing-x".split(" ");
    if (IN_4.includes(name)) names.push("leading", "border-style");
    for (const variable of names) expect(css).toContain(`--tw-${variable}`);
  });
});

describe.each(IN_4)("%s", (name) => {
  test("5. a minus arrives in calc()", async () => {
    const plugin = probe({ values: { a: "b" }, supportsNegativeValues: true });
    expect(await run(name, plugin, "-probe-a")).toContain("--got: calc(b * -1)");
  });

  test("6. supportsNegativeValues is read again for an editor", async () => {
    const options = { values: { a: "1px" }, supportsNegativeValues: true };
    const { __unstable__loadDesignSystem: load } = require(name);
    const system = await load('@plugin "probe";', loaders(name, probe(options)));
    options.supportsNegativeValues = false;
    const names = system.getClassList().map(([className]) => className);
    expect(names.filter((className) => className.includes("probe"))).toEqual(["probe-a"]);
  });

  test("7. theme() reads a variable as written, without the prefix", async () => {
    const api = await apiOf(name, "@theme { --a-b: var(--tw-c) }", { imports: "prefix(tw)" });
    expect([api.theme("[--a-b]"), api.theme("[--tw-a-b]")]).toEqual(["var(--tw-c)", undefined]);
  });

  test("8. two lengths in the default theme never reach the page", async () => {
    const theme = parse(readFileSync(join(ROOT, "node_modules", name, "theme.css")));
    const lengths = [];
    theme.walkDecls(({ parent, prop, value }) => {
      if (parent.params?.includes("reference") && /^[\d.]+(px|r?em|%|)$/.test(value)) {
        lengths.push(`${prop}: ${value}`);
      }
    });
    expect(lengths).toEqual(["--blur: 8px", "--radius: 0.25rem"]);
  });

  test("9. a missing theme() key makes a class invalid, and no rules do not", async () => {
    const returning = (rules) => probe({ values: { a: "b" } }, () => rules);
    const invalid = returning({ "--got": "theme(--missing)" });
    expect(await run(name, invalid, "probe-a")).not.toContain("--got");
    await expect(run(name, invalid, "", "a { @apply probe-a }")).rejects.toThrow("probe-a");
    await expect(run(name, returning([]), "", "a { @apply probe-a }")).resolves.toBeTypeOf(
      "string",
    );
  });
});

describe.each(IN_3)("%s", (name) => {
  test("10. a minus arrives on the key", async () => {
    const plugin = probe({ values: anyKey, supportsNegativeValues: true });
    const css = await run(name, plugin, "-probe-4 -probe-[2px]");
    expect(css).toContain("--got: got-4");
    expect(css).toContain("--got: got-[2px]");
  });

  test("11. a negative class is suggested for a var(), and not for a word", () => {
    const plugin = probe({ values: { a: "var(a)", b: "b" }, supportsNegativeValues: true });
    const config = require(`${name}/resolveConfig`)({ content: [], plugins: [plugin] });
    const list = require(`${name}/lib/lib/setupContextUtils`).createContext(config).getClassList();
    expect(list.filter((className) => className.startsWith("-probe"))).toEqual(["-probe-a"]);
  });

  test("12. a value that starts with two dashes arrives in var()", async () => {
    expect(await run(name, probe({}), "probe-[--a,1px]")).toContain("--got: var(--a,1px)");
  });

  test("13. __options counts in the hash of a config", async () => {
    const plugin = (value) => ({ handler: probe({ values: { a: value } }), __options: { value } });
    expect(await run(name, plugin("one"), "probe-a")).toContain("--got: one");
    expect(await run(name, plugin("two"), "probe-a")).toContain("--got: two");
  });

  test("14. @defaults gives a class a group's base values", async () => {
    const plugin = probe({ values: { a: "b" } }, () => ({ "@defaults filter": {}, top: "0" }));
    const config = { experimental: { optimizeUniversalDefaults: true } };
    expect(await run(name, plugin, "probe-a", "", config)).toMatch(/\.probe-a\s*{\s*--tw-blur:/);
  });
});
