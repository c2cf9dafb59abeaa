import { readFileSync } from "node:fs";

const ROOT = new URL("..", import.meta.url);
const { exports } = JSON.parse(readFileSync(new URL("package.json", ROOT), "utf8"));

/** Resolves `fluid-fade`, with or without `pkg:`, to this checkout. Sass's own importer looks only in node_modules. */
export const selfImporter = {
  findFileUrl(url) {
    const entry = exports[url.replace(/^(pkg:)?fluid-fade/, ".")];
    const path = entry?.sass ?? entry?.import;
    return path ? new URL(path, ROOT) : null;
  },
};
