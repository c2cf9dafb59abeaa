// Compiles each stylesheet here into dist/, and prints the tokens that the first page uses.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "sass";
import { selfImporter } from "../../scripts/self-importer.js";

const here = import.meta.dirname;
mkdirSync(join(here, "dist"), { recursive: true });

for (const file of readdirSync(here).filter((name) => /^[^_].*\.scss$/.test(name))) {
  const { css } = compile(join(here, file), { importers: [selfImporter] });
  writeFileSync(join(here, "dist", file.replace(".scss", ".css")), `${css}\n`);
  if (file === "styles.scss") console.log(css.match(/--(?!fluid-)[\w-]+: .*clamp\(.*/g).join("\n"));
}

console.log(`\nOpen ${join(here, "index.html")} and resize the window.`);
