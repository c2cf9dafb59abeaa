import { formatClamp } from "../fluid/line.js";
import { readSettings, readSize } from "../fluid/settings.js";
import { enforceZoom, pointsBetween } from "../fluid/wcag.js";
import { misuse, readArguments } from "./arguments.js";
import { EXIT, print, warn } from "./output.js";
import { applySettingFlags, SETTING_FLAGS } from "./setting-flags.js";

/** `fluid-fade clamp MIN MAX` */
export function run(args: string[]): number {
  const given = readArguments("clamp", args, SETTING_FLAGS, { takesOperands: true });
  const { operands } = given;
  if (operands.length !== 2) {
    misuse("clamp", `expected two sizes, such as 16 24, but got ${operands.length}.`);
  }

  // A lone value may well not be text, so the zoom check waits to be asked for.
  const options = applySettingFlags("clamp", given, { wcag: "ignore", onWarning: warn });
  const settings = readSettings("clamp", options);
  const from = readSize(settings, "MIN", operands[0]);
  const to = readSize(settings, "MAX", operands[1]);

  enforceZoom(settings, "this size", pointsBetween(from, to, settings));
  print(`${formatClamp(from, to, settings)}\n`);
  return EXIT.ok;
}
