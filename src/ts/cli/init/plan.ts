// The whole interview, in order.
import { FluidFadeError } from "../../core.js";
import type { FluidSettings } from "../../core.js";
import { parseConfig } from "../../tokens/config/config.js";
import type { Config } from "../../tokens/config/config.js";
import { resolveConfig } from "../../tokens/config/load.js";
import type { Output } from "../../tokens/write/outputs.js";
import { readBreakpoints } from "../../tokens/config/stepped.js";
import type { TextFile } from "../../tokens/files/text-file.js";
import type { LinkConfig } from "../../tokens/config/utopia-link.js";
import { toOneLine } from "../output.js";
import { askFluid } from "./ask-fluid.js";
import { askLink } from "./ask-link.js";
import { askStepped } from "./ask-stepped.js";
import { askOutputs, chooseStylesheet } from "./ask-stylesheet.js";
import { editJson } from "./edit-json.js";
import type { Edit } from "./edit-json.js";
import { confirm, withNote } from "./interview.js";
import type { Ask } from "./interview.js";
import { formatPreview } from "./preview.js";
import { listStatements, readGivenWidths, readThemeBreakpoints } from "./read-stylesheet.js";
import type { Statement } from "./read-stylesheet.js";

/** What is known before the first question. */
export interface Start {
  file: TextFile;
  config: Config;
  /** The settings that the config or its design tokens give. */
  settings: FluidSettings;
  /** The outputs that the config already has. */
  outputs: Output[];
  link: LinkConfig | null;
  /** The files that may be the main stylesheet. */
  stylesheets: string[];
}

/** What the answers come to. Nothing is written until all of it is known. */
export interface Plan {
  edits: Edit[];
  /** The outputs to write now. */
  outputs: Output[];
  warnings: string[];
}

export async function askPlan(ask: Ask, start: Start): Promise<Plan> {
  const { file, config, outputs, link, stylesheets } = start;
  const kind = link ? null : await askKind(ask, config);
  const sheet = await chooseStylesheet(ask, stylesheets);
  const statements = sheet ? listStatements(sheet) : [];
  const widths = { ...readGivenWidths(statements), ...start.settings };

  const warnings: string[] = [];
  let edits: Edit[];
  if (link) edits = await askLink(ask, config, link);
  else if (kind === "fluid") edits = await askFluid(ask, config, widths);
  else edits = await askSpacing(ask, start, statements, (message) => warnings.push(message));

  const askLast = withNote(ask, previewEdits(file, edits));
  if (outputs.length === 0) return { edits, warnings, outputs: await askOutputs(askLast, sheet) };

  const message = `Write ${outputs.map(({ path }) => path).join(", ")} too?`;
  return { edits, warnings, outputs: (await confirm(askLast, message, true)) ? outputs : [] };
}

function askKind(ask: Ask, config: Config): Promise<string> {
  return ask({
    message: "What do you want to set up?",
    suggestion: config.stepped ? "stepped" : "fluid",
    choices: [
      ["fluid", "Fluid type and space scales, which grow with the screen"],
      ["stepped", "Stepped t-shirt spacing, which jumps at breakpoints"],
    ],
  });
}

/** Asks for stepped spacing at the theme's breakpoints, and copies those into the config. */
async function askSpacing(
  ask: Ask,
  { file, config }: Start,
  statements: readonly Statement[],
  warn: (message: string) => void,
): Promise<Edit[]> {
  // The two kinds of spacing share names such as xl, so a config can have only one.
  const replacesFluid = config.space && !config.stepped;
  const message = "Replace the fluid space scale with stepped spacing?";
  if (replacesFluid && !(await confirm(ask, message, true))) return [];

  // Tokens that use a breakpoint would be broken by its removal.
  const inUse = Object.values(config.stepped ?? {}).flatMap((sizes: object) => Object.keys(sizes));
  const changes = [...readThemeBreakpoints(statements, warn)].filter(
    ([name, width]) => width !== null || !inUse.includes(name),
  );

  const custom = Object.assign({}, config.breakpoints, Object.fromEntries(changes));
  return [
    ...(replacesFluid ? [[["space"], undefined] satisfies Edit] : []),
    ...changes.map(([name, width]): Edit => [["breakpoints", name], width]),
    ...(await askStepped(ask, config, readBreakpoints(file.path, custom))),
  ];
}

/** The sizes that the edits give, or why they give none, while the user can still go back. */
function previewEdits(file: TextFile, edits: readonly Edit[]): string {
  const problems: string[] = [];
  const warn = (message: string): void => void problems.push(wrap(`Warning: ${message}`));
  try {
    const config = parseConfig({ ...file, text: editJson(file, edits) }, warn);
    return [formatPreview(resolveConfig(file.path, config, { warn })), ...problems].join("\n");
  } catch (error) {
    if (!(error instanceof FluidFadeError)) throw error;
    return wrap(`These answers cannot be built. ${error.message}`);
  }
}

/** Breaks a message between words, to fit 80 columns beside the questions' margin. */
function wrap(message: string): string {
  return toOneLine(message).replaceAll(/(?=.{77})(.{1,76}) /g, "$1\n");
}
