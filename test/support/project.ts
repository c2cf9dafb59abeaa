import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ROOT } from "./paths.ts";

/**
 * A user's project in a temporary folder, with `files` (path → content) and this checkout linked
 * as `fluid-fade`. `packages` links dev dependencies too: `"vue"`, or `[name, installedAs]`.
 */
export function createProject(files = {}, packages = []) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "fluid-fade-")));

  function place(path) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  }

  symlinkSync(ROOT, place("node_modules/fluid-fade"), "junction");
  for (const entry of packages) {
    const [name, installedAs = name] = [entry].flat();
    symlinkSync(join(ROOT, "node_modules", installedAs), place(`node_modules/${name}`), "junction");
  }

  const project = {
    root,
    write: (path, content) => writeFileSync(place(path), content),
    remove: () => rmSync(root, { recursive: true, force: true }),
  };
  for (const [path, content] of Object.entries(files)) project.write(path, content);
  return project;
}
