import * as sass from "sass";
import * as embedded from "sass-embedded";
import { toSass } from "../parity/call.ts";
import { createProject } from "../support/project.ts";
import { ms, race, report } from "./measure.ts";
import { CONFIGS, reportSpeed, times } from "./utopia.ts";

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
  const shorthands = times(3000, (i) => `b: fluid(${12 + (i % 13)}px, ${20 + (i % 47)}px);`);
  const options = { rounds: 7, warmUp: 1 };

  reportSpeed(
    `${name}: generateTypeScale speed`,
    await race(versus(scales("TypeScale", 300)), options),
    2,
  );
  reportSpeed(
    `${name}: generateSpaceScale speed`,
    await race(versus(scales("SpaceScale", 100)), options),
    8,
  );
  reportSpeed(`${name}: calculateClamp speed`, await race(versus(clamps(3000)), options));
  reportSpeed(`${name}: fluid() speed`, await race(versus(clamps(3000), shorthands), options));

  const pairs = (count) => times(count, (index) => [index, 20]);
  const list = (count) =>
    sheet("fluid-fade/fluid", [`@include generateClamps(${toSass({ pairs: pairs(count) })});`]);
  const growth = await race({ few: list(1000), many: list(10_000) }, { rounds: 3, warmUp: 1 });
  report(`${name}: time for 10,000 pairs over 1,000`, growth.many / growth.few);

  const lookUp = (getter) => () =>
    compiler.compileString(
      `@use "sass:map"; @use "pkg:fluid-fade/fluid" as *;
      @function byHand($scale, $label) {
        @each $item in $scale { @if map.get($item, "label") == $label { @return map.get($item, "clamp"); } }
      }
      $scale: calculateClamps(${toSass({ pairs: pairs(300) })});
      a { ${times(300, (index) => `b: ${getter}($scale, "${index}-20");`).join("\n")} }`,
      { importers },
    );
  const lookUps = await race({ ours: lookUp("getClamp"), loop: lookUp("byHand") }, options);
  report(`${name}: time for 300 getClamp() over a loop by hand`, lookUps.ours / lookUps.loop, {
    detail: `${ms(lookUps.ours)}, by hand ${ms(lookUps.loop)}`,
  });
  compiler.dispose();
}
project.remove();
