// The report for people: each failure, each reason for not evaluating, each file left out, and totals.
import type { Node } from "postcss";
import type { AdvisedFailure, Finding } from "../../audit/audit.js";
import type { Doubt } from "../../audit/judge/verdicts.js";
import { addTo } from "../../audit/maps.js";
import type { Declaration } from "../../audit/read/declarations.js";
import type { Advice } from "../../audit/report/fixes.js";
import { describeFixes, describeWidths, formatPx, shorten } from "../../audit/report/wording.js";
import { toOneLine } from "../output.js";
import { count, listPassingAssumptions, toLocation } from "./report.js";
import type { Report } from "./report.js";

/** How many of the sizes that share a reason are shown. */
const MAX_PLACES = 3;

/** Reasons that differ only in a name or a width are one reason to the reader. */
const SHARED_REASONS: Partial<Record<Doubt["cause"], string>> = {
  uncompiled: "it is not CSS yet: check the compiled file",
  undefined: "a custom property has no value in these files",
  unit: "the length of a unit is not known",
  gap: "it depends on the size at other widths, which no rule for this selector gives",
  unrelated: "it fails if the custom properties of another selector reach this element",
};

/** A declaration that starts beyond this column is hard to find by its place. */
const MAX_COLUMN = 200;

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

/** The bounds that would pass, if a maximum is among them. */
function describeBounds({ bounds, rem }: Advice): string | undefined {
  if (!bounds?.maximum) return undefined;
  const minimum = bounds.minimum ? `, with a minimum of ${formatPx(bounds.minimum, rem)},` : "";
  return `A maximum of ${formatPx(bounds.maximum, rem)}${minimum} would pass.`;
}

/** Sizes that are not evaluated for one reason share a paragraph. */
function listUnevaluated({ findings }: Report): string[][] {
  const groups = new Map<string, [Declaration, Doubt][]>();
  for (const { declaration, verdict } of findings) {
    if (verdict.kind === "unevaluated")
      addTo(groups, SHARED_REASONS[verdict.cause] ?? verdict.reason, [declaration, verdict]);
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

  const isFixed = ({ verdict }: Finding): boolean => "isFixed" in verdict && verdict.isFixed;
  const fixed = { findings: report.findings.filter(isFixed) };
  const fluid = { findings: report.findings.filter((finding) => !isFixed(finding)) };
  const [exempt, unset] = [count(report, "exempt"), count(report, "undefined")];
  return [
    `Fluid font sizes in ${files}: ${count(fluid, "failed")} failed, ` +
      `${count(fluid, "passed")} passed, ${count(fluid, "unevaluated")} not evaluated` +
      `${exempt > 0 ? `, ${exempt} exempt` : ""}.`,
    ...(fixed.findings.length > 0
      ? [
          `Fixed font sizes: ${count(fixed, "failed")} failed, ${count(fixed, "unevaluated")} not evaluated.`,
        ]
      : []),
    ...listPassingAssumptions(report).map((assumption) => `A pass assumes ${assumption}.`),
    ...(unset > 0 ? [`Not counted: ${unset} with a var() that these files do not define.`] : []),
  ];
}

function quote(declaration: Declaration): string {
  const { node, property, value } = declaration;
  const isMinified = node.raws.before === "" || toLocation(declaration).column > MAX_COLUMN;
  const selectors = isMinified ? listSelectors(node) : [];
  const owner = selectors.length > 0 ? ` (in ${shorten(selectors.join(" in "))})` : "";
  return `${formatPlace(declaration)}: ${property}: ${shorten(value)}${owner}`;
}

/** The selectors of the rules around a node, as they are written, the nearest first. */
function listSelectors({ parent }: Node): string[] {
  if (!parent) return [];
  return [...("selector" in parent ? [String(parent.selector)] : []), ...listSelectors(parent)];
}

function formatPlace(declaration: Declaration): string {
  const { file, line, column } = toLocation(declaration);
  return `${file}:${line}:${column}`;
}
