// The text of a file that is ours from its first line to its last.
import { FluidFadeError, formatNumber, MAX_PRECISION, readSettings } from "../../core.js";
import type { FluidSettings } from "../../core.js";
import { SECTIONS } from "../config/config.js";
import type { Warn } from "../config/config.js";
import { formatDesignTokens } from "./dtcg.js";
import { formatTokens } from "./formats.js";
import type { Format } from "./formats.js";
import { NOTICE } from "./generated.js";
import { settleNames } from "../config/names.js";
import type { Declared } from "../config/sections.js";
import type { Token } from "../config/tokens.js";
import { formatTypeScript } from "./typescript.js";

/** All that a format can print. There are no tokens if the config holds only settings. */
export interface TokenSet extends Declared {
  /** The config's name in messages. */
  source: string;
  /** The settings that were given, once checked. No default is filled in. */
  settings: FluidSettings;
  /** Hears of a design token that a format leaves out. */
  warn: Warn;
}

const PX_SETTINGS = ["minWidth", "maxWidth", "rootFontSize"];

/** Prints a file in a format, with line feeds. */
export function formatFile(set: TokenSet, format: Format): string {
  if (format === "scss-settings") return `// ${NOTICE}\n${formatSassSettings(set)}\n`;

  const tokens = requireTokens(set);
  if (format === "ts") {
    return `// ${NOTICE}\n${formatTypeScript(settleNames(tokens, set.warn), plainSettings(set))}\n`;
  }
  if (format === "dtcg") return `${formatDesignTokens(set.pairs, plainSettings(set))}\n`;

  const comment = { css: `/* ${NOTICE} */\n`, scss: `// ${NOTICE}\n`, json: "" };
  return `${comment[format === "tailwind" ? "css" : format]}${formatTokens(tokens, format, set.warn)}\n`;
}

/** The tokens, for a format that would be empty without any. */
export function requireTokens({ source, tokens }: TokenSet): Token[] {
  if (tokens.length > 0) return tokens;
  throw new FluidFadeError(
    `${source} makes no tokens. Add one of ${SECTIONS.join(", ")}, designTokens.`,
  );
}

function formatSassSettings(set: TokenSet): string {
  const lines = Object.entries(plainSettings(set)).map(([key, value]) => {
    const text =
      typeof value === "number" ? formatNumber(value, MAX_PRECISION) : JSON.stringify(value);
    return `    ${key}: ${text}${PX_SETTINGS.includes(key) ? "px" : ""},\n`;
  });
  return `@forward "fluid-fade" with (\n  $fluid-settings: (\n${lines.join("")}  )\n);`;
}

/** The widths and each setting that was given, in one spelling: lengths are numbers of px. */
function plainSettings({ source, settings }: TokenSet): FluidSettings {
  const checked = Object.entries(readSettings(source, settings));
  return Object.fromEntries(
    checked.filter(([key]) => key in settings || key === "minWidth" || key === "maxWidth"),
  );
}
