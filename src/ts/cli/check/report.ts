import type { Finding } from "../../audit/audit.js";
import type { Declaration } from "../../audit/declarations.js";
import type { Verdict } from "../../audit/judge.js";
import { formatNumber } from "../../core.js";
import { toOneLine } from "../output.js";

type Failed = Extract<Verdict, { kind: "failed" }>;

/** The report for people: each failure, each size that is unknown, and the totals. */
export function formatText(findings: readonly Finding[], files: number): string {
  const entries = findings.flatMap(({ declaration, verdict }) => {
    if (verdict.kind === "passed") return [];
    const lines =
      verdict.kind === "failed" ? explain(verdict) : [`Not evaluated: ${verdict.reason}.`];
    return [[quote(declaration), ...lines].map(toOneLine).join("\n  ")];
  });

  const totals =
    `Fluid font sizes in ${files} ${files === 1 ? "file" : "files"}: ` +
    `${count(findings, "failed")} failed, ${count(findings, "passed")} passed, ` +
    `${count(findings, "unevaluated")} not evaluated.`;
  return `${[...entries, totals].join("\n\n")}\n`;
}

/** The report for programs. */
export function formatJson(findings: readonly Finding[], files: number): string {
  const failures: object[] = [];
  const unevaluated: object[] = [];
  for (const { declaration, verdict } of findings) {
    if (verdict.kind === "failed") {
      const { axis, failure, source } = verdict;
      failures.push({
        ...locate(declaration),
        axis,
        ...failure,
        via: source ? locate(source) : null,
      });
    } else if (verdict.kind === "unevaluated") {
      unevaluated.push({ ...locate(declaration), reason: verdict.reason });
    }
  }
  const report = { version: 1, files, passed: count(findings, "passed"), failures, unevaluated };
  return `${JSON.stringify(report, null, 2)}\n`;
}

function explain({ failure, axis, source, rem }: Failed): string[] {
  const { from, to, passingMinimum, passingMaximum } = failure;
  const size = (px: number): string =>
    rem > 0 ? `${px}px (${formatNumber(px / rem, 4)}rem)` : `${px}px`;

  let where = `a ${axis} of ${from}–${to}px`;
  if (to === null) where = from === 0 ? `any ${axis}` : `a ${axis} of ${from}px or more`;
  const minimum = passingMinimum === null ? "" : `, with a minimum of ${size(passingMinimum)},`;

  return [
    ...(source ? [`From ${quote(source)}`] : []),
    `Cannot be zoomed to 200% at ${where}.`,
    `A maximum of ${size(passingMaximum)}${minimum} would pass.`,
  ];
}

function quote({ file, line, column, property, value }: Declaration): string {
  const shown = value.length > 200 ? `${value.slice(0, 200)}…` : value;
  return `${file}:${line}:${column}: ${property}: ${shown}`;
}

function locate({ file, line, column, property, value }: Declaration): object {
  return { file, line, column, property, value };
}

function count(findings: readonly Finding[], kind: Verdict["kind"]): number {
  return findings.filter(({ verdict }) => verdict.kind === kind).length;
}
