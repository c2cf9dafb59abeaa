// The report for people: each failure, each size that is unknown, each file left out, and totals.
import type { AdvisedFailure } from "../../audit/audit.js";
import type { Declaration } from "../../audit/read/declarations.js";
import { addTo } from "../../audit/maps.js";
import {
  describeBounds,
  describeChanges,
  describeWidths,
  shorten,
} from "../../audit/report/wording.js";
import { toOneLine } from "../output.js";
import { count, listPassingAssumptions, locate } from "./report.js";
import type { Report } from "./report.js";

export function formatText(report: Report): string {
  const entries = report.findings.flatMap(({ declaration, verdict }) => {
    if (verdict.kind === "failed") return [[quote(declaration), ...explain(declaration, verdict)]];
    if (verdict.kind !== "unevaluated") return [];
    return [[quote(declaration), `Not evaluated: ${verdict.reason}.`]];
  });

  const paragraphs = [...entries, ...listSkipped(report), summarize(report)];
  return `${paragraphs.map((lines) => lines.map(toOneLine).join("\n  ")).join("\n\n")}\n`;
}

function explain(declaration: Declaration, failure: AdvisedFailure): string[] {
  const { source, assumptions, advice } = failure;
  const changes = describeChanges(declaration, advice, formatPlace);
  return [
    source && `From ${quote(source)}`,
    `Cannot be zoomed to 200% at ${describeWidths(failure)}.`,
    ...assumptions.map((assumption) => `Assumes ${assumption}.`),
    describeBounds(advice),
    changes.length > 0 && `Write ${changes.join(" and ")}.`,
  ].filter((line) => typeof line === "string");
}

/** Files that are left out for one reason share a paragraph. */
function listSkipped({ skipped }: Report): string[][] {
  const files = new Map<string, string[]>();
  for (const { file, reason } of skipped) addTo(files, reason, file);
  return Array.from(files, ([reason, names]) => [`Skipped ${names.join(", ")}`, reason]);
}

function summarize(report: Report): string[] {
  const files = `${report.files} ${report.files === 1 ? "file" : "files"}`;
  if (report.sizeCount === 0) return [`Found no font size at all in ${files}.`];

  const [exempt, unset] = [count(report, "exempt"), count(report, "undefined")];
  return [
    `Fluid font sizes in ${files}: ${count(report, "failed")} failed, ` +
      `${count(report, "passed")} passed, ${count(report, "unevaluated")} not evaluated` +
      `${exempt > 0 ? `, ${exempt} exempt` : ""}.`,
    ...listPassingAssumptions(report).map((assumption) => `A pass assumes ${assumption}.`),
    ...(unset > 0 ? [`Not counted: ${unset} with a var() that these files do not define.`] : []),
  ];
}

function quote(declaration: Declaration): string {
  return `${formatPlace(declaration)}: ${declaration.property}: ${shorten(declaration.value)}`;
}

function formatPlace(declaration: Declaration): string {
  const { file, line, column } = locate(declaration);
  return `${file}:${line}:${column}`;
}
