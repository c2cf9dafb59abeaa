// Whole runs of the program, start-up included, since that is what a user waits for.
import { execFileSync } from "node:child_process";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { ms, race, report } from "./measure.ts";

const BIN = "dist/cli/bin.js";
const BOOTSTRAP = "node_modules/bootstrap/dist/css/bootstrap.css";

const project = createProject(
  {
    "empty.js": "",
    "parse.cjs": `require("postcss").parse(require("fs").readFileSync("${BOOTSTRAP}", "utf8"));`,
  },
  ["postcss"],
);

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

const read = await race(
  { parse: node(`${project.root}/parse.cjs`), check: node(BIN, "check", BOOTSTRAP) },
  { rounds: 11, warmUp: 1 },
);
report("fluid-fade check on Bootstrap", Math.round(read.check), { unit: "ms", atMost: 1000 });
report("fluid-fade check, time against only parsing with PostCSS", read.check / read.parse, {
  detail: `${ms(read.check)} against ${ms(read.parse)}`,
});

project.remove();
