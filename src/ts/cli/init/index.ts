import { dirname, relative, sep } from "node:path";
import { FluidFadeError } from "../../core.js";
import { placeBlock } from "../../tokens/block.js";
import type { MarkedSheet } from "../../tokens/block.js";
import { CONFIG_FILE, parseConfig, SECTIONS } from "../../tokens/config.js";
import type { Config } from "../../tokens/config.js";
import { formatTokens } from "../../tokens/formats.js";
import { readBreakpoints } from "../../tokens/stepped.js";
import type { TextFile } from "../../tokens/text-file.js";
import { makeTokens } from "../../tokens/tokens.js";
import { readCommandLine } from "../arguments.js";
import type { Flags } from "../arguments.js";
import { readTarget, updateText } from "../files.js";
import { EXIT, say, warn } from "../output.js";
import { askFluid } from "./ask-fluid.js";
import { askStepped } from "./ask-stepped.js";
import { askDestination, chooseStylesheet, openDestination } from "./ask-stylesheet.js";
import type { Destination } from "./ask-stylesheet.js";
import { editJson } from "./edit-json.js";
import type { Edit } from "./edit-json.js";
import { Cancelled } from "./interview.js";
import type { Ask } from "./interview.js";
import { findStylesheets, readThemeBreakpoints } from "./project.js";

/** What the answers come to. Nothing is written until all of it is known. */
interface Plan {
  edits: Edit[];
  destination: Destination | null;
  warnings: string[];
}

const FLAGS: Flags = { config: { type: "string" }, yes: { type: "boolean", short: "y" } };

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
  const config = parseConfig(withStart(await readTarget(path)), ignore);
  // Report a mistake in the config now, before the user has answered any question.
  if (SECTIONS.some((section) => config[section]))
    makeTokens(path, { ...config, wcag: "ignore" }, ignore);

  const stylesheets = await findStylesheets();
  const script = (ask: Ask): Promise<Plan> => askPlan(ask, path, config, stylesheets);
  try {
    const plan = switches.has("yes")
      ? await script(({ suggestion }) => Promise.resolve(suggestion))
      : await (await import("./terminal.js")).interviewInTerminal(script);
    await carryOut(plan, path);
    return EXIT.ok;
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
    say("cancelled. Nothing was written.");
    return EXIT.interrupted;
  }
}

/** Gives a new config its first lines. */
function withStart(file: TextFile): TextFile {
  if (file.text.trim() !== "") return file;
  const schema = relative(dirname(file.path), "node_modules/fluid-fade/schema.json");
  const $schema = (schema.startsWith(".") ? "" : "./") + schema.replaceAll(sep, "/");
  return { ...file, text: `${JSON.stringify({ $schema, version: 1 }, null, 2)}\n` };
}

async function askPlan(ask: Ask, path: string, config: Config, paths: string[]): Promise<Plan> {
  const kind = await ask({
    message: "What do you want to set up?",
    suggestion: config.stepped ? "stepped" : "fluid",
    choices: [
      ["fluid", "Fluid type and space scales, which grow with the screen"],
      ["stepped", "Stepped t-shirt spacing, which jumps at breakpoints"],
    ],
  });
  const sheet = await chooseStylesheet(ask, paths);

  const warnings: string[] = [];
  const edits =
    kind === "fluid"
      ? await askFluid(ask, config)
      : await askSpacing(ask, path, config, sheet, (message) => warnings.push(message));
  return { edits, warnings, destination: await askDestination(ask, sheet) };
}

/** Asks for stepped spacing at the theme's breakpoints, and copies those into the config. */
async function askSpacing(
  ask: Ask,
  path: string,
  config: Config,
  sheet: MarkedSheet | null,
  onWarning: (message: string) => void,
): Promise<Edit[]> {
  const theme = sheet ? await readThemeBreakpoints(sheet.file, onWarning) : [];
  // Tokens that use a breakpoint would be broken by its removal.
  const inUse = Object.values(config.stepped ?? {}).flatMap((sizes: object) => Object.keys(sizes));
  const changes = [...theme].filter(([name, width]) => width !== null || !inUse.includes(name));

  const custom = Object.assign({}, config.breakpoints, Object.fromEntries(changes));
  return [
    ...changes.map(([name, width]): Edit => [["breakpoints", name], width]),
    ...(await askStepped(ask, config, readBreakpoints(path, custom))),
  ];
}

async function carryOut({ edits, destination, warnings }: Plan, path: string): Promise<void> {
  for (const message of warnings) warn(message);

  // The questions may have been open for a while, so both files are read afresh.
  const file = await readTarget(path);
  const text = editJson(withStart(file), edits);
  const tokens = makeTokens(path, parseConfig({ ...file, text }, warn), warn);
  const updates: [TextFile, string][] = [[file, text]];

  let command = `fluid-fade build${path === CONFIG_FILE ? "" : ` --config ${quote(path)}`}`;
  if (destination) {
    const [sheet, format] = await openDestination(destination);
    updates.push([sheet.file, placeBlock(sheet, formatTokens(tokens, format), format)]);
    command += ` --into ${quote(sheet.file.path)}`;
  }

  for (const [target, content] of updates) await updateText(target, content);
  say(`after a change to the config, run: ${command}`);
}

function quote(path: string): string {
  return /^[\w./\\-]+$/.test(path) ? path : `"${path}"`;
}
