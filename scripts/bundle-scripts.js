// Joins the compiled modules in dist/ into one file for each entry, and chunks for what they share.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { formatLicences } from "./licences.js";

/**
 * A user's bundler drops a file that is not used, but may keep the constants of one that is used in
 * part. So each of these gets a chunk with only what it imports, for those who want little else.
 */
const SMALL_CHUNKS = [
  "dist/internal/css-text.js",
  "dist/fluid/clamp.js",
  "dist/dom/scroll-edges.js",
  "dist/dom/scroll-fade.js",
];

/** The scripts to ship, as `[path, text]`. `manifest` is package.json. */
export function bundleScripts(manifest) {
  const targets = Object.values(manifest.exports).filter((target) => target.require);
  // Any other package that the code imports is bundled.
  const external = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  return [...bundleModules(targets, external), ...bundleCommonJS(targets, external)];
}

function bundleModules(targets, external) {
  const entries = [...targets.map((target) => target.default), "dist/cli/main.js"];
  const { files, inputs } = split([...entries, ...SMALL_CHUNKS], external);
  const isUnused = (path) => SMALL_CHUNKS.some((entry) => join(entry) === path);
  return [
    ...files.filter(([path]) => !isUnused(path)),
    ["dist/cli/bin.js", readFileSync("dist/cli/bin.js", "utf8")],
    ["dist/THIRD-PARTY-LICENSES.txt", formatLicences(inputs)],
  ];
}

/** The copy for Jest, Yarn PnP and older TypeScript set-ups. esbuild can split only ES modules. */
function bundleCommonJS(targets, external) {
  const entries = targets.map((target) => target.default);
  const files = split(entries, external).files.map(([path, text]) => {
    const { code } = transformSync(text, {
      format: "cjs",
      // With this, esbuild lists each file's names in a way that Node's `import` can find.
      platform: "node",
      logOverride: { "empty-import-meta": "error" },
    });
    const output = targets.find((target) => join(target.default) === path)?.require;
    // A .cjs entry is a plugin, and `require` must give the plugin itself.
    return output?.endsWith(".cjs")
      ? [output, `${code}module.exports = module.exports.default;\n`]
      : [join("dist/cjs", relative("dist", path)), code];
  });
  return [...files, ["dist/cjs/package.json", '{ "type": "commonjs" }\n']];
}

function split(entryPoints, external) {
  const { outputFiles, metafile } = buildSync({
    entryPoints,
    external,
    outbase: "dist",
    outdir: "dist",
    // Two folders deep, as cli/help.ts expects when it looks for package.json.
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    // Bundling turns each const into a var, which a user's minifier would no longer inline.
    minifySyntax: true,
    metafile: true,
    write: false,
    allowOverwrite: true,
  });
  return {
    files: outputFiles.map(({ path, text }) => [relative(".", path), text]),
    inputs: Object.keys(metafile.inputs),
  };
}
