// Whole runs of the program, start-up included, since that is what a user waits for.
import { execFileSync } from "node:child_process";
import { loadConfig } from "../../src/ts/tokens/config/load.ts";
import { formatFile } from "../../src/ts/tokens/write/whole-file.ts";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { ms, race, report } from "./measure.ts";

const BIN = "dist/cli/bin.js";

const project = createProject({ "empty.js": "" });

const node =
  (...args) =>
  () =>
    execFileSync(process.execPath, args, { cwd: ROOT });

const start = await race(
  { empty: node(`${project.root}/empty.js`), clamp: node(BIN, "clamp", "16", "24") },
  { rounds: 41 },
);
report("fluid-fade clamp, time against an empty Node script", start.clamp / start.empty, {
  atMost: 2,
  detail: `${ms(start.clamp)} against ${ms(start.empty)}`,
});

/** Pairs whose wide size is an alias, at the end of a chain as long as the file. */
function writeDesign(count) {
  const groups = Array.from({ length: count }, (_, index) => [
    `size${index}`,
    { min: { $value: "16px" }, max: { $value: index ? `{size${index - 1}.max}` : "24px" } },
  ]);
  project.write(`design${count}.json`, JSON.stringify(Object.fromEntries(groups.toReversed())));
  project.write(
    `${count}.json`,
    JSON.stringify({ version: 1, designTokens: `design${count}.json` }),
  );
  return () =>
    formatFile(loadConfig(`${project.root}/${count}.json`, { warn: console.warn }), "css");
}

// In this process, since start-up would hide how the work grows.
const size = await race({ small: writeDesign(1000), large: writeDesign(10_000) }, { rounds: 11 });
report("10,000 design tokens, time against 1,000", size.large / size.small, {
  atMost: 15,
  detail: `${ms(size.large)} against ${ms(size.small)}`,
});

project.remove();
