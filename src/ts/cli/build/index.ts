import { existsSync } from "node:fs";
import { FluidFadeError, readChoice } from "../../core.js";
import { CONFIG_FILE, parseConfig } from "../../tokens/config/config.js";
import type { Config, Warn } from "../../tokens/config/config.js";
import { FORMATS } from "../../tokens/write/formats.js";
import type { Format } from "../../tokens/write/formats.js";
import { resolveConfig } from "../../tokens/config/load.js";
import type { LoadedConfig } from "../../tokens/config/load.js";
import { checkSheetPath } from "../../tokens/write/outputs.js";
import type { Output } from "../../tokens/write/outputs.js";
import { readUtopiaLink } from "../../tokens/config/utopia-link.js";
import { formatFile } from "../../tokens/write/whole-file.js";
import { misuse, readCommandLine } from "../arguments.js";
import type { CommandLine, Flags } from "../arguments.js";
import { readText } from "../files.js";
import { EXIT, print, say, warn } from "../output.js";
import { applySettingFlags, SETTING_FLAGS } from "../setting-flags.js";
import { listOutputs, planUpdates, protectProject } from "../updates.js";
import { retryOnSave, writeFiles } from "../write.js";
import type { Update } from "../write.js";
import { watch } from "./watch.js";
import type { Job } from "./watch.js";

/** What the flags ask for. */
interface Request {
  given: CommandLine;
  configPath: string;
  link: string | undefined;
  format: Format | undefined;
  /** The file that --out or --into names. */
  output: Output | null;
}

const FLAGS: Flags = {
  config: { type: "string" },
  from: { type: "string" },
  format: { type: "string" },
  out: { type: "string" },
  into: { type: "string" },
  check: { type: "boolean" },
  watch: { type: "boolean" },
  ...SETTING_FLAGS,
};

/** `fluid-fade build` */
export async function run(args: string[]): Promise<number> {
  const request = readRequest(readCommandLine("build", args, FLAGS));
  const { switches } = request.given;
  if (switches.has("watch")) return watch((...hooks) => load(request, ...hooks));

  const { loaded, paths, plan } = await load(request, warn, () => {});
  if (switches.has("check")) return reportStale(plan());
  if (paths.length === 0) print(formatFile(loaded, request.format ?? "css"));
  else await retryOnSave(() => writeFiles(plan()));
  return EXIT.ok;
}

function readRequest(given: CommandLine): Request {
  const { config, from: link, format: name, out, into } = Object.fromEntries(given.values);
  const format = name ? readChoice("build", "--format", name, FORMATS) : undefined;

  if (link && config) misuse("build", "give --config or --from, not both.");
  if (out && into) misuse("build", "give --out or --into, not both.");
  if (into) checkSheetPath("build", "--into", into);
  if (given.switches.has("watch")) {
    if (given.switches.has("check")) misuse("build", "give --watch or --check, not both.");
    if (format && !out && !into) misuse("build", "--watch with --format needs --out or --into.");
    if (link || config === "-") misuse("build", "--watch needs a config file to watch.");
  }

  const path = out ?? into;
  const output: Output | null = path ? { mode: out ? "out" : "into", path, format } : null;
  return { given, configPath: config ?? CONFIG_FILE, link, format, output };
}

async function load(
  { given, configPath, link, format, output }: Request,
  onWarning: Warn,
  onFile: (path: string) => void,
): Promise<Job & { loaded: LoadedConfig }> {
  onFile(configPath);
  const config: Config = link ? readUtopiaLink(link, warn) : await readConfigFile(configPath);
  const loaded = resolveConfig(link ? "utopia.fyi link" : configPath, config, {
    warn: onWarning,
    overrides: applySettingFlags("build", given, config),
    onFile,
  });

  // A flag that asks for one file or one format sets the config's outputs aside.
  const outputs = output ? [output] : format ? [] : listOutputs(configPath, config);
  const flag = ["check", "watch"].find((name) => given.switches.has(name));
  if (flag && outputs.length === 0) {
    misuse("build", `--${flag} needs --out, --into, or outputs in the config.`);
  }

  const replacesAnyFile = output?.mode === "out" && protectProject(output.path);
  return {
    loaded,
    paths: outputs.map(({ path }) => path),
    plan: () => planUpdates(loaded, outputs, { configPath, replacesAnyFile }),
  };
}

async function readConfigFile(path: string): Promise<Config> {
  if (path === CONFIG_FILE && !existsSync(path)) {
    throw new FluidFadeError(
      `there is no ${CONFIG_FILE} here. Run fluid-fade init, or pass --config or --from.`,
    );
  }
  return parseConfig(await readText(path), warn);
}

function reportStale(updates: readonly Update[]): number {
  for (const [file, text] of updates) {
    say(
      text === file.text
        ? `${file.path} is up to date.`
        : `${file.path} is stale. Run this command without --check to update it.`,
    );
  }
  return updates.some(([file, text]) => text !== file.text) ? EXIT.failed : EXIT.ok;
}
