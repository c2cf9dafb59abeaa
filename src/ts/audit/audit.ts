// The audit, from parsed sheets to findings:
//   read/      gathers declarations into subjects, one for each selector
//   evaluate/  works out a subject's size at every width, with the arithmetic in values/
//   judge/     tries it in each situation, and gives verdicts
//   report/    finds a fix for each failure, and the words for it
import { createPage } from "./evaluate/page.js";
import type { PageOptions } from "./evaluate/page.js";
import { judge } from "./judge/judge.js";
import type { Verdicts } from "./judge/judge.js";
import { createUsageFinder } from "./judge/setters.js";
import type { Context } from "./judge/scenarios.js";
import { worse } from "./judge/verdicts.js";
import type { Failure, Verdict } from "./judge/verdicts.js";
import { addTo, obtain } from "./maps.js";
import { readContents } from "./read/declarations.js";
import type { Declaration } from "./read/declarations.js";
import { isExempt } from "./read/exemptions.js";
import type { Sheet } from "./read/stylesheet.js";
import { listSubjects, listUnmatched } from "./read/subjects.js";
import type { Subject, TokenOptions } from "./read/subjects.js";
import { indexVariables } from "./read/variables.js";
import { findFix } from "./report/advice.js";
import type { Change, Fix, Evidence } from "./report/advice.js";

export type AuditOptions = TokenOptions & PageOptions;

/** What to change so that a declaration passes. */
export interface Advice extends Pick<Fix, "alternative" | "rem"> {
  /** The new value of the declaration itself, and the bounds that it has. */
  own: Omit<Change, "declaration"> | undefined;
  /** What must change with it, in other declarations for the same selector. */
  others: readonly Change[];
}

export type AdvisedFailure = Failure & { advice: Advice };

export interface Finding {
  declaration: Declaration;
  verdict: Exclude<Verdict, Failure> | AdvisedFailure;
}

export interface Audit {
  /** One for each size that changes with the screen, or may, in source order. */
  findings: Finding[];
  /** How many font sizes there are, fixed ones included. */
  sizeCount: number;
  /** The items of `properties` that match nothing. */
  unmatched: string[];
}

export function audit(sheets: readonly Sheet[], options: AuditOptions = {}): Audit {
  const contents = readContents(sheets);
  const variables = indexVariables(contents);
  const subjects = listSubjects(contents.declarations, variables, options);
  const page = createPage(subjects, variables, options);
  const context = { ...page, findUsage: createUsageFinder(subjects, page) };

  const owners = new Map<Declaration, Subject[]>();
  for (const subject of subjects) for (const size of subject.sizes) addTo(owners, size, subject);
  const verdicts = new Map<Subject, Verdicts>();
  const evidence: Evidence = {
    context,
    subjectsOf: (declaration) => owners.get(declaration) ?? [],
    verdictsOf: (subject) => obtain(verdicts, subject, () => judge(subject, context)),
  };

  const decide = createDecider(evidence);
  const decided = new Map<string | Declaration, Finding["verdict"] | null>();
  // A file that is imported twice gives each of its declarations twice.
  const findings = new Map<Declaration["node"], Finding>();
  const sizes = contents.declarations.filter((declaration) => owners.has(declaration));
  for (const declaration of sizes.filter(options.isWanted ?? (() => true))) {
    const key = describeLoneSize(evidence.subjectsOf(declaration), context) ?? declaration;
    const found = obtain(decided, key, () => decide(declaration));
    if (!found) continue;

    const own = found.kind === "failed" && key !== declaration ? adopt(found, declaration) : found;
    const verdict = isExempt(declaration.node) ? ({ kind: "exempt" } as const) : own;
    const earlier = findings.get(declaration.node)?.verdict;
    findings.set(declaration.node, { declaration, verdict: worse(earlier, verdict) });
  }
  return {
    findings: [...findings.values()],
    sizeCount: sizes.length,
    unmatched: listUnmatched(options.properties ?? [], variables),
  };
}

/** Makes the function that gives a declaration's worst verdict, with advice if it fails. */
function createDecider(evidence: Evidence): (size: Declaration) => Finding["verdict"] | null {
  const ids = new Map<Subject, number>();
  const fixes = new Map<string, Fix & { shared: Change[] }>();

  function findVerdict(declaration: Declaration): Verdict | undefined {
    let worst: Verdict | undefined;
    for (const subject of evidence.subjectsOf(declaration)) {
      const verdict = evidence.verdictsOf(subject).get(declaration);
      if (verdict) worst = worse(worst, verdict);
    }
    return worst;
  }

  /** A maximum on a failing size is part of that size's own finding. Other changes are shared. */
  function isShared({ declaration, minimum }: Change): boolean {
    return minimum !== null || findVerdict(declaration)?.kind !== "failed";
  }

  return (declaration) => {
    const verdict = findVerdict(declaration);
    if (verdict?.kind !== "failed") return verdict ?? null;

    const subjects = evidence.subjectsOf(declaration);
    const key = subjects.map((subject) => obtain(ids, subject, () => ids.size)).join();
    const { changes, shared, alternative, rem } = obtain(fixes, key, () => {
      const fix = findFix(subjects, evidence);
      return { ...fix, shared: [...fix.changes.values()].filter(isShared) };
    });
    const others = shared.filter((change) => change.declaration !== declaration);
    return { ...verdict, advice: { own: changes.get(declaration), others, alternative, rem } };
  };
}

/**
 * All that decides the verdict on a size with no candidate, no query and no property of its own.
 * Many rules are alike in that, and are judged once.
 */
function describeLoneSize(subjects: readonly Subject[], context: Context): string | undefined {
  const parts = subjects.map((subject) => {
    const { sheet, level, sizes } = subject;
    const [size, candidate] = sizes;
    if (!size || candidate || size.conditions.length > 0) return undefined;
    if (size.value.includes("--") && !context.findUsage(subject).isGeneric) return undefined;
    return [sheet, level, size.property, size.value].join("\n");
  });
  return parts.includes(undefined) ? undefined : parts.join("\n");
}

/** A lone size's failure, with its advice made out to another declaration that is just like it. */
function adopt(failure: AdvisedFailure, declaration: Declaration): AdvisedFailure {
  const alternative = failure.advice.alternative.map((change) => ({ ...change, declaration }));
  return { ...failure, advice: { ...failure.advice, alternative } };
}
