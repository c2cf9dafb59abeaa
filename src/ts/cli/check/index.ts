import { normalize } from "node:path";
import { audit } from "../../audit/audit.js";
import { readDeclarations } from "../../audit/declarations.js";
import type { Declaration } from "../../audit/declarations.js";
import { FluidFadeError, readSettings } from "../../core.js";
import { misuse, readCommandLine } from "../arguments.js";
import type { Flags } from "../arguments.js";
import { isFolder, listStylesheets, readText } from "../files.js";
import { EXIT, print } from "../output.js";
import { applySettingFlags } from "../setting-flags.js";
import { formatJson, formatText } from "./report.js";

const FLAGS: Flags = { json: { type: "boolean" }, "root-font-size": { type: "string" } };

/** `fluid-fade check FILES…` */
export async function run(args: string[]): Promise<number> {
  const given = readCommandLine("check", args, FLAGS, { takesOperands: true });
  if (given.operands.length === 0) misuse("check", "name at least one CSS file or folder.");
  const { rootFontSize } = readSettings("check", applySettingFlags("check", given, {}));

  const files: Declaration[][] = [];
  for (const path of new Set(given.operands.flatMap(expand))) {
    files.push(readDeclarations(await readText(path)));
  }

  const findings = audit(
    files.flat(),
    given.values.has("root-font-size") ? rootFontSize : undefined,
  );
  print((given.switches.has("json") ? formatJson : formatText)(findings, files.length));
  return findings.some(({ verdict }) => verdict.kind === "failed") ? EXIT.failed : EXIT.ok;
}

function expand(path: string): string[] {
  if (!isFolder(path)) return [normalize(path)];
  const paths = listStylesheets(path);
  // Exiting with 0 would hide a wrong path in CI.
  if (paths.length === 0) throw new FluidFadeError(`there is no .css file in ${path}.`);
  return paths;
}
