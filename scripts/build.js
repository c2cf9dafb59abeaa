// Builds dist/, schema.json and the example's files. The TypeScript compiler's errors fail the build, so this is the type check.
import { execSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { buildSync } from "esbuild";
import { compile } from "sass-embedded";
import { bundleBase, bundleSass } from "./bundle-sass.js";
import { bundleScripts } from "./bundle-scripts.js";
import { collectDeclarations } from "./declarations.js";
import { selfImporter } from "./self-importer.js";

rmSync("dist", { recursive: true, force: true });
try {
  execSync("tsc", { stdio: "inherit" });
} catch {
  process.exit(1);
}

// The schema takes its defaults from the code that has just been compiled.
const { SCHEMA } = await import("./schema.js");
writeFileSync("schema.json", `${JSON.stringify(SCHEMA, null, 2)}\n`);

// The compiler's output has served its purpose, and what ships takes its place.
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const files = [...bundleScripts(manifest), ...collectDeclarations(manifest.exports)];
rmSync("dist", { recursive: true });
for (const [path, text] of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const bundleOverBase = bundleBase("src/scss/_clamp.scss", "dist/base.scss");
bundleOverBase("src/scss/fluid/_index.scss", "dist/fluid.scss");
bundleSass("src/scss/fade/_index.scss", "dist/fade.scss");
copyFileSync("src/scss/_utopia.scss", "dist/utopia.scss");
writeFileSync("dist/fade.css", `${compile("src/scss/fade/stylesheet.scss").css}\n`);
// TypeScript 6 refuses to import a file that has no types, even only for its effect.
writeFileSync("dist/fade.css.d.cts", "export {};\n");

// The package ships the example ready to open.
const example = compile("docs/example/styles.scss", { importers: [selfImporter] });
rmSync("docs/example/dist", { recursive: true, force: true });
mkdirSync("docs/example/dist");
writeFileSync("docs/example/dist/styles.css", `${example.css}\n`);

// A classic script, since a page opened from disk cannot load modules.
buildSync({
  entryPoints: ["dist/dom/auto.js"],
  outfile: "dist/auto.global.js",
  format: "iife",
  bundle: true,
  minify: true,
  // An entry lists chunks that it may not need. Users never see this, as it is in node_modules.
  logOverride: { "ignored-bare-import": "silent" },
});
