// Works out what `build` and `init` will write, before either touches a file.
import { FluidFadeError } from "../core.js";
import type { Config } from "../tokens/config/config.js";
import { isGenerated } from "../tokens/write/generated.js";
import { locate } from "../tokens/config/load.js";
import type { LoadedConfig } from "../tokens/config/load.js";
import { readOutputs, renderOutput } from "../tokens/write/outputs.js";
import type { Output } from "../tokens/write/outputs.js";
import type { TextFile } from "../tokens/files/text-file.js";
import { findRealPath, readTarget } from "./files.js";
import type { Update } from "./write.js";

interface PlanOptions {
  configPath: string;
  /** Whether `out` may replace a file that is not ours. Only a flag that names the file may. */
  replacesAnyFile?: boolean;
  read?: (output: Output) => TextFile;
}

/** A config's outputs, with paths that hold from the current folder. */
export function listOutputs(configPath: string, config: Config): Output[] {
  const outputs = readOutputs(configPath, config.outputs);
  for (const output of outputs) output.path = locate(configPath, output.path);
  return outputs;
}

/** Each output's file, with the text that it should have. */
export function planUpdates(
  loaded: LoadedConfig,
  outputs: readonly Output[],
  { configPath, replacesAnyFile = false, read = ({ path }) => readTarget(path) }: PlanOptions,
): Update[] {
  const taken = new Map(loaded.files.map((path) => [findRealPath(path), "the design tokens"]));
  taken.set(findRealPath(configPath), "the config");

  return outputs.map((output) => {
    const { mode, path } = output;
    const file = read(output);
    const realPath = findRealPath(path);
    const owner = taken.get(realPath);
    if (owner) throw new FluidFadeError(`writing ${path} would overwrite ${owner}.`);
    taken.set(realPath, "another output");

    const text = renderOutput(loaded, output, file);
    if (mode === "out" && !replacesAnyFile && file.text.trim() !== "" && !isGenerated(file.text)) {
      throw new FluidFadeError(
        `${path} was not written by fluid-fade, and "out" would replace all of it. ` +
          'Delete it first, or use "into" for a stylesheet.',
      );
    }
    return [file, text];
  });
}
