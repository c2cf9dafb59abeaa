// Bundles the playground, alone or as a page of the site.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { context } from "esbuild";
import { compile } from "sass";
import { selfImporter } from "./self-importer.js";

const sass = {
  name: "sass",
  setup(build) {
    build.onLoad({ filter: /\.scss$/ }, ({ path }) => {
      const { css, loadedUrls } = compile(path, { importers: [selfImporter] });
      return {
        contents: css,
        loader: "css",
        watchFiles: loadedUrls.map((url) => fileURLToPath(url)),
      };
    });
  },
};

/** Alone, the playground has no site to link to. */
const withoutSiteLinks = {
  name: "without-site-links",
  setup(build) {
    build.onLoad({ filter: /\.html$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/<nav aria-label="Site">[^]*?<\/nav>/, ""),
      loader: "copy",
    }));
  },
};

/** An esbuild context that writes the playground's files to `outdir`. */
export function openPlayground(outdir, { isInSite }) {
  return context({
    absWorkingDir: join(import.meta.dirname, "../docs/playground"),
    entryPoints: {
      index: "./index.html",
      main: "./src/main.ts",
      styles: "./styles/index.scss",
      "inter.license": "@fontsource-variable/inter/LICENSE",
      "fraunces.license": "@fontsource-variable/fraunces/LICENSE",
    },
    outdir,
    bundle: true,
    minify: true,
    // A classic script, unlike a module, also runs from a file: address.
    format: "iife",
    loader: { ".html": "copy", "": "copy", ".woff2": "file" },
    plugins: isInSite ? [sass] : [sass, withoutSiteLinks],
  });
}
