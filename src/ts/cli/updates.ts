// Works out what `build` and `init` will write, before either touches a file.
import { existsSync } from "node:fs";
import { FluidFadeError } from "../core.js";
import { CONFIG_FILE, parseConfig } from "../tokens/config/config.js";
import type { Config } from "../tokens/config/config.js";
import { NOTICE } from "../tokens/write/generated.js";
import { isGenerated } from "../tokens/write/recognise.js";
import { resolveFromConfig, readDesignSources } from "../tokens/config/load.js";
import type { LoadedConfig } from "../tokens/config/load.js";
import { readOutputs, renderOutput } from "../tokens/write/outputs.js";
import type { Output } from "../tokens/write/outputs.js";
import { listFiles } from "../tokens/design/sources.js";
import { readTextFile } from "../tokens/files/read-file.js";
import type { TextFile } from "../tokens/files/text-file.js";
import { findRealPath, readTarget } from "./files.js";
import type { Update } from "./write.js";

interface PlanOptions {
  configPath: string;
  /** Whether `out` may replace a file that is not ours. Only a flag that names the file may. */
  replacesAnyFile?: boolean;
  /** Changes a file's text before the tokens go into it. */
  prepare?: (file: TextFile, output: Output) => TextFile;
}

/** A config's outputs, with paths that hold from the current folder. */
export function listOutputs(configPath: string, config: Config): Output[] {
  const outputs = readOutputs(configPath, config.outputs);
  for (const output of outputs) output.path = resolveFromConfig(configPath, output.path);
  return outputs;
}

/** Each output's file, with the text that it should have. */
export function planUpdates(
  loaded: LoadedConfig,
  outputs: readonly Output[],
  { configPath, replacesAnyFile = false, prepare = (file) => file }: PlanOptions,
): Update[] {
  const taken = new Map(listInputs(configPath, loaded.files));

  return outputs.map((output) => {
    const { mode, path } = output;
    const file = readTarget(path);
    refuseTaken(path, taken);
    taken.set(findRealPath(path), "another output");

    const text = renderOutput(loaded, output, prepare(file, output));
    if (mode === "out" && !replacesAnyFile && text !== file.text) refuseUsersFile(file, loaded);
    return [file, text];
  });
}

/**
 * Refuses to replace the config in this folder, or its design tokens, for a build from a link or
 * from another config. Returns false if that config is too broken to say which files those are.
 */
export function protectProject(path: string): boolean {
  if (!existsSync(CONFIG_FILE)) return true;
  let files: string[] | null = null;
  try {
    const config = parseConfig(readTextFile(CONFIG_FILE), () => {});
    files = listFiles(readDesignSources(CONFIG_FILE, config));
  } catch (error) {
    if (!(error instanceof FluidFadeError)) throw error;
  }
  refuseTaken(path, new Map(listInputs(CONFIG_FILE, files ?? [])));
  return files !== null;
}

/** Where each file that a build reads really is, with what a message calls it. */
function listInputs(configPath: string, designFiles: readonly string[]): [string, string][] {
  const design = designFiles.map((path): [string, string] => [
    findRealPath(path),
    "the design tokens",
  ]);
  return [...design, [findRealPath(configPath), "the config"]];
}

function refuseTaken(path: string, taken: ReadonlyMap<string, string>): void {
  const owner = taken.get(findRealPath(path));
  if (owner) {
    throw new FluidFadeError(
      `writing ${path} would overwrite ${owner}. Name another file, or use "into" with a stylesheet.`,
    );
  }
}

function refuseUsersFile({ path, text }: TextFile, { tokens }: LoadedConfig): void {
  if (text.trim() === "" || isGenerated(text, tokens)) return;
  if (/^\s*\{[^]*"--/.test(text)) {
    throw new FluidFadeError(
      `cannot tell whether fluid-fade wrote all of ${path}, and "out" would replace all of it. ` +
        "If it holds nothing of yours, delete it. Otherwise move it, or name another file.",
    );
  }
  const problem = text.includes(NOTICE)
    ? "has more than fluid-fade wrote"
    : "was not written by fluid-fade";
  throw new FluidFadeError(
    `${path} ${problem}, and "out" would replace all of it. ` +
      'Use "into" to share a stylesheet, or else move or delete the file.',
  );
}
