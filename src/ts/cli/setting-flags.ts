import { readSettings } from "../fluid/settings.js";
import type { FluidSettings } from "../fluid/settings.js";
import { FluidFadeError } from "../internal/errors.js";
import type { Arguments, Flags } from "./arguments.js";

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
  { values, switches }: Arguments,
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
    // The message should use the name that the user typed.
    if (error instanceof FluidFadeError) {
      for (const [setting, flag] of given) {
        error.message = error.message.replace(` ${setting} `, ` --${flag} `);
      }
    }
    throw error;
  }
  return settings;
}
