import { fail, FluidFadeError, readSettings } from "../core.js";
import type { FluidSettings } from "../core.js";
import type { CommandLine, Flags } from "./arguments.js";

const FLAG_BY_SETTING = Object.entries({
  minWidth: "min-width",
  maxWidth: "max-width",
  relativeTo: "relative-to",
  rootFontSize: "root-font-size",
  precision: "precision",
  wcag: "wcag",
});

/** One flag for each of the library's settings. */
export const SETTING_FLAGS: Flags = {
  ...Object.fromEntries(FLAG_BY_SETTING.map(([, flag]) => [flag, { type: "string" }])),
  px: { type: "boolean" },
};

/** Lays the flags that were given over `base`, and checks the result. */
export function applySettingFlags<Base extends FluidSettings>(
  command: string,
  { values, switches }: CommandLine,
  base: Base,
): Base {
  const given = FLAG_BY_SETTING.filter(([, flag]) => values.has(flag));
  const settings = {
    ...base,
    ...Object.fromEntries(given.map(([setting, flag]) => [setting, values.get(flag)])),
    ...(switches.has("px") && { usePx: true }),
  };

  try {
    readSettings(command, settings);
  } catch (error) {
    if (!(error instanceof FluidFadeError)) throw error;
    // Settings that came from flags go by the names that the user typed.
    const flags = new Map(given.map(([setting, flag]) => [setting, `--${flag}`]));
    const spell = (text = ""): string => text.replaceAll(/\w+/g, (word) => flags.get(word) ?? word);
    fail(command, spell(error.option), spell(error.expected), error.received);
  }
  return settings;
}
