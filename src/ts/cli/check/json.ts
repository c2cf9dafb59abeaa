// The report for programs. Keys may be added, but none may go or change its meaning.
import type { AdvisedFailure } from "../../audit/audit.js";
import type { Declaration } from "../../audit/read/declarations.js";
import { count, listPassingAssumptions, toLocation } from "./report.js";
import type { Report } from "./report.js";

export function formatJson(report: Report): string {
  const { findings } = report;
  const json = {
    version: 1,
    files: report.files,
    sizes: report.sizeCount,
    passed: count(report, "passed"),
    exempt: count(report, "exempt"),
    undefined: count(report, "undefined"),
    assumptions: listPassingAssumptions(report),
    failures: findings.flatMap(({ declaration, verdict }) =>
      verdict.kind === "failed" ? [toFailure(declaration, verdict)] : [],
    ),
    unevaluated: findings.flatMap(({ declaration, verdict }) =>
      verdict.kind === "unevaluated"
        ? [{ ...toLocation(declaration), reason: verdict.reason }]
        : [],
    ),
    skipped: report.skipped,
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}

function toFailure(declaration: Declaration, failure: AdvisedFailure): object {
  const { axis, from, to, source, assumptions } = failure;
  const { changes, bounds } = failure.advice;
  return {
    ...toLocation(declaration),
    axis,
    from,
    to,
    passingMinimum: bounds?.minimum ?? null,
    passingMaximum: bounds?.maximum ?? null,
    via: source ? toLocation(source) : null,
    assumptions,
    changes: changes.map((change) => ({
      ...toLocation(change.declaration),
      newValue: change.value,
    })),
  };
}
