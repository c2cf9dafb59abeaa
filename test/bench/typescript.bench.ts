import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import * as ours from "fluid-fade";
import * as utopia from "utopia-core";
import { ROOT } from "../support/paths.ts";
import { race, report } from "./measure.ts";
import { CONFIGS, reportSpeed, times } from "./utopia.ts";

for (const [kind, count] of Object.entries({ Clamp: 10_000, TypeScale: 1000, SpaceScale: 300 })) {
  const versus = (configs) => {
    // Each result is written out, since a string that nobody reads is never really built.
    const run = (library) => {
      const calculate = library[`calculate${kind}`];
      return () =>
        configs.reduce((sum, config) => sum + JSON.stringify(calculate(config)).length, 0);
    };
    return race({ ours: run(ours), utopia: run(utopia) }, { rounds: 41 });
  };
  // Each object that a spread makes has a hidden class of its own, unlike literals and clones.
  const spread = times(count, CONFIGS[kind]);
  reportSpeed(`calculate${kind} speed`, await versus(structuredClone(spread)), 1);
  reportSpeed("  with a new spread object for each call", await versus(spread));
}

function gzipped(name) {
  const stdin = { contents: `export { calculateClamp } from "${name}";`, resolveDir: ROOT };
  // esbuild gives this warning only for a package that is outside node_modules.
  const logOverride = { "ignored-bare-import": "silent" };
  const options = { stdin, bundle: true, minify: true, format: "esm", write: false, logOverride };
  return gzipSync(buildSync(options).outputFiles[0].contents, { level: 9 }).length;
}
report("calculateClamp alone, minified and gzipped", gzipped("fluid-fade"), {
  unit: "B",
  atMost: 2500,
  detail: `Utopia ${gzipped("utopia-core")} B`,
});
