import { buildSync } from "esbuild";
import { ROOT } from "../support/paths.ts";

/** Bundles source that imports this package or its dev dependencies, as a user's build would. */
export function bundle(contents, options = {}) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT, loader: "jsx" },
    bundle: true,
    write: false,
    jsx: "automatic",
    logLevel: "error",
    ...options,
  });
  return outputFiles[0].text;
}
