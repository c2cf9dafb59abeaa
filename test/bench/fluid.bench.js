import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import * as ours from "fluid-fade";
import * as sass from "sass";
import * as embedded from "sass-embedded";
import * as utopia from "utopia-core";
import { toSass } from "../parity/call.js";
import { ROOT } from "../support/paths.js";
import { createProject } from "../support/project.js";
import { ms, race, report } from "./measure.js";

// Sizes and widths change with every call, so that no cache could help either side.
const widths = (index) => ({ minWidth: 320 + (index % 7), maxWidth: 1240 + (index % 101) });
const CONFIGS = {
  Clamp: (index) => ({ ...widths(index), minSize: 12 + (index % 13), maxSize: 20 + (index % 47) }),
  TypeScale: (index) => ({
    ...widths(index),
    minFontSize: 16 + (index % 3),
    maxFontSize: 19 + (index % 4),
    minTypeScale: 1.2,
    maxTypeScale: 1.25,
    positiveSteps: 5,
    negativeSteps: 2,
  }),
  SpaceScale: (index) => ({
    ...CONFIGS.Clamp(index),
    positiveSteps: [1.5, 2, 3, 4, 6],
    negativeSteps: [0.75, 0.5, 0.25],
    customSizes: ["s-l"],
  }),
};

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function reportSpeed(name, time, atLeast) {
  const detail = `${ms(time.ours)}, Utopia ${ms(time.utopia)}`;
  report(name, time.utopia / time.ours, { atLeast, detail });
}

const project = createProject({}, ["utopia-core-scss"]);
for (const [name, library] of Object.entries({ sass, "sass-embedded": embedded })) {
  const compiler = library.initCompiler();
  const importers = [new library.NodePackageImporter(project.root)];
  const sheet = (url, lines) => () =>
    compiler.compileString(`@use "pkg:${url}" as *; a { ${lines.join("\n")} }`, { importers });
  const versus = (lines, ourLines = lines) => ({
    ours: sheet("fluid-fade/fluid", ourLines),
    utopia: sheet("utopia-core-scss", lines),
  });
  const clamps = (count) =>
    times(count, (i) => `b: #{calculateClamp(${toSass(CONFIGS.Clamp(i))})};`);
  const scales = (kind, count) =>
    times(count, (i) => `@include generate${kind}(${toSass(CONFIGS[kind](i))});`);
  const shorthands = times(1000, (i) => `b: fluid(${12 + (i % 13)}px, ${20 + (i % 47)}px);`);
  const options = { rounds: 11, warmUp: 2 };

  reportSpeed(
    `${name}: generateTypeScale speed`,
    await race(versus(scales("TypeScale", 100)), options),
    4,
  );
  reportSpeed(
    `${name}: generateSpaceScale speed`,
    await race(versus(scales("SpaceScale", 20)), options),
    15,
  );
  reportSpeed(`${name}: calculateClamp speed`, await race(versus(clamps(1000)), options), 1);
  reportSpeed(`${name}: fluid() speed`, await race(versus(clamps(1000), shorthands), options), 1);

  const load = await race(versus(clamps(5)), { rounds: 101, warmUp: 20 });
  report(`${name}: time to load and make five calls`, load.ours / load.utopia, {
    atMost: 1.5,
    detail: `${ms(load.ours)}, Utopia ${ms(load.utopia)}`,
  });

  const pairs = (count) => times(count, (index) => [index, 20]);
  const list = (count) =>
    sheet("fluid-fade/fluid", [`@include generateClamps(${toSass({ pairs: pairs(count) })});`]);
  const growth = await race({ few: list(1000), many: list(10_000) }, { rounds: 3, warmUp: 1 });
  report(`${name}: time for 10,000 pairs over 1,000`, growth.many / growth.few);
  compiler.dispose();
}
project.remove();

for (const [kind, count] of Object.entries({ Clamp: 10_000, TypeScale: 1000, SpaceScale: 300 })) {
  const versus = (configs) => {
    const run = (library) => () => configs.map((config) => library[`calculate${kind}`](config));
    return race({ ours: run(ours), utopia: run(utopia) });
  };
  // Each object that a spread makes has a hidden class of its own, unlike literals and clones.
  const spread = times(count, CONFIGS[kind]);
  reportSpeed(`TypeScript: calculate${kind} speed`, await versus(structuredClone(spread)), 1);
  reportSpeed("  with a new spread object for each call", await versus(spread));
}

function gzipped(name) {
  const stdin = { contents: `export { calculateClamp } from "${name}";`, resolveDir: ROOT };
  const options = { stdin, bundle: true, minify: true, format: "esm", write: false };
  return gzipSync(buildSync(options).outputFiles[0].contents, { level: 9 }).length;
}
report("calculateClamp alone, minified and gzipped", gzipped("fluid-fade"), {
  unit: "B",
  atMost: 2000,
  detail: `Utopia ${gzipped("utopia-core")} B`,
});
