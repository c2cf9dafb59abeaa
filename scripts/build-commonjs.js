// Copies the compiled modules to dist/cjs as CommonJS, for Jest, Yarn PnP and older TypeScript set-ups.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";

const OUT = "dist/cjs";

/** The command is never required, and may use what only a module has. */
const isLibrary = (file) => !/^cli[/\\]/.test(file);

/** `exports` is the field of package.json. */
export function buildCommonJS(exports) {
  const files = readdirSync("dist", { recursive: true }).filter(isLibrary);
  buildSync({
    entryPoints: files.filter((file) => file.endsWith(".js")).map((file) => join("dist", file)),
    outbase: "dist",
    outdir: OUT,
    format: "cjs",
    // With this, esbuild lists each file's names in a way that Node's `import` can find.
    platform: "node",
    logOverride: { "empty-import-meta": "error" },
  });
  writeFileSync(join(OUT, "package.json"), '{ "type": "commonjs" }\n');

  for (const file of files.filter((name) => name.endsWith(".d.ts"))) {
    // A quoted export name means nothing in CommonJS, and TypeScript before 5.6 cannot parse it.
    const types = readFileSync(join("dist", file), "utf8");
    writeFileSync(join(OUT, file), types.replace(/\w+ as "module\.exports",?/, ""));
  }

  for (const target of Object.values(exports)) {
    if (target.require?.endsWith(".cjs")) writePluginEntry(target.require.replace(/\.cjs$/, ""));
  }
}

/** Writes the entry through which `require` gives a plugin itself, with its types as a namespace. */
function writePluginEntry(path) {
  const url = `./${basename(path)}.js`;
  writeFileSync(`${path}.cjs`, `module.exports = require("${url}").default;\n`);

  const types = listTypes(readFileSync(`${path}.d.ts`, "utf8"));
  const lines = [
    `import type * as entry from "${url}";`,
    "declare const plugin: typeof entry.default;",
    "declare namespace plugin {",
    ...types.map((name) => `  type ${name} = entry.${name};`),
    "}",
    "export = plugin;",
  ];
  writeFileSync(`${path}.d.cts`, `${lines.join("\n")}\n`);
}

/** The types that a declaration file exports by name. */
export function listTypes(source) {
  const own = source.matchAll(/^export (?:type|interface) (\w+)/gm);
  const listed = source.matchAll(/^export type \{([^}]*)\}/gm);
  return [...own, ...listed].flatMap(([, names]) => names.match(/\w+/g));
}
