import { constant } from "./curve.js";
import type { Curve } from "./curve.js";
import { addTo } from "./declarations.js";
import type { Declaration } from "./declarations.js";
import type { FontUnits } from "./evaluate.js";
import { judge } from "./judge.js";
import type { Verdict } from "./judge.js";
import { cutWidths, join, trace } from "./trace.js";
import { UnknownSize } from "./unknown.js";
import { findReachable, indexDefinitions } from "./variables.js";
import type { Definitions } from "./variables.js";

export interface Finding {
  declaration: Declaration;
  verdict: Verdict;
}

const ROOT = /^(?::root|html)$/i;
const BROWSER_SIZE = constant(16);
const ROOT_UNITS: FontUnits = { rem: BROWSER_SIZE, em: BROWSER_SIZE };

/** Judges every fluid font size among the declarations. `rootFontSize` overrides the files'. */
export function audit(declarations: readonly Declaration[], rootFontSize?: number): Finding[] {
  const definitions = indexDefinitions(declarations);
  const sizes = declarations.filter(({ setsSize }) => setsSize);

  const groups = new Map<string, Declaration[]>();
  for (const size of sizes) {
    for (const selector of size.selectors) addTo(groups, groupKey(size, selector), size);
  }

  // A file that does not size the root is probably loaded beside the one that does.
  const roots = measureRoots(sizes, definitions);
  const rem = (file: string): Curve =>
    rootFontSize
      ? constant(rootFontSize)
      : (roots.get(file) ?? [...roots.values()].at(-1) ?? BROWSER_SIZE);

  return sizes.flatMap((declaration) => {
    const verdicts = declaration.selectors.flatMap((selector) => {
      const isRoot = ROOT.test(selector) && !declaration.property.startsWith("--");
      const units = isRoot ? ROOT_UNITS : { rem: rem(declaration.file), em: null };
      const group = groups.get(groupKey(declaration, selector)) ?? [];
      return judge(declaration, selector, group, definitions, units);
    });
    const verdict =
      verdicts.find(({ kind }) => kind === "failed") ??
      verdicts.find(({ kind }) => kind === "unevaluated") ??
      verdicts[0];
    return verdict ? [{ declaration, verdict }] : [];
  });
}

/** Sizes with one key are sure to style the same elements, and source order decides among them. */
function groupKey({ file, layer, property }: Declaration, selector: string): string {
  return [file, layer, selector, property.startsWith("--") ? property : ""].join("\n");
}

/** The root's font size in each file that gives it one that can be worked out. */
function measureRoots(sizes: readonly Declaration[], definitions: Definitions): Map<string, Curve> {
  const byFile = new Map<string, Declaration[]>();
  for (const size of sizes) {
    const isPlain = size.conditions.length === 0 && !size.property.startsWith("--");
    if (isPlain && size.selectors.some((item) => ROOT.test(item))) addTo(byFile, size.file, size);
  }

  const roots = new Map<string, Curve>();
  for (const [file, rivals] of byFile) {
    const spans = cutWidths([...rivals, ...findReachable(rivals, definitions)]);
    try {
      roots.set(
        file,
        join(
          trace(rivals, spans, () => [], definitions),
          ROOT_UNITS,
        ),
      );
    } catch (error) {
      // A rem stays 16px. If the size is fluid, or may be, the root's own verdict says so.
      if (!(error instanceof UnknownSize)) throw error;
    }
  }
  return roots;
}
