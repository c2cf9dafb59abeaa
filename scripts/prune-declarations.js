// The compiler writes a declaration file for every module, and users can reach only some of them.
import { execSync } from "node:child_process";
import { readdirSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";

/** Deletes each declaration file in dist/ that no entry imports. `exports` is the field of package.json. */
export function pruneDeclarations(exports) {
  const entries = Object.values(exports)
    .filter((target) => target.require)
    .map((target) => target.default.replace(/\.js$/, ".d.ts"));
  const command = `tsc --ignoreConfig --listFilesOnly --module nodenext ${entries.join(" ")}`;
  const listed = execSync(command, { encoding: "utf8" }).trim().split(/\r?\n/);
  const reached = new Set(listed.map((file) => realpathSync(file)));

  for (const name of readdirSync("dist", { recursive: true })) {
    const file = realpathSync(join("dist", name));
    if (file.endsWith(".d.ts") && !reached.has(file)) rmSync(file);
  }
}
