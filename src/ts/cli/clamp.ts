import {
  enforceZoom,
  formatClamp,
  pointsBetween,
  readEnds,
  readSettings,
  warnOfRatios,
  warnOfWidths,
} from "../core.js";
import { misuse, readCommandLine } from "./arguments.js";
import { EXIT, print, warn } from "./output.js";
import { applySettingFlags, SETTING_FLAGS } from "./setting-flags.js";

/** `fluid-fade clamp MIN MAX` */
export function run(args: string[]): number {
  const given = readCommandLine("clamp", args, SETTING_FLAGS, { takesOperands: true });
  const { operands } = given;
  if (operands.length !== 2) {
    misuse("clamp", `expected two sizes, such as 16 24, but got ${operands.length}.`);
  }

  // The value may not be a font size, so the zoom check runs only with --wcag.
  const options = applySettingFlags("clamp", given, { wcag: "ignore", onWarning: warn });
  const settings = readSettings("clamp", options);
  const [min, max] = operands;
  const [from, to, unit] = readEnds(settings, min, max, {}, ["MIN", "MAX"]);

  warnOfWidths(settings);
  warnOfRatios(settings, min, max);
  enforceZoom(settings, "this size", pointsBetween(from, to, settings));
  print(`${formatClamp(from, to, settings, unit)}\n`);
  return EXIT.ok;
}
