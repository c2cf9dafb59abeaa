import { relative } from "node:path";
import type { Declaration as CssDeclaration } from "postcss";
import stylelint from "stylelint";
import type { Rule, RuleBase } from "stylelint";
import { audit } from "../audit/audit.js";
import type { AdvisedFailure } from "../audit/audit.js";
import type { Declaration } from "../audit/read/declarations.js";
import { lineOf } from "../audit/read/stylesheet.js";
import { describeFixes, describeWidths, shorten } from "../audit/report/wording.js";
import { FluidFadeError } from "../core.js";
import { POSSIBLE } from "./options.js";
import type { ZoomableTextOptions } from "./options.js";
import { gatherSheets } from "./sheets.js";

const { report, ruleMessages, validateOptions } = stylelint.utils;

const ruleName = "fluid-fade/zoomable-text";

const messages = ruleMessages(ruleName, {
  rejected: (value: string, widths: string, advice: string) =>
    `Expected "${value}" to zoom to 200% at ${widths}${advice}`,
  unevaluated: (value: string, reason: string) => `Cannot tell if "${value}" zooms: ${reason}`,
});

const meta = { url: "https://www.w3.org/WAI/WCAG22/Understanding/resize-text.html" };

const check: RuleBase<unknown, ZoomableTextOptions | undefined> =
  (primary, secondary) => (root, result) => {
    const isValid = validateOptions(
      result,
      ruleName,
      { actual: primary, possible: [true] },
      { actual: secondary, possible: POSSIBLE, optional: true },
      // stylelint takes a list wherever it takes one value.
      ...[secondary?.rootFontSize, secondary?.widestScreen].map((actual) => ({
        actual,
        possible: (value: unknown) => !Array.isArray(value),
        optional: true,
      })),
    );
    if (!isValid) return;
    const {
      tokenFiles = [],
      properties = [],
      rootFontSize,
      widestScreen,
      strict,
    } = secondary ?? {};

    try {
      const { findings } = audit(gatherSheets(result.root, [tokenFiles].flat()), {
        rootFontSize,
        widestScreen,
        properties: [properties].flat(),
        isWanted: ({ node }) => node.root() === root,
      });
      for (const { declaration, verdict } of findings) {
        const { node } = declaration;
        const problem = { ruleName, result, node, ...locateValue(node) };
        const value = shorten(declaration.value.replaceAll(/\s+/g, " "));
        if (verdict.kind === "failed") {
          const messageArgs = [value, describeWidths(verdict), advise(declaration, verdict)];
          report({ ...problem, message: messages.rejected, messageArgs });
        } else if (strict && verdict.kind === "unevaluated" && verdict.cause !== "uncompiled") {
          const messageArgs = [value, verdict.reason];
          report({ ...problem, message: messages.unevaluated, messageArgs });
        }
      }
    } catch (error) {
      // A bad token file should not stop the other rules, or an editor's linter.
      if (!(error instanceof FluidFadeError)) throw error;
      // A custom message is written for a failing size, and stylelint would put it in this one's place.
      delete result.stylelint.customMessages[ruleName];
      report({ ruleName, result, node: root, message: `${error.message} (${ruleName})` });
    }
  };

export const rule: Rule = Object.assign(check, { ruleName, messages, meta });

/** What follows the failing widths in a message: the assumptions, then the fix. */
function advise(declaration: Declaration, failure: AdvisedFailure): string {
  const assumptions = [...failure.assumptions, ...(failure.isRootAssumed ? ["a 16px root"] : [])];
  const fixes = describeFixes(declaration, failure.advice, ({ file, node }) =>
    file === declaration.file ? `line ${lineOf(node)}` : `${relative(".", file)}:${lineOf(node)}`,
  );
  const assuming = assumptions.length > 0 ? `, assuming ${assumptions.join(" and ")}` : "";
  return [assuming, ...fixes].join(". ").replaceAll(/\s+/g, " ");
}

/** Where a declaration's value starts and ends, in the declaration's own text. */
function locateValue({ prop, value, raws }: CssDeclaration): { index: number; endIndex: number } {
  const index = prop.length + (raws.between ?? ":").length;
  return { index, endIndex: index + (raws.value?.raw ?? value).trimEnd().length };
}
