// Lets plain Node run the benchmarks and the test helpers: node --import ./scripts/load-typescript.js
// Under vitest, its own wrappers around imports would be timed too.
import { readFileSync } from "node:fs";
import { register } from "node:module";
import { isMainThread } from "node:worker_threads";
import { transform } from "esbuild";

// Node loads this file a second time, on another thread, to call the two hooks below.
if (isMainThread) register(import.meta.url);

/** The modules in src/ts import each other by the names that they have once compiled. */
export function resolve(specifier, context, nextResolve) {
  const isSource = specifier.startsWith(".") && context.parentURL?.includes("/src/ts/");
  return nextResolve(isSource ? specifier.replace(/\.js$/, ".ts") : specifier, context);
}

export async function load(url, context, nextLoad) {
  if (!url.endsWith(".ts")) return nextLoad(url, context);
  const { code } = await transform(readFileSync(new URL(url), "utf8"), { loader: "ts" });
  return { format: "module", source: code, shortCircuit: true };
}
