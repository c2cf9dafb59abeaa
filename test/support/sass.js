import * as sass from "sass-embedded";
import { selfImporter } from "../../scripts/self-importer.js";
import { ROOT } from "./paths.js";

/**
 * Compiles a stylesheet that may `@use "pkg:fluid-fade"`, and returns `{ css, warnings }`.
 * Deprecations count as warnings.
 */
export function compile(source, { compiler = sass, ...options } = {}) {
  const warnings = [];
  const { css } = compiler.compileString(source, {
    importers: [selfImporter, new compiler.NodePackageImporter(ROOT)],
    logger: { warn: (message) => warnings.push(message) },
    verbose: true,
    ...options,
  });
  return { css, warnings };
}
