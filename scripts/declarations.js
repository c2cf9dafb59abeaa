// Types ship once, as CommonJS, since both kinds of module can import that. Only an entry's own
// declaration differs between the two.
import { execSync } from "node:child_process";
import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { posix, relative, sep } from "node:path";

const RELATIVE_IMPORT = /(?<=from "|import\(")\.[^"]+/g;

const toCommonJS = (path) => posix.join("dist/cjs", posix.relative("dist", path));

/** The declarations to ship, as `[path, text]`. `exports` is the field of package.json. */
export function collectDeclarations(exports) {
  const targets = Object.values(exports).filter((target) => target.require);
  const entries = targets.map((target) => target.default.replace(/\.js$/, ".d.ts"));
  dropValues("dist/core.d.ts");
  return [
    ...listReached(entries).map(declareCommonJS),
    ...entries.map(declareModule),
    ...targets.filter((target) => target.require.endsWith(".cjs")).map(declarePlugin),
  ];
}

/** Declarations take only types from the core, and its inner functions would bring a dozen files. */
function dropValues(path) {
  writeFileSync(path, readFileSync(path, "utf8").replaceAll(/^export \{[^}]*\} from .*\n/gm, ""));
}

/** The compiler writes a declaration for every module, and users can reach only some of them. */
function listReached(entries) {
  const command = `tsc --ignoreConfig --listFilesOnly --module nodenext ${entries.join(" ")}`;
  return execSync(command, { encoding: "utf8" })
    .trim()
    .split(/\r?\n/)
    .map((file) => relative(realpathSync("."), realpathSync(file)).replaceAll(sep, "/"))
    .filter((path) => path.startsWith("dist/"));
}

function declareCommonJS(path) {
  // A quoted export name means nothing in CommonJS, and TypeScript before 5.6 cannot parse it.
  return [toCommonJS(path), readFileSync(path, "utf8").replace(/\w+ as "module\.exports",?/, "")];
}

/** An entry's declaration as an ES module, which imports from the shared ones. */
function declareModule(path) {
  const folder = posix.dirname(path);
  const toShared = (url) =>
    posix.relative(folder, toCommonJS(posix.join(folder, url))).replace(/^cjs/, "./cjs");
  return [path, readFileSync(path, "utf8").replaceAll(RELATIVE_IMPORT, toShared)];
}

/** `require` gives a plugin itself, so its types are a namespace on the plugin. */
function declarePlugin(target) {
  const types = listTypes(readFileSync(target.default.replace(/\.js$/, ".d.ts"), "utf8"));
  const lines = [
    `import type * as entry from "./${posix.basename(target.default)}";`,
    "declare const plugin: typeof entry.default;",
    "declare namespace plugin {",
    ...types.map((name) => `  type ${name} = entry.${name};`),
    "}",
    "export = plugin;",
  ];
  return [target.require.replace(/\.cjs$/, ".d.cts"), `${lines.join("\n")}\n`];
}

/** The types that a declaration file exports by name. */
export function listTypes(source) {
  const own = source.matchAll(/^export (?:type|interface) (\w+)/gm);
  const listed = source.matchAll(/^export type \{([^}]*)\}/gm);
  return [...own, ...listed].flatMap(([, names]) => names.match(/\w+/g));
}
