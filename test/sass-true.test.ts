import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as sass from "sass";
import { runSass } from "sass-true";
import { describe, it } from "vitest";
import { selfImporter } from "../scripts/self-importer.js";
import { ROOT } from "./support/paths.ts";

const options = { importers: [selfImporter], loadPaths: [join(ROOT, "node_modules")] };

for (const file of readdirSync(import.meta.dirname, { recursive: true })) {
  if (file.endsWith(".test.scss")) {
    runSass({ describe, it, sass }, join(import.meta.dirname, file), options);
  }
}
