// What a user waits for: a whole run of `vite build`, which compiles each component's stylesheet
// alone, and loads the library anew for each.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { ms, race, report } from "./measure.ts";
import { CONFIGS, times } from "./utopia.ts";

const SHEETS = 200;
const VITE = join(ROOT, "node_modules/vite/bin/vite.js");

const shorthand = (from, to) => `fluid(${from}px, ${to}px)`;

/** Each way's first line, how it writes a size, and any options for the PostCSS plugin. */
const LIBRARIES = {
  none: ["", (from) => `${from}px`],
  utopia: [
    '@use "utopia-core-scss/src/utopia" as *;',
    (from, to) =>
      `#{calculateClamp(("minWidth": 320, "maxWidth": 1240, "minSize": ${from}, "maxSize": ${to}))}`,
  ],
  light: ['@use "fluid-fade/clamp" as *;', shorthand],
  settings: ['@use "../settings" as *;', shorthand],
  whole: ['@use "fluid-fade" as ff;', (from, to) => `ff.${shorthand(from, to)}`],
  postcss: ["", shorthand, {}],
  config: ["", shorthand, { config: "fluid-fade.config.json" }],
};

/** A config such as `init` writes, with 100 more sizes from a design tool. */
const CONFIG = {
  version: 1,
  minWidth: 400,
  type: CONFIGS.TypeScale(0),
  space: CONFIGS.SpaceScale(0),
  designTokens: "design.json",
};
const pair = (size) => ({ min: { $value: `${size}px` }, max: { $value: `${2 * size}px` } });
const DESIGN = Object.fromEntries(times(100, (index) => [`size-${index}`, pair(8 + index)]));

const project = createProject(
  {
    "_settings.scss": '@forward "fluid-fade/clamp" with ($fluid-settings: (minWidth: 400px));',
    "config/fluid-fade.config.json": JSON.stringify(CONFIG),
    "config/design.json": JSON.stringify(DESIGN),
  },
  ["utopia-core-scss", "sass-embedded"],
);
const builds = {};
for (const [name, [header, value, options]] of Object.entries(LIBRARIES)) {
  const imports = times(SHEETS, (sheet) => {
    const rules = times(5, (rule) => `.c${sheet}-${rule} { top: ${value(8 + rule, 20 + sheet)}; }`);
    project.write(`${name}/${sheet}.scss`, [header, ...rules].join("\n"));
    return `import "./${sheet}.scss";`;
  });
  project.write(`${name}/main.js`, imports.join("\n"));
  project.write(`${name}/index.html`, '<script type="module" src="./main.js"></script>');
  if (options) {
    const config = JSON.stringify({ plugins: { "fluid-fade/postcss": options } });
    project.write(`${name}/postcss.config.mjs`, `export default ${config};`);
  }
  const cwd = join(project.root, name);
  builds[name] = () => execFileSync(process.execPath, [VITE, "build", "--logLevel=error"], { cwd });
}

const time = await race(builds, { rounds: 11, warmUp: 1 });
for (const [name, title, atMost] of [
  ["none", "no library"],
  ["postcss", "fluid-fade/postcss", 0.62],
  ["config", "that and a config"],
  ["light", "fluid-fade/clamp"],
  ["settings", "that through a settings file"],
  ["whole", "fluid-fade"],
]) {
  report(`time to build ${SHEETS} stylesheets with ${title}`, time[name] / time.utopia, {
    atMost,
    detail: `${ms(time[name])}, Utopia ${ms(time.utopia)}`,
  });
}
project.remove();
