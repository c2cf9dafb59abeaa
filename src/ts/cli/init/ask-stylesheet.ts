import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseMarkedSheet } from "../../tokens/write/block.js";
import type { MarkedSheet } from "../../tokens/write/block.js";
import { checkSheetPath } from "../../tokens/write/outputs.js";
import type { Output } from "../../tokens/write/outputs.js";
import { isFolder, readTarget } from "../files.js";
import { dependsOnTailwind4, findPage, hasBundler } from "./find-stylesheets.js";
import { confirm } from "./interview.js";
import type { Ask } from "./interview.js";
import { readsTheme } from "./read-stylesheet.js";

const SASS_SETTINGS = "_fluid-settings.scss";

/** Reads the project's main stylesheet, asking which one that is if there are several. */
export async function chooseStylesheet(
  ask: Ask,
  paths: readonly string[],
): Promise<MarkedSheet | null> {
  const [first] = paths;
  if (first === undefined) return null;
  if (paths.length === 1) return readSheet(first);

  const choices = paths.map((path) => [path, path] as const);
  return readSheet(
    await ask({ message: "Which is the main stylesheet?", suggestion: first, choices }),
  );
}

/** Offers to write into the stylesheet that was found, or else to create one. */
export async function askOutputs(ask: Ask, found: MarkedSheet | null): Promise<Output[]> {
  const isWanted = found && (await confirm(ask, `Write the tokens into ${found.file.path}?`, true));
  const block = isWanted ? toOutput(found) : await askNewSheet(ask, found !== null);
  if (!block) return [];

  const settings = join(dirname(block.path), SASS_SETTINGS);
  const wantsSettings =
    /\.scss$/i.test(block.path) &&
    !existsSync(settings) &&
    (await confirm(ask, `Write ${settings} too, so that fluid() has the same widths?`, true));
  return wantsSettings
    ? [block, { mode: "out", path: settings, format: "scss-settings" }]
    : [block];
}

async function askNewSheet(ask: Ask, hasSheet: boolean): Promise<Output | null> {
  const usual = dependsOnTailwind4() ? "tailwind" : "css";
  const kind = await ask({
    message: "Create a stylesheet for the tokens?",
    suggestion: hasSheet ? "none" : usual,
    choices: [
      ["tailwind", "Yes, for Tailwind 4"],
      ["css", "Yes, in plain CSS"],
      ["none", "No, write only the config"],
    ],
  });
  if (kind === "none") return null;

  const path = await ask({
    message: "Its path",
    suggestion: join(suggestFolder(), kind === "css" ? "tokens.css" : "app.css"),
    check: (answer) => {
      checkSheetPath("init", "the path", answer);
      readSheet(answer);
    },
  });
  const sheet = readSheet(path);
  const isForTailwind = kind === "tailwind" && sheet.file.text === "";
  return isForTailwind ? { mode: "into", path, format: "tailwind" } : toOutput(sheet);
}

/** With no bundler, a stylesheet is served only from where the pages are. */
function suggestFolder(): string {
  const page = hasBundler() ? undefined : findPage();
  if (page) return dirname(page);
  return isFolder("src") ? "src" : ".";
}

/** Reads a stylesheet that has a marked block, or is about to. */
function readSheet(path: string): MarkedSheet {
  return parseMarkedSheet(readTarget(path));
}

function toOutput(sheet: MarkedSheet): Output {
  const format = sheet.block?.format ?? (readsTheme(sheet) ? "tailwind" : "css");
  return { mode: "into", path: sheet.file.path, format };
}
