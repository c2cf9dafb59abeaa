import { join } from "node:path";
import { fail } from "../../core.js";
import { parseMarkedSheet, SHEET_EXTENSION } from "../../tokens/block.js";
import type { MarkedSheet } from "../../tokens/block.js";
import type { Format } from "../../tokens/formats.js";
import { isFolder, readMarkedSheet } from "../files.js";
import { confirm } from "./interview.js";
import type { Ask } from "./interview.js";
import { dependsOnTailwind, readsTheme } from "./project.js";

/** The stylesheet that is to hold the tokens. */
export interface Destination {
  path: string;
  /** Whether the file, if it is new, should load Tailwind. */
  isForTailwind: boolean;
}

/** Reads the project's main stylesheet, asking which one that is if there are several. */
export async function chooseStylesheet(
  ask: Ask,
  paths: readonly string[],
): Promise<MarkedSheet | null> {
  const [first] = paths;
  if (first === undefined) return null;
  if (paths.length === 1) return readMarkedSheet(first);

  const choices = paths.map((path) => [path, path] as const);
  return readMarkedSheet(
    await ask({ message: "Which is the main stylesheet?", suggestion: first, choices }),
  );
}

/** Offers to write into the stylesheet that was found, or else to create one. */
export async function askDestination(
  ask: Ask,
  found: MarkedSheet | null,
): Promise<Destination | null> {
  if (found && (await confirm(ask, `Write the tokens into ${found.file.path}?`, true))) {
    return { path: found.file.path, isForTailwind: false };
  }

  const usual = (await dependsOnTailwind()) ? "tailwind" : "css";
  const kind = await ask({
    message: "Create a stylesheet for the tokens?",
    suggestion: found ? "none" : usual,
    choices: [
      ["tailwind", "Yes, for Tailwind 4"],
      ["css", "Yes, in plain CSS"],
      ["none", "No, write only the config"],
    ],
  });
  if (kind === "none") return null;

  const path = await ask({
    message: "Its path",
    suggestion: join(isFolder("src") ? "src" : ".", kind === "css" ? "tokens.css" : "app.css"),
    check: (answer) =>
      SHEET_EXTENSION.test(answer) || fail("init", "the path", "a .css file", answer),
  });
  return { path, isForTailwind: kind === "tailwind" };
}

/** Reads the destination as it is now, or starts it, and finds the format that suits it. */
export async function openDestination(destination: Destination): Promise<[MarkedSheet, Format]> {
  let sheet = await readMarkedSheet(destination.path);
  if (destination.isForTailwind && sheet.file.text === "") {
    sheet = parseMarkedSheet({ ...sheet.file, text: '@import "tailwindcss";\n' });
  }
  return [sheet, sheet.block?.format ?? (readsTheme(sheet) ? "tailwind" : "css")];
}
