// Whole runs of `fluid-fade check`, start-up included, since that is what a user waits for.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import plugin from "fluid-fade/stylelint";
import stylelint from "stylelint";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { ms, race, report } from "./measure.ts";

const BIN = join(ROOT, "dist/cli/bin.js");
const BOOTSTRAP = join(ROOT, "node_modules/bootstrap/dist/css/bootstrap.css");

const repeat = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join("\n");

const queries = (count) =>
  "h1 { font-size: 1rem }" +
  repeat(
    count,
    (n) =>
      `@media (min-width: ${320 + n * 2}px) { h1 { font-size: calc(1rem + ${1 + n / 50}vw) } }`,
  );

/** Every setter has a value of its own. `use` writes the font size of each user. */
const properties = (setters, users, use) =>
  repeat(setters, (n) => `.set-${n} { --size: clamp(1rem, 2vw, ${24 + n / setters}px) }`) +
  repeat(users, (n) => `.use-${n} { font-size: ${use(n)} }`);

/** Each setter has a slope of its own, and five times as many users each have their own factor. */
const slopes = (count) =>
  repeat(count, (n) => `.t${n} { --f: clamp(1rem, ${(101 + n) / 100}vw + .5rem, 2rem) }`) +
  repeat(count * 5, (n) => `.u${n} { font-size: calc(var(--f) * ${(1001 + n) / 1000}) }`);

const project = createProject(
  {
    "parse.cjs": `require("postcss").parse(require("fs").readFileSync(process.argv[2], "utf8"));`,
    "queries.css": queries(200),
    "queries-10.css": queries(2000),
    "properties.css": properties(500, 100, () => "var(--size)"),
    "distinct.css": properties(100, 100, (n) => `calc(var(--size) * ${1 + n / 100})`),
    "slopes-30.css": slopes(30),
    "slopes-300.css": slopes(300),
    "tokens.css": `:root { ${repeat(4000, (n) => `--size-${n}: clamp(1rem, 2vw, ${24 + n / 1000}px);`)} }`,
  },
  ["postcss"],
);

const node =
  (...args) =>
  () => {
    const { status, stderr } = spawnSync(process.execPath, args, {
      cwd: project.root,
      maxBuffer: 1e9,
    });
    if (status > 1 || stderr.length > 0) throw new Error(`${args.join(" ")} broke: ${stderr}`);
  };

for (const [name, file, atMost, larger] of [
  ["Bootstrap", BOOTSTRAP, 1000],
  ["200 media queries on one selector", "queries.css", 1500, "queries-10.css"],
  ["30 slopes for a property, and 150 multiples", "slopes-30.css", 1000, "slopes-300.css"],
  // Ten times these would pass the audit's limit of 500 values, and so time a refusal.
  ["300 slopes, and 1,500 multiples", "slopes-300.css", 1800],
  ["500 rules setting a property that 100 use", "properties.css", 1500],
  ["100 rules setting it, and 100 unlike uses", "distinct.css", 1500],
]) {
  const times = await race(
    {
      parse: node("parse.cjs", file),
      check: node(BIN, "check", file),
      ...(larger && { larger: node(BIN, "check", larger) }),
    },
    { rounds: 5, warmUp: 1 },
  );
  report(`check: ${name}`, Math.round(times.check), {
    unit: "ms",
    atMost,
    detail: `${(times.check / times.parse).toFixed(1)}× only parsing with PostCSS`,
  });
  if (larger) {
    report("  time for ten times the input", times.larger / times.check, {
      atMost: 10,
      detail: ms(times.larger),
    });
  }
}

// Just under the 50 MB that a file may have.
project.write(
  "largest.css",
  repeat(
    830_000,
    (n) => `.f${n} { font-size: clamp(1rem, ${(50 + (n % 50)) / 50}vw + .5rem, 2rem) }`,
  ),
);
project.write(
  "peak.cjs",
  `process.on("exit", () => console.error(process.resourceUsage().maxRSS));`,
);
const peak = spawnSync(process.execPath, ["-r", "./peak.cjs", BIN, "check", "largest.css"], {
  cwd: project.root,
});
if (peak.status !== 0) throw new Error(`check largest.css broke: ${peak.stderr}`);
report("check: peak memory for 50 MB of font sizes", Math.round(Number(peak.stderr) / 1000), {
  unit: "MB",
});

const sources = Array.from({ length: 100 }, (_, file) =>
  repeat(20, (n) => `.a-${n} { margin: ${n}px; font-size: var(--size-${file + n}) }`),
);
const lint = (options) => async () => {
  const config = { plugins: [plugin], rules: { "fluid-fade/zoomable-text": [true, options] } };
  for (const code of sources) await stylelint.lint({ code, config });
};
const linted = await race(
  { bare: lint({}), tokens: lint({ tokenFiles: join(project.root, "tokens.css") }) },
  { rounds: 5, warmUp: 1 },
);
report("stylelint: 100 files with 4,000 tokens, over none", linted.tokens / linted.bare, {
  detail: `${ms(linted.tokens)} against ${ms(linted.bare)}`,
});

project.remove();
