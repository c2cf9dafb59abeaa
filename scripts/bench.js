// Runs every test/bench/*.bench.ts, or those named: `npm run bench -- sass`.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";

const FOLDER = join(import.meta.dirname, "../test/bench");

const wanted = process.argv.slice(2);
const names = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".bench.ts"))
  .map((file) => file.replace(".bench.ts", ""));

const unknown = wanted.find((name) => !names.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${names.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of wanted.length > 0 ? wanted : names) {
  console.log(`\n${name}`);
  // A process each, so that one benchmark's heap and JIT state cannot colour the next.
  const file = join(FOLDER, `${name}.bench.ts`);
  const args = ["--import", import.meta.resolve("./load-typescript.js"), file];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
