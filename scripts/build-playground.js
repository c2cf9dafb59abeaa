// Builds the playground as a static site in its dist/, or with --serve rebuilds it on each request.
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

const folder = join(import.meta.dirname, "../docs/playground");
const outdir = join(folder, "dist");
const site = await context({
  absWorkingDir: folder,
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
  plugins: [sass],
});

if (process.argv.includes("--serve")) {
  const { port } = await site.serve({ host: "127.0.0.1", servedir: outdir });
  console.log(`The playground is at http://127.0.0.1:${port}/ until you press Ctrl-C.`);
} else {
  await site.rebuild().finally(() => site.dispose());
  console.log(`Built ${outdir}. Serve that folder from any path, or open its index.html.`);
}
