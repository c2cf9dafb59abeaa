// Resolves `fluid-fade` to this checkout, for tools that look only in node_modules.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const ROOT = new URL("..", import.meta.url);
const { exports } = JSON.parse(readFileSync(new URL("package.json", ROOT), "utf8"));

/** For Sass, with or without `pkg:`. */
export const selfImporter = {
  findFileUrl(url) {
    const entry = exports[url.replace(/^(pkg:)?fluid-fade/, ".")];
    const path = entry?.sass ?? entry?.import;
    return path ? new URL(path, ROOT) : null;
  },
};

/** For a bundler: the file of a script's entry point, or null for any other import. */
export function resolveSelf(specifier) {
  const path = exports[specifier.replace(/^fluid-fade/, ".")]?.module;
  return specifier.startsWith("fluid-fade") && path ? fileURLToPath(new URL(path, ROOT)) : null;
}
