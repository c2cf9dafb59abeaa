import { join } from "node:path";
import { fail } from "../../internal/errors.js";
import { HOST_EXTENSION, parseHost, readHost } from "../build/block.js";
import type { Host } from "../build/block.js";
import type { Format } from "../build/formats.js";
import { isFolder } from "../files.js";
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
export async function chooseStylesheet(ask: Ask, paths: readonly string[]): Promise<Host | null> {
  const [first] = paths;
  if (first === undefined) return null;
  if (paths.length === 1) return readHost(first);

  const choices = paths.map((path) => [path, path] as const);
  return readHost(
    await ask({ message: "Which is the main stylesheet?", suggestion: first, choices }),
  );
}

/** Offers to write into the stylesheet that was found, or else to create one. */
export async function askDestination(ask: Ask, found: Host | null): Promise<Destination | null> {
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
      HOST_EXTENSION.test(answer) || fail("init", "the path", "a .css file", answer),
  });
  return { path, isForTailwind: kind === "tailwind" };
}

/** Reads the destination as it is now, or starts it, and finds the format that suits it. */
export async function openDestination(destination: Destination): Promise<[Host, Format]> {
  let host = await readHost(destination.path);
  if (destination.isForTailwind && host.file.text === "") {
    host = parseHost({ ...host.file, text: '@import "tailwindcss";\n' });
  }
  return [host, host.block?.format ?? (readsTheme(host.root) ? "tailwind" : "css")];
}
