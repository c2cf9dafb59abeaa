// The audit, from parsed sheets to findings:
//   read/      gathers declarations into subjects, one for each selector
//   evaluate/  works out a subject's size at every width, with the arithmetic in values/
//   judge/     tries it in each situation, and gives verdicts
//   report/    finds a fix for each failure, and the words for it
import { createPage } from "./evaluate/page.js";
import type { PageOptions } from "./evaluate/page.js";
import { judge } from "./judge/judge.js";
import type { Verdicts } from "./judge/judge.js";
import { createRepeatFinder } from "./judge/safe.js";
import type { Context } from "./judge/scenarios.js";
import { createUsageFinder } from "./judge/setters.js";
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
import { createAdviser } from "./report/fixes.js";
import type { Advice, Adviser } from "./report/fixes.js";

export type AuditOptions = TokenOptions & PageOptions;

export type AdvisedFailure = Failure & { advice: Advice };

export interface Finding {
  declaration: Declaration;
  verdict: Exclude<Verdict, Failure> | AdvisedFailure;
}

export interface Audit {
  /** One for each size that is fluid, fails or may fail, in source order. */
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
  const owners = new Map<Declaration, Subject[]>();
  for (const subject of subjects) for (const size of subject.sizes) addTo(owners, size, subject);
  const page = createPage(subjects, variables, options);
  const context: Context = {
    ...page,
    findRepeats: createRepeatFinder(page),
    findUsage: createUsageFinder(subjects, variables),
    subjectsOf: (declaration) => owners.get(declaration) ?? [],
  };
  const verdicts = new Map<Subject, Verdicts>();
  const advisers = new Map<string, Adviser>();

  /** A declaration's worst verdict among its selectors, with advice if it fails. */
  function decide(declaration: Declaration): Finding["verdict"] | undefined {
    const own = context.subjectsOf(declaration);
    const worst = own
      .map((subject) => obtain(verdicts, subject, () => judge(subject, context)).get(declaration))
      .reduce(worse, undefined);
    if (worst && isExempt(declaration.node)) return { kind: "exempt" };
    if (worst?.kind !== "failed") return worst;

    const key = [declaration.sheet, declaration.property, ...own.map(({ selector }) => selector)];
    const advise = obtain(advisers, key.join("\n"), () => createAdviser(own, context));
    return { ...worst, advice: advise(declaration) };
  }

  // A file that is imported twice gives each of its declarations twice.
  const findings = new Map<Declaration["node"], Finding>();
  const sizes = contents.declarations.filter((declaration) => owners.has(declaration));
  for (const declaration of sizes.filter(options.isWanted ?? (() => true))) {
    const verdict = worse(findings.get(declaration.node)?.verdict, decide(declaration));
    if (verdict) findings.set(declaration.node, { declaration, verdict });
  }
  return {
    findings: [...findings.values()],
    sizeCount: sizes.length,
    unmatched: listUnmatched(options.properties ?? [], variables),
  };
}
