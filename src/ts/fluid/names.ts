// The parts of custom properties' names that a config gives.
import { readNamed, readPrefix } from "../internal/css-text.js";
import type { PrefixOption } from "../internal/css-text.js";
import { warn } from "./settings.js";
import type { Settings } from "./settings.js";

/** Reads the `prefix` of a config. */
export function readNamePrefix(settings: Settings, config: PrefixOption, fallback: string): string {
  const prefix = readPrefix(settings.caller, config.prefix, fallback);
  warnOfDashes(settings, "the prefix", prefix);
  return prefix;
}

/** Reads a map of tokens or styles as a list of its entries. */
export function readNames(settings: Settings, option: string, value: unknown): [string, unknown][] {
  const entries = readNamed(settings.caller, option, value);
  for (const [name] of entries) warnOfDashes(settings, "the name", name);
  return entries;
}

function warnOfDashes(settings: Settings, subject: string, text: string): void {
  if (text.startsWith("--")) {
    warn(
      settings,
      `${subject} "${text}" starts with --. Remove those dashes, since every custom property gets its own.`,
    );
  }
}
