import { existsSync } from "node:fs";
import { audit } from "../../audit/audit.js";
import { loadSheets } from "../../audit/read/load.js";
import { parseStylesheet } from "../../audit/read/stylesheet.js";
import { fail, FluidFadeError, readSettings, splitDimension } from "../../core.js";
import { CONFIG_FILE } from "../../tokens/config/config.js";
import { loadConfig } from "../../tokens/config/load.js";
import { isTextExtra } from "../../tokens/config/tokens.js";
import { readTextFile } from "../../tokens/files/read-file.js";
import { nameInTheme } from "../../tokens/write/theme.js";
import { misuse, readCommandLine } from "../arguments.js";
import type { Flags } from "../arguments.js";
import { readText } from "../files.js";
import { EXIT, print, warn } from "../output.js";
import { applySettingFlags } from "../setting-flags.js";
import { findFiles } from "./files.js";
import { formatJson } from "./json.js";
import { count } from "./report.js";
import type { Report } from "./report.js";
import { formatText } from "./text.js";

const FLAGS: Flags = {
  json: { type: "boolean" },
  strict: { type: "boolean" },
  properties: { type: "string" },
  "root-font-size": { type: "string" },
  "widest-screen": { type: "string" },
};

/** `fluid-fade check FILES…` */
export async function run(args: string[]): Promise<number> {
  const given = readCommandLine("check", joinProperties(args), FLAGS, { takesOperands: true });
  if (given.operands.length === 0) misuse("check", "name at least one CSS file or folder.");
  const { rootFontSize } = readSettings("check", applySettingFlags("check", given, {}));
  const patterns = readPatterns(given.values.get("properties"));
  const widestScreen = readWidestScreen(given.values.get("widest-screen"));

  const found = findFiles(given.operands);
  const files = [];
  for (const path of found.paths) {
    const source = await readText(path);
    files.push({ path: source.path, roots: [parseStylesheet(source)] });
  }
  const loaded = loadSheets(files, (path) => parseStylesheet(readTextFile(path)));

  const { findings, sizeCount, unmatched } = audit(loaded.sheets, {
    rootFontSize: given.values.has("root-font-size") ? rootFontSize : undefined,
    widestScreen,
    properties: patterns,
    generated: listFontSizes(),
  });
  for (const pattern of unmatched) warn(`no custom property matches ${pattern}.`);

  const skipped = [...found.skipped, ...loaded.skipped];
  const report: Report = { findings, sizeCount, files: loaded.count, skipped };
  print((given.switches.has("json") ? formatJson : formatText)(report));

  const unjudged = count(report, "unevaluated") + skipped.length + unmatched.length;
  const hasFailed = count(report, "failed") > 0 || (given.switches.has("strict") && unjudged > 0);
  return hasFailed ? EXIT.failed : EXIT.ok;
}

/** A property's name starts with two dashes, so after a space it would be read as a flag. */
function joinProperties(args: readonly string[]): string[] {
  const index = args.indexOf("--properties");
  const value = args[index + 1];
  if (index < 0 || value === undefined || Object.hasOwn(FLAGS, value.slice(2))) return [...args];
  return args.toSpliced(index, 2, `--properties=${value}`);
}

function readPatterns(list: string | undefined): string[] {
  const patterns = list?.split(",").map((pattern) => pattern.trim()) ?? [];
  const wrong = patterns.find((pattern) => !pattern.startsWith("--"));
  if (wrong !== undefined) fail("check", "--properties", 'names such as "--font-size-*"', wrong);
  return patterns;
}

function readWidestScreen(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const [px, unit] = splitDimension(text);
  if (px > 0 && px < Infinity && (unit === "" || unit === "px")) return px;
  return fail("check", "--widest-screen", "a width in px above 0, such as 1920", text);
}

/** The font sizes that the project's config makes, whatever their prefix. */
function listFontSizes(): string[] {
  if (!existsSync(CONFIG_FILE)) return [];
  try {
    return loadConfig(CONFIG_FILE, { warn() {}, overrides: { wcag: "ignore" } })
      .tokens.filter(({ kind, name }) => kind === "text" && !isTextExtra(name))
      .flatMap((token) => [`--${token.name}`, `--${nameInTheme(token)}`]);
  } catch (error) {
    if (!(error instanceof FluidFadeError)) throw error;
    warn(`the config's tokens are not known: ${error.message}`);
    return [];
  }
}
