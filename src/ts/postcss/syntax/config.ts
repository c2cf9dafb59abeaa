import type { Result } from "postcss";
import { FluidFadeError, readSettings } from "../../core.js";
import type { FluidSettings, Settings } from "../../core.js";
import { loadConfig } from "../../tokens/config/load.js";
import { readTextFile } from "../../tokens/files/read-file.js";

/** A config's settings, and the text of each file that they came from, by its path. */
interface Snapshot {
  settings: Settings;
  texts: Map<string, string | null>;
}

/**
 * Returns the function that gives each stylesheet a config's settings. Loading builds every token,
 * so it is done again only when a file has changed, as one does under a dev server.
 */
export function followConfig(
  plugin: string,
  path: string,
  own: FluidSettings,
): (result: Result) => Settings {
  const warned = new Set<string>();
  let last: Snapshot | undefined;

  return (result) => {
    function warn(message: string): void {
      if (warned.has(message)) return;
      warned.add(message);
      if (own.onWarning) own.onWarning(message);
      else result.warn(message, { plugin });
    }

    if (!last || !isCurrent(last)) last = takeSnapshot(plugin, path, own, warn);
    for (const file of last.texts.keys()) {
      result.messages.push({ type: "dependency", plugin, file, parent: result.opts.from });
    }
    return last.settings;
  };
}

function takeSnapshot(
  caller: string,
  path: string,
  own: FluidSettings,
  warn: (message: string) => void,
): Snapshot {
  const texts = new Map<string, string | null>();
  let lastFile: string | undefined;
  // Each text is taken before it is loaded, so that an edit in between counts as a change.
  function onFile(file: string): void {
    lastFile = file;
    if (!texts.has(file)) texts.set(file, readText(file));
  }

  try {
    const { settings } = loadConfig(path, { warn, overrides: own, onFile });
    return { settings: readSettings(caller, { ...settings, onWarning: own.onWarning }), texts };
  } catch (error) {
    // A failed build has no messages, so webpack watches the error's file instead.
    throw error instanceof FluidFadeError ? Object.assign(error, { file: lastFile }) : error;
  }
}

/** Compares texts, since two quick saves can leave a file with the same time and size. */
function isCurrent({ texts }: Snapshot): boolean {
  return [...texts].every(([file, text]) => readText(file) === text);
}

/** A file that cannot be read has no text. Loading the config then says why. */
function readText(file: string): string | null {
  try {
    return readTextFile(file).text;
  } catch {
    return null;
  }
}
