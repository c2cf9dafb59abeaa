import { existsSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { FluidFadeError } from "../../core.js";
import { parseMarkedSheet } from "../../tokens/write/block.js";
import { CONFIG_FILE, parseConfig } from "../../tokens/config/config.js";
import { resolveConfig } from "../../tokens/config/load.js";
import type { Output } from "../../tokens/write/outputs.js";
import type { TextFile } from "../../tokens/files/text-file.js";
import { readUtopiaLink } from "../../tokens/config/utopia-link.js";
import { readCommandLine } from "../arguments.js";
import type { Flags } from "../arguments.js";
import { readTarget } from "../files.js";
import { EXIT, say, show, warn } from "../output.js";
import { listOutputs, planUpdates } from "../updates.js";
import { retryOnSave, writeFiles } from "../write.js";
import type { Update } from "../write.js";
import { listClashes, listNextSteps } from "./advice.js";
import type { Outcome } from "./advice.js";
import { editJson } from "./edit-json.js";
import type { Edit } from "./edit-json.js";
import { findStylesheets } from "./find-stylesheets.js";
import { Cancelled } from "./interview.js";
import type { Ask, Question } from "./interview.js";
import { askPlan } from "./plan.js";
import type { Plan, Start } from "./plan.js";
import { listStatements } from "./read-stylesheet.js";

const FLAGS: Flags = {
  config: { type: "string" },
  from: { type: "string" },
  yes: { type: "boolean", short: "y" },
};

const ignore = (): void => {};

/** `fluid-fade init` */
export async function run(args: string[]): Promise<number> {
  const { values, switches } = readCommandLine("init", args, FLAGS);
  if (!switches.has("yes") && !(process.stdin.isTTY && process.stderr.isTTY)) {
    throw new FluidFadeError(
      "init needs a terminal for its questions. Pass --yes for the defaults.",
    );
  }

  const path = values.get("config") ?? CONFIG_FILE;
  const start = readStart(path, values.get("from"));
  const script = (ask: Ask): Promise<Plan> => askPlan(ask, start);
  try {
    const plan = switches.has("yes")
      ? await script(takeSuggestion)
      : await (await import("./terminal.js")).interviewInTerminal(script);
    await retryOnSave(() => carryOut(plan, path));
    return EXIT.ok;
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
    say("cancelled. Nothing was written.");
    return EXIT.interrupted;
  }
}

/** Reads all that init starts from, so that a mistake shows before the first question. */
function readStart(path: string, address: string | undefined): Start {
  const file = withFirstLines(readTarget(path));
  const config = parseConfig(file, ignore);
  const { settings } = resolveConfig(path, config, { warn: ignore, overrides: { wcag: "ignore" } });

  const outputs = listOutputs(path, config);
  const block = outputs.find(({ mode }) => mode === "into");
  const stylesheets = block ? [block.path] : findStylesheets();
  const link = address ? readUtopiaLink(address, warn) : null;
  return { file, config, settings, outputs, stylesheets, link };
}

function takeSuggestion({ suggestion, note }: Question): Promise<string> {
  if (note) show(note.split("\n"));
  return Promise.resolve(suggestion);
}

async function carryOut({ edits, outputs, warnings }: Plan, configPath: string): Promise<void> {
  // The questions may have been open for a while, so every file is read afresh.
  const file = readTarget(configPath);
  const before = withFirstLines(file);
  const hasOutputs = listOutputs(configPath, parseConfig(before, ignore)).length > 0;
  const record = hasOutputs || outputs.length === 0 ? [] : [recordOutputs(configPath, outputs)];
  const text = editJson(before, [...edits, ...record]);

  // The preview has shown the config's warnings, but not those of a format.
  const config = parseConfig({ ...file, text }, ignore);
  const loaded = { ...resolveConfig(configPath, config, { warn: ignore }), warn };
  const updates = planUpdates(loaded, outputs, { configPath, prepare: startTheme });
  const sheet = describeSheet(outputs, updates);
  const outcome = { configPath, tokens: loaded.tokens, outputs, sheet };

  await writeFiles([[file, text], ...updates]);
  for (const message of [...warnings, ...listClashes(outcome)]) warn(message);
  show(listNextSteps(outcome).flatMap(([action, code]) => [`${action}:`, `    ${code}`]));
}

/** Gives a new config its first lines. */
function withFirstLines(file: TextFile): TextFile {
  if (file.text.trim() !== "") return file;
  const schema = relativeTo(file.path, "node_modules/fluid-fade/schema.json");
  const $schema = (schema.startsWith(".") ? "" : "./") + schema;
  return { ...file, text: `${JSON.stringify({ $schema, version: 1 }, null, 2)}\n` };
}

/** A new stylesheet for a theme starts by loading Tailwind, or it would make no class. */
function startTheme(file: TextFile, { mode, format }: Output): TextFile {
  const isNewTheme = mode === "into" && format === "tailwind" && file.text === "";
  return isNewTheme ? { ...file, text: '@import "tailwindcss";\n' } : file;
}

function recordOutputs(configPath: string, outputs: readonly Output[]): Edit {
  const items = outputs.map(({ mode, path, format }) => {
    return { [mode]: relativeTo(configPath, path), format };
  });
  return [["outputs"], items];
}

/** The first stylesheet with a block, as it is about to be, so that its line numbers hold. */
function describeSheet(outputs: readonly Output[], updates: readonly Update[]): Outcome["sheet"] {
  const [file, text] = updates[outputs.findIndex(({ mode }) => mode === "into")] ?? [];
  if (!file || !text) return null;
  const sheet = parseMarkedSheet({ ...file, text });
  return {
    path: file.path,
    format: sheet.block?.format ?? "css",
    isNew: !existsSync(file.path),
    statements: listStatements(sheet),
  };
}

/** A path as a config writes it: from the config's folder, and the same on every system. */
function relativeTo(configPath: string, path: string): string {
  return relative(dirname(configPath), path).replaceAll(sep, "/");
}
