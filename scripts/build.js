// Builds dist/, schema.json and the example's files. The TypeScript compiler's errors fail the build, so this is the type check.
import { execSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { compile } from "sass-embedded";
import { buildCommonJS } from "./build-commonjs.js";
import { bundleBase, bundleSass } from "./bundle-sass.js";
import { pruneDeclarations } from "./prune-declarations.js";
import { selfImporter } from "./self-importer.js";

rmSync("dist", { recursive: true, force: true });
try {
  execSync("tsc", { stdio: "inherit" });
} catch {
  process.exit(1);
}

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
pruneDeclarations(exports);
buildCommonJS(exports);

const bundleOverBase = bundleBase("src/scss/_clamp.scss", "dist/base.scss");
bundleOverBase("src/scss/fluid/_index.scss", "dist/fluid.scss");
bundleSass("src/scss/fade/_index.scss", "dist/fade.scss");
copyFileSync("src/scss/_utopia.scss", "dist/utopia.scss");
writeFileSync("dist/fade.css", `${compile("src/scss/fade/stylesheet.scss").css}\n`);
// TypeScript 6 refuses to import a file that has no types, even only for its effect.
writeFileSync("dist/fade.css.d.cts", "export {};\n");

// The manual links to the example, so the package ships it ready to open.
mkdirSync("docs/example/dist", { recursive: true });
for (const file of readdirSync("docs/example").filter((name) => /^[^_].*\.scss$/.test(name))) {
  const { css } = compile(`docs/example/${file}`, { importers: [selfImporter] });
  writeFileSync(`docs/example/dist/${file.replace(".scss", ".css")}`, `${css}\n`);
}

// The schema takes its defaults from the code that has just been compiled.
const { SCHEMA } = await import("./schema.js");
writeFileSync("schema.json", `${JSON.stringify(SCHEMA, null, 2)}\n`);

// Classic scripts, since a page opened from disk cannot load modules.
for (const [entry, outfile] of [
  ["dist/dom/auto.js", "dist/auto.global.js"],
  ["docs/example/fades.js", "docs/example/dist/fades.js"],
]) {
  buildSync({ entryPoints: [entry], outfile, format: "iife", bundle: true, minify: true });
}
