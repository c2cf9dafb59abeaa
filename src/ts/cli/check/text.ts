// The report for people: each failure, each reason for not evaluating, each file left out, and totals.
import type { AdvisedFailure } from "../../audit/audit.js";
import type { Doubt } from "../../audit/judge/verdicts.js";
import { addTo } from "../../audit/maps.js";
import type { Declaration } from "../../audit/read/declarations.js";
import {
  describeBounds,
  describeCause,
  describeFixes,
  describeWidths,
  shorten,
} from "../../audit/report/wording.js";
import { toOneLine } from "../output.js";
import { count, listPassingAssumptions, locate } from "./report.js";
import type { Report } from "./report.js";

/** How many of the sizes that share a reason are shown. */
const MAX_PLACES = 3;

export function formatText(report: Report): string {
  const failures = report.findings.flatMap(({ declaration, verdict }) =>
    verdict.kind === "failed" ? [[quote(declaration), ...explain(declaration, verdict)]] : [],
  );
  const paragraphs = [
    ...failures,
    ...listUnevaluated(report),
    ...listSkipped(report),
    summarize(report),
  ];
  return `${paragraphs.map((lines) => lines.map(toOneLine).join("\n  ")).join("\n\n")}\n`;
}

function explain(declaration: Declaration, failure: AdvisedFailure): string[] {
  const { source, assumptions, advice } = failure;
  return [
    source && `From ${quote(source)}`,
    `Cannot be zoomed to 200% at ${describeWidths(failure)}.`,
    ...assumptions.map((assumption) => `Assumes ${assumption}.`),
    describeBounds(advice),
    ...describeFixes(declaration, advice, formatPlace).map((sentence) => `${sentence}.`),
  ].filter((line) => typeof line === "string");
}

/** Sizes that are not evaluated for one reason share a paragraph. */
function listUnevaluated({ findings }: Report): string[][] {
  const groups = new Map<string, [Declaration, Doubt][]>();
  for (const { declaration, verdict } of findings) {
    if (verdict.kind === "unevaluated")
      addTo(groups, describeCause(verdict), [declaration, verdict]);
  }

  return Array.from(groups, ([cause, group]) => {
    const [first = cause, other] = new Set(group.map(([, { reason }]) => reason));
    const reason = other === undefined ? first : cause;
    const places = group.slice(0, MAX_PLACES).map(([declaration]) => quote(declaration));
    if (group.length === 1) return [...places, `Not evaluated: ${reason}.`];

    const rest = group.length - places.length;
    const more = rest > 0 ? [`and ${rest} more, which --json lists.`] : [];
    return [`Not evaluated, ${group.length} sizes: ${reason}.`, ...places, ...more];
  });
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
