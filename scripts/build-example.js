// Compiles each stylesheet of the example into its dist/, and prints the tokens that the first page uses.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "sass";
import { selfImporter } from "./self-importer.js";

const folder = join(import.meta.dirname, "../docs/example");
mkdirSync(join(folder, "dist"), { recursive: true });

for (const file of readdirSync(folder).filter((name) => /^[^_].*\.scss$/.test(name))) {
  const { css } = compile(join(folder, file), { importers: [selfImporter] });
  writeFileSync(join(folder, "dist", file.replace(".scss", ".css")), `${css}\n`);
  if (file === "styles.scss") console.log(css.match(/--(?!fluid-)[\w-]+: .*clamp\(.*/g).join("\n"));
}

console.log(`\nOpen ${join(folder, "index.html")} and resize the window.`);
