import type { Audit, Finding } from "../../audit/audit.js";
import type { Declaration } from "../../audit/read/declarations.js";
import type { Skipped } from "../../audit/read/load.js";
import { lineOf } from "../../audit/read/stylesheet.js";

/** All that `check` has to say. */
export interface Report extends Pick<Audit, "findings" | "sizeCount"> {
  /** How many files were read. */
  files: number;
  skipped: readonly Skipped[];
}

export interface Location extends Pick<Declaration, "file" | "property" | "value"> {
  line: number;
  column: number;
}

export function count(
  { findings }: Pick<Report, "findings">,
  kind: Finding["verdict"]["kind"],
): number {
  return findings.filter(({ verdict }) => verdict.kind === kind).length;
}

/** What the passing sizes take for granted, each said once. */
export function listPassingAssumptions({ findings }: Report): string[] {
  const all = findings.flatMap(({ verdict }) =>
    verdict.kind === "passed" ? verdict.assumptions : [],
  );
  return [...new Set(all)];
}

export function toLocation({ file, node, property, value }: Declaration): Location {
  return { file, line: lineOf(node), column: node.source?.start?.column ?? 1, property, value };
}
