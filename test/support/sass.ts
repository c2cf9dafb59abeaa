import { initCompiler } from "sass-embedded";
import { selfImporter } from "../../scripts/self-importer.js";
import { ROOT } from "./paths.ts";

let embedded;

/** Starting it costs more than most compilations, so one process lasts as long as the worker. */
export const EMBEDDED = {
  compileString: (source, options) => (embedded ??= initCompiler()).compileString(source, options),
};

/**
 * Compiles a stylesheet that may `@use "pkg:fluid-fade"`, and returns `{ css, warnings }`.
 * Deprecations count as warnings.
 */
export function compile(source, { compiler = EMBEDDED, ...options } = {}) {
  const warnings = [];
  const { css } = compiler.compileString(source, {
    importers: [selfImporter],
    loadPaths: [ROOT, `${ROOT}/node_modules`],
    logger: { warn: (message) => warnings.push(message) },
    verbose: true,
    ...options,
  });
  return { css, warnings };
}

/** The public `functions`, `mixins` and `variables` of a Sass module, each sorted. */
export function sassMembers(url) {
  const kinds = ["functions", "mixins", "variables"];
  const lists = kinds.map((kind) => `${kind}: meta.inspect(map.keys(meta.module-${kind}("it")));`);
  const { css } = compile(
    `@use "sass:map"; @use "sass:meta"; @use "${url}" as it; a { ${lists.join("")} }`,
  );
  return Object.fromEntries(
    Array.from(css.matchAll(/(\w+): (.*);/g), ([, kind, names]) => [
      kind,
      (names.match(/[\w-]+/g) ?? []).toSorted(),
    ]),
  );
}
